import { at, Card, common, html, Loaded, Notice, query, meetingId, showJob, useLoad } from '../../assets/ui.js';
import { Turnout } from '../../assets/turnout.js';
import { agendaOf, nextOf, wordOf } from './agenda.js';
import { Item } from './item.js';
import { End, Start } from './steps.js';
import { t } from './texts.js';

const EVERY = { every: 1500 };

function Next({ meeting, next, agenda }) {
  if (meeting.ended) return html`<p class="next-words">${t('isEnded')}</p>`;
  if (!meeting.started) {
    return html`<p class="next-words">${t(meeting.attendance.quorum ? 'mayStart' : 'awaitQuorum')}</p><${Start} meeting=${meeting} />`;
  }
  if (!next) return html`<p class="next-words">${t('mayEnd')}</p><${End} tone="primary" agenda=${agenda} />`;
  return html`<p class="next-words">${t(`next-${wordOf(next)}`, next.title)}</p>`;
}

function Chair() {
  const meeting = useLoad(at('registration'), EVERY);
  const elections = useLoad(at('registration', 'elections'), EVERY).data?.items;
  const polls = useLoad(at('registration', 'polls'), EVERY).data?.items;
  const counting = useLoad(at('tally', 'boxes'), EVERY);
  const record = useLoad(at('minutes', 'boxes'), { every: 4000 }).data;
  if (!elections || !polls) return html`<${Loaded} from=${{ problem: meeting.problem }} />`;
  const agenda = agendaOf(elections, polls, counting.data ?? []);
  const next = nextOf(agenda);
  const unfinished = agenda.some(item => !['ready', 'done', 'annulled'].includes(item.stage));
  return html`
    <h1 class="unseen">${common('chair')}</h1>
    <${Loaded} from=${meeting}>
      ${details => html`
        <${Turnout} meeting=${details} />
        <section class="card next" aria-live="polite">
          <h2>${t('next')}</h2>
          <${Next} meeting=${details} next=${next} agenda=${agenda} />
        </section>
        ${details.started && !details.ended && !details.attendance.quorum && html`<${Notice} tone="warn">${t('quorumLost')}<//>`}
        ${counting.problem?.status === 503 && html`<${Notice} tone="warn">${t('tallyDown')}<//>`}
        ${record?.openComplaints > 0 && html`
          <${Notice} tone="warn">${t('complaints', record.openComplaints)} <a href="/minutes/record${query({ meeting: meetingId() })}#complaints">${t('toComplaints')}</a><//>`}
        ${agenda.length === 0 && html`<${Card}><p class="quiet">${t('noAgenda')}</p><//>`}
        ${[...agenda].sort((a, b) => (b === next) - (a === next)).map(item => html`
          <${Item} key=${item.key} item=${item} meeting=${details} polls=${polls} first=${item === next && Boolean(details.started)} />`)}
        ${!details.ended && !unfinished && (next || !details.started) && html`<${End} agenda=${agenda} />`}`}
    <//>`;
}

showJob('chair', Chair);
