import { stepWords } from './shared.js';

export const t = stepWords({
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
