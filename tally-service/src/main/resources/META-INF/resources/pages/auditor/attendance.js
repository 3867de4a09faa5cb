// Attendance over time, as a chart and in words.
import { at, Card, clock, date, exactTime, html, Loaded, number, percent, Table, useLoad } from '../../assets/ui.js';
import { Turnout } from '../../assets/turnout.js';
import { t } from './texts/screen.js';

const PLOT = { left: 55, right: 1140, top: 25, bottom: 300 };
const DAY_MS = 86_400_000;

const y = value => PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / 100;

function Chart({ points, quorum, startedAt, summary }) {
  const times = [...points.map(point => point.time), startedAt].filter(Boolean).map(Date.parse);
  const first = Math.min(...times);
  const span = Math.max(Math.max(...times) - first, 4000) * 1.04;
  const x = moment => PLOT.left + ((PLOT.right - PLOT.left) * (new Date(moment) - first)) / span;
  const steps = `M${PLOT.left} ${PLOT.bottom}${points.map(point => `H${x(point.time)}V${y(point.percent)}`).join('')}H${PLOT.right}`;
  const label = moment => (span > DAY_MS ? `${clock(moment)} ${date(moment)}` : clock(moment, span < 600_000));
  const late = startedAt && x(startedAt) > PLOT.right / 2;
  return html`
    <svg class="chart" viewBox="0 0 1200 330" role="img" aria-label=${summary}>
      ${[0, 25, 50, 75, 100].map(value => html`
        <path class="grid" d="M${PLOT.left} ${y(value)}H${PLOT.right}" /><text x=${PLOT.left - 8} y=${y(value) + 5} text-anchor="end">${value}%</text>`)}
      ${[0, 1, 2, 3, 4].map(quarter => first + (span * quarter) / 4).map((moment, index) => html`
        <text x=${x(moment)} y=${PLOT.bottom + 24} text-anchor=${index === 0 ? 'start' : 'middle'}>${label(moment)}</text>`)}
      <path class="area" d="${steps}V${PLOT.bottom}Z" />
      <path class="line" d=${steps} />
      ${quorum.percent > 0 && html`
        <path class="quorum" d="M${PLOT.left} ${y(quorum.percent)}H${PLOT.right}" />
        <text class="quorum" x=${PLOT.left + 8} y=${y(quorum.percent) - 8}>${t(`quorum-${quorum.comparison}`, percent(quorum.percent))}</text>`}
      ${startedAt && html`
        <path class="start" d="M${x(startedAt)} ${PLOT.top}V${PLOT.bottom}" />
        <text x=${x(startedAt)} y=${PLOT.top - 8} text-anchor=${late ? 'end' : 'start'}>${t('startedAt', clock(startedAt))}</text>`}
    </svg>`;
}

function History({ history }) {
  const { points, quorum } = history;
  if (!points.some(point => point.attendees > 0)) return html`<p class="quiet">${t('nobodyYet')}</p>`;
  const shown = points.slice(points.findIndex(point => point.attendees > 0));
  const peak = shown.reduce((best, point) => (point.shares > best.shares ? point : best));
  const last = shown.at(-1);
  const summary = t('attendanceSummary', exactTime(shown[0].time), percent(peak.percent), exactTime(peak.time), percent(last.percent));
  const columns = [
    { label: t('time'), cell: point => html`<a href="#moment/${point.time}">${exactTime(point.time)}</a>` },
    ...['attendees', 'holders', 'shares'].map(key => ({ label: t(key), number: true, cell: point => number(point[key]) })),
    { label: t('percent'), number: true, cell: point => percent(point.percent) },
    { label: t('quorum'), cell: point => t(point.quorum ? 'yes' : 'no') },
  ];
  return html`
    <${Turnout} meeting=${{ attendance: last, quorum }} />
    <${Chart} ...${history} points=${shown} summary=${summary} />
    <p class="quiet">${summary}</p>
    <details><summary>${t('asTable')}</summary><${Table} label=${t('tab-attendance')} columns=${columns} rows=${shown} /></details>`;
}

export function Attendance() {
  const loaded = useLoad(at('tally', 'attendance', 'history'), { every: 5000 });
  return html`<${Card} title=${t('overTime')}><${Loaded} from=${loaded}>${history => html`<${History} history=${history} />`}<//><//>`;
}
