// Ways of reading lists: several at once, or one a page at a time.
import { useEffect, useRef, useState } from './preact.js';
import { get, news, query } from './api.js';
import { language } from './language.js';
import { useLoad } from './load.js';

/** The value once it has stopped changing, so that typing sends one request rather than one a key. */
export function useSettled(value) {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), 200);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/** As `useLoad`, but the last address's data stays until the new one's arrives. */
export function useSteadyLoad(url) {
  const loaded = useLoad(url);
  const last = useRef();
  if (loaded.data) last.current = loaded.data;
  return loaded.problem ? loaded : { data: last.current };
}

/** The answers of several addresses, each undefined until it has been read. */
export function useLoadAll(urls) {
  const [answers, setAnswers] = useState({});
  useEffect(() => {
    let retry;
    let wanted = true;
    function load() {
      clearTimeout(retry);
      urls.forEach(url => get(url).then(data => setAnswers(before => ({ ...before, [url]: data })), () => {
        clearTimeout(retry);
        if (wanted) retry = setTimeout(load, 3000);
      }));
    }
    load();
    news.addEventListener('changed', load);
    return () => {
      wanted = false;
      clearTimeout(retry);
      news.removeEventListener('changed', load);
    };
  }, [urls.join(), language()]);
  return urls.map(url => answers[url]);
}

/** One page of a list. Changing the `filter` goes back to the first. */
export function usePages(url, filter, limit = 10) {
  const asked = useSettled(JSON.stringify(filter));
  const [page, setPage] = useState({});
  const offset = page.asked === asked ? page.offset : 0;
  const loaded = useSteadyLoad(url + query({ ...JSON.parse(asked), limit, offset }));
  return { loaded, pager: { total: loaded.data?.total, offset, limit, go: to => setPage({ asked, offset: to }) } };
}

/**
 * The key handler of a box that finds holders. Enter ends a scan, often before the search has answered, so it asks `url`
 * itself and then picks the one holder who fits. It never sends the form. A failed search leaves the text in the box.
 */
export function usePickOnEnter(url, pick) {
  const latest = useRef();
  latest.current = pick;
  return async event => {
    const box = event.target;
    const q = box.value.trim();
    if (event.key !== 'Enter' || !q) return;
    event.preventDefault();
    const found = await get(url + query({ q, limit: 1 })).catch(() => undefined);
    if (box.value.trim() !== q || !(found?.exact === 1 || found?.total === 1)) return;
    box.value = '';
    latest.current(found.items[0]);
  };
}
