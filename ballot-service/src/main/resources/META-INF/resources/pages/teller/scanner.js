// A scanner is a keyboard: it types wherever the focus is, and a Vietnamese input method may rewrite what it types.
import { html, useLayoutEffect } from '../../assets/ui.js';

const SERIAL_LENGTH = 12;
const TELEX = { '\u0301': 'S', '\u0300': 'F', '\u0309': 'R', '\u0303': 'X', '\u0323': 'J', '\u0306': 'W' };

/** Spells accents as the Telex keys that made them. A wrong guess fails the serial's check character. */
const untelex = text => text.toUpperCase().normalize('NFD')
  .replace(/U([\u0300-\u0309]?)\u031b/g, 'W$1')
  .replace(/([AE])(\u0323?)\u0302/g, '$1$1$2')
  .replace(/Đ/g, 'DD')
  .replace(/[\u0300-\u036f]/g, accent => TELEX[accent] ?? '');

/** The letters and digits last pressed in a row, each with the state before it, so that a scan into a form can be undone. */
export function keyTrail() {
  let keys = [];
  return {
    note(event, before) {
      const key = event.key === 'Process' ? event.code.replace(/^(Key|Digit)/, '') : event.key;
      if (/^[\p{L}\d]$/u.test(key)) keys.push({ key, before });
      else if (key === 'Backspace') keys.pop();
      else if (!/^(Shift|CapsLock|Unidentified|-$)/.test(key)) keys = [];
    },
    /** `{serial, before}` if the keys end in what could be a serial. */
    take() {
      const pressed = keys;
      keys = [];
      let serial = '';
      while (pressed.length > 0) {
        const { key, before } = pressed.pop();
        serial = untelex(key) + serial;
        // An input method can swallow a key or two.
        if (serial.length >= SERIAL_LENGTH || (pressed.length === 0 && serial.length >= SERIAL_LENGTH - 2)) return { serial, before };
      }
      return undefined;
    },
  };
}

let audio;

/** A teller looks at the paper, not at the screen. */
export function beep() {
  if (!window.AudioContext) return;
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: 330 });
  tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.2);
}

/** After a click on a button or on nothing, a scan would be lost, and its Enter would press that button. */
export function useStrayKeys(input, active) {
  useLayoutEffect(() => {
    if (!active) return undefined;
    const toScanBox = event => {
      const taken = event.ctrlKey || event.altKey || event.metaKey || event.target.closest('dialog, .sheet, select, input:not([type=radio])');
      if (!taken && /^[\p{L}\d]$/u.test(event.key)) (event.target.closest('.card')?.querySelector('.scan input') ?? input.current).focus();
    };
    document.addEventListener('keydown', toScanBox);
    return () => document.removeEventListener('keydown', toScanBox);
  }, [active]);
}

/** Hands over each scan and is empty again at once. A scanner ends with Enter or with Tab. */
export function ScanBox({ id, label, input, scanned, error }) {
  function onKeyDown(event) {
    const typed = event.target.value.trim();
    if (event.isComposing || !typed || !(event.key === 'Enter' || (event.key === 'Tab' && !event.shiftKey))) return;
    event.preventDefault();
    event.target.value = '';
    scanned(untelex(typed));
  }
  return html`
    <div class="field scan">
      <label for=${id}>${label}</label>
      <input id=${id} ref=${input} class="mono" autocomplete="off" spellcheck="false" maxlength="64" onKeyDown=${onKeyDown}
        aria-invalid=${error ? 'true' : undefined} aria-describedby=${error ? `${id}-error` : undefined} />
      ${error && html`<strong class="error" id="${id}-error" role="alert">${error}</strong>`}
    </div>`;
}
