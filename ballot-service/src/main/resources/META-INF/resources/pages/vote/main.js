// An attendee's ballots on their phone. The card's secret stays after the # of the address, which no server sees.
import { Brand, Card, Field, Form, html, LanguageSwitch, meetingId, Notice, Problem, query, reloadAll, show, useEffect, useRef, useState } from '../../assets/ui.js';
import { OpenBallot } from './ballot.js';
import { useCard } from './card.js';
import { ClosedBallot, CutShort } from './receipt.js';
import { t } from './texts.js';

function secretOf(text) {
  const secret = text.replace(/\s|-|%20/g, '').toUpperCase();
  return /^[0-9A-Z]{20}$/.test(secret) ? secret : undefined;
}

function SecretForm() {
  function send({ secret }) {
    if (!secretOf(secret)) throw new Problem({ field: 'secret', detail: t('notASecret') });
    location.replace(`#${secretOf(secret)}`);
  }
  return html`
    <${Card}>
      <${Form} submit=${t('openBallots')} send=${send}>
        <${Field} name="secret" label=${t('secret')} hint=${t('secretHint')} class="mono" autocapitalize="characters" autocorrect="off" spellcheck=${false} />
      <//>
    <//>`;
}

function Ballots({ card, headers }) {
  const isOpen = ballot => ballot.state === 'voting' && !card.ended;
  const open = card.ballots.filter(isOpen);
  const toDo = open.filter(ballot => !ballot.receipt).length;
  const lost = card.voidVotes.filter(vote => !card.ballots.some(ballot => ballot.box === vote.box && (ballot.voteAgain || ballot.receipt || ballot.paperStands)));
  const nothingToDo = open.length > 0 ? 'allSent' : 'noneOpen';
  const unsent = useRef(new Map()).current;
  const [, redraw] = useState();
  const cut = [...unsent.values()].find(({ serial }) => !open.some(ballot => ballot.serial === serial));
  const understood = () => {
    unsent.delete(cut.serial);
    redraw({});
  };
  // Two lists, so that a ballot which opens or closes never moves another in the document and takes its focus.
  return html`
    <p class="who-votes"><strong>${card.name}</strong> (${card.attendee})<br /><span class="quiet">${card.company} · ${card.title}</span></p>
    <${Notice}>${toDo > 0 ? t('toDo', toDo) : t(card.ended ? 'ended' : nothingToDo)}<//>
    ${lost.length > 0 && html`<${Notice} tone="warn">${t('lostVote')}<//>`}
    <div>${open.map(ballot => html`<${OpenBallot} key=${ballot.serial} ballot=${ballot} headers=${headers} unsent=${unsent} />`)}</div>
    <div>${card.ballots.filter(ballot => !isOpen(ballot)).reverse().map(ballot => html`<${ClosedBallot} key=${ballot.serial} ballot=${ballot} />`)}</div>
    ${cut && html`<${CutShort} key=${cut.serial} ballot=${cut} now=${card.ballots.find(ballot => ballot.serial === cut.serial)} close=${understood} />`}`;
}

function OwnCard({ secret }) {
  const { card, refusal, offline, headers } = useCard(secret);
  return html`
    <div role="status">${offline && html`<p class="banner">${t('offline')}</p>`}</div>
    ${refusal && html`<${Notice} tone="bad">${refusal.detail}<//><${SecretForm} />`}
    ${card && html`<${Ballots} card=${card} headers=${headers} />`}
    ${!card && !refusal && !offline && html`<p class="quiet">${t('loading')}</p>`}
    <div class="buttons">
      <button type="button" onClick=${reloadAll}>${t('refresh')}</button>
      <a class="button" href="/tally/receipt${query({ meeting: meetingId() })}#${secret}">${t('toReceipt')}</a>
    </div>`;
}

function Vote() {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => addEventListener('hashchange', () => setHash(location.hash)), []);
  const secret = secretOf(hash.slice(1));
  const content = secret ? html`<${OwnCard} key=${secret} secret=${secret} />` : html`<${SecretForm} />`;
  return html`
    <header class="bar"><${Brand} /><${LanguageSwitch} /></header>
    <main class="phone">
      <h1>${t('title')}</h1>
      ${meetingId() ? content : html`<${Notice} tone="bad">${t('noMeeting')}<//>`}
    </main>`;
}

show(() => t('title'), Vote);
