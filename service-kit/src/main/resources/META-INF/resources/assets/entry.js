// How one ballot was recorded, for its holder and for auditors.
import { html } from './preact.js';
import { number, words } from './language.js';
import { Notice, Table } from './parts.js';

/** Why a ballot is invalid (B2 to B10). */
export const REASONS = {
  'not-official': ['phiếu không do công ty phát hành', 'the company did not issue the paper'],
  'no-stamp': ['thiếu dấu của công ty', 'the company’s stamp is missing'],
  altered: ['có tẩy xóa, sửa chữa', 'something is erased or altered'],
  'extra-writing': ['có ghi thêm nội dung khác', 'something else is written on it'],
  unreadable: ['không đọc được', 'it cannot be read'],
  unsigned: ['thiếu chữ ký', 'it is not signed'],
  'no-full-name': ['thiếu họ tên người bầu', 'the voter’s full name is missing'],
  damaged: ['phiếu không còn nguyên vẹn', 'the paper is damaged'],
  'wrong-details': ['sai thông tin cổ đông hoặc số cổ phần', 'the holder’s details or shares are wrong'],
  'name-struck': ['có gạch tên ứng cử viên', 'a name is struck through'],
  'not-struck': ['không gạch tên người không bầu', 'a name not chosen is not struck through'],
  'bad-number': ['ghi số âm, số lẻ, tỷ lệ hoặc phần trăm', 'it has a negative number, a fraction, a ratio or a percentage'],
  'tick-not-allowed': ['đánh dấu mà không ghi số phiếu bầu', 'it has a tick without a number'],
  'mixed-methods': ['đánh dấu cho người này, ghi số cho người khác', 'one candidate has a tick and another a number'],
  blank: ['phiếu để trống', 'it is blank'],
  'too-many-candidates': ['bầu nhiều người hơn số ghế', 'it chooses more candidates than there are seats'],
  'over-vote': ['bầu quá tổng số phiếu bầu', 'it gives more votes than it has'],
};

const t = words({
  ...REASONS,
  recorded: ['Nội dung đã ghi nhận', 'What was recorded'],
  candidate: ['Ứng cử viên', 'Candidate'],
  matter: ['Nội dung', 'Matter'],
  marked: ['Trên phiếu', 'On the ballot'],
  counted: ['Được tính', 'Counts as'],
  readAs: ['Ghi nhận là', 'Recorded as'],
  ticked: ['đánh dấu', 'ticked'],
  struck: ['gạch tên', 'struck'],
  nothing: ['để trống', 'left empty'],
  noMarks: ['Phiếu không ghi gì cho ứng cử viên nào.', 'No candidate has any mark.'],
  othersEmpty: ['Các ứng cử viên khác: để trống.', 'The other candidates have no mark.'],
  valid: ['Phiếu hợp lệ.', 'The ballot is valid.'],
  void: ['Phiếu không hợp lệ và không được tính cho ai, vì {0}.', 'The ballot is invalid and gives no votes, because {0}.'],
  voidCard: ['Phiếu không hợp lệ ở mọi nội dung, vì {0}.', 'The card is invalid on every matter, because {0}.'],
  harmless: ['Ghi nhận thêm, không làm phiếu mất hiệu lực: {0}.', 'Also noted, without making it invalid: {0}.'],
  for: ['Tán thành', 'For'],
  against: ['Không tán thành', 'Against'],
  'no-opinion': ['Không có ý kiến', 'No opinion'],
  invalid: ['Không hợp lệ', 'Invalid'],
});

const inWords = keys => keys.map(key => t(key)).join('; ');

/** An id is the organiser's own text, and may be any word, such as `constructor`. */
const own = (object, id) => (Object.hasOwn(object, id) ? object[id] : undefined);

/** Those of `ids` in the order of the paper. An id that `names` lacks is still shown. */
const rowsOf = (names, ids) => [
  ...names.filter(one => ids.includes(one.id)),
  ...ids.filter(id => !names.some(one => one.id === id)).map(id => ({ id, name: id })),
];

function Paper({ entry: { paper, verdict }, names }) {
  const marked = ({ written, ticked, struck }) => [written, ticked && t('ticked'), struck && t('struck')].filter(Boolean).join(', ');
  const rows = rowsOf(names, Object.keys(paper.marks).filter(id => marked(paper.marks[id])));
  return html`
    <${Notice} tone=${verdict.valid ? 'good' : 'warn'}>${verdict.valid ? t('valid') : t('void', inWords(verdict.reasons))}<//>
    <${Table} label=${t('recorded')} rows=${rows} empty=${t('noMarks')} columns=${[
      { label: t('candidate'), cell: row => row.name },
      { label: t('marked'), number: true, cell: row => marked(paper.marks[row.id]) },
      { label: t('counted'), number: true, cell: row => html`<strong>${number(own(verdict.votes, row.id) ?? 0)}</strong>` },
    ]} />
    ${rows.length > 0 && rows.length < names.length && html`<p class="quiet">${t('othersEmpty')}</p>`}`;
}

const Card = ({ entry: { card, cardVerdict }, names }) => html`
  ${cardVerdict.voidedBy.length > 0 && html`<${Notice} tone="warn">${t('voidCard', inWords(cardVerdict.voidedBy))}<//>`}
  <${Table} label=${t('recorded')} rows=${rowsOf(names, Object.keys(cardVerdict.matters))} columns=${[
    { label: t('matter'), cell: row => row.name },
    { label: t('marked'), cell: row => inWords(own(card.choices, row.id) ?? []) || t('nothing') },
    { label: t('readAs'), cell: row => html`<strong>${t(cardVerdict.matters[row.id])}</strong>` },
  ]} />`;

/** `names` is the box's candidates or matters, each {id, name}. */
export function Entry({ entry, names }) {
  const voiding = entry.verdict?.reasons ?? entry.cardVerdict.voidedBy;
  const harmless = (entry.paper ?? entry.card).defects.filter(defect => !voiding.includes(defect));
  return html`
    <div class="recorded">
      <${entry.paper ? Paper : Card} entry=${entry} names=${names} />
      ${harmless.length > 0 && html`<p class="quiet">${t('harmless', inWords(harmless))}</p>`}
    </div>`;
}
