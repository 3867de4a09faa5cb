// Someone who has not checked in yet: a holder, a proxy with letters waiting, or a proxy who brings theirs.
import { at, Card, Checkbox, Field, Figures, Form, html, Loaded, Notice, number, query, Table, time, useEffect, useLoad, useRef } from '../../assets/ui.js';
import { CorrectHolder } from './correct-holder.js';
import { PaperFates, withPapers } from './paper-fates.js';
import { Given, proxiesOf, waiting } from './pieces.js';
import { ProxyRows } from './proxy-rows.js';
import { t } from './texts.js';

const Received = ({ letters }) => letters.length > 0 && html`
  <h3>${t('received')}</h3>
  <${Table} label=${t('received')} rows=${letters} columns=${[
    { label: t('holder'), cell: letter => letter.holderName ?? letter.holder },
    { label: t('letter'), cell: letter => letter.id },
    { label: t('shares'), number: true, cell: letter => number(letter.shares) },
  ]} />`;

/** The button takes the focus, so that the usual case is scan, Enter, print. */
function CheckIn({ fixed, initial, phones, done, focusOn = '[type=submit]', children }) {
  const frame = useRef();
  useEffect(() => frame.current.querySelector(focusOn).focus({ preventScroll: true }), []);
  const send = (body, api) => api.post(at('registration', 'attendees'), withPapers({ ...fixed, ...body }));
  return html`
    <div class="check-in" ref=${frame}>
      <${Form} initial=${initial} submit=${t('checkIn')} send=${send} done=${done}>
        ${form => html`
          ${children(form)}
          <${ProxyRows} />
          ${phones && html`<${Checkbox} name="remote" label=${t('remote')} />`}`}
      <//>
    </div>`;
}

function HolderArrival({ holder, ...checkIn }) {
  const letters = waiting(holder.lettersReceived);
  const named = useLoad(letters.length > 0 && at('registration', 'proxy-letters') + query({ q: letters[0].proxyName, status: 'waiting', limit: 200 })).data;
  const received = letters.map(letter => named?.items.find(one => one.id === letter.id) ?? letter);
  return html`
    <${Card} title=${holder.name} tools=${html`<${CorrectHolder} holder=${holder} />`}>
      <p class="quiet">${[holder.code, holder.idNumber, holder.issueDate && t('issuedOn', holder.issueDate)].filter(Boolean).join(' · ')}</p>
      <${Figures} items=${[
        [t('owned'), number(holder.votingShares)],
        [t('given'), number(holder.votingShares - holder.freeShares)],
        [t('received'), number(received.reduce((sum, letter) => sum + letter.shares, 0))],
      ]} />
      <${Given} holder=${holder} />
      <${Received} letters=${received} />
      <${CheckIn} fixed=${{ holder: holder.code }} ...${checkIn}>
        ${form => html`
          ${holder.freeShares < holder.votingShares && html`<${Checkbox} name="takeBack" label=${t('takeBackAll')} />`}
          ${form.values.takeBack && html`<${PaperFates} attendees=${proxiesOf(holder)} />`}
          <details>
            <summary>${t('otherName')}</summary>
            <${Field} name="name" label=${t('attendeeName')} optional />
          </details>`}
      <//>
    <//>`;
}

export function Arrival({ chosen, choose, ...checkIn }) {
  const loaded = useLoad(chosen.holder && at('registration', 'holders', encodeURIComponent(chosen.holder)));
  if (chosen.holder) {
    return html`
      <${Loaded} from=${loaded}>
        ${holder => (holder.checkIn
          ? html`<${Notice} tone="warn">${t('earlier', holder.checkIn.attendee, time(holder.checkIn.since), holder.checkIn.desk)}
              ${' '}<button type="button" class="small" onClick=${() => choose({ attendee: holder.checkIn.attendee })}>${t('open')}</button><//>`
          : html`<${HolderArrival} holder=${holder} ...${checkIn} />`)}
      <//>`;
  }
  const { proxy } = chosen;
  return html`
    <${Card} title=${proxy?.name ?? t('stranger')}>
      ${proxy?.idNumber && html`<p class="quiet">${proxy.idNumber}</p>`}
      <${Received} letters=${waiting(proxy?.letters ?? [])} />
      <${CheckIn} fixed=${{ letters: proxy?.waitingLetters }} initial=${{ name: proxy?.name }} focusOn=${proxy ? undefined : 'input'} ...${checkIn}>
        ${() => html`<${Field} name="name" label=${t('attendeeName')} />`}
      <//>
    <//>`;
}
