import { Card, Dialog, exactTime, grouped, groupedHash, html, Notice } from '../../assets/ui.js';
import { boxTitle } from '../../assets/result.js';
import { t } from './texts.js';

export const Receipt = ({ receipt }) => html`
  <dl class="receipt">
    <dt>${t('receivedAt')}</dt><dd>${exactTime(receipt.time)}</dd>
    <dt>${t('serial')}</dt><dd><code>${grouped(receipt.serial)}</code></dd>
    <dt>${t('receiptCode')}</dt><dd><code>${groupedHash(receipt.commitment)}</code></dd>
  </dl>`;

function fateOf({ state, paperStands, receipt }) {
  if (state === 'annulled') return ['warn', 'annulled'];
  if (paperStands) return ['info', receipt ? 'paperSupersedes' : 'paperStands'];
  return receipt ? ['good', 'closedWithVote'] : ['warn', 'closedWithoutVote'];
}

function Fate({ ballot }) {
  const [tone, fate] = fateOf(ballot);
  return html`
    <${Notice} tone=${tone}>${t(fate)}<//>
    ${fate === 'closedWithVote' && html`<${Receipt} receipt=${ballot.receipt} />`}`;
}

export const ClosedBallot = ({ ballot }) => html`<${Card} title=${boxTitle(ballot)}><${Fate} ballot=${ballot} /><//>`;

/** A form that merely vanished could be taken for a vote that was sent. `now` is missing if the ballot was replaced. */
export const CutShort = ({ ballot, now, close }) => html`
  <${Dialog} title=${t(now ? 'closedMeanwhile' : 'replacedMeanwhile')} close=${close}>
    <p tabindex="-1" autofocus><strong>${boxTitle(ballot)}</strong></p>
    ${now ? html`<${Fate} ballot=${now} />` : html`<${Notice} tone="warn">${t('useNewBallot')}<//>`}
    <button type="button" class="primary" onClick=${close}>${t('understood')}</button>
  <//>`;
