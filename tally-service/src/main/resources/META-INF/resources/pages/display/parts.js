// What the scenes have in common.
import { clock, groupedHash, html, number, percent } from '../../assets/ui.js';
import { t } from './texts.js';

/** Only for drawing. Every printed percentage is the API's. */
export const share = (part, whole) => `${whole > 0 ? Math.min(100, (100 * part) / whole) : 0}%`;

export const needs = threshold => t(threshold.comparison, percent(threshold.percent));

export const Heading = ({ kicker, title }) => html`<div class="headline"><p class="kicker">${kicker}</p><h1>${title}</h1></div>`;

/** `parts` is a list of [class, width], and `line` a threshold in percent. The figures are always in words beside it. */
export const Meter = ({ parts, line }) => html`
  <div class="meter" aria-hidden="true">
    <div>${parts.map(([kind, width]) => html`<span class=${kind} style=${{ width }} />`)}</div>
    ${line !== undefined && html`<i style=${{ left: `${line}%` }} />`}
  </div>`;

export const Counts = ({ items }) => html`
  <dl class="counts">${items.map(([key, value]) => html`<div><dt>${t(key)}</dt><dd>${number(value)}</dd></div>`)}</dl>`;

/** An announced result's frame: its heading and ballots above, its fingerprint below. */
export function Announced({ scene: { result, page, pages }, kicker, counts, children }) {
  const marks = [kicker, result.version > 1 && t('afterRecount'), pages > 1 && t('page', page + 1, pages)];
  return html`
    <div class="lead">
      <${Heading} kicker=${marks.filter(Boolean).join(' · ')} title=${result.title} />
      <${Counts} items=${counts.map(key => [key, result[key].ballots])} />
    </div>
    ${children}
    <p class="seal">
      <span>${t('fingerprint')} <code>${groupedHash(result.fingerprint)}</code></span>
      <span>${t('announcedAt', clock(result.announcedAt))}</span>
    </p>`;
}
