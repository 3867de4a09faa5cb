import { at, Card, common, Field, FormButton, html, Select, Table } from '../../assets/ui.js';
import { closingGaps, Rows, rowsOf } from './forms.js';
import { here, useLoadAll } from './loading.js';
import { t } from './texts/committee.js';

/** The matters that have been announced as passed, each as [poll/matter, title]. */
function usePassedMatters(polls) {
  const announced = polls.filter(poll => poll.voting?.state === 'announced');
  const results = useLoadAll(announced.map(poll => at('tally', 'polls', poll.id)));
  return announced.flatMap((poll, index) => (results[index]?.matters ?? []).filter(one => one.passed).map(one => [`${poll.id}/${one.id}`, one.title]));
}

export function Committee({ meeting, polls, ended }) {
  const { committee, committeeMatter: cited } = meeting;
  const citedTitle = cited && polls.find(poll => poll.id === cited.poll)?.matters.find(one => one.id === cited.matter)?.title;
  const citedKey = cited ? `${cited.poll}/${cited.matter}` : undefined;
  const matters = [...new Map([...(cited ? [[citedKey, citedTitle]] : []), ...usePassedMatters(polls)])];
  function send(fields, api) {
    const [poll, matter] = fields.matter?.split('/') ?? [];
    return api.put(here('committee'), { members: rowsOf(fields.members), matter: poll && { poll, matter } });
  }
  const tools = !ended && html`
    <${FormButton} label=${t(committee.length > 0 ? 'change' : 'appoint')} title=${t('members')} submit=${common('save')} wide
      tone=${committee.length > 0 ? undefined : 'primary'} send=${closingGaps(send)}
      initial=${{ members: committee.length > 0 ? committee : [{ head: true }], matter: citedKey }}>
      <${Rows} name="members" label=${t('member')} add=${t('addMember')} least=${1}>
        ${path => html`
          <div class="led">
            <${Field} name="${path}.name" label=${t('name')} />
            <${Select} name="${path}.head" label=${t('role')} options=${[[false, t('member')], [true, t('head')]]} />
          </div>`}
      <//>
      ${matters.length > 0 && html`<${Select} name="matter" label=${t('authority')} options=${[[undefined, t('noAuthority')], ...matters]} />`}
    <//>`;
  const columns = [{ label: t('name'), cell: one => one.name }, { label: t('role'), cell: one => t(one.head ? 'head' : 'member') }];
  return html`
    <${Card} title=${t('members')} tools=${tools}>
      <${Table} label=${t('members')} columns=${columns} rows=${committee} empty=${t('none')} />
      <p class="quiet">${cited ? `${t('authority')}: ${citedTitle}` : t('hint')}</p>
    <//>`;
}
