import { Badge, Card, Checkbox, common, Field, FormButton, html, Loaded, Notice, number, Pager, Table, useState } from '../../assets/ui.js';
import { Choice, Search, Warnings } from '../../assets/pieces.js';
import { usePages } from '../../assets/lists.js';
import { WithReason } from './forms.js';
import { here } from './here.js';
import { HolderPicker } from './holder-picker.js';
import { actions, Named, NeedsRegister } from './pieces.js';
import { t } from './texts/proxies.js';
import { Upload } from './upload.js';

const TONES = { waiting: 'info', 'picked-up': 'good', revoked: 'plain' };

const parties = () => [
  { label: t('giver'), cell: one => html`<${Named} name=${one.holderName} note=${one.holder} />` },
  { label: t('proxy'), cell: one => html`<${Named} name=${one.proxyName} note=${[one.proxyHolder, one.proxyIdNumber].filter(Boolean).join(' · ')} />` },
  { label: t('shares'), number: true, cell: one => number(one.shares) },
];

const letterFile = () => ({
  method: 'POST',
  url: here('proxy-letters', 'import'),
  submit: t('import'),
  count: [t('letters'), 'letters'],
  fields: [
    ['code', t('giverCode')], ['id-number', t('giverId')], ['name', t('giverName')],
    ['proxy-code', t('proxyCode')], ['proxy-id-number', t('proxyId')], ['proxy-name', t('proxyName')], ['shares', t('shares')],
  ],
  columns: parties(),
});

const NewLetter = ({ done }) => html`
  <${FormButton} label=${t('add')} tone="primary" submit=${common('save')} done=${done}
    send=${({ isHolder, ...letter }, api) => api.post(here('proxy-letters'), letter)}>
    ${form => html`
      <${HolderPicker} name="holder" label=${t('giver')} showFree />
      <${Field} name="shares" label=${t('givenShares')} hint=${t('givenSharesHint')} type="whole" optional />
      <${Checkbox} name="isHolder" label=${t('isHolder')} />
      ${form.values.isHolder
        ? html`<${HolderPicker} name="proxyHolder" label=${t('proxy')} />`
        : html`<${Field} name="proxyName" label=${t('proxyName')} /><${Field} name="proxyIdNumber" label=${t('proxyId')} />`}`}
  <//>`;

function Letters({ ended, tools }) {
  const [filter, setFilter] = useState({ q: '', status: '' });
  const { loaded, pager } = usePages(here('proxy-letters'), filter);
  const columns = [
    { label: t('letter'), cell: one => one.id },
    ...parties(),
    { label: t('status'), cell: one => html`<${Named} name=${html`<${Badge} tone=${TONES[one.status]}>${t(one.status)}<//>`} note=${one.attendee} />` },
    actions(one => one.status === 'waiting' && !ended && html`
      <${WithReason} label=${t('revoke')} title=${t('revokeOf', one.id)} url=${here('proxy-letters', one.id, 'revoke')}
        warning=${t('revokeWarning', one.proxyName, one.shares, one.holderName)} />`),
  ];
  return html`
    <${Card} title=${t('registered')} tools=${tools}>
      <div class="row">
        <${Search} label=${t('search')} value=${filter.q} set=${q => setFilter({ ...filter, q })} />
        <${Choice} label=${t('status')} value=${filter.status} set=${status => setFilter({ ...filter, status })}
          options=${[['', t('all')], ...t.options(...Object.keys(TONES))]} />
      </div>
      <${Loaded} from=${loaded}>
        ${({ items }) => html`<${Table} label=${t('letters')} columns=${columns} rows=${items} rowKey=${one => one.id} empty=${t('none')} />`}
      <//>
      <${Pager} ...${pager} />
    <//>`;
}

export function Proxies({ meeting, ended }) {
  const [uploading, setUploading] = useState(false);
  const [last, setLast] = useState();
  if (!meeting.register) return html`<${NeedsRegister} />`;
  const done = answer => {
    setLast(answer);
    setUploading(false);
  };
  if (uploading) {
    return html`
      <${Card} title=${t('fromFile')} tools=${html`<button type="button" onClick=${() => setUploading(false)}>${common('cancel')}</button>`}>
        <${Upload} kind=${letterFile()} hint=${t('uploadHint')} done=${done} />
      <//>`;
  }
  return html`
    ${last && html`
      <${Notice} tone="good">${last.imported ? t('imported', last.letters, last.shares) : t('added', last.id, last.shares, last.proxyName)}<//>
      ${!last.imported && html`<${Warnings} lines=${last.warnings.map(one => one.detail ?? one)} />`}`}
    <${Letters} ended=${ended} tools=${!ended && html`
      <${NewLetter} done=${done} />
      <button type="button" onClick=${() => setUploading(true)}>${t('fromFile')}</button>`} />`;
}
