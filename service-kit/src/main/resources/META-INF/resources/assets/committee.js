// The counting committee (Ban kiểm phiếu), which the organiser or the chair names.
import { at, Card, common, Field, FormButton, html, Select, Table, words } from './ui.js';
import { citedMatter, matterKey, useCitableMatters } from './matters.js';
import { closingGaps, Rows, rowsOf } from './rows.js';

const t = words({
  name: ['Họ và tên', 'Full name'],
  change: ['Sửa', 'Change'],
  members: ['Thành viên Ban kiểm phiếu', 'Members of the committee'],
  appoint: ['Lập Ban kiểm phiếu', 'Name the committee'],
  addMember: ['Thêm thành viên', 'Add a member'],
  role: ['Chức danh', 'Role'],
  head: ['Trưởng ban', 'Head'],
  member: ['Thành viên', 'Member'],
  none: ['Chưa có Ban kiểm phiếu.', 'There is no committee yet.'],
  hint: [
    'Tên các thành viên được in trong biên bản kiểm phiếu. Ứng cử viên không được tham gia. Sau khi đại hội biểu quyết thông qua Ban kiểm phiếu, hãy sửa để dẫn nội dung đó làm căn cứ.',
    'The members are named in the minutes of the count, and none may be a candidate. Once the meeting has voted them in, change the committee to cite that matter.',
  ],
  authority: ['Căn cứ nội dung đã thông qua', 'The matter that appointed it'],
  noAuthority: ['Không dẫn', 'None cited'],
});

export function Committee({ meeting, polls, ended, readOnly }) {
  const { committee, committeeMatter: cited } = meeting;
  const citedTitle = cited && polls.find(poll => poll.id === cited.poll)?.matters.find(one => one.id === cited.matter)?.title;
  const citedKey = cited ? matterKey(cited.poll, cited.matter) : undefined;
  const matters = useCitableMatters(polls, cited, citedTitle);
  const send = (fields, api) => api.put(at('registration', 'committee'), { members: rowsOf(fields.members), matter: citedMatter(fields.matter) });
  const tools = !ended && !readOnly && html`
    <${FormButton} label=${t(committee.length > 0 ? 'change' : 'appoint')} title=${t('members')} submit=${common('save')} wide
      tone=${committee.length > 0 ? undefined : 'primary'} send=${closingGaps(send)}
      replaces=${{ seen: meeting, url: at('registration'), keys: ['committee', 'committeeMatter'] }}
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
