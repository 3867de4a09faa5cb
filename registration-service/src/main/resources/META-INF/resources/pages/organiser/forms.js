// Pieces of the longer forms.
import { Field, FormButton, FormContext, html, Select, useField, useForm, useLayoutEffect, useRef, useState } from '../../assets/ui.js';
import { t } from './texts/shared.js';

export const valueOf = (form, name) => (name in form.values ? form.values[name] : form.initialAt(name));

const stepsOf = path => path.match(/[^.[\]]+/g);

/** Fields that nobody has touched, and that the form was given no value for, follow `from` as it changes. */
export function Defaults({ from, children }) {
  const form = useForm();
  const initialAt = name => form.initialAt(name) ?? stepsOf(name).reduce((inner, step) => inner?.[step], from);
  return html`<${FormContext.Provider} value=${{ ...form, initialAt }}>${children}<//>`;
}

/** Settings that most meetings leave alone. They unfold when one of them is refused. */
export function More({ label, open, children }) {
  const element = useRef();
  useForm();
  useLayoutEffect(() => {
    if (open) element.current.open = true;
  }, [open]);
  useLayoutEffect(() => {
    if (element.current.querySelector('[aria-invalid=true]')) element.current.open = true;
  });
  return html`<details ref=${element} class="more"><summary>${label}</summary>${children}</details>`;
}

/** Once a long form has been typed in, a stray Escape does not throw it away. Its Go back button still does. */
function useEscapeGuard(form, inside) {
  const typedIn = Object.keys(form.values).length > 0;
  useLayoutEffect(() => {
    const guard = event => typedIn && event.key === 'Escape' && inside.current.closest('dialog') && event.preventDefault();
    addEventListener('keydown', guard);
    return () => removeEventListener('keydown', guard);
  }, [typedIn]);
}

/** A list of like items, each drawn by `children(path)`. An item keeps its index for good, so send with `closingGaps`. */
export function Rows({ name, label, add, least = 0, children }) {
  const form = useForm();
  const [rows, setRows] = useState(() => [...Array(Math.max(least, form.initialAt(name)?.length ?? 0)).keys()]);
  const nextRow = useRef(rows.length);
  const list = useRef();
  const focus = useRef();
  useEscapeGuard(form, list);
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

/** Carries a value, such as a row's id, through the form unseen. */
export function Kept({ name }) {
  useField({ name }, value => value, value => value);
  return null;
}

export const Threshold = ({ name }) => html`
  <div class="row">
    <${Select} name="${name}.comparison" label=${t('comparison')} options=${t.options('more-than', 'at-least')} />
    <${Field} name="${name}.percent" label=${t('percent')} type="percent" />
  </div>`;

export const Reason = () => html`<${Field} name="reason" label=${t('reason')} hint=${t('reasonHint')} />`;

/** A step that cannot be undone, and that goes on the log with its reason. */
export const WithReason = ({ url, ...button }) => html`
  <${FormButton} tone="danger" send=${(why, api) => api.post(url, why)} ...${button}><${Reason} /><//>`;

export const same = (one, other) => JSON.stringify(one ?? null) === JSON.stringify(other ?? null);

/** The members of `chosen` that differ from those of `usual`. */
export const departures = (chosen, usual) =>
  Object.fromEntries(Object.entries(chosen).filter(([key, value]) => !same(value, usual[key])));
