// The chair's steps. None can be undone, so each says first what will happen.
import { at, Field, FormButton, html, Notice, percent, Select, useLoad } from '../../assets/ui.js';
import { citedMatter, matterKey } from '../../assets/matters.js';
import { boxTitle } from '../../assets/result.js';
import { t } from './texts.js';

const post = (url, fixed) => (body, api) => api.post(url, { ...fixed, ...body });

const registration = (...parts) => at('registration', ...parts);

/** Offers the matters of announced polls. The server refuses one that did not pass. */
function Decision({ polls, optional }) {
  const matters = polls.filter(poll => poll.voting?.state === 'announced').flatMap(poll => poll.matters.map(matter => [matterKey(poll.id, matter.id), matter.title]));
  return html`
    <${Field} name="decision" type="textarea" label=${t('decision')} optional=${optional} />
    ${matters.length > 0 && html`<${Select} name="matter" label=${t('matter')} options=${[[undefined, t('none')], ...matters]} />`}`;
}

const decided = (url, fixed) => ({ matter, ...body }, api) => api.post(url, { ...fixed, ...body, matter: citedMatter(matter) });

export const Start = ({ meeting }) => html`
  <${FormButton} label=${t('start')} tone="primary" disabled=${!meeting.attendance.quorum}
    warning=${t('startWarning', percent(meeting.attendance.percent))} send=${post(registration('start'))} />`;

const HANDOVER = 'ballots-handed-over';

function LeftOpen({ agenda }) {
  const { data: record, problem } = useLoad(at('minutes', 'boxes'));
  const notHandedOver = box => box.stage !== 'annulled' && box.steps.includes(HANDOVER) && !box.procedure.some(done => done.step === HANDOVER);
  const left = [
    ...(record?.openComplaints > 0 ? [t('complaints', record.openComplaints)] : []),
    ...(record?.boxes ?? []).filter(notHandedOver).map(box => t('noHandover', boxTitle(box))),
    ...agenda.filter(item => item.stage === 'ready').map(item => t('neverHeld', item.title)),
    ...(problem ? [t('recordUnknown')] : []),
  ];
  return left.length > 0 && html`<${Notice} tone="warn"><p>${t('leftOpen')}</p><ul>${left.map(one => html`<li>${one}</li>`)}</ul><//>`;
}

export const End = ({ tone, agenda }) => html`
  <${FormButton} label=${t('end')} tone=${tone} warning=${t('endWarning')} send=${post(registration('end'))}><${LeftOpen} agenda=${agenda} /><//>`;

export const OpenPoll = ({ item, tone }) => html`
  <${FormButton} label=${t('open')} title=${item.title} tone=${tone} warning=${t('openPollWarning')} send=${post(registration(item.key, 'open'))} />`;

export function OpenRound({ item, polls, tone }) {
  const { next, basedOn, seats, candidates, freeSpares } = item.election;
  return html`
    <${FormButton} label=${t(next ? `open-${next.reason}` : 'open')} title=${item.title} tone=${tone}
      warning=${t('openRoundWarning', next?.seats ?? seats, (next?.candidates ?? candidates).length)} send=${decided(registration(item.key, 'rounds'), { basedOn })}>
      ${next?.needsDecision && html`<${Decision} polls=${polls} />`}
      ${freeSpares.length > 0 && html`
        <${Select} name="spare" label=${t('papers')} options=${[[undefined, t('printNew')], ...freeSpares.map(spare => [spare, t('spare', spare)])]} />`}
    <//>`;
}

export const LeaveVacant = ({ item, polls }) => html`
  <${FormButton} label=${t('vacant')} warning=${t('vacantWarning', item.election.next.seats)}
    send=${decided(registration(item.key, 'leave-vacant'), { basedOn: item.election.basedOn })}><${Decision} polls=${polls} /><//>`;

export const ApproveTopUp = ({ item, polls }) => html`
  <${FormButton} label=${t('topUp')} warning=${t('topUpWarning')} send=${decided(registration(item.key, 'top-up-approval'))}><${Decision} polls=${polls} /><//>`;

export const Close = ({ item, tone }) => html`
  <${FormButton} label=${t('close')} title=${boxTitle(item.voting)} tone=${tone} warning=${t('closeWarning')} send=${post(registration(item.voting.box, 'close'))} />`;

function Gaps({ box }) {
  const warnings = useLoad(at('minutes', box, 'minutes')).data?.warnings ?? [];
  return warnings.length > 0 && html`<${Notice}><p>${t('gaps')}</p><ul>${warnings.map(warning => html`<li>${warning.detail}</li>`)}</ul><//>`;
}

export const Announce = ({ item, result, tone }) => html`
  <${FormButton} label=${t('announce')} title=${boxTitle(item.voting)} tone=${tone} warning=${t('announceWarning')}
    send=${post(at('minutes', item.voting.box, 'announce'), { fingerprint: result.fingerprint })}><${Gaps} box=${item.voting.box} /><//>`;

function Complaint() {
  const complaints = useLoad(at('minutes', 'complaints')).data?.items ?? [];
  return complaints.length > 0 && html`
    <${Select} name="complaint" label=${t('complaint')} options=${[[undefined, t('none')], ...complaints.map(one => [one.id, `${one.id} · ${one.text.slice(0, 60)}`])]} />`;
}

export const Recount = ({ item, result }) => html`
  <${FormButton} label=${t('recount')} tone="small" warning=${t('recountWarning')} send=${post(registration(item.voting.box, 'recount'), { result: result.fingerprint })}>
    <${Select} name="decidedBy" label=${t('decidedBy')} options=${['chair', 'meeting'].map(who => [who, t(`by-${who}`)])} />
    <${Field} name="reason" type="textarea" label=${t('reason')} />
    <${Complaint} />
  <//>`;

export const Annul = ({ item }) => html`
  <${FormButton} label=${t('annul')} tone="small danger" warning=${t(item.poll ? 'annulPollWarning' : 'annulWarning')} send=${post(registration(item.voting.box, 'annul'))}>
    <${Field} name="reason" type="textarea" label=${t('reason')} />
  <//>`;
