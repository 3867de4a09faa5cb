import { at, common, html, Loaded, Notice, showJob, Tabs, useHash, useLoad, useState } from '../../assets/ui.js';
import { Committee } from '../../assets/committee.js';
import { Complaints } from './complaints.js';
import { Counts } from './counts.js';
import { Drafts } from './drafts.js';
import { Procedure } from './procedure.js';
import { t } from './texts.js';

const LIVE = { every: 2500 };

function CommitteeTab({ has, ended }) {
  const meeting = useLoad(at('registration'), LIVE);
  const polls = useLoad(at('registration', 'polls'), LIVE).data?.items ?? [];
  return html`
    <${Loaded} from=${meeting}>
      ${details => html`<${Committee} meeting=${details} polls=${polls} ended=${ended} readOnly=${!has('chair', 'organiser')} />`}
    <//>`;
}

const TABS = { minutes: Counts, procedure: Procedure, complaints: Complaints, committee: CommitteeTab, meeting: Drafts };

function Record({ account, meeting }) {
  const loaded = useLoad(at('minutes', 'boxes'), LIVE);
  const hash = useHash('minutes');
  const [style, setStyle] = useState({ annex: true });
  const tab = Object.hasOwn(TABS, hash) ? hash : 'minutes';
  const has = (...roles) => roles.some(role => account.roles.includes(role));
  const ended = Boolean(meeting.ended || loaded.data?.closed);
  const open = loaded.data?.openComplaints;
  const label = key => (key === 'complaints' && open > 0 ? t('openComplaints', open) : t(`tab-${key}`));
  return html`
    <h1 class="unseen">${common('record')}</h1>
    <${Tabs} label=${common('record')} current=${tab} items=${Object.keys(TABS).map(key => [key, label(key)])} />
    ${ended && html`<${Notice}>${t('ended')}<//>`}
    <${Loaded} from=${loaded}>
      ${record => html`
        <${TABS[tab]} record=${record} has=${has} ended=${ended} mayRecord=${!ended && has('chair', 'teller', 'organiser')} style=${style} setStyle=${setStyle} />`}
    <//>`;
}

showJob('record', Record);
