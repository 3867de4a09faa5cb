// One box: its progress, its ballots, its strays, the seal and the result.
import { at, Card, Field, Figures, FormButton, grouped, html, Loaded, meetingId, Notice, number, Pager, query, Table, time, useLoad, useState } from '../../assets/ui.js';
import { boxTitle, Result } from '../../assets/result.js';
import { figuresOf, State } from './boxes.js';
import { stamps } from './known.js';
import { Strays } from './strays.js';
import { t } from './texts.js';

const LIMIT = 20;

function Seal({ box, account }) {
  const asked = box.sealRequested;
  if (box.awaitingSecondEntry + box.differences > 0) return html`<${Notice} tone="warn">${t('finishDoubleEntry')}<//>`;
  if (asked?.account === account.username) return html`<${Notice}>${t('youAsked')}<//>`;
  const warning = [
    box.raisedCards ? t('restCountFor') : box.outstanding > 0 && t('restNotReturned', box.outstanding),
    t(box.counting.twoTellerSeal && !asked ? 'firstSealWarning' : 'sealWarning'),
  ];
  return html`
    ${asked && html`<${Notice}>${t('anotherAsked', asked.account, time(asked.time))}<//>`}
    <${FormButton} label=${t('seal')} title=${t('sealOf', boxTitle(box))} tone="primary" warning=${warning.filter(Boolean).join(' ')}
      send=${(body, api) => api.post(at('ballot', box.box, 'seal'), body)}>
      ${!box.raisedCards && html`<${Field} name="papersFound" type="whole" label=${t('papersFound')} hint=${t('papersFoundHint')} />`}
    <//>`;
}

function Outcome({ box }) {
  const result = useLoad(`${at('tally', box.box)}?version=${box.version}`, { every: 2000 });
  const minutes = html`<a class="button primary" href="/minutes/record${query({ meeting: meetingId() })}">${t('toMinutes')}</a>`;
  return html`
    <${Card} title=${t('result')} tools=${minutes}>
      ${result.data && !result.data.announced && html`<${Notice} tone="warn">${t('notAnnounced')}<//>`}
      <${Loaded} from=${result.problem?.status === 404 ? {} : result}>${data => html`<${Result} result=${data} />`}<//>
    <//>`;
}

function Ballots({ box, open }) {
  const states = [
    ...(box.raisedCards ? [] : ['outstanding']),
    ...(box.counting.doubleEntry ? ['awaiting-second-entry', 'differs'] : []),
    'entered',
    ...(box.counting.phoneVoting ? ['voted-by-phone'] : []),
    'replaced',
  ];
  const [{ state, offset }, setView] = useState({ state: box.differences > 0 ? 'differs' : states[0], offset: 0 });
  const page = useLoad(`${at('ballot', box.box, 'ballots')}${query({ state, offset, limit: LIMIT })}`, { every: 5000 });
  const filter = html`
    <select aria-label=${t('showBallots')} onChange=${event => setView({ state: event.target.value, offset: 0 })}>
      ${states.map(one => html`<option value=${one} selected=${one === state}>${t(`ballots-${one}`)}</option>`)}
    </select>`;
  return html`
    <${Card} title=${t('ballots')} tools=${filter}>
      <${Loaded} from=${page}>${({ items, total }) => html`
        <${Table} label=${t('ballots')} rows=${items} rowKey=${ballot => ballot.serial} empty=${t('noBallots')} columns=${[
          { label: t('serialOnPaper'), cell: ballot => html`<code>${grouped(ballot.serial)}</code>` },
          { label: t('attendee'), cell: ballot => `${ballot.name} (${ballot.attendee})` },
          { label: t('shares'), number: true, cell: ballot => number(ballot.shares) },
          { label: t('keyedBy'), cell: stamps },
          {
            label: html`<span class="unseen">${t('open')}</span>`,
            cell: ballot => html`<button type="button" aria-label="${t('open')} ${grouped(ballot.serial)}" onClick=${() => open(ballot.serial)}>${t('open')}</button>`,
          },
        ]} />
        <${Pager} total=${Math.max(total, offset + 1)} offset=${offset} limit=${LIMIT} go=${to => setView({ state, offset: to })} />`}<//>
    <//>`;
}

export function Box({ box, account, ended, open }) {
  const counting = box.state === 'counting' && !ended;
  return html`
    <${Card} title=${boxTitle(box)} tools=${html`<${State} box=${box} />`}>
      <${Figures} items=${[...figuresOf(box), ...(box.raisedCards ? [] : ['strays'])].map(key => [t(key), number(box[key])])} />
      ${['voting', 'annulled'].includes(box.state) && html`<${Notice}>${t(`why-${box.state}`)}<//>`}
      ${counting && box.version > 1 && html`<${Notice} tone="warn">${t('recountHint')}<//>`}
      ${counting && html`<${Seal} box=${box} account=${account} />`}
      ${box.sealed && html`<${Notice} tone="good">${t('sealedBy', box.sealed.account, time(box.sealed.time))}<//>`}
    <//>
    ${box.state === 'sealed' && html`<${Outcome} box=${box} />`}
    <${Ballots} box=${box} open=${open} />
    ${!box.raisedCards && html`<${Strays} box=${box} changeable=${counting} />`}`;
}
