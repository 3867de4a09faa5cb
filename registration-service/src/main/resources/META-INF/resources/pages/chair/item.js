// One election or poll: how far it is, its result once there is one, and its one next step.
import { at, Badge, Card, Download, html, language, Notice, useLoad } from '../../assets/ui.js';
import { boxTitle, Result } from '../../assets/result.js';
import { wordOf } from './agenda.js';
import { Announce, Annul, ApproveTopUp, Close, LeaveVacant, OpenPoll, OpenRound, Recount } from './steps.js';
import { t } from './texts.js';

const TONES = { ready: 'plain', open: 'info', closing: 'warn', counting: 'info', counted: 'warn', pending: 'warn', done: 'good', annulled: 'bad' };

function Situation({ item: { stage, election, poll, voting, progress } }) {
  if (stage === 'ready') {
    return html`
      <p class="quiet">${election ? t('toElect', election.seats, election.candidates.length) : poll.matters.map(matter => matter.title).join('; ')}</p>
      ${election?.warnings.map(warning => html`<${Notice} tone="warn">${warning}<//>`)}`;
  }
  if (stage === 'open') {
    return html`<p>${t('issued', voting.issued.ballots, voting.issued.shares)} ${progress?.phoneVotes > 0 && t('byPhone', progress.phoneVotes)}</p>`;
  }
  if (stage === 'counting' && progress) {
    return html`
      <p>${voting.version > 1 && t('recounting')} ${t('entered', progress.returned, progress.issued)}</p>
      <progress aria-label=${t('stage-counting')} max=${progress.issued} value=${progress.returned} />`;
  }
  if (stage === 'pending') {
    const { reason, seats, candidates, needsDecision } = election.next;
    const names = candidates.map(id => election.candidates.find(one => one.id === id).name).join(', ');
    return html`<${Notice} tone="warn">${t(`pending-${reason}`, seats, names)} ${needsDecision && t(`needsDecision-${reason}`)}<//>`;
  }
  return stage === 'annulled' && html`<p class="quiet">${t('pollAnnulled')}</p>`;
}

export function Item({ item, meeting, polls, first }) {
  const { stage, voting, election } = item;
  const counted = ['counted', 'pending', 'done'].includes(stage);
  const { data: result } = useLoad(counted && `${at('tally', voting.box)}?version=${voting.version}`, { every: stage === 'counted' ? 1500 : undefined });
  const step = { item, meeting, polls, result, tone: first ? 'primary' : undefined };
  const steps = html`
    ${stage === 'ready' && html`<${election ? OpenRound : OpenPoll} ...${step} />`}
    ${stage === 'ready' && election?.nomination.topUpNeedsApproval && html`<${ApproveTopUp} ...${step} />`}
    ${stage === 'open' && meeting.started && html`<${Close} ...${step} />`}
    ${stage === 'counted' && result && html`<${Announce} ...${step} />`}
    ${stage === 'pending' && html`<${OpenRound} ...${step} /><${LeaveVacant} ...${step} />`}`;
  const table = result && html`<${Result} result=${result} />`;
  return html`
    <${Card} title=${html`${voting ? boxTitle(voting) : item.title} <${Badge} tone=${TONES[stage]}>${t(`stage-${wordOf(item)}`)}<//>`} tools=${!meeting.ended && steps}>
      <${Situation} item=${item} />
      ${table && (stage === 'counted' ? table : html`<details><summary>${t('result')}</summary>${table}</details>`)}
      ${voting && stage !== 'annulled' && html`
        <div class="buttons aside">
          ${stage === 'open' && voting.spare && html`
            <${Download} tone="small" url=${at('registration', voting.box, `line-up.pdf?lang=${language()}`)}>${t('lineUp', voting.spare)}<//>`}
          ${counted && html`<${Download} tone="small" url=${at('minutes', voting.box, `minutes.pdf?lang=${language()}`)}>${t('minutes')}<//>`}
          ${!meeting.ended && result && html`<${Recount} ...${step} />`}
          ${!meeting.ended && !['pending', 'done'].includes(stage) && html`<${Annul} ...${step} />`}
        </div>`}
    <//>`;
}
