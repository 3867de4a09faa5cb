// What keeps a form from losing its own typing, or undoing someone else's save.
import { html, useLayoutEffect, useRef, useState } from './preact.js';
import { get, Problem } from './api.js';
import { reloadAll } from './load.js';
import { Notice } from './parts.js';
import { common } from './texts.js';

/** Refuses if any of `keys` differs between `seen` and the thing as it is now, which `find` picks from the answer of `url`. */
export async function requireUnchanged({ url, find = answer => answer, keys }, seen) {
  const now = find(await get(url));
  if (now && keys.every(key => JSON.stringify(now[key]) === JSON.stringify(seen[key]))) return;
  reloadAll();
  throw new Problem({ detail: common('changedMeanwhile') });
}

/** While a dialog's form is `typedIn`, Escape and Back show a `question` rather than close it. `release` ends that. */
export function useLeaveGuard(element, typedIn, discard) {
  const [asking, setAsking] = useState(false);
  const listening = useRef();
  const release = () => listening.current?.abort();
  useLayoutEffect(() => {
    const dialog = typedIn && element.current.closest('dialog');
    if (!dialog) return undefined;
    listening.current = new AbortController();
    const first = { capture: true, signal: listening.current.signal };
    const hold = event => {
      event.preventDefault();
      event.stopImmediatePropagation();
      setAsking(true);
    };
    // The key is held back too, since a browser lets a page refuse only the first of two cancels.
    addEventListener('keydown', event => event.key === 'Escape' && hold(event), first);
    dialog.addEventListener('cancel', hold, first);
    // This comes before hashchange, whose listeners then find the address as it was.
    const address = location.href;
    addEventListener('popstate', event => {
      history.pushState(null, '', address);
      hold(event);
    }, first);
    addEventListener('beforeunload', event => event.preventDefault(), first);
    return release;
  }, [typedIn]);
  const question = asking && html`
    <${Notice} tone="warn">
      ${common('discardAsk')}${' '}
      <button type="button" class="small" onClick=${() => setAsking(false)}>${common('keepTyping')}</button>${' '}
      <button type="button" class="small danger" onClick=${discard}>${common('discard')}</button>
    <//>`;
  return { question, release };
}
