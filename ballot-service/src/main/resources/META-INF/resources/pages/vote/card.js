// Keeps a card's ballots fresh without 5,000 phones asking at once.
import { at, get, language, news, randomKey, remembered, useEffect, useState } from '../../assets/ui.js';

const KEY = 'kiemphieu-phone-key';
const LEAST_WAIT_MS = 10_000;
const MOST_SLOWDOWN = 3;

/** A card just issued can be unknown for a moment. Asking for ever would count as guessing. */
const MOST_REFUSALS = 3;

/** The desk can read a card's secret, so a vote is shown only to the phone that holds the key it was cast with. */
const phoneKey = remembered.get(KEY) ?? randomKey();
remembered.set(KEY, phoneKey);

/** Gives the last `card` that was read, even while `offline`, or else the `refusal`. */
export function useCard(secret) {
  const [state, setState] = useState({});
  const headers = { 'X-Card-Secret': secret, 'X-Phone-Key': phoneKey };
  useEffect(() => {
    let latest = 0;
    let failures = 0;
    let timer;
    async function load() {
      clearTimeout(timer);
      if (document.hidden) return;
      const turn = ++latest;
      const { card, problem } = await get(at('ballot', 'card'), headers).then(card => ({ card }), problem => ({ problem }));
      if (turn !== latest) return;
      const refused = problem?.status >= 400 && problem.status < 500;
      failures = problem ? failures + 1 : 0;
      setState(before => (problem && !refused ? { card: before.card, offline: true } : { card, refusal: problem }));
      if (card?.ended || (refused && failures >= MOST_REFUSALS)) return;
      timer = setTimeout(load, LEAST_WAIT_MS * (1 + Math.random()) * Math.min(failures || 1, MOST_SLOWDOWN));
    }
    const causes = [[news, 'changed'], [document, 'visibilitychange'], [window, 'online']];
    causes.forEach(([source, name]) => source.addEventListener(name, load));
    load();
    return () => {
      latest++;
      clearTimeout(timer);
      causes.forEach(([source, name]) => source.removeEventListener(name, load));
    };
  }, [language()]);
  return { ...state, headers };
}
