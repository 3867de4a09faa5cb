// Proxies that a person brings to the desk, as rows of a form.
import { at, Field, html, Problem, query, useField, useForm, useLayoutEffect, useLoad, useState } from '../../assets/ui.js';
import { usePickOnEnter } from '../../assets/lists.js';
import { t } from './texts.js';

/** The chosen holder's code, which is part of the request but not typed. */
function Fixed({ name, value }) {
  const form = useForm();
  useLayoutEffect(() => {
    const field = { read: () => value };
    form.fields.set(name, field);
    return () => form.fields.get(name) === field && form.fields.delete(name);
  }, [name, value]);
  const error = form.errorAt(name, t('holder'));
  return error && html`<strong class="error" role="alert">${error}</strong>`;
}

function Finder({ taken, pick }) {
  const [q, setQ] = useState('');
  const field = useField({ name: 'giver' }, () => undefined, () => {
    if (q.trim()) throw new Problem({ field: 'giver', detail: t('giverNotChosen') });
  });
  const { data, problem } = useLoad(q.trim() && at('registration', 'holders') + query({ q, limit: 5 }));
  const holders = data?.items.filter(holder => !taken.includes(holder.code)) ?? [];
  const choose = holder => {
    setQ('');
    if (!taken.includes(holder.code)) pick(holder);
  };
  const pickOnEnter = usePickOnEnter(at('registration', 'holders'), choose);
  // A scanner's second Enter finds the box empty, and must not send the form either.
  const onKeyDown = event => {
    if (event.key === 'Enter') event.preventDefault();
    pickOnEnter(event);
  };
  return html`
    <div class="field">
      <label for="giver">${t('findGiver')}</label>
      <input id="giver" autocomplete="off" value=${q} onInput=${event => setQ(event.target.value)} onKeyDown=${onKeyDown} ...${field.described} />
      ${q.trim() && field.notes}
      ${problem && html`<small role="status">${problem.detail}</small>`}
      ${data && holders.length === 0 && html`<small role="status">${t('nobody')}</small>`}
      <ul class="people">
        ${holders.map(holder => html`
          <li><button type="button" onClick=${() => choose(holder)}>
            <strong>${holder.name}</strong><small>${holder.code} · ${holder.idNumber} · ${t('freeOf', holder.freeShares, holder.votingShares)}</small>
          </button></li>`)}
      </ul>
    </div>`;
}

export function ProxyRows({ changed }) {
  const form = useForm();
  const [holders, setHolders] = useState([]);
  const update = rows => {
    rows.forEach((row, index) => form.set(`proxies[${index}].shares`, form.values[`proxies[${holders.indexOf(row)}].shares`] ?? ''));
    setHolders(rows);
    changed?.(rows);
  };
  return html`
    ${holders.map((holder, index) => html`
      <div class="proxy" key=${holder.code}>
        <${Field} name="proxies[${index}].shares" type="whole" optional label=${t('sharesFrom', holder.name)} hint=${t('allFree', holder.freeShares)} />
        <button type="button" class="small" aria-label=${t('removeOf', holder.name)} onClick=${() => update(holders.filter(other => other !== holder))}>${t('remove')}</button>
        <${Fixed} name="proxies[${index}].holder" value=${holder.code} />
      </div>`)}
    <${Finder} taken=${holders.map(holder => holder.code)} pick=${holder => update([...holders, holder])} />`;
}
