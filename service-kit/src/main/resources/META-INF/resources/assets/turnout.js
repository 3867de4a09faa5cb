// Who is present, against the quorum.
import { html } from './preact.js';
import { number, percent, words } from './language.js';
import { Badge, Figures } from './parts.js';

const t = words({
  attendees: ['Đại biểu', 'Attendees'],
  holders: ['Cổ đông', 'Holders'],
  shares: ['Cổ phần dự họp', 'Shares present'],
  percent: ['Tỷ lệ dự họp', 'Attendance'],
  needs: ['Cần {0}', 'Needs {0}'],
  'more-than': ['trên {0}', 'more than {0}'],
  'at-least': ['ít nhất {0}', 'at least {0}'],
  quorum: ['Đủ điều kiện tiến hành', 'Quorum reached'],
  noQuorum: ['Chưa đủ điều kiện', 'No quorum'],
});

/** `meeting` is registration's answer for the meeting. */
export const Turnout = ({ meeting: { attendance, quorum } }) => html`
  <${Figures} items=${[
    ...['attendees', 'holders', 'shares'].map(key => [t(key), number(attendance[key])]),
    [t('percent'), percent(attendance.percent)],
    [
      t('needs', t(quorum.comparison, percent(quorum.percent))),
      html`<${Badge} tone=${attendance.quorum ? 'good' : 'warn'}>${t(attendance.quorum ? 'quorum' : 'noQuorum')}<//>`,
    ],
  ]} />`;
