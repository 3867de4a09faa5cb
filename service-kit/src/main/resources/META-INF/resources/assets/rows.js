// A form's list of like items, to which rows can be added.
import { html, useLayoutEffect, useRef, useState } from './preact.js';
import { useForm } from './form.js';
import { words } from './language.js';

const t = words({ remove: ['Bỏ', 'Remove'] });

/** A list of like items, each drawn by `children(path)`. An item keeps its index for good, so send with `closingGaps`. */
export function Rows({ name, label, add, least = 0, children }) {
  const form = useForm();
  const [rows, setRows] = useState(() => [...Array(Math.max(least, form.initialAt(name)?.length ?? 0)).keys()]);
  const nextRow = useRef(rows.length);
  const list = useRef();
  const focus = useRef();
  useLayoutEffect(() => {
    if (focus.current) list.current.querySelector(focus.current)?.focus();
  }, [rows]);
  const change = (changed, selector) => {
    focus.current = selector;
    setRows(changed);
  };
  return html`
    <div ref=${list} class="rows">
      ${rows.map((row, index) => html`
        <fieldset key=${row} aria-label="${label} ${index + 1}">
          <span class="index" aria-hidden="true">${index + 1}</span>
          <div>${children(`${name}[${row}]`)}</div>
          <button type="button" class="small" disabled=${rows.length <= least} aria-label="${t('remove')}: ${label} ${index + 1}"
            onClick=${event => event.detail > 1 || change(rows.filter(other => other !== row), ':scope > button')}>${t('remove')}</button>
        </fieldset>`)}
      <button type="button" onClick=${() => change([...rows, nextRow.current++], ':scope > fieldset:last-of-type :is(input, textarea)')}>${add}</button>
    </div>`;
}

/** Sends lists without the gaps that removed rows leave, and points a refusal back at the row that it is about. */
export const closingGaps = send => async (body, api) => {
  try {
    return await send(body, api);
  } catch (problem) {
    const [, list, index, rest] = /^(\w+)\[(\d+)](.*)$/.exec(problem.field) ?? [];
    const row = Array.isArray(body[list]) && Object.keys(body[list])[index];
    if (row) {
      const field = `${list}[${row}]${rest}`;
      Object.assign(problem, { field, detail: problem.detail.replace(problem.field, field) });
    }
    throw problem;
  }
};

/** The rows that are left, each through `map(row, its first index)`. */
export const rowsOf = (list = [], map = row => row) => list.map(map).filter(Boolean);
