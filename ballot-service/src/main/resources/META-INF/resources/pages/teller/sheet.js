// The form of one paper.
import { at, get, html, isUnconfirmed, Notice, useLayoutEffect, useRef, useState, useStep } from '../../assets/ui.js';
import { defectsOf, draftOf, entryOf, isUntouched, linesOf, withMark } from './draft.js';
import { press, SIGNS } from './keys.js';
import { Heading } from './known.js';
import { Candidates, Defects, KeyHelp, Matters } from './lines.js';
import { beep, keyTrail } from './scanner.js';
import { t } from './texts.js';
import { Running, usePreview } from './verdict.js';

const ballotAt = (...parts) => get(at('ballot', ...parts)).catch(() => undefined);

async function record(api, form, mode, entry, reason) {
  const url = at('ballot', form.box, 'entries', form.ballot.serial);
  if (mode === 'settle') return { verdict: await api.post(`${url}/settle`, entry), note: 'settled' };
  if (mode === 'correct') return { verdict: await api.post(`${url}/correct`, { ...entry, reason }), note: 'corrected' };
  const verdict = await api.put(url, entry);
  const after = mode === 'enter-again' && await ballotAt('ballots', form.ballot.serial);
  return { verdict, note: mode === 'enter' ? 'recorded' : 'recordedAgain', differs: after?.ballot?.state === 'differs' };
}

/** `mode` is enter, enter-again, settle or correct. `sent` is called as the entry leaves, and then `finish` or `refused`. */
export function Sheet({ handle, form, mode, scanned, sent, refused, finish }) {
  const element = useRef();
  const now = useRef({ draft: draftOf(mode === 'correct' ? form.ownEntry : undefined), row: 0, reason: '', trail: keyTrail() }).current;
  const [, redraw] = useState();
  const set = changes => redraw({ ...Object.assign(now, changes) });
  const change = update => now.saving || set({ draft: update(now.draft), lacks: undefined });
  const step = useStep();
  const lines = linesOf(form, mode);
  const defects = defectsOf(form, mode);
  const isRound = Boolean(form.terms.candidates);
  const entry = entryOf(now.draft, form, mode);
  const preview = usePreview(form, mode !== 'settle' && !isUntouched(now.draft) && entry);

  const focus = selector => element.current.querySelector(selector)?.focus();
  const toDefects = () => focus('.defects input:enabled');
  function go(row = now.row) {
    now.row = Math.max(0, Math.min(lines.length - 1, row));
    if (lines.length === 0) toDefects();
    else focus(`[data-row="${now.row}"] input`);
  }
  handle.current = Object.assign(now, { focus: () => go() });
  useLayoutEffect(() => go(), []);

  const refusal = step.problem && now.draft === now.submitted ? step.problem : undefined;
  const rowOf = problem => lines.findIndex(line => problem?.field === `marks.${line.id}.written`);
  useLayoutEffect(() => {
    if (!step.problem) return;
    beep();
    refused();
    // The next scan may be under way in the scan box, and its end must not land in this form.
    if (document.activeElement.value) return;
    go(rowOf(step.problem) < 0 ? now.row : rowOf(step.problem));
  }, [step.problem]);

  function submit() {
    if (now.saving) return;
    if (isUntouched(now.draft)) {
      set({ lacks: 'marks' });
    } else if (mode === 'correct' && !now.reason.trim()) {
      set({ lacks: 'reason' });
      focus('#reason');
    } else {
      set({ saving: true, submitted: now.draft, lacks: undefined });
      sent();
      step.run(api => record(api, form, mode, entryOf(now.draft, form, mode), now.reason).catch(problem => {
        now.saving = false;
        throw problem;
      }), finish);
    }
  }
  const drop = () => now.saving || finish({ note: isUnconfirmed(step.problem) ? 'unconfirmed' : 'dropped' });
  function undoScan({ serial, before }) {
    set({ draft: before.draft, reason: before.reason });
    go(before.row);
    scanned(serial);
  }
  /** Digits alone, or the end of a reason, are a scan only if the meeting has such a ballot. */
  async function submitUnlessScan(scan) {
    now.saving = true;
    const found = await ballotAt('ballots', encodeURIComponent(scan.serial));
    now.saving = false;
    if (found) undoScan(scan);
    else submit();
  }
  const act = (key, row) => press(key, { row, lines, defects, isRound, change, go, toDefects });

  function onKeyDown(event) {
    const { key, target } = event;
    if (event.ctrlKey || event.altKey || event.metaKey || (event.isComposing && key !== 'Process')) return;
    const scan = key === 'Enter' || key === 'Tab' ? now.trail.take() : now.trail.note(event, { draft: now.draft, row: now.row, reason: now.reason });
    const line = target.closest('[data-row]');
    if (scan && target.id !== 'reason' && /[A-Z]/.test(scan.serial)) {
      undoScan(scan);
    } else if (key === 'Escape') {
      if (!event.repeat) drop();
    } else if (key === 'Enter' && (scan || target.tagName !== 'BUTTON')) {
      if (scan && !now.saving) submitUnlessScan(scan);
      else if (!event.repeat) submit();
    } else if (!(line || target.closest('.defects')) || !act(key, line ? Number(line.dataset.row) : undefined)) {
      return;
    }
    event.preventDefault();
  }
  /** While an input method composes, our keys arrive as text. */
  function write(row, input) {
    const signs = input.value.match(SIGNS) ?? [];
    if (signs.length > 0) input.value = input.value.replace(SIGNS, '');
    change(draft => withMark(draft, lines[row].id, { written: input.value }));
    if (signs.length === 1) act(signs[0], row);
  }
  const slip = rowOf(refusal) >= 0 ? refusal : preview?.slip;
  const shared = { lines, draft: now.draft, change, reached: row => { now.row = row; } };
  return html`
    <section class="card sheet" ref=${element} onKeyDown=${onKeyDown} aria-busy=${step.busy}>
      <div>
        <${Heading} form=${form} badge=${mode !== 'enter' && t(`mode-${mode}`)} />
        ${mode === 'settle' && html`<${Notice} tone="warn">${t('settleHint')}<//>`}
        ${form.ballot.state === 'voted-by-phone' && html`<${Notice}>${t('paperOverPhone')}<//>`}
        ${lines.length > 0 && (isRound
          ? html`<${Candidates} ...${shared} write=${write} slip=${{ row: rowOf(slip), detail: slip?.detail }} />`
          : html`<${Matters} ...${shared} />`)}
        <${KeyHelp} isRound=${isRound} />
      </div>
      <div class="side">
        <${Defects} defects=${defects} draft=${now.draft} change=${change} blank=${t(mode === 'settle' ? 'nothingThere' : 'blankPaper')} />
        ${mode !== 'settle' && html`<${Running} form=${form} preview=${preview} untouched=${isUntouched(now.draft)} />`}
        ${mode === 'correct' && html`
          <div class="field">
            <label for="reason">${t('reason')}</label>
            <input id="reason" autocomplete="off" value=${now.reason} onInput=${event => set({ reason: event.target.value })} aria-describedby="reason-hint" aria-invalid=${now.lacks === 'reason'} />
            <small id="reason-hint">${t('publicText')}</small>
          </div>`}
        ${now.lacks && html`<${Notice} tone=${now.lacks === 'marks' ? 'warn' : 'bad'}>${t(`lacks-${now.lacks}`)}<//>`}
        ${step.problem && !step.problem.field?.endsWith('.written') && html`<${Notice} tone="bad">${step.problem.detail}<//>`}
        <div class="buttons">
          <button type="button" class="primary" aria-disabled=${step.busy} onClick=${event => event.detail > 1 || submit()}>${t('record')} <kbd>Enter</kbd></button>
          <button type="button" onClick=${drop}>${t('drop')} <kbd>Esc</kbd></button>
        </div>
      </div>
    </section>`;
}
