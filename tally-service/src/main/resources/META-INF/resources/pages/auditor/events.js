// A list of events in words, each of which unfolds to its details.
import { Badge, exactTime, grouped, groupedHash, html, Notice, useState } from '../../assets/ui.js';
import { Entry } from '../../assets/entry.js';
import { Facts } from '../../assets/pieces.js';
import { Data } from './data.js';
import { eventName } from './texts/events.js';
import { t } from './texts/screen.js';

/** The election or poll that an event is about, as a path. */
function subjectOf({ box, election, poll }) {
  if (box) return box;
  if (election) return `elections/${election.id ?? election}`;
  return poll && `polls/${poll.id}`;
}

function about({ data }, directory) {
  const path = subjectOf(data);
  return [
    data.election?.title ?? data.poll?.title ?? (path && directory.title(path)),
    data.attendee,
    data.name ?? data.complainant ?? data.nominee?.candidate.name ?? (data.candidate && directory.name(path, data.candidate)),
    data.complaint,
    data.serial && grouped(data.serial),
    data.reason,
  ].filter(Boolean).join(' · ');
}

function Details({ event, directory }) {
  const path = subjectOf(event.data);
  const place = t(`stream-${event.stream}`);
  return html`
    <div class="event">
      ${event.entry && html`<${Entry} entry=${event.entry} names=${directory.names(path)} />`}
      ${event.withheld && html`<${Notice}>${t('withheld')}<//>`}
      <${Data} value=${event.data} path=${path} directory=${directory} />
      ${event.omitted > 0 && html`<p class="quiet">${t('omitted', event.omitted)}</p>`}
      <${Facts} items=${[
        [t('stream'), event.seq ? t('place', place, event.seq) : place],
        [t('hash'), html`<code>${groupedHash(event.hash)}</code>`],
      ]} />
      <p><a href="#moment/${event.time}">${t('toMoment')}</a></p>
    </div>`;
}

function Event({ event, directory, counts }) {
  const [open, setOpen] = useState(false);
  return html`
    <li>
      <details ontoggle=${change => setOpen(change.target.open)}>
        <summary>
          <time class="quiet">${exactTime(event.time)}</time>
          <span><strong>${eventName(event.type)}</strong> ${counts && html`<${Badge} tone="good">${t('counts')}<//>`} <span class="quiet">${about(event, directory)}</span></span>
          <span class="quiet">${event.actor ?? t(event.type === 'phone-vote-cast' ? 'byPhone' : 'bySystem')}</span>
        </summary>
        ${open && html`<${Details} event=${event} directory=${directory} />`}
      </details>
    </li>`;
}

/** `counted` is the hash of the event whose entry counts. */
export const Events = ({ events, directory, counted }) => html`
  <ol class="events">${events.map(event => html`<${Event} key=${event.hash} event=${event} directory=${directory} counts=${event.hash === counted} />`)}</ol>`;
