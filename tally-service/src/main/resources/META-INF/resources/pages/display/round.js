// A round's result as a bar chart.
import { html, number, percent } from '../../assets/ui.js';
import { Fit } from './fit.js';
import { Announced, Meter, share } from './parts.js';
import { t } from './texts.js';

const STATUSES = ['elected', 'tied', 'not-elected'];
const SIGNS = { elected: '✓', tied: '=' };
const ONE_COLUMN = 10;
const MOST_NAMES = 6;

const names = people => people.map(one => one.name).join(', ');

const Sign = ({ status }) => html`<span class="sign ${status}" aria-hidden="true">${SIGNS[status]}</span>`;

const Diamond = () => html`<span class="diamond" aria-hidden="true">◆</span>`;

const Runner = ({ one, most, dense, category }) => html`
  <div role="listitem" class="runner ${one.status}">
    <${Sign} status=${one.status} />
    <span class="name">
      ${one.name}${one.reservedSeat && html` <${Diamond} />`}
      ${' '}<small class=${dense || one.status === 'not-elected' ? 'unseen' : undefined}>
        ${t(one.status)}${one.reservedSeat && ` · ${t('reservedSeat', category)}`}
      </small>
    </span>
    <b>${number(one.votes)}</b>
    <span class="part">${percent(one.percent)}</span>
    <${Meter} parts=${[[one.status, share(one.votes, most)]]} />
  </div>`;

/** S5 to S7. The box's `next` allows for seats that the meeting has left vacant since the count. */
function whatFollows({ next }, result) {
  const among = next && result.candidates.filter(one => next.candidates.includes(one.id));
  const who = next && (among.length === next.candidates.length && among.length <= MOST_NAMES ? names(among) : t('someCandidates', next.candidates.length));
  if (next) return `${t(`next-${next.reason}`, next.seats, who)} ${next.needsDecision ? t('needsDecision') : ''}`;
  if (result.nextAsCounted) return t('leftVacant');
  return result.vacantSeats > 0 ? t('vacant', result.vacantSeats) : t('filled');
}

/** S2: like candidates with equal votes can only have been parted by their shares. */
function partedByShares({ candidates, reserved }) {
  const member = one => one.categories.includes(reserved?.category);
  return candidates.some(one => candidates.some(other => one.votes === other.votes && one.status !== other.status && member(one) === member(other)));
}

export function Round({ scene }) {
  const { box, result, range } = scene;
  // Winners first, so that one line parts them from the rest even where a reserved seat went to fewer votes (S3).
  const [elected, tied, rest] = STATUSES.map(status => result.candidates.filter(one => one.status === status));
  const shown = [...elected, ...tied, ...rest].slice(...range);
  const dense = shown.length > ONE_COLUMN;
  const half = Math.floor(shown.length / 2);
  const most = Math.max(...result.candidates.map(one => one.votes));
  const category = result.reserved?.seats > 0 && t(result.reserved.category);
  const earlier = result.elected.filter(one => !elected.some(now => now.id === one.id));
  const lineAfter = one => (one === elected.at(-1) && html`<div class="seat-line" aria-hidden="true">${t('seatLine', elected.length, result.seats)}</div>`)
    || (one === tied.at(-1) && html`<div class="seat-line tied" aria-hidden="true">${t('tieLine', tied.length)}</div>`);
  const kicker = [t('roundResult'), result.round > 1 && t('round', result.round), result.purpose !== 'first' && t(result.purpose), t('toElect', result.seats)];
  return html`
    <${Announced} scene=${scene} kicker=${kicker.filter(Boolean).join(' · ')} counts=${['issued', 'valid', 'invalid', 'notReturned']}>
      <${Fit} largest=${dense ? 1.15 : 1.7}>
        <div class="chart ${dense ? 'dense' : ''}" role="list">
          ${(dense ? [shown.slice(0, half), shown.slice(half)] : [shown]).map(column => html`
            <div>${column.map(one => html`<${Runner} key=${one.id} one=${one} most=${most} dense=${dense} category=${category} />${lineAfter(one)}`)}</div>`)}
        </div>
      <//>
      <p class="follows">${whatFollows(box, result)}</p>
      <p class="key">
        ${dense && ['elected', 'tied'].filter(status => shown.some(one => one.status === status)).map(status => html`<span><${Sign} status=${status} /> ${t(status)}</span>`)}
        ${category && html`<span><${Diamond} /> ${t('reservedNote', result.reserved.seats, category)}</span>`}
        ${partedByShares(result) && html`<span>${t('byShares')}</span>`}
        ${earlier.length > 0 && html`<span>${t('earlier', earlier.length <= 2 * MOST_NAMES ? names(earlier) : t('someCandidates', earlier.length))}</span>`}
        <span>${t(result.percentBase.kind, result.percentBase.shares)}</span>
      </p>
    <//>`;
}
