// M5: the steps that the minutes must show.
import { at, Badge, Card, common, Field, FormButton, html, Select, Table, time, useLoad, useState } from '../../assets/ui.js';
import { citedMatter, matterKey, useCitableMatters } from '../../assets/matters.js';
import { boxTitle } from '../../assets/result.js';
import { t } from './texts.js';

const REGULATION = 'regulation-adopted';
const LIVE = { every: 5000 };

function Authority({ polls, done }) {
  const matters = useCitableMatters(polls, done?.matter, done?.matterTitle);
  return matters.length > 0 && html`<${Select} name="matter" label=${t('authority')} options=${[[undefined, t('noAuthority')], ...matters]} />`;
}

function Recorder({ step, box, done, polls, recorded }) {
  const send = ({ matter, ...body }, api) =>
    api.put(at('minutes', ...(box ? [box] : []), 'procedure', step), { ...body, matter: citedMatter(matter) });
  const initial = { ballots: done?.ballots, people: done?.people.join('\n'), note: done?.note, matter: done?.matter && matterKey(done.matter.poll, done.matter.matter) };
  const withNames = (body, api) => send({ ...body, people: body.people?.split('\n').map(name => name.trim()).filter(Boolean) }, api);
  return html`
    <${FormButton} label=${html`${t(done ? 'change' : 'record')}<span class="unseen">: ${t(step)}</span>`} title=${t(step)} submit=${common('save')}
      initial=${initial} send=${withNames} done=${recorded}>
      ${step === 'unused-ballots-sealed' && html`<${Field} name="ballots" type="whole" label=${t('unused')} />`}
      ${step === REGULATION
        ? html`<${Authority} polls=${polls} done=${done} />`
        : html`<${Field} name="people" type="textarea" optional label=${t(step === 'ballots-handed-over' ? 'receivers' : 'witnesses')} hint=${t('onePerLine')} />`}
      <${Field} name="note" optional label=${t('note')} />
    <//>`;
}

const particulars = done => [
  time(done.recorded.time),
  done.ballots != null && t('unusedCount', done.ballots),
  done.people.join(', '),
  done.matterTitle,
  done.note,
].filter(Boolean).join(' · ');

function Steps({ title, steps, procedure, mayRecord, ...recorder }) {
  const doneOf = step => procedure.find(one => one?.step === step);
  const columns = [
    { label: t('step'), cell: step => t(step) },
    {
      label: t('onRecord'),
      cell: step => (doneOf(step)
        ? html`<${Badge} tone="good">${t('done')}<//> ${particulars(doneOf(step))}`
        : html`<${Badge} tone="warn">${t('notDone')}<//>`),
    },
    ...(mayRecord ? [{ label: html`<span class="unseen">${t('record')}</span>`, number: true, cell: step => html`<${Recorder} step=${step} done=${doneOf(step)} ...${recorder} />` }] : []),
  ];
  return html`<${Card} title=${title}><div class="procedure"><${Table} label=${title} columns=${columns} rows=${steps} rowKey=${step => step} /></div><//>`;
}

/** The empty box is shown to the hall before the vote opens, so the boxes that come next are offered too. */
function upcoming(elections, polls) {
  const awaitsRound = election => election.next || election.rounds.every(round => round.state === 'annulled');
  return [
    ...polls.filter(poll => !poll.voting && poll.method !== 'raised-cards').map(poll => ({ box: `polls/${poll.id}`, title: poll.title })),
    ...elections.filter(awaitsRound).map(one => ({ box: `elections/${one.id}/rounds/${one.rounds.length + 1}`, title: one.title })),
  ];
}

export function Procedure({ record, mayRecord }) {
  const elections = useLoad(at('registration', 'elections'), LIVE).data?.items ?? [];
  const polls = useLoad(at('registration', 'polls'), LIVE).data?.items ?? [];
  // The service lists a box only once it has opened.
  const [early, setEarly] = useState({});
  const opened = record.boxes.filter(box => box.stage !== 'annulled' && box.steps.length > 0);
  const coming = mayRecord ? upcoming(elections, polls).filter(one => !record.boxes.some(box => box.box === one.box)) : [];
  const boxes = [
    ...opened.map(box => ({ ...box, title: boxTitle(box), steps: box.steps.filter(step => step !== REGULATION) })),
    ...coming.map(box => ({ ...box, title: t('notOpened', boxTitle(box)), steps: ['box-inspected'], procedure: [early[box.box]] })),
  ];
  return html`
    <p class="quiet">${t('procedureHint')}</p>
    <${Steps} title=${t('wholeMeeting')} steps=${[REGULATION]} procedure=${[record.regulation]} polls=${polls} mayRecord=${mayRecord} />
    <div>
      ${boxes.map(({ box, title, steps, procedure }) => html`
        <${Steps} key=${box} box=${box} title=${title} steps=${steps} procedure=${procedure} mayRecord=${mayRecord}
          recorded=${done => setEarly(before => ({ ...before, [box]: done }))} />`)}
    </div>`;
}
