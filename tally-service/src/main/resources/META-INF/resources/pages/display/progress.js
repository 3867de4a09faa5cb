// Votes that are under way. Progress is in ballots: nobody sees a total before the announcement.
import { at, html, number } from '../../assets/ui.js';
import { useLoadAll } from '../../assets/lists.js';
import { boxTitle } from '../../assets/result.js';
import { Fit } from './fit.js';
import { underWay } from './hall.js';
import { Heading, Meter, share } from './parts.js';
import { t } from './texts.js';

const STEPS = ['stepVote', 'stepCount', 'stepAnnounce'];
const STEP_OF = { open: 0, closing: 0, counting: 1, recounting: 1, sealed: 2, counted: 2 };

/** A spare ballot has numbered lines in place of names, so the hall must be told who is on which. */
function LineUp({ box, election }) {
  const round = election?.rounds.find(one => one.box === box.box);
  return round?.spare ? html`
    <p class="state">${t('useSpare', round.spare)}</p>
    <ul class="line-up">
      ${round.candidates.map(({ name }, index) => html`<li>${t('line', index + 1)} <strong>${name}</strong></li>`)}
    </ul>` : null;
}

/** The round's number is in the address only so that a new round reads the election again. */
function electionUrl({ box }) {
  const [, id, , round] = box.split('/');
  return `${at('registration', 'elections', id)}#${round}`;
}

function Box({ box, election }) {
  const { issued, returned, phoneVotes } = box.progress;
  const step = STEP_OF[box.state];
  const terms = [box.purpose && box.purpose !== 'first' && t(box.purpose), box.seats && t('toElect', box.seats)].filter(Boolean);
  return html`
    <section class="vote">
      <h2>${boxTitle(box)}</h2>
      ${terms.length > 0 && html`<p class="soft">${terms.join(' · ')}</p>`}
      <p class="state">${t(box.state)}</p>
      <${LineUp} box=${box} election=${election} />
      <p class="tally">
        ${step === 0
          ? html`<strong>${number(issued)}</strong> ${t('ballotsIssued')}`
          : html`<strong>${number(returned)} / ${number(issued)}</strong> ${t('ballotsIn')}`}
      </p>
      ${(step > 0 || phoneVotes > 0) && html`<${Meter} parts=${[['present', share(returned, issued)]]} />`}
      ${phoneVotes > 0 && html`<p class="soft">${t('byPhone', phoneVotes)}</p>`}
      ${box.version > 1 && html`<p class="soft">${t('recountNote')}</p>`}
      <ol class="steps">
        ${STEPS.map((key, index) => html`<li class=${index < step ? 'done' : undefined} aria-current=${index === step ? 'step' : undefined}>${t(key)}</li>`)}
      </ol>
    </section>`;
}

export function Progress({ hall }) {
  const boxes = underWay(hall);
  const rounds = boxes.filter(box => box.state === 'open' && box.box.startsWith('elections/'));
  const elections = useLoadAll(rounds.map(electionUrl));
  const across = boxes.length === 3 || boxes.length > 4 ? 3 : Math.min(2, boxes.length);
  return html`
    <${Heading} kicker=${t('progress')} title=${t(boxes.some(box => box.state === 'open') ? 'pleaseVote' : 'pleaseWait')} />
    <${Fit} largest=${[1.55, 1.3, 1.02][across - 1]}>
      <div class="votes" style=${{ gridTemplateColumns: `repeat(${across}, minmax(min-content, 1fr))` }}>
        ${boxes.map(box => html`<${Box} key=${box.box} box=${box} election=${elections[rounds.indexOf(box)]} />`)}
      </div>
    <//>`;
}

/** In place of a result that no longer stands. */
export function Withdrawn({ scene: { box } }) {
  const annulled = box.state === 'annulled';
  return html`
    <${Heading} kicker=${t('notice')} title=${boxTitle(box)} />
    <${Fit} largest=${1.5}>
      <div class="vote">
        <p class="state">${t(annulled ? 'annulled' : box.state === 'announced' ? 'counted' : box.state)}</p>
        ${(annulled || box.version > 1) && html`<p>${t(annulled ? 'annulledNote' : 'recountNote')}</p>`}
      </div>
    <//>`;
}
