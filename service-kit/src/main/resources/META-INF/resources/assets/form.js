// Steps that change something. Each acts once however it is clicked, keeps what was typed, and says why it failed.
import { createContext, html, useContext, useEffect, useRef, useState } from './preact.js';
import { attempt, download, Problem } from './api.js';
import { requireUnchanged, useLeaveGuard } from './guards.js';
import { reloadAll } from './load.js';
import { Dialog, Notice } from './parts.js';
import { common } from './texts.js';

export const FormContext = createContext();

/** Inside a form: its `values` as typed, by field name, and `set(name, value)`. */
export const useForm = () => useContext(FormContext);

/** `run(send, done)` calls `send(api)` unless a call is under way, and then `done(answer)` if it succeeded. */
export function useStep() {
  const [state, setState] = useState({ busy: false });
  const calls = useRef(attempt());
  const running = useRef(false);
  async function run(send, done) {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    try {
      const answer = await send(calls.current);
      calls.current = attempt();
      setState({ busy: false });
      done?.(answer);
      reloadAll();
    } catch (problem) {
      setState({ busy: false, problem });
      if (!(problem instanceof Problem)) throw problem;
    } finally {
      running.current = false;
    }
  }
  return { ...state, run };
}

const steps = path => path.match(/[^.[\]]+/g);

export const valueAt = (object, path) => steps(path).reduce((inner, step) => inner?.[step], object);

function setAt(object, path, value) {
  const [last, ...before] = steps(path).reverse();
  const parent = before.reverse().reduce((inner, step, i) => (inner[step] ??= /^\d+$/.test(before[i + 1] ?? last) ? [] : {}), object);
  parent[last] = value;
}

/** A double click's second half would act on whatever the first half has put under the pointer. */
const singleOnly = event => event.detail > 1 && event.preventDefault();

/**
 * A field's name is its path in the request, such as `candidates[1].name`, so the server's refusal finds its field.
 * `send(body, api, changes)` gets the fields that are shown, read and nested, and for a PATCH just those that were changed.
 * A form that replaces a whole thing names it in `replaces`, as `{seen, url, find?, keys}`, and is refused if that has changed.
 * `initial` and `seen` are read once, so no update disturbs typing.
 */
export function Form({ initial = {}, replaces, send, done, submit = common('save'), tone = 'primary', cancel, reset, children }) {
  const [start] = useState(initial);
  const [seen] = useState(replaces?.seen);
  const [values, setValues] = useState({});
  const fields = useRef(new Map()).current;
  const element = useRef();
  const step = useStep();
  const { problem } = step;
  const leaving = useLeaveGuard(element, Boolean(cancel) && Object.keys(values).length > 0, cancel);
  const faulty = problem?.field && [...fields.keys()].find(name =>
    name === problem.field || name.startsWith(`${problem.field}.`) || problem.field.startsWith(`${name}[`));
  useEffect(() => {
    if (problem) element.current?.querySelector('[aria-invalid=true], [aria-invalid=true] input')?.focus();
  }, [problem]);

  async function readAndSend(api) {
    const body = {};
    const changes = {};
    const faults = [];
    for (const [name, field] of fields) {
      try {
        const value = field.read();
        if (value !== undefined) setAt(body, name, value);
        if (field.changed) setAt(changes, name, value ?? '');
      } catch (fault) {
        if (!(fault instanceof Problem)) throw fault;
        faults.push(fault);
      }
    }
    if (faults.length > 0) throw Object.assign(faults[0], { others: faults.slice(1) });
    if (replaces) await requireUnchanged(replaces, seen);
    return send(body, api, changes);
  }
  function onSubmit(event) {
    event.preventDefault();
    event.stopPropagation();
    step.run(readAndSend, answer => {
      leaving.release();
      if (reset) setValues({});
      done?.(answer);
    });
  }
  const form = {
    values,
    fields,
    set: (name, value) => setValues(before => ({ ...before, [name]: value })),
    initialAt: name => valueAt(start, name),
    errorAt: (name, label) => (name === faulty
      ? problem.detail.replace(`“${problem.field}”`, () => `“${label}”`)
      : problem?.others?.find(other => other.field === name)?.detail),
  };
  return html`
    <form ref=${element} noValidate onSubmit=${onSubmit} aria-busy=${step.busy}>
      <${FormContext.Provider} value=${form}>${typeof children === 'function' ? children(form) : children}<//>
      <div class="buttons">
        ${problem && !faulty && html`<${Notice} tone="bad">${problem.detail ?? problem.message}<//>`}
        ${leaving.question}
        <button type="submit" class=${tone} aria-disabled=${step.busy} onClick=${singleOnly}>${submit}</button>
        ${cancel && html`<button type="button" onClick=${cancel}>${common('cancel')}</button>`}
      </div>
    </form>`;
}

/** A button that opens a form in a dialog. For a step that cannot be undone, `warning` says what will happen. */
export function FormButton({ label, title = label, tone, warning, wide, disabled, done, children, ...form }) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  const finish = answer => {
    close();
    done?.(answer);
  };
  return html`
    <button type="button" class=${tone} disabled=${disabled} onClick=${event => event.detail > 1 || setOpen(true)}>${label}</button>
    ${open && html`
      <${Dialog} title=${title} close=${close} wide=${wide}>
        ${warning && html`<p class="consequence">${warning}</p>`}
        <${Form} submit=${label} tone=${tone?.includes('danger') ? 'danger' : 'primary'} ...${form} done=${finish} cancel=${close} children=${children} />
      <//>`}`;
}

/** A button that acts at once: `send(api)`, and then `done(answer)`. */
export function Action({ send, done, tone, disabled, children }) {
  const step = useStep();
  return html`
    <button type="button" class=${tone} disabled=${disabled} aria-disabled=${step.busy}
      onClick=${event => event.detail > 1 || step.run(send, done)}>${children}</button>
    ${step.problem && html`<${Notice} tone="bad">${step.problem.detail}<//>`}`;
}

export const Download = ({ url, ...button }) => html`<${Action} send=${() => download(url)} ...${button} />`;
