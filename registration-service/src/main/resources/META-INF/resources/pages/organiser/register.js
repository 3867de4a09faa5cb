import { Card, common, Figures, FormButton, groupedHash, html, Loaded, Notice, number, Table, time, useLoad, useState } from '../../assets/ui.js';
import { Facts } from '../../assets/pieces.js';
import { here } from './here.js';
import { Holders, NonVoting } from './holders.js';
import { actions, Named } from './pieces.js';
import { t } from './texts/register.js';
import { Upload } from './upload.js';

const registerFile = () => ({
  method: 'PUT',
  url: here('register'),
  submit: t('import'),
  count: [t('holders'), 'holders'],
  fields: [
    ['name', t('name')], ['shares', t('shares')], ['code', t('code')], ['id-number', t('idNumber')], ['issue-date', t('issueDate')],
    ['family-name', t('familyName')], ['address', t('address')], ['email', t('email')], ['phone', t('phone')],
  ],
  columns: [
    { label: t('code'), cell: one => one.code },
    { label: t('name'), cell: one => html`<${Named} name=${one.name} note=${[one.address, one.email, one.phone].filter(Boolean).join(' · ')} />` },
    { label: t('idNumber'), cell: one => html`<${Named} name=${one.idNumber} note=${one.issueDate} />` },
    { label: t('shares'), number: true, cell: one => number(one.shares) },
  ],
});

function Summary({ register, ended, replace }) {
  const tools = html`
    ${register.replaceable && html`<button type="button" onClick=${replace}>${t('replace')}</button>`}
    ${ended && !register.erased && html`
      <${FormButton} label=${t('erase')} tone="danger" warning=${t('eraseWarning')} send=${(_, api) => api.post(here('register', 'erase'))} />`}`;
  const marked = [
    { label: t('holder'), cell: one => html`<${Named} name=${one.name} note=${one.holder} />` },
    { label: t('nonVoting'), number: true, cell: one => number(one.shares) },
    actions(one => html`<${NonVoting} code=${one.holder} name=${one.name} shares=${one.shares} disabled=${ended} />`),
  ];
  return html`
    <${Card} title=${t('inForce')} tools=${tools}>
      <${Figures} items=${[
        [t('holders'), number(register.holders)], [t('allShares'), number(register.shares)], [t('votingShares'), number(register.votingShares)],
      ]} />
      ${register.acceptedMismatch && html`<${Notice} tone="warn">${t('acceptedMismatch', register.acceptedMismatch)}<//>`}
      ${register.erased && html`<${Notice} tone="good">${t('erased', time(register.erased.time))}<//>`}
      ${register.nonVoting.length > 0 && html`<${Table} label=${t('nonVoting')} columns=${marked} rows=${register.nonVoting} rowKey=${one => one.holder} />`}
      <details>
        <summary>${t('aboutFile')}</summary>
        <${Facts} items=${[[t('fileHash'), html`<code>${groupedHash(register.fileSha256)}</code>`]]} />
        <p class="quiet">${t('whenFixed')}</p>
      </details>
    <//>`;
}

export function Register({ meeting, ended }) {
  const summary = useLoad(meeting.register && here('register'));
  const [replacing, setReplacing] = useState(false);
  const [imported, setImported] = useState();
  if (!meeting.register || replacing) {
    const done = report => {
      setImported(report);
      setReplacing(false);
    };
    return html`
      <${Card} title=${t(replacing ? 'replace' : 'upload')}
        tools=${replacing && html`<button type="button" onClick=${() => setReplacing(false)}>${common('cancel')}</button>`}>
        <${Upload} kind=${registerFile()} hint=${t('uploadHint')} warning=${replacing && t('replaceWarning')} done=${done} />
      <//>`;
  }
  return html`
    ${imported && html`<${Notice} tone="good">${t('imported', imported.holders, imported.shares)}<//>`}
    <${Loaded} from=${summary}>${register => html`<${Summary} register=${register} ended=${ended} replace=${() => setReplacing(true)} />`}<//>
    <${Holders} ended=${ended} />`;
}
