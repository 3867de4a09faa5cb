// Scan, key, Enter, and the next scan. A paper that was opened is never dropped without a word.
import { at, Dialog, get, grouped, html, isUnconfirmed, Notice, useLayoutEffect, useRef, useState } from '../../assets/ui.js';
import { Known } from './known.js';
import { beep, ScanBox, useStrayKeys } from './scanner.js';
import { Sheet } from './sheet.js';
import { AddStray } from './strays.js';
import { t } from './texts.js';
import { LastPaper } from './verdict.js';

const KEYED_STEPS = ['enter', 'enter-again', 'settle'];

const lookUp = serial => get(at('ballot', 'ballots', encodeURIComponent(serial)));

/** No button has the focus, so keys meant for the next paper do nothing here. */
const Interruption = ({ serial, ballot, back, drop }) => html`
  <${Dialog} title=${t('notRecordedYet', grouped(ballot.serial))} close=${back}>
    <p class="consequence" tabindex="-1" autofocus>${t('scannedTooSoon', grouped(serial), ballot.name)}</p>
    <div class="buttons">
      <button type="button" class="primary" onClick=${back}>${t('backToPaper')} <kbd>Esc</kbd></button>
      <button type="button" onClick=${drop}>${t('dropAndOpen')}</button>
    </div>
  <//>`;

export function Station({ handle, shown, boxes, idle }) {
  const input = useRef();
  const sheet = useRef();
  // Keys arrive faster than answers, so handlers read the state of this instant rather than that of their rendering.
  const now = useRef({ turn: 0 }).current;
  const [, redraw] = useState();
  const set = changes => redraw({ ...Object.assign(now, changes) });
  const { form, mode, failed, waiting, last } = now;
  useLayoutEffect(() => {
    if (shown) (now.mode ? sheet : input).current.focus();
  }, [shown]);
  useStrayKeys(input, shown);

  async function open(serial) {
    const turn = now.turn + 1;
    set({ turn, form: undefined, mode: undefined, failed: undefined, waiting: undefined, interrupted: false });
    input.current.focus();
    try {
      const found = await lookUp(serial);
      if (turn !== now.turn) return;
      const keyed = KEYED_STEPS.includes(found.step);
      // Keys pressed before the form was there went into the scan box. The rest of that number must not pass for the whole.
      if (keyed && input.current.value) set({ failed: { detail: t('typedTooSoon', grouped(found.ballot.serial)) } });
      else set({ form: found, mode: keyed ? found.step : undefined });
      if (!now.mode && found.boxState !== 'voting') beep();
    } catch (problem) {
      if (turn !== now.turn) return;
      set({ failed: { ...problem, serial } });
      beep();
    }
  }
  function scanned(serial) {
    if (!now.mode) {
      open(serial);
    } else if (serial.replace(/[\s-]/g, '') === now.form.ballot.serial) {
      if (!sheet.current.saving) sheet.current.focus();
    } else if (sheet.current.saving && !now.waiting) {
      set({ waiting: serial });
    } else {
      set({ waiting: serial, interrupted: true });
      beep();
    }
  }
  handle.current = scanned;

  function finish(outcome) {
    set({ last: { ballot: form.ballot, terms: form.terms, ...outcome } });
    if (now.form !== form) return;
    set({ form: undefined, mode: undefined, failed: undefined, interrupted: false });
    if (now.waiting) open(now.waiting);
    // After a dialog, which gives the focus back as it closes.
    Promise.resolve().then(() => input.current.focus());
    if (outcome.differs) beep();
  }
  const back = () => {
    set({ interrupted: false });
    Promise.resolve().then(() => sheet.current.focus());
  };
  return html`
    <div class="station">
      <div>
        <${ScanBox} id="serial" label=${t('serial')} input=${input} scanned=${scanned} error=${failed?.detail} />
        <div class="buttons">
          ${failed?.cause === 'never-issued' && html`
            <${AddStray} boxes=${boxes} kind="unknown" serial=${failed.serial} done=${() => {
              set({ failed: undefined, last: { ballot: { serial: failed.serial }, note: 'strayRecorded' } });
              Promise.resolve().then(() => input.current.focus());
            }} />`}
          ${isUnconfirmed(failed) && html`<button type="button" onClick=${() => open(failed.serial)}>${t('openAgain')}</button>`}
        </div>
      </div>
      <${LastPaper} last=${last} open=${scanned} />
    </div>
    ${waiting && html`<${Notice} tone="warn">${t('opensNext', grouped(waiting))}<//>`}
    ${mode && html`
      <${Sheet} key=${now.turn} handle=${sheet} form=${form} mode=${mode} scanned=${scanned} finish=${finish}
        sent=${() => input.current.focus()} refused=${() => set({ interrupted: Boolean(now.waiting) })} />`}
    ${form && !mode && html`<${Known} key=${now.turn} form=${form} boxes=${boxes} correct=${() => set({ mode: 'correct' })} finish=${finish} />`}
    ${!form && idle}
    ${now.interrupted && html`<${Interruption} serial=${waiting} ballot=${form.ballot} back=${back} drop=${() => finish({ note: 'dropped' })} />`}`;
}
