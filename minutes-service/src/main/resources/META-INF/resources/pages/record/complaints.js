// M4: complaints, and the rulings on them.
import { at, Badge, Card, common, Field, FormButton, html, Loaded, meetingId, Pager, query, Select, time, useLoad, useState } from '../../assets/ui.js';
import { boxTitle } from '../../assets/result.js';
import { t } from './texts.js';

const LIMIT = 20;
const OUTCOMES = ['upheld', 'partly-upheld', 'rejected', 'withdrawn'];

const File = ({ boxes, done }) => html`
  <${FormButton} label=${t('file')} tone="primary" submit=${common('save')} warning=${t('fileWarning')} done=${done}
    send=${(body, api) => api.post(at('minutes', 'complaints'), { ...body, attendee: body.attendee?.trim().toUpperCase() })}>
    <div class="row">
      <${Field} name="attendee" optional label=${t('attendee')} />
      <${Field} name="complainant" optional label=${t('complainant')} />
    </div>
    <p class="quiet"><small>${t('whoHint')}</small></p>
    <${Select} name="box" label=${t('about')} options=${[[undefined, t('wholeMeeting')], ...boxes.map(box => [box.box, boxTitle(box)])]} />
    <${Field} name="text" type="textarea" rows="4" label=${t('text')} />
  <//>`;

const Rule = ({ complaint }) => html`
  <${FormButton} label=${t(complaint.rulings.length > 0 ? 'ruleAgain' : 'rule')} title=${t('ruleOn', complaint.id)} submit=${common('save')}
    warning=${t('ruleWarning')} send=${(body, api) => api.post(at('minutes', 'complaints', complaint.id, 'rulings'), body)}>
    <div class="row">
      <${Select} name="decidedBy" label=${t('decidedBy')} options=${['chair', 'meeting'].map(who => [who, t(`by-${who}`)])} />
      <${Select} name="outcome" label=${t('outcome')} options=${[[undefined, t('choose')], ...OUTCOMES.map(one => [one, t(one)])]} />
    </div>
    <${Field} name="ruling" type="textarea" rows="4" label=${t('ruling')} />
  <//>`;

function Complaint({ complaint, boxes, mayRule }) {
  const { id, complainant, attendee, text, filed, rulings } = complaint;
  const box = boxes.find(one => one.box === complaint.box);
  const last = rulings.at(-1);
  return html`
    <${Card} tools=${mayRule && html`<${Rule} complaint=${complaint} />`}
      title=${html`${id} · ${complainant} <${Badge} tone=${last ? 'good' : 'warn'}>${t(last?.outcome ?? 'noRuling')}<//>`}>
      <p class="quiet">${[box ? boxTitle(box) : t('wholeMeeting'), attendee, time(filed.time)].filter(Boolean).join(' · ')}</p>
      <p class="typed">${text}</p>
      ${rulings.map(one => html`
        <div class="ruling">
          <strong>${t(`by-${one.decidedBy}`)}: ${t(one.outcome)}</strong> <span class="quiet">· ${time(one.recorded.time)}</span>
          ${' '}${one !== last && html`<${Badge}>${t('superseded')}<//>`}
          <p class="typed">${one.ruling}</p>
        </div>`)}
      ${mayRule && box && last?.outcome.endsWith('upheld') && html`
        <p><a href="/registration/chair${query({ meeting: meetingId() })}">${t('toRecount')}</a></p>`}
    <//>`;
}

export function Complaints({ record, has, ended, mayRecord }) {
  const [offset, go] = useState(0);
  const loaded = useLoad(at('minutes', 'complaints') + query({ limit: LIMIT, offset }), { every: 2500 });
  const toLastPage = () => go(Math.floor((loaded.data?.total ?? 0) / LIMIT) * LIMIT);
  return html`
    <div class="buttons style">
      ${mayRecord && html`<${File} boxes=${record.boxes} done=${toLastPage} />`}
      <span class="quiet">${t('complaintsHint')}</span>
    </div>
    <${Loaded} from=${loaded}>
      ${({ total, items }) => html`
        ${total === 0 && html`<${Card}><p class="quiet">${t('noComplaints')}</p><//>`}
        <div>${items.map(one => html`<${Complaint} key=${one.id} complaint=${one} boxes=${record.boxes} mayRule=${!ended && has('chair')} />`)}</div>
        <${Pager} total=${total} offset=${offset} limit=${LIMIT} go=${go} />`}
    <//>`;
}
