// Asks what became of each ballot that a change concerns. One that may be in the box stands, which is the default.
import { at, grouped, html, Select, useLoad } from '../../assets/ui.js';
import { boxTitle } from '../../assets/result.js';
import { t } from './texts.js';

const PREFIX = 'serial-';

/** Turns the answers into the request's `handedBack` and `lost`. */
export function withPapers({ papers = {}, ...body }) {
  const serials = fate => Object.keys(papers).filter(name => papers[name] === fate).map(name => name.slice(PREFIX.length));
  return { ...body, handedBack: serials('handedBack'), lost: serials('lost') };
}

function Fates({ code }) {
  const { data: attendee } = useLoad(at('registration', 'attendees', code));
  const papers = attendee?.ballots.filter(ballot => ballot.state === 'open' && ballot.form !== 'raised-card') ?? [];
  return papers.length > 0 && html`
    <fieldset class="fates">
      <legend>${t('papersOf', attendee.name, code)}</legend>
      <p class="quiet">${t('fatesHint')}</p>
      ${papers.map(ballot => html`
        <${Select} key=${ballot.serial} name="papers.${PREFIX}${ballot.serial}" label="${boxTitle(ballot)} · ${grouped(ballot.serial)}"
          options=${['mayBeInBox', 'handedBack', 'lost'].map(fate => [fate, t(fate)])} />`)}
    </fieldset>`;
}

export const PaperFates = ({ attendees }) => attendees.map(code => html`<${Fates} key=${code} code=${code} />`);
