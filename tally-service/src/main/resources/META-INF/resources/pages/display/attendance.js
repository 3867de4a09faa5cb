import { clock, html, percent } from '../../assets/ui.js';
import { Fit } from './fit.js';
import { Counts, Heading, Meter, needs, share } from './parts.js';
import { t } from './texts.js';

function title({ startedAt, endedAt }) {
  if (endedAt) return t('ended', clock(endedAt));
  return startedAt ? t('started', clock(startedAt)) : t('welcome');
}

export function Attendance({ hall: { meeting, attendance } }) {
  const line = Number(meeting.quorum.percent);
  return html`
    <${Heading} kicker=${t('attendance')} title=${title(meeting)} />
    <${Fit} largest=${1}>
      <div class="turnout ${attendance.quorum ? 'reached' : ''}">
        <p class="great">
          <strong>${percent(attendance.percent)}</strong>
          <span>
            ${t('ofVotingShares')}
            ${!meeting.endedAt && html`<b class="verdict">${t(attendance.quorum ? 'quorum' : meeting.startedAt ? 'belowQuorum' : 'noQuorum')}</b>`}
          </span>
        </p>
        <${Meter} parts=${[['present', share(attendance.shares, attendance.totalShares)]]} line=${line > 0 ? line : undefined} />
        ${line > 0 && html`<p class="line-name" style=${{ marginLeft: `${line}%`, translate: `-${line}%` }}>${t('quorumLine', needs(meeting.quorum))}</p>`}
        <${Counts} items=${['attendees', 'holders', 'shares', 'totalShares'].map(key => [key, attendance[key]])} />
      </div>
    <//>`;
}
