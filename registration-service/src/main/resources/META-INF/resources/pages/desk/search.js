// The one box. A name lists people; a scan or a code that fits one person opens them at once.
import { at, Badge, Card, get, html, Notice, query, useEffect, useRef, useState } from '../../assets/ui.js';
import { STATUS_TONES } from './pieces.js';
import { t } from './texts.js';

const SHOWN = 8;
const TYPING_PAUSE_MS = 250;
const SERIAL = /^\w{4}[- ]?\w{4}[- ]?\w{4}$/;

const ofHolder = (holder, exact) => ({
  key: holder.checkIn?.attendee ?? `holder ${holder.code}`,
  person: holder.checkIn ? { attendee: holder.checkIn.attendee } : { holder: holder.code },
  name: holder.name,
  note: () => `${holder.code} · ${holder.idNumber ? `${holder.idNumber} · ` : ''}${t('sharesOf', holder.votingShares)}`,
  status: holder.checkIn?.status,
  exact,
});

const ofProxy = proxy => ({
  key: proxy.attendee ?? (proxy.holder ? `holder ${proxy.holder}` : `proxy ${proxy.letters[0]?.id}`),
  person: proxy.attendee ? { attendee: proxy.attendee } : proxy.holder ? { holder: proxy.holder } : { proxy },
  name: proxy.name,
  note: () => `${t('proxy')} · ${proxy.idNumber ? `${proxy.idNumber} · ` : ''}${t('sharesOf', proxy.waitingShares)}`,
  exact: proxy.exact,
});

const ofAttendee = (attendee, q) => ({
  key: attendee.code,
  person: { attendee: attendee.code },
  name: attendee.name,
  note: () => `${attendee.code} · ${t('sharesOf', attendee.shares)}`,
  status: attendee.status,
  exact: attendee.code === q.toUpperCase(),
});

async function find(q) {
  const search = list => get(at('registration', list) + query({ q, limit: SHOWN }));
  const [holders, proxies, attendees, ballot] = await Promise.all([
    search('holders'),
    search('proxies'),
    search('attendees'),
    SERIAL.test(q) && /[a-z]/i.test(q) && get(at('registration', 'ballots', encodeURIComponent(q))).catch(() => null),
  ]);
  const all = [
    ...holders.items.map((holder, index) => ofHolder(holder, index < holders.exact)),
    ...attendees.items.map(attendee => ofAttendee(attendee, q)),
    ...proxies.items.map(ofProxy),
    ...(ballot ? [{ key: ballot.attendee, person: { attendee: ballot.attendee }, name: ballot.attendee, note: () => ballot.title, exact: true }] : []),
  ];
  const people = all
    .filter((one, index) => all.findIndex(other => other.key === one.key) === index)
    .map(one => ({ ...one, exact: all.some(other => other.key === one.key && other.exact) }));
  const byCode = attendees.items.some(attendee => attendee.code === q.toUpperCase());
  // A holder's own code can look like an attendee's, so every exact match stays.
  if (byCode) return { people: people.filter(one => one.exact) };
  return { people: people.sort((a, b) => b.exact - a.exact), more: [holders, proxies, attendees].some(list => list.total > SHOWN) };
}

export function Search({ box, choose }) {
  const [found, setFound] = useState({});
  const input = useRef();
  const list = useRef();
  const latest = useRef(0);
  const timer = useRef();

  async function look(andOpen) {
    clearTimeout(timer.current);
    const turn = ++latest.current;
    const q = input.current.value.trim();
    const outcome = q ? await find(q).catch(problem => ({ problem })) : {};
    if (turn !== latest.current) return;
    setFound(outcome);
    if (!andOpen) return;
    const exact = outcome.people?.filter(one => one.exact) ?? [];
    const fits = exact.length > 0 ? exact : outcome.people ?? [];
    input.current.select();
    choose(fits.length === 1 ? fits[0].person : undefined);
  }
  box.current = {
    clear() {
      input.current.value = '';
      input.current.focus();
      look(false);
    },
  };
  useEffect(() => {
    input.current.focus();
    // A scan made while a button has the focus must go to the box: its Enter would otherwise press that button.
    const redirect = event => {
      const typing = event.target.matches('input:not([type=checkbox]), textarea, select') || document.querySelector('dialog[open]');
      if (!typing && /^[\p{L}\d]$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
        input.current.focus();
        input.current.select();
      }
    };
    document.addEventListener('keydown', redirect);
    return () => document.removeEventListener('keydown', redirect);
  }, []);
  const onInput = () => {
    clearTimeout(timer.current);
    latest.current++;
    timer.current = setTimeout(look, TYPING_PAUSE_MS, false);
  };
  const onSubmit = event => {
    event.preventDefault();
    look(true);
  };
  const onKeyDown = event => {
    const stops = [input.current, ...list.current.querySelectorAll('button')];
    const next = stops[stops.indexOf(event.target) + { ArrowDown: 1, ArrowUp: -1 }[event.key]];
    if (next) event.preventDefault();
    next?.focus();
  };
  return html`
    <${Card}>
      <form role="search" onSubmit=${onSubmit} onKeyDown=${onKeyDown}>
        <div class="field">
          <label for="who">${t('search')}</label>
          <input id="who" class="large" ref=${input} autocomplete="off" spellcheck=${false} aria-describedby="who-hint" onInput=${onInput} />
          <small id="who-hint">${t('searchHint')}</small>
        </div>
        <ul class="people" ref=${list}>
          ${found.people?.map(one => html`
            <li key=${one.key}><button type="button" onClick=${() => choose(one.person)}>
              <strong>${one.name}</strong> ${one.status && html`<${Badge} tone=${STATUS_TONES[one.status]}>${t(one.status)}<//>`}
              <small>${one.note()}</small>
            </button></li>`)}
        </ul>
      </form>
      ${found.problem && html`<${Notice} tone="bad">${found.problem.detail}<//>`}
      ${found.people?.length === 0 && html`<${Notice} tone="warn">${t('nobody')}<//>`}
      ${found.more && html`<p class="quiet">${t('more')}</p>`}
      <button type="button" class="small" onClick=${() => choose({ stranger: true })}>${t('stranger')}</button>
    <//>`;
}
