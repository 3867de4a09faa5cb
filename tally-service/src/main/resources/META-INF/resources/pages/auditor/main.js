import { common, html, showJob, Tabs, useHash } from '../../assets/ui.js';
import { Attendance } from './attendance.js';
import { Ballot } from './ballot.js';
import { Checks } from './checks.js';
import { useDirectory } from './directory.js';
import { Moment } from './moment.js';
import { Results } from './results.js';
import { t } from './texts/screen.js';
import { Timeline } from './timeline.js';

const TABS = { timeline: Timeline, attendance: Attendance, moment: Moment, ballot: Ballot, results: Results, checks: Checks };

/** A tab's subject follows its name in the address, as in #ballot/SERIAL, so that the timeline can link to it. */
function Auditor() {
  const [name, ...rest] = useHash('timeline').split('/');
  const tab = Object.hasOwn(TABS, name) ? name : 'timeline';
  const directory = useDirectory();
  // The timeline stays mounted, so that coming back from a link finds its filters and page as they were.
  return html`
    <h1 class="unseen">${common('auditor')}</h1>
    <${Tabs} label=${common('auditor')} current=${tab} items=${Object.keys(TABS).map(key => [key, t(`tab-${key}`)])} />
    <div hidden=${tab !== 'timeline'}><${Timeline} directory=${directory} /></div>
    ${tab !== 'timeline' && html`<${TABS[tab]} directory=${directory} subject=${rest.join('/')} />`}`;
}

showJob('auditor', Auditor);
