// A round's or a poll's result as a table, for the staff's screens.
import { html } from './preact.js';
import { groupedHash, number, percent, words } from './language.js';
import { Badge, Figures, Table } from './parts.js';

const t = words({
  result: ['Kết quả', 'Result'],
  round: ['{0}, vòng {1}', '{0}, round {1}'],
  issued: ['Phiếu phát ra', 'Ballots issued'],
  returned: ['Phiếu thu về', 'Returned'],
  valid: ['Hợp lệ', 'Valid'],
  invalid: ['Không hợp lệ', 'Invalid'],
  notReturned: ['Không bỏ phiếu', 'Not returned'],
  candidate: ['Ứng cử viên', 'Candidate'],
  votes: ['Số phiếu bầu', 'Votes'],
  percent: ['Tỷ lệ', 'Percentage'],
  elected: ['Trúng cử', 'Elected'],
  tied: ['Ngang phiếu', 'Tied'],
  'not-elected': ['Không trúng cử', 'Not elected'],
  reservedSeat: ['ghế dành riêng', 'reserved seat'],
  base: ['Tỷ lệ tính trên {0} cổ phần.', 'Percentages are of {0} shares.'],
  matter: ['Nội dung', 'Matter'],
  for: ['Tán thành', 'For'],
  against: ['Không tán thành', 'Against'],
  noOpinion: ['Không có ý kiến', 'No opinion'],
  passed: ['Thông qua', 'Passed'],
  failed: ['Không thông qua', 'Not passed'],
  fingerprint: ['Mã xác thực kết quả', 'Fingerprint'],
});

/** The name of a round or a poll. Only a later round needs its number. */
export function boxTitle({ box, title, round = Number(box?.split('/')[3]) }) {
  return round > 1 ? t('round', title, round) : title;
}

const TONES = { elected: 'good', tied: 'warn', 'not-elected': 'plain' };

const figure = (key, read = row => number(row[key])) => ({ label: t(key), number: true, cell: read });

const Round = ({ result }) => html`
  <${Figures} items=${['issued', 'valid', 'invalid', 'notReturned'].map(key => [t(key), number(result[key].ballots)])} />
  <${Table} label=${t('result')} rows=${result.candidates} columns=${[
    { label: t('candidate'), cell: row => row.name },
    figure('votes'),
    figure('percent', row => percent(row.percent)),
    {
      label: t('result'),
      cell: row => html`<${Badge} tone=${TONES[row.status]}>${t(row.status)}<//> ${row.reservedSeat && html`<small class="quiet">${t('reservedSeat')}</small>`}`,
    },
  ]} />`;

const Poll = ({ result }) => html`
  <${Figures} items=${['issued', 'returned', 'notReturned'].map(key => [t(key), number(result[key].ballots)])} />
  <${Table} label=${t('result')} rows=${result.matters} columns=${[
    { label: t('matter'), cell: row => row.title },
    ...['for', 'against', 'noOpinion', 'invalid'].map(key => figure(key)),
    figure('percent', row => percent(row.percent)),
    { label: t('result'), cell: row => html`<${Badge} tone=${row.passed ? 'good' : 'bad'}>${t(row.passed ? 'passed' : 'failed')}<//>` },
  ]} />`;

export const Result = ({ result }) => html`
  <${result.matters ? Poll : Round} result=${result} />
  <p class="quiet">
    <small>
      ${result.percentBase && `${t('base', result.percentBase.shares)} `}${t('fingerprint')}: <code>${groupedHash(result.fingerprint)}</code>
    </small>
  </p>`;
