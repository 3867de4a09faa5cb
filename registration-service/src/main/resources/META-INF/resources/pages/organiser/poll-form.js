// Making, changing and copying a poll.
import { Checkbox, Checkboxes, common, Field, FormButton, html, Select, useForm } from '../../assets/ui.js';
import { closingGaps, Rows, rowsOf } from '../../assets/rows.js';
import { Defaults, Kept, More, same, Threshold, valueOf } from './forms.js';
import { here } from './here.js';
import { HolderPicker } from './holder-picker.js';
import { idFrom, useCreation } from './ids.js';
import { t } from './texts/polls.js';
import { DEFECTS } from './texts/shared.js';

/** R1, by kind. */
const BY_LAW = { ordinary: { percent: 50, comparison: 'more-than' }, special: { percent: 65, comparison: 'at-least' } };
const USUAL_DEFECTS = ['unsigned', 'damaged', 'wrong-details'];

function Matter({ path, withRegister }) {
  const form = useForm();
  const byLaw = BY_LAW[valueOf(form, `${path}.kind`) ?? 'ordinary'];
  const own = valueOf(form, `${path}.own`);
  const row = Number(/\d+/.exec(path));
  return html`
    <${Kept} name="${path}.id" />
    <div class="halves">
      <${Field} name="${path}.title" label=${t('matter')} type="textarea" />
      <${Select} name="${path}.kind" label=${t('kind')} hint=${!own && t(`needs-${byLaw.comparison}`, byLaw.percent)} options=${t.options(...Object.keys(BY_LAW))} />
    </div>
    <${More} label=${t('more')} open=${own || form.initialAt(`${path}.excludedHolders`)?.length > 0}>
      <${Checkbox} name="${path}.own" label=${t('ownThreshold')} />
      ${own && html`<${Defaults} from=${{ matters: { [row]: { threshold: byLaw } } }}><${Threshold} name="${path}.threshold" /><//>`}
      <${Select} name="${path}.base" label=${t('base')} options=${t.options('attending-and-voting', 'attending')} />
      ${withRegister
        ? html`<${HolderPicker} name="${path}.excludedHolders" label=${t('excluded')} hint=${t('excludedHint')} many optional />`
        : html`<p class="quiet">${t('excludedLater')}</p>`}
    <//>`;
}

const initialOf = poll => ({
  ...poll,
  matters: poll.matters.map(one => (same(one.threshold, BY_LAW[one.kind]) ? { ...one, threshold: undefined } : { ...one, own: true })),
});

/** A matter that was there before keeps its id. */
function requestOf(fields) {
  const taken = rowsOf(fields.matters, one => one.id);
  const matters = rowsOf(fields.matters, ({ own, id, ...matter }, row) => ({ ...matter, id: id ?? idFrom(`m${row + 1}`, taken) }));
  return { ...fields, matters };
}

const PollForm = ({ meeting, initial, save, ...button }) => html`
  <${FormButton} submit=${common('save')} wide initial=${initial ? initialOf(initial) : { voidingDefects: USUAL_DEFECTS }}
    send=${closingGaps((fields, api) => save(requestOf(fields), api))} ...${button}>
    ${form => html`
      <div class="halves">
        <${Field} name="title" label=${t('title')} />
        <${Select} name="method" label=${t('method')} options=${t.options('marked-cards', 'raised-cards')}
          hint=${valueOf(form, 'method') === 'raised-cards' && t('raisedHint')} />
      </div>
      ${valueOf(form, 'method') !== 'raised-cards' && html`<${Checkboxes} name="voidingDefects" label=${t('voidingDefects')} options=${t.options(...DEFECTS)} />`}
      <${Rows} name="matters" label=${t('matter')} add=${t('addMatter')} least=${1}>
        ${path => html`<${Matter} path=${path} withRegister=${Boolean(meeting.register)} />`}
      <//>`}
  <//>`;

export function NewPoll({ polls, ...form }) {
  const create = useCreation(here('polls'), polls);
  return html`<${PollForm} save=${(poll, api) => create(api, poll.title, poll)} ...${form} />`;
}

export const ChangePoll = ({ poll, meeting }) => html`
  <${PollForm} label=${t('change')} title=${t('changeOf', poll.title)} initial=${poll} meeting=${meeting}
    replaces=${{ seen: poll, url: here('polls', poll.id), keys: ['title', 'method', 'voidingDefects', 'matters'] }}
    save=${(changed, api) => api.put(here('polls', poll.id), { ...changed, id: poll.id })} />`;
