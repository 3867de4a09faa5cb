// The operator's controls. They fade while the pointer rests, and a presenter's clicker works too.
import { html, LanguageSwitch, useEffect, useState } from '../../assets/ui.js';
import { t } from './texts.js';

const REST_MS = 4000;
const KEYS = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 };

function useListener(target, type, listener) {
  useEffect(() => {
    target.addEventListener(type, listener);
    return () => target.removeEventListener(type, listener);
  });
}

/** A laptop that nobody touches would put the projector to sleep. The lock exists only on https and localhost. */
const stayAwake = () => navigator.wakeLock?.request('screen').catch(() => {});

const toggleFullScreen = () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());

export function Controls({ index, count, following, go, follow }) {
  const [stirred, setStirred] = useState(Date.now());
  const [full, setFull] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setStirred(0), REST_MS);
    return () => clearTimeout(timer);
  }, [stirred]);
  useEffect(() => { stayAwake(); }, []);
  const step = by => index + by >= 0 && index + by < count && go(index + by);
  useListener(document, 'visibilitychange', stayAwake);
  useListener(document, 'fullscreenchange', () => setFull(Boolean(document.fullscreenElement)));
  useListener(window, 'pointermove', () => setStirred(Date.now()));
  useListener(window, 'pointerdown', () => setStirred(Date.now()));
  useListener(window, 'keydown', event => {
    if (event.altKey || event.target.closest('dialog')) return;
    // A button that was clicked earlier would take the keyboard's focus ring, and keep the controls on the projector.
    if (KEYS[event.key]) document.activeElement.blur();
    if (event.key === 'Home') follow();
    else if (KEYS[event.key]) step(KEYS[event.key]);
  });
  return html`
    <nav class="controls ${stirred ? '' : 'resting'}" aria-label=${t('controls')}>
      <button type="button" class="bare" aria-disabled=${index === 0} onClick=${() => step(-1)}>${t('back')}</button>
      <button type="button" class="bare" aria-disabled=${index === count - 1} onClick=${() => step(1)}>${t('forward')}</button>
      <button type="button" class="bare" onClick=${following ? () => go(index) : follow}>${t(following ? 'hold' : 'follow')}</button>
      ${document.fullscreenEnabled && html`<button type="button" class="bare" onClick=${toggleFullScreen}>${t(full ? 'leaveFullScreen' : 'fullScreen')}</button>`}
      <${LanguageSwitch} />
      <a href="?meeting=">${t('leave')}</a>
    </nav>`;
}
