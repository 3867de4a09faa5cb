// A form's fields. Numbers and dates are typed as the page's language writes them, whatever the browser's own is.
import { html, useLayoutEffect, useRef } from './preact.js';
import { Problem } from './api.js';
import { useForm } from './form.js';
import { language, number, wholeNumber } from './language.js';
import { useId } from './parts.js';
import { common } from './texts.js';

const VIETNAM_OFFSET_MS = 7 * 3600_000;

const DAY_MONTH_YEAR = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/;

function isoDate(typed) {
  const [, day, month, year] = DAY_MONTH_YEAR.exec(typed) ?? [];
  const iso = year ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : typed;
  return /^\d{4}-\d\d-\d\d$/.test(iso) && new Date(iso).toJSON()?.startsWith(iso) ? iso : NaN;
}

function isoMoment(typed) {
  const [, day, hour, minute] = /^(\S+)\s+([01]?\d|2[0-3]):([0-5]\d)$/.exec(typed) ?? [];
  const iso = day && isoDate(day);
  return iso ? new Date(`${iso}T${hour.padStart(2, '0')}:${minute}:00+07:00`).toJSON() : NaN;
}

/** Written as a date should be, like 31/11/2026, but not in the calendar. */
function isNoSuchDay(typed) {
  const [day] = typed.trim().split(/\s/);
  return DAY_MONTH_YEAR.test(day) && Number.isNaN(isoDate(day));
}

const showDate = iso => iso.slice(0, 10).split('-').reverse().join('/');

function showMoment(iso) {
  const local = new Date(Date.parse(iso) + VIETNAM_OFFSET_MS).toJSON();
  return `${showDate(local)} ${local.slice(11, 16)}`;
}

/** How each type shows a value and reads it back. `read` gives NaN for text that it cannot read. */
const TYPES = {
  whole: { show: number, read: wholeNumber, fault: 'notWhole', inputmode: 'numeric' },
  decimal: {
    show: value => String(value).replace('.', language() === 'vi' ? ',' : '.'),
    read: typed => (/^\d+([.,]\d+)?$/.test(typed) ? Number(typed.replace(',', '.')) : NaN),
    fault: 'notDecimal',
    inputmode: 'decimal',
  },
  date: { show: showDate, read: isoDate, fault: 'notDate', dated: true, placeholder: 'dd/mm/yyyy' },
  moment: { show: showMoment, read: isoMoment, fault: 'notMoment', dated: true, placeholder: 'dd/mm/yyyy hh:mm' },
};
TYPES.percent = { ...TYPES.decimal, read: typed => (TYPES.decimal.read(typed) <= 100 ? TYPES.decimal.read(typed) : NaN), fault: 'notPercent' };

/** Joins a field to its form. `read(value)` gives what the request should hold, or undefined for nothing. */
export function useField({ name, label, hint }, show, read) {
  const form = useForm();
  const id = useId();
  const value = name in form.values ? form.values[name] : show(form.initialAt(name));
  const field = useRef({}).current;
  field.read = () => read(value);
  field.changed = JSON.stringify(value) !== JSON.stringify(show(form.initialAt(name)));
  useLayoutEffect(() => {
    form.fields.set(name, field);
    return () => form.fields.get(name) === field && form.fields.delete(name);
  }, [name]);
  const error = form.errorAt(name, label);
  return {
    id,
    value,
    set: changed => form.set(name, changed),
    described: { 'aria-invalid': error ? 'true' : undefined, 'aria-describedby': [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ') || undefined },
    notes: html`
      ${hint && html`<small id="${id}-hint">${hint}</small>`}
      ${error && html`<strong class="error" id="${id}-error" role="alert">${error}</strong>`}`,
  };
}

const refuse = (name, fault) => {
  throw new Problem({ field: name, detail: common(fault) });
};

const Label = ({ id, label, optional }) =>
  html`<label for=${id}>${label}${optional && html` <span class="quiet">(${common('optional')})</span>`}</label>`;

/** `type` is text, password, textarea, whole, decimal, percent, date or moment. */
export function Field({ name, label, hint, type = 'text', optional, ...more }) {
  const kind = TYPES[type];
  const field = useField({ name, label, hint }, value => (value == null ? '' : kind?.show(value) ?? value), typed => {
    if (typed.trim() === '') return optional ? undefined : refuse(name, 'required');
    const value = kind ? kind.read(typed.trim()) : typed;
    return Number.isNaN(value) ? refuse(name, kind.dated && isNoSuchDay(typed) ? 'noSuchDay' : kind.fault) : value;
  });
  return html`
    <div class="field">
      <${Label} id=${field.id} label=${label} optional=${optional} />
      <${type === 'textarea' ? 'textarea' : 'input'} id=${field.id} name=${name} type=${type === 'password' ? type : undefined}
        inputmode=${kind?.inputmode} placeholder=${kind?.placeholder} autocomplete="off" aria-required=${!optional}
        value=${field.value} onInput=${event => field.set(event.target.value)} ...${field.described} ...${more} />
      ${field.notes}
    </div>`;
}

/** `options` is a list of [value, label], and the first is chosen at first. An undefined value is left out of the request. */
export function Select({ name, label, hint, options, ...more }) {
  const field = useField({ name, label, hint }, value => value ?? options[0]?.[0], value => value);
  return html`
    <div class="field">
      <${Label} id=${field.id} label=${label} />
      <select id=${field.id} name=${name} onChange=${event => field.set(options[event.target.selectedIndex][0])} ...${field.described} ...${more}>
        ${options.map(([value, text]) => html`<option value=${String(value ?? '')} selected=${value === field.value}>${text}</option>`)}
      </select>
      ${field.notes}
    </div>`;
}

export function Checkbox({ name, label, hint, ...more }) {
  const field = useField({ name, label, hint }, Boolean, value => value);
  return html`
    <div class="field">
      <label class="choice">
        <input type="checkbox" name=${name} checked=${field.value} onChange=${event => field.set(event.target.checked)} ...${field.described} ...${more} />
        ${label}
      </label>
      ${field.notes}
    </div>`;
}

/** Any number of `options`, each [value, label]. The request gets the list of those ticked. */
export function Checkboxes({ name, label, hint, options }) {
  const field = useField({ name, label, hint }, value => value ?? [], value => value);
  const toggle = (value, ticked) => field.set(ticked ? [...field.value, value] : field.value.filter(other => other !== value));
  return html`
    <fieldset class="field" ...${field.described}>
      <legend>${label}</legend>
      <div class="choices">
        ${options.map(([value, text]) => html`
          <label class="choice">
            <input type="checkbox" name=${name} value=${value} checked=${field.value.includes(value)} onChange=${event => toggle(value, event.target.checked)} />
            ${text}
          </label>`)}
      </div>
      ${field.notes}
    </fieldset>`;
}
