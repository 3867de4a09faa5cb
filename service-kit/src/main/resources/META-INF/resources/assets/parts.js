// Small pieces that pages are made of.
import { html, useLayoutEffect, useMemo, useRef } from './preact.js';
import { common } from './texts.js';

let ids = 0;
export const useId = () => useMemo(() => `part-${++ids}`, []);

/** `tone` is info, good, warn or bad. A screen reader speaks it when it appears. */
export const Notice = ({ tone = 'info', children }) =>
  html`<div class="notice ${tone}" role=${tone === 'bad' ? 'alert' : 'status'}>${children}</div>`;

export const Badge = ({ tone = 'plain', children }) => html`<span class="badge ${tone}">${children}</span>`;

/** Calls its child with the data of a `useLoad`, and says meanwhile why there is none. */
export function Loaded({ from, children }) {
  if (from.data !== undefined) return children(from.data);
  return from.problem ? html`<${Notice} tone="bad">${from.problem.detail}<//>` : html`<p class="quiet">${common('loading')}</p>`;
}

export const Card = ({ title, tools, children }) => html`
  <section class="card">
    ${title && html`<header><h2>${title}</h2>${tools && html`<div class="buttons">${tools}</div>`}</header>`}
    ${children}
  </section>`;

/** Large figures with their labels: `items` is a list of [label, value]. */
export const Figures = ({ items }) => html`
  <dl class="figures">${items.map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;

/** `columns` is a list of {label, cell: row => content, number?}. */
export function Table({ label, columns, rows, rowKey, empty }) {
  if (rows.length === 0) return html`<p class="quiet">${empty}</p>`;
  const kind = column => (column.number ? 'number' : undefined);
  return html`
    <div class="table" role="region" aria-label=${label} tabindex="0">
      <table>
        <thead><tr>${columns.map(column => html`<th scope="col" class=${kind(column)}>${column.label}</th>`)}</tr></thead>
        <tbody>
          ${rows.map(row => html`
            <tr key=${rowKey?.(row)}>${columns.map(column => html`<td class=${kind(column)}>${column.cell(row)}</td>`)}</tr>`)}
        </tbody>
      </table>
    </div>`;
}

export const Pager = ({ total, offset, limit, go }) => total > limit && html`
  <div class="pager">
    <span class="quiet">${common('range', offset + 1, Math.min(total, offset + limit), total)}</span>
    <button type="button" disabled=${offset === 0} onClick=${() => go(Math.max(0, offset - limit))}>${common('previous')}</button>
    <button type="button" disabled=${offset + limit >= total} onClick=${() => go(offset + limit)}>${common('next')}</button>
  </div>`;

/** Links to the parts of a page, for `useHash`: `items` is a list of [hash, label]. */
export const Tabs = ({ label, items, current }) => html`
  <nav class="tabs" aria-label=${label}>
    ${items.map(([hash, text]) => html`<a href="#${hash}" aria-current=${hash === current ? 'page' : undefined}>${text}</a>`)}
  </nav>`;

/** Open for as long as it is rendered. The browser keeps the focus inside it, and Escape calls `close`. */
export function Dialog({ title, close, wide, children }) {
  const dialog = useRef();
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element.showModal();
    return () => element.close();
  }, []);
  const cancel = event => {
    event.preventDefault();
    event.stopPropagation();
    close?.();
  };
  return html`
    <dialog ref=${dialog} class=${wide ? 'wide' : undefined} aria-labelledby=${id} oncancel=${cancel}>
      <h2 id=${id}>${title}</h2>
      ${children}
    </dialog>`;
}
