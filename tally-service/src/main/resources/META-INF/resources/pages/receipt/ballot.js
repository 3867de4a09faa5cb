import { Card, grouped, groupedHash, html, meetingId, Notice, useEffect, useState } from '../../assets/ui.js';
import { Entry } from '../../assets/entry.js';
import { boxTitle } from '../../assets/result.js';
import { check } from './proof.js';
import { t } from './texts.js';

const TONES = { holds: 'good', fails: 'bad', unchecked: 'warn' };

function Proof({ ballot }) {
  const [checked, setChecked] = useState({});
  const subject = JSON.stringify(ballot);
  useEffect(() => { check(ballot, meetingId()).then(outcome => setChecked({ subject, outcome })); }, [subject]);
  return checked.subject === subject ? html`<${Notice} tone=${TONES[checked.outcome]}>${t(checked.outcome)}<//>` : html`<p class="quiet">${t('checking')}</p>`;
}

export function Ballot({ ballot }) {
  const { box, serial, shares, votes, status, names, proof, result } = ballot;
  return html`
    <${Card} title=${boxTitle(ballot)}>
      <p class="quiet"><code>${grouped(serial)}</code> · ${box.startsWith('polls/') ? t('shares', shares) : t('votes', shares, votes)}</p>
      ${result?.stands === false && html`<${Notice} tone="warn">${t('recount')}<//>`}
      <p>${t(status)} ${ballot.supersededPhoneVote && t('superseded')}</p>
      ${proof && html`<${Entry} entry=${JSON.parse(proof.entryText)} names=${names} /><${Proof} ballot=${ballot} />`}
      ${result && html`
        <h3>${t('fingerprint')}</h3>
        <p class="fingerprint"><code>${groupedHash(result.fingerprint)}</code></p>
        <p class="quiet">${t(proof ? 'compare' : 'noProof')}</p>`}
    <//>`;
}
