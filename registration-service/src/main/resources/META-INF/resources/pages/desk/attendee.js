// Someone who has checked in: what they represent, their ballots, and every later change.
import { at, Badge, Card, Figures, html, Loaded, Notice, number, Table, time, useLoad, useRef } from '../../assets/ui.js';
import { Ballots } from './ballots.js';
import { AddProxy, Leave, Link, NewCard, Rename, Return, RevokeProxy, TakeBack, Undo } from './changes.js';
import { Given, STATUS_TONES } from './pieces.js';
import { t } from './texts.js';

/** The latest change to the attendee since the panel opened, in words. */
function useLatestChange(attendee) {
  const last = useRef({ attendee, told: [] }).current;
  const before = last.attendee;
  const hasMore = (one, other) => one.ballots.some(ballot => !other.ballots.some(({ serial }) => serial === ballot.serial));
  const told = [
    attendee.status !== before.status && `now-${attendee.status}`,
    attendee.name !== before.name && 'nowNamed',
    attendee.status === 'present' && attendee.shares !== before.shares && 'nowShares',
    attendee.status === 'present' && attendee.card !== before.card && 'nowCard',
    hasMore(attendee, before) ? 'nowBallot' : hasMore(before, attendee) && 'nowFewer',
  ].filter(Boolean);
  Object.assign(last, { attendee }, told.length > 0 && { told });
  return last.told.map(key => t(key, attendee.name, attendee.shares)).join(' ');
}

function Panel({ attendee, justNow, printer }) {
  const { data: holder } = useLoad(attendee.holder && at('registration', 'holders', encodeURIComponent(attendee.holder)));
  const { code, status } = attendee;
  const change = useLatestChange(attendee);
  const present = status === 'present';
  const own = attendee.holdings.find(holding => holding.holder === attendee.holder)?.shares ?? 0;
  const proxies = attendee.holdings.filter(holding => holding.holder !== attendee.holder);
  /** After a change, prints whatever it gave this attendee: new ballots, a new card, or both. */
  const printNew = after => {
    const serials = after.ballots.filter(ballot => ballot.form === 'printed' && !attendee.ballots.some(old => old.serial === ballot.serial)).map(ballot => ballot.serial);
    const only = after.card !== attendee.card || after.shares !== attendee.shares ? 'card' : undefined;
    if (after.status === 'present' && after.shares > 0 && !after.remote && (only || serials.length > 0)) printer.papers(code, { only, serials });
  };
  const step = { attendee, holder, done: printNew };
  return html`
    <${Card} title=${html`${code} · ${attendee.name} <${Badge} tone=${STATUS_TONES[status]}>${t(status)}<//>`}
      tools=${present && html`
        ${!attendee.remote && html`<button type="button" class="small" onClick=${() => printer.papers(code)}>${t('printAll')}</button>`}
        ${attendee.remote && html`<${Link} code=${code} />`}`}>
      <${Notice} tone=${justNow && !change ? 'good' : 'info'}>
        ${change || (justNow ? t(attendee.remote ? 'doneRemote' : 'done', attendee.name) : t('earlier', code, time(attendee.checkedIn.time), attendee.checkedIn.account))}
      <//>
      <${Figures} items=${[[t('owned'), number(own)], [t('received'), number(attendee.shares - own)], [t('total'), number(attendee.shares)]]} />
      ${attendee.locked.map(locked => html`<${Notice} tone="warn">${t('locked', locked.shares, locked.title)}<//>`)}
      ${status !== 'undone' && html`
        <div class="buttons changes">
          ${present && html`<${AddProxy} ...${step} />`}
          ${present && holder && own < holder.votingShares && html`<${TakeBack} ...${step} />`}
          <${present ? Leave : Return} ...${step} />
          ${present && html`<${NewCard} ...${step} />`}
          <${Rename} ...${step} />
          <${Undo} ...${step} />
        </div>`}
      <${Ballots} attendee=${attendee} printer=${printer} />
      ${proxies.length > 0 && html`
        <${Table} label=${t('received')} rows=${proxies} rowKey=${row => row.holder} columns=${[
          { label: t('proxyFrom'), cell: row => `${row.name} (${row.holder})` },
          { label: t('shares'), number: true, cell: row => number(row.shares) },
          { label: html`<span class="unseen">${t('revoke')}</span>`, cell: row => html`<${RevokeProxy} holding=${row} ...${step} />` },
        ]} />`}
      ${holder && status !== 'undone' && html`<${Given} holder=${holder} />`}
    <//>`;
}

export function Attendee({ code, ...rest }) {
  const loaded = useLoad(at('registration', 'attendees', code), { every: 5000 });
  return html`<${Loaded} from=${loaded}>${attendee => html`<${Panel} attendee=${attendee} ...${rest} />`}<//>`;
}
