// The live feed, kept open for the whole meeting.
import { at, get, useEffect, useReducer } from '../../assets/ui.js';
import { BLANK, evolve } from './hall.js';

/** Three missed heartbeats. A cable that is pulled raises no error, so silence is the only sign. */
const SILENCE_MS = 7000;
const RETRY_MS = 1500;
const EVENTS = ['meeting', 'attendance', 'box', 'result', 'heartbeat'];

/** Reconnects by itself, since EventSource gives up for good after any refusal, a passing 503 included. */
function subscribe(tell) {
  let source;
  let timer;
  const after = (millis, step) => {
    clearTimeout(timer);
    timer = setTimeout(step, millis);
  };
  function lose() {
    const refused = source.readyState === EventSource.CLOSED;
    source.close();
    tell({ type: 'lost' });
    // EventSource hides the status. If the sign-in has run out, this call makes the layout ask for it again.
    if (refused) get(at('tally', 'boxes')).catch(() => {});
    after(RETRY_MS, connect);
  }
  function connect() {
    source = new EventSource(at('tally', 'events'));
    source.onerror = lose;
    EVENTS.forEach(type => source.addEventListener(type, event => {
      after(SILENCE_MS, lose);
      tell({ type, data: JSON.parse(event.data) });
    }));
    after(SILENCE_MS, lose);
  }
  connect();
  return () => {
    clearTimeout(timer);
    source.close();
  };
}

export function useHall() {
  const [hall, tell] = useReducer(evolve, BLANK);
  useEffect(() => subscribe(tell), []);
  return hall;
}
