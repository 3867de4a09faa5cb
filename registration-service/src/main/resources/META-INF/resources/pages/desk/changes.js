// The steps that change what an attendee represents, or whether they are present.
import { Action, at, Checkbox, Checkboxes, common, Dialog, Field, FormButton, get, html, query, useLoad, useState } from '../../assets/ui.js';
import { PaperFates, withPapers } from './paper-fates.js';
import { proxiesOf, Reason } from './pieces.js';
import { ProxyRows } from './proxy-rows.js';
import { t } from './texts.js';

const url = (attendee, step) => at('registration', 'attendees', attendee.code, step);

const post = (attendee, step) => (body, api) => api.post(url(attendee, step), body);

const postWithPapers = (attendee, step, fixed) => (body, api) => api.post(url(attendee, step), withPapers({ ...fixed, ...body }));

function MoreProxies({ attendee, form }) {
  const [givers, setGivers] = useState([]);
  const inPerson = givers.filter(giver => giver.checkIn).map(giver => giver.checkIn.attendee);
  const { data } = useLoad(at('registration', 'proxy-letters') + query({ q: attendee.name, status: 'waiting' }));
  const letters = data?.items.filter(letter => !letter.proxyHolder || letter.proxyHolder === attendee.holder) ?? [];
  return html`
    ${letters.length > 0 && html`
      <${Checkboxes} name="letters" label=${t('lettersWaiting')}
        options=${letters.map(letter => [letter.id, `${letter.id} · ${letter.holderName} · ${t('sharesOf', letter.shares)}`])} />`}
    <${ProxyRows} changed=${setGivers} />
    ${inPerson.length > 0 && html`<${Checkbox} name="handOver" label=${t('handOver')} />`}
    <${PaperFates} attendees=${[attendee.code, ...(form.values.handOver ? inPerson : [])]} />`;
}

export const AddProxy = ({ attendee, done }) => html`
  <${FormButton} label=${t('addProxy')} tone="small" send=${postWithPapers(attendee, 'proxies')} done=${done}>
    ${form => html`<${MoreProxies} attendee=${attendee} form=${form} />`}
  <//>`;

function Revocation({ attendee, holding }) {
  const { data: giver } = useLoad(at('registration', 'holders', encodeURIComponent(holding.holder)));
  return html`
    <${Field} name="shares" type="whole" label=${t('sharesToRevoke')} />
    <${Reason} optional />
    ${giver?.checkIn && html`<p>${t('goesBack', giver.name, giver.checkIn.attendee)}</p>`}
    <${PaperFates} attendees=${[attendee.code, ...(giver?.checkIn ? [giver.checkIn.attendee] : [])]} />`;
}

export const RevokeProxy = ({ attendee, holding, done }) => html`
  <${FormButton} label=${t('revoke')} title=${t('revokeOf', holding.name)} initial=${holding} done=${done}
    send=${postWithPapers(attendee, 'revoke-proxy', { holder: holding.holder })}>
    <${Revocation} attendee=${attendee} holding=${holding} />
  <//>`;

export const TakeBack = ({ attendee, holder, done }) => html`
  <${FormButton} label=${t('takeBack')} tone="small" warning=${t('takeBackWarning')} send=${postWithPapers(attendee, 'take-back')} done=${done}>
    ${form => html`
      ${holder.freeShares > 0 && html`<${Checkbox} name="keepProxies" label=${t('keepProxies', holder.freeShares)} />`}
      <${PaperFates} attendees=${[attendee.code, ...(form.values.keepProxies ? [] : proxiesOf(holder))]} />`}
  <//>`;

export const Leave = ({ attendee }) => html`
  <${FormButton} label=${t('leave')} tone="small" warning=${t('leaveWarning', attendee.shares)} send=${postWithPapers(attendee, 'leave')}>
    <${PaperFates} attendees=${[attendee.code]} />
  <//>`;

export const Return = ({ attendee, done }) => html`<${Action} tone="primary" send=${api => api.post(url(attendee, 'return'))} done=${done}>${t('return')}<//>`;

export const NewCard = ({ attendee, done }) => html`
  <${FormButton} label=${t('newCard')} tone="small" warning=${t('newCardWarning')} send=${post(attendee, 'replace-card')} done=${done}><${Reason} /><//>`;

export const Rename = ({ attendee }) => html`
  <${FormButton} label=${t('rename')} tone="small" submit=${common('save')} initial=${attendee} send=${post(attendee, 'rename')}>
    <${Field} name="name" label=${t('attendeeName')} />
    <${Reason} />
  <//>`;

export const Undo = ({ attendee }) => html`
  <${FormButton} label=${t('undo')} tone="small danger" warning=${t('undoWarning')} send=${postWithPapers(attendee, 'undo')}>
    <${Reason} />
    <${PaperFates} attendees=${[attendee.code]} />
  <//>`;

/** A remote attendee's way in, to be sent to them alone. */
export function Link({ code }) {
  const [link, setLink] = useState();
  return html`
    <${Action} tone="primary" send=${() => get(url({ code }, 'link'))} done=${setLink}>${t('link')}<//>
    ${link && html`
      <${Dialog} title=${t('link')} close=${() => setLink()}>
        <p class="consequence">${t('linkWarning')}</p>
        <p><input readonly aria-label=${t('link')} value=${new URL(link.url ?? link.path, location.origin).href} onFocus=${event => event.target.select()} /></p>
        <button type="button" onClick=${() => setLink()}>${common('close')}</button>
      <//>`}`;
}
