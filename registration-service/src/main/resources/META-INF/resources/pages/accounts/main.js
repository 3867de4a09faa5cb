import { Badge, Card, Checkbox, Checkboxes, common, Field, FormButton, html, Loaded, Notice, showJob, Table, useLoad } from '../../assets/ui.js';
import { t } from './texts.js';

const STAFF = '/registration/api/v1/staff';
const ROLES = ['organiser', 'desk', 'teller', 'chair', 'auditor', 'display', 'admin'];

const Access = ({ form, meetings }) => html`
  <${Checkboxes} name="roles" label=${t('roles')} hint=${t('rolesHint')} options=${ROLES.map(role => [role, t(role)])} />
  ${meetings.length > 0 && html`<${Checkbox} name="limited" label=${t('limited')} />`}
  ${(form.values.limited ?? form.initialAt('limited')) && html`
    <${Checkboxes} name="meetings" label=${t('meetings')} options=${meetings.map(one => [one.id, `${one.company}: ${one.title}`])} />`}`;

const NewAccount = ({ meetings }) => html`
  <${FormButton} label=${t('add')} tone="primary" send=${({ limited, ...account }, api) => api.post(STAFF, account)}>
    ${form => html`
      <${Field} name="name" label=${t('name')} />
      <div class="row">
        <${Field} name="username" label=${common('username')} hint=${t('usernameHint')} autocapitalize="none" />
        <${Field} name="password" label=${common('password')} hint=${t('passwordHint')} type="password" autocomplete="new-password" />
      </div>
      <${Access} form=${form} meetings=${meetings} />`}
  <//>`;

const ChangeAccount = ({ account, meetings }) => html`
  <${FormButton} label=${t('change')} title=${t('changeOf', account.username)} submit=${common('save')} warning=${t('signsOut')}
    initial=${{ ...account, limited: account.meetings !== null }}
    send=${(all, api, { limited, ...changes }) =>
      api.patch(`${STAFF}/${account.username}`, { ...changes, ...(limited && { meetings: all.meetings }), allMeetings: limited === false })}>
    ${form => html`
      <${Field} name="name" label=${t('name')} />
      <${Field} name="password" label=${t('newPassword')} hint=${t('passwordHint')} type="password" autocomplete="new-password" optional />
      <${Access} form=${form} meetings=${meetings} />
      <${Checkbox} name="disabled" label=${t('disable')} />`}
  <//>`;

function Accounts({ meetings }) {
  const staff = useLoad(STAFF);
  const columns = [
    { label: common('username'), cell: one => html`<code>${one.username}</code>` },
    { label: t('name'), cell: one => html`${one.name} ${one.disabled && html`<${Badge} tone="bad">${t('disabled')}<//>`}` },
    { label: t('roles'), cell: one => one.roles.map(role => t(role)).join(', ') },
    { label: t('meetings'), cell: one => one.meetings?.join(', ') ?? t('all') },
    { label: html`<span class="unseen">${t('change')}</span>`, cell: one => html`<${ChangeAccount} account=${one} meetings=${meetings} />` },
  ];
  return html`
    <h1>${common('accounts')}</h1>
    <${Loaded} from=${staff}>
      ${({ items }) => html`
        ${!items.some(one => one.roles.includes('organiser')) && html`<${Notice}>${t('first')}<//>`}
        <${Card} title=${t('staff')} tools=${html`<${NewAccount} meetings=${meetings} />`}>
          <${Table} label=${t('staff')} columns=${columns} rows=${items} rowKey=${one => one.username} />
        <//>`}
    <//>`;
}

showJob('accounts', Accounts, { anyMeeting: true });
