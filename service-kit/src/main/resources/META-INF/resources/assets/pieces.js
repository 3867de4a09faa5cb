// Lists of facts, and controls that act at once.
import { html } from './preact.js';
import { Notice, useId } from './parts.js';

export const Lines = ({ lines }) => html`<ul class="lines">${lines.map(line => html`<li>${line}</li>`)}</ul>`;

export const Warnings = ({ lines }) => lines.length > 0 && html`<${Notice} tone="warn"><${Lines} lines=${lines} /><//>`;

/** `items` is a list of [label, value]. */
export const Facts = ({ items }) => html`<dl class="facts">${items.map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>`;

export function Search({ label, value, set }) {
  const id = useId();
  return html`
    <div class="field">
      <label for=${id}>${label}</label>
      <input id=${id} type="search" autocomplete="off" value=${value} onInput=${event => set(event.target.value)} />
    </div>`;
}

/** A choice that acts at once, outside any form. */
export function Choice({ label, options, value, set }) {
  const id = useId();
  return html`
    <div class="field">
      <label for=${id}>${label}</label>
      <select id=${id} onChange=${event => set(options[event.target.selectedIndex][0])}>
        ${options.map(([one, text]) => html`<option value=${one} selected=${one === value}>${text}</option>`)}
      </select>
    </div>`;
}
