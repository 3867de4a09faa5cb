import { clock, date, html, percent, showJob, useEffect, useState } from '../../assets/ui.js';
import { Attendance } from './attendance.js';
import { Controls } from './controls.js';
import { useHall } from './feed.js';
import { ATTENDANCE, leading, PROGRESS, scenesOf, underWay } from './hall.js';
import { Heading } from './parts.js';
import { Poll } from './poll.js';
import { Progress, Withdrawn } from './progress.js';
import { Round } from './round.js';
import { t } from './texts.js';

const PAGE_MS = 15_000;

function viewOf({ id, result }) {
  if (id === ATTENDANCE) return Attendance;
  if (id === PROGRESS) return Progress;
  if (!result) return Withdrawn;
  return result.matters ? Poll : Round;
}

/** Why the screen may be out of date. One late heartbeat is a moment's backlog, which is normal. */
function warningOf({ lost, beat, lateBeats }) {
  if (lost) return beat ? t('lostSince', clock(beat.time, true)) : t('lost');
  if (beat?.causes.includes('meeting-stopped')) return t('stopped');
  if (lateBeats > 1) return t('behind');
  return beat?.disagreements > 0 && t('disagreement');
}

/** Counts up from each piece of news, to turn the pages of a long result. */
function usePageTurns(turn) {
  const [turns, setTurns] = useState({});
  useEffect(() => {
    let count = 0;
    const timer = setInterval(() => setTurns({ turn, count: ++count }), PAGE_MS);
    return () => clearInterval(timer);
  }, [turn]);
  return turns.turn === turn ? turns.count : 0;
}

function Display({ meeting: known }) {
  const hall = useHall();
  const [chosen, choose] = useState();
  const scenes = scenesOf(hall);
  const pages = leading(hall, scenes);
  const turns = usePageTurns(hall.turn);
  // The operator's choice lasts until the next news, so a display that was left on an old result catches up.
  const held = chosen?.turn === hall.turn && scenes.find(one => one.id === chosen.id && one.page === chosen.page);
  const scene = held || pages[turns % pages.length];
  const meeting = hall.meeting ?? known;
  const warning = warningOf(hall);
  const ready = hall.meeting && hall.attendance && hall.beat;
  const others = scene.id === PROGRESS ? 0 : underWay(hall).length;
  return html`
    <div class="hall">
      <header>
        <p><strong>${meeting.company}</strong><span>${meeting.title} · ${date(meeting.date)}</span></p>
        <p class="now">
          ${held && held.id !== pages[0].id && html`<b>${t('lookingBack')}</b>`}
          ${others > 0 && html`<span>${t('others', others)}</span>`}
          ${ready && scene.id !== ATTENDANCE && html`<span>${t('present', percent(hall.attendance.percent))}</span>`}
          ${ready && !warning && html`<span class="live">${t('live')}</span>`}
        </p>
      </header>
      <div role="status">${warning && html`<p class="stale">${warning}</p>`}</div>
      <div class="scene" key="${scene.id} ${scene.page}">
        ${ready ? html`<${viewOf(scene)} hall=${hall} scene=${scene} />` : html`<${Heading} kicker=${t('connecting')} title=${t('welcome')} />`}
      </div>
      <${Controls} key="controls" index=${scenes.indexOf(scene)} count=${scenes.length} following=${!held} follow=${() => choose()}
        go=${index => choose({ id: scenes[index].id, page: scenes[index].page, turn: hall.turn })} />
    </div>`;
}

showJob('display', Display, { bare: true });
