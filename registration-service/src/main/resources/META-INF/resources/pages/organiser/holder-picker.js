import { common, html, number, Problem, query, useField, useLoad, useRef, useState } from '../../assets/ui.js';
import { usePickOnEnter, useSettled } from '../../assets/lists.js';
import { t } from './texts/shared.js';
import { here } from './here.js';

const SHOWN = 6;

const about = holder => [holder.code, holder.idNumber, t('shareCount', holder.shares)].filter(Boolean).join(' · ');

function Picked({ code, showFree, remove }) {
  const { data: holder, problem } = useLoad(here('holders', code));
  return html`
    <li>
      <span>
        <strong>${holder?.name ?? code}</strong>
        <small class="note">${holder ? about(holder) : problem?.detail}${holder && showFree && ` · ${t('freeCount', holder.freeShares)}`}</small>
      </span>
      <button type="button" class="small" aria-label="${t('unpick')}: ${holder?.name ?? code}" onClick=${remove}>${t('unpick')}</button>
    </li>`;
}

/** A field whose value is a holder's code, or with `many` a list of codes, found by name, identity number or code. */
export function HolderPicker({ name, label, hint, optional, many, showFree }) {
  const [text, setText] = useState('');
  const input = useRef();
  const typed = text.trim();
  const field = useField({ name, label, hint }, value => [value ?? []].flat(), codes => {
    if (typed || (codes.length === 0 && !optional)) throw new Problem({ field: name, detail: t('pickOne') });
    return many ? codes : codes[0];
  });
  const asked = useSettled(typed);
  const { data: found, problem } = useLoad(asked && asked === typed ? here('holders') + query({ q: asked, limit: SHOWN }) : null);
  const choose = codes => {
    field.set(codes);
    setText('');
    input.current.focus();
  };
  const pick = holder => choose(many ? [...new Set([...field.value, holder.code])] : [holder.code]);
  const onKeyDown = usePickOnEnter(here('holders'), pick);
  const outcome = found?.total === 0 ? t('nobodyFound') : found?.total > SHOWN && t('narrowDown', number(found.total));
  return html`
    <div class="field picker">
      <label for=${field.id}>${label}${optional && html` <span class="quiet">(${common('optional')})</span>`}</label>
      <input id=${field.id} ref=${input} name=${name} autocomplete="off" placeholder=${t('searchHolder')} aria-required=${!optional}
        value=${text} onInput=${event => setText(event.target.value)} onKeyDown=${onKeyDown} ...${field.described} />
      ${found?.total > 0 && html`
        <ul class="matches">
          ${found.items.map(holder => html`
            <li><button type="button" onClick=${() => pick(holder)}>${holder.name} <small class="note">${about(holder)}</small></button></li>`)}
        </ul>`}
      <small role="status">${problem?.detail ?? outcome}</small>
      ${field.value.length > 0 && html`
        <ul class="picked">
          ${field.value.map(code => html`
            <${Picked} key=${code} code=${code} showFree=${showFree} remove=${() => choose(field.value.filter(other => other !== code))} />`)}
        </ul>`}
      ${field.notes}
    </div>`;
}
