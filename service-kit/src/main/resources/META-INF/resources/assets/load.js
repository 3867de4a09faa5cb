import { useEffect, useState } from './preact.js';
import { get, news } from './api.js';
import { language } from './language.js';

/** Makes every loader on the page read again. A form or an action does this when it succeeds. */
export const reloadAll = () => news.dispatchEvent(new Event('changed'));

/**
 * Reads a URL, or nothing while it is null, and again `every` so many milliseconds. Gives `{data, problem}`. While the
 * server cannot be reached the last data stays, beside the problem.
 */
export function useLoad(url, { every, headers } = {}) {
  const [state, setState] = useState({});
  useEffect(() => {
    if (!url) return undefined;
    let latest = 0;
    let timer;
    async function load() {
      const turn = ++latest;
      clearTimeout(timer);
      const outcome = await get(url, headers).then(data => ({ data }), problem => ({ problem }));
      if (turn !== latest) return;
      const passing = outcome.problem && !(outcome.problem.status > 401 && outcome.problem.status < 500);
      setState(before => ({ url, ...(passing && before.url === url && { data: before.data }), ...outcome }));
      if (every || passing) timer = setTimeout(load, every ?? 3000);
    }
    load();
    news.addEventListener('changed', load);
    return () => {
      latest++;
      clearTimeout(timer);
      news.removeEventListener('changed', load);
    };
  }, [url, every, language()]);
  return url && state.url === url ? state : {};
}

/** The part of the address after #, so that a tab survives a reload and the Back button works. */
export function useHash(fallback) {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = () => setHash(location.hash);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return decodeURIComponent(hash.slice(1)) || fallback;
}
