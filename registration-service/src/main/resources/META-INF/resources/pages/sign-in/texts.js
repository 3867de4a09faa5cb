import { words } from '../../assets/ui.js';

export const t = words({
  purpose: ['Bầu cử và biểu quyết tại Đại hội đồng cổ đông', 'Elections and resolutions at the general meeting'],
  help: [
    'Lần đầu sử dụng, hãy đăng nhập bằng tài khoản admin với mật khẩu hiện ra khi khởi động hệ thống.',
    'The first time, sign in as admin, with the password shown when the system started.',
  ],
});
