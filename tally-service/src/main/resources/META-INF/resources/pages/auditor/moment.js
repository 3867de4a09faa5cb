// The meeting as it stood at a moment.
import { at, Badge, Card, exactTime, Field, Form, html, Loaded, number, Pager, query, Table, useMemo, useState } from '../../assets/ui.js';
import { useSteadyLoad } from '../../assets/lists.js';
import { boxTitle, Result } from '../../assets/result.js';
import { Turnout } from '../../assets/turnout.js';
import { t } from './texts/screen.js';

const LIMIT = 20;

function State({ state: { at: moment, meeting, attendance, boxes, results, present }, pager }) {
  if (!meeting) return html`<${Card} title=${t('asOf', exactTime(moment))}><p class="quiet">${t('notCreated')}</p><//>`;
  const stood = result => boxes.some(box => box.box === result.box && box.version === result.version && box.state !== 'annulled');
  const course = meeting.endedAt ? t('endedAt', exactTime(meeting.endedAt)) : meeting.startedAt ? t('startedAt', exactTime(meeting.startedAt)) : t('notStarted');
  return html`
    <${Card} title=${t('asOf', exactTime(moment))}>
      <p class="quiet">${course}</p>
      <${Turnout} meeting=${{ attendance, quorum: meeting.quorum }} />
      <${Table} label=${t('box')} rows=${boxes} empty=${t('noBoxes')} columns=${[
        { label: t('box'), cell: boxTitle },
        { label: t('state'), cell: box => t(`state-${box.state}`) },
        { label: t('issued'), number: true, cell: box => number(box.progress.issued) },
        { label: t('returned'), number: true, cell: box => number(box.progress.returned) },
      ]} />
      ${results.map(result => html`
        <details key=${result.fingerprint}>
          <summary>${t('resultOf', boxTitle(result), result.version)} ${!stood(result) && html`<${Badge} tone="warn">${t('fallen')}<//>`}</summary>
          <${Result} result=${result} />
        </details>`)}
    <//>
    <${Card} title=${t('present')} tools=${html`<${Pager} total=${present.total} ...${pager} />`}>
      <${Table} label=${t('present')} rows=${present.items} empty=${t('nobodyYet')} columns=${[
        { label: t('attendee'), cell: one => one.code },
        { label: t('name'), cell: one => one.name },
        { label: t('represents'), cell: one => one.holdings.map(holding => `${holding.name} (${holding.holder})`).join(', ') },
        { label: t('shares'), number: true, cell: one => number(one.shares) },
        { label: t('checkedIn'), cell: one => exactTime(one.checkedIn.time) },
      ]} />
    <//>`;
}

export function Moment({ subject }) {
  const asked = Number.isNaN(Date.parse(subject)) ? undefined : subject;
  const initial = useMemo(() => ({ at: asked ?? new Date().toJSON() }), [asked]);
  const [page, setPage] = useState({});
  const offset = page.asked === asked ? page.offset ?? 0 : 0;
  const loaded = useSteadyLoad(asked && at('tally', 'state') + query({ at: asked, limit: LIMIT, offset }));
  const pager = { offset, limit: LIMIT, go: to => setPage({ asked, offset: to }) };
  return html`
    <div class="ask">
      <${Form} initial=${initial} submit=${t('show')} send=${body => location.assign(`#moment/${body.at}`)}>
        <${Field} name="at" type="moment" label=${t('moment')} />
      <//>
    </div>
    ${asked ? html`<${Loaded} from=${loaded}>${state => html`<${State} state=${state} pager=${pager} />`}<//>` : html`<p class="quiet">${t('momentHint')}</p>`}`;
}
