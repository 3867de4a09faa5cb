// Finding a holder, and what can still change about one.
import { Card, common, Field, FormButton, html, Loaded, number, Pager, Table, useLoad, useState } from '../../assets/ui.js';
import { Search } from '../../assets/pieces.js';
import { usePages } from '../../assets/lists.js';
import { Defaults, Reason } from './forms.js';
import { here } from './here.js';
import { actions, Named } from './pieces.js';
import { t } from './texts/register.js';

function HolderFields({ code }) {
  const optional = name => html`<${Field} name=${name} label=${t(name)} optional />`;
  return html`
    <${Loaded} from=${useLoad(here('holders', code))}>
      ${holder => html`
        <${Defaults} from=${{ ...holder, ...holder.contacts }}>
          <${Field} name="name" label=${t('name')} />
          <div class="row">${['idNumber', 'issueDate'].map(optional)}</div>
          ${optional('address')}
          <div class="row">${['email', 'phone'].map(optional)}</div>
          <${Reason} />
        <//>`}
    <//>`;
}

const Correct = ({ holder, disabled }) => html`
  <${FormButton} label=${t('change')} title=${t('correctOf', holder.code)} submit=${common('save')} disabled=${disabled}
    send=${(_, api, changes) => api.patch(here('holders', holder.code), changes)}>
    <${HolderFields} code=${holder.code} />
  <//>`;

export const NonVoting = ({ code, name, shares, disabled }) => html`
  <${FormButton} label=${t('markNonVoting')} title=${t('nonVotingOf', name)} submit=${common('save')} disabled=${disabled}
    initial=${{ shares: shares || undefined }} send=${(mark, api) => api.put(here('holders', code, 'non-voting'), mark)}>
    <${Field} name="shares" label=${t('nonVoting')} hint=${t('nonVotingHint')} type="whole" />
    <${Reason} />
  <//>`;

export function Holders({ ended }) {
  const [q, setQ] = useState('');
  const { loaded, pager } = usePages(here('holders'), { q: q.trim() });
  const barred = one => one.shares - one.votingShares;
  const columns = [
    { label: t('code'), cell: one => one.code },
    { label: t('name'), cell: one => one.name },
    { label: t('idNumber'), cell: one => one.idNumber },
    { label: t('shares'), number: true, cell: one => html`<${Named} name=${number(one.shares)} note=${barred(one) > 0 && t('ofWhichNonVoting', barred(one))} />` },
    actions(one => html`
      <${Correct} holder=${one} disabled=${ended} />
      <${NonVoting} code=${one.code} name=${one.name} shares=${barred(one)} disabled=${ended} />`),
  ];
  return html`
    <${Card}>
      <${Search} label=${t('search')} value=${q} set=${setQ} />
      <${Loaded} from=${loaded}>
        ${({ items }) => html`<${Table} label=${t('holders')} columns=${columns} rows=${items} rowKey=${one => one.code} empty=${t('nobodyFound')} />`}
      <//>
      <${Pager} ...${pager} />
    <//>`;
}
