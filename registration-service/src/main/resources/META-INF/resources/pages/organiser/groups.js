// N1, N2: the holders, alone or together, who nominate.
import { Badge, Card, common, Field, FormButton, html, number, percent, Table } from '../../assets/ui.js';
import { closingGaps, Rows, rowsOf } from '../../assets/rows.js';
import { WithReason } from './forms.js';
import { HolderPicker } from './holder-picker.js';
import { actions, Named, NeedsRegister } from './pieces.js';
import { t } from './texts/nominations.js';

export const groupName = ({ id, members: [first, ...others] }) =>
  `${id}: ${others.length > 0 ? t('andOthers', first.name, others.length) : first.name}`;

const GroupForm = ({ months, save, ...button }) => html`
  <${FormButton} submit=${common('save')} wide send=${closingGaps(({ members }, api) => save({ members: rowsOf(members) }, api))} ...${button}>
    <p class="quiet">${t('groupHint')}</p>
    <${Rows} name="members" label=${t('holder')} add=${t('addMember')} least=${1}>
      ${path => html`
        <div class="led">
          <${HolderPicker} name="${path}.holder" label=${t('holder')} />
          <${Field} name="${path}.shares" label=${t('shares')} hint=${t('backingHint')} type="whole" optional />
          <${Field} name="${path}.monthsHeld" label=${t('monthsHeld')} type="whole" optional=${months === 0} />
        </div>`}
    <//>
  <//>`;

export function Groups({ url, overview, election, meeting, locked }) {
  const months = election.nomination.monthsHeld;
  const columns = [
    { label: t('group'), cell: one => html`<${Named} name=${groupName(one)} note=${one.members.slice(1, 6).map(member => member.name).join(', ')} />` },
    {
      label: t('countedShares'),
      number: true,
      cell: one => html`<${Named} name=${number(one.countedShares)} note=${one.countedShares < one.shares && t('outOf', one.shares)} />`,
    },
    { label: t('percent'), number: true, cell: one => percent(one.percent) },
    { label: t('quota'), number: true, cell: one => (one.dissolved ? html`<${Badge}>${t('dissolved')}<//>` : `${one.used} / ${one.quota}`) },
    actions(one => !locked && !one.dissolved && html`
      <${GroupForm} label=${t('change')} title=${groupName(one)} initial=${one} months=${months}
        replaces=${{ seen: one, url: `${url}/nominations`, find: now => now.groups.find(group => group.id === one.id), keys: ['members'] }}
        save=${(group, api) => api.put(`${url}/groups/${one.id}`, group)} />
      <${WithReason} label=${t('dissolve')} title=${groupName(one)} warning=${t('dissolveWarning')} url="${url}/groups/${one.id}/dissolve" />`),
  ];
  const add = html`<${GroupForm} label=${t('addGroup')} months=${months} save=${(group, api) => api.post(`${url}/groups`, group)} />`;
  return html`
    <${Card} title=${t('groups')} tools=${meeting.register && !locked && add}>
      ${meeting.register
        ? html`<${Table} label=${t('groups')} columns=${columns} rows=${overview.groups} rowKey=${one => one.id} empty=${t('noGroups')} />`
        : html`<${NeedsRegister} />`}
    <//>`;
}
