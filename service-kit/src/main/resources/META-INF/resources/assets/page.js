// The layout: who is signed in, which meeting, the way to other jobs, and the language.
import { html, render, useEffect, useState } from './preact.js';
import { meetingId, news, query, request } from './api.js';
import { addressOf, jobsOf } from './jobs.js';
import { LagBanner } from './lag.js';
import { date, language, remembered, setLanguage } from './language.js';
import { useLoad } from './load.js';
import { Badge, Card, Dialog, Loaded, Notice } from './parts.js';
import { SESSION, SignInForm } from './sign-in-form.js';
import { common } from './texts.js';

export { common };

const LAST_ACCOUNT = 'kiemphieu-account';
const LAST_MEETINGS = 'kiemphieu-meetings';

let redraw;

/** Shows a page that needs no account. Switching the language draws it again, and keeps what was typed. */
export function show(title, Page) {
  redraw = () => {
    document.documentElement.lang = language();
    document.title = `${title()} · Kiemphieu`;
    render(html`<${Page} />`, document.body);
  };
  document.body.replaceChildren();
  redraw();
}

export function LanguageSwitch() {
  const other = language() === 'vi' ? 'en' : 'vi';
  const change = () => {
    setLanguage(other);
    redraw();
  };
  return html`<button type="button" class="bare" lang=${other} onClick=${change}>${other === 'en' ? 'English' : 'Tiếng Việt'}</button>`;
}

export const Brand = () => html`<span class="brand"><img src="assets/mark.svg" alt="" width="28" height="28" />Kiemphieu</span>`;

/**
 * Shows a job's screen, as `<Screen account meeting meetings />`, to those who have that job. `meeting` is the one of
 * the address. Without one the person chooses, unless `anyMeeting` is set. A `bare` screen has no header.
 */
export function showJob(job, Screen, options = {}) {
  show(() => common(job), () => html`<${Job} job=${job} Screen=${Screen} ...${options} />`);
}

/** While registration is down, the other services' screens go on with what it last said. Each still checks the token. */
function useLasting(url, key) {
  const loaded = useLoad(url);
  useEffect(() => {
    if (loaded.data) remembered.set(key, JSON.stringify(loaded.data));
  }, [loaded.data]);
  const last = !loaded.data && loaded.problem?.status === 503 && JSON.parse(remembered.get(key));
  return last ? { data: last } : loaded;
}

function Job({ job, Screen, anyMeeting, bare }) {
  const session = useLasting(SESSION, LAST_ACCOUNT);
  const list = useLasting(session.data && '/registration/api/v1/meetings', LAST_MEETINGS);
  const [signedOut, setSignedOut] = useState(false);
  useEffect(() => news.addEventListener('signed-out', () => setSignedOut(true)), []);
  const account = session.data;
  if (!account && session.problem?.status === 401) {
    location.replace(`/registration/sign-in${query({ next: location.pathname + location.search })}`);
    return null;
  }
  const meetings = list.data?.items;
  const meeting = meetings?.find(one => one.id === meetingId());
  const content = () => {
    if (!jobsOf(account).some(one => one.id === job)) return html`<${Notice} tone="bad">${common('notYourJob')}<//>`;
    return meeting || anyMeeting
      ? html`<${Screen} account=${account} meeting=${meeting} meetings=${meetings} />`
      : html`<${MeetingChoice} meetings=${meetings} asked=${location.search.includes('meeting=')} />`;
  };
  const filling = bare && meeting;
  return html`
    ${account && !filling && html`<${Header} job=${job} account=${account} meeting=${meeting} several=${meetings?.length > 1} />`}
    ${!filling && html`<${LagBanner} />`}
    <main id="content" tabindex="-1" class=${filling ? undefined : 'page'}>
      <${Loaded} from=${account ? list : session}>${content}<//>
    </main>
    ${signedOut && account && html`
      <${Dialog} title=${common('signInAgain')}>
        <${SignInForm} username=${account.username} done=${() => setSignedOut(false)} />
      <//>`}`;
}

function MeetingChoice({ meetings, asked }) {
  const current = meetings.filter(one => !one.ended);
  if (!asked && (current.length === 1 || meetings.length === 1)) {
    location.replace(query({ meeting: (current[0] ?? meetings[0]).id }));
    return null;
  }
  return html`
    <h1>${common('chooseMeeting')}</h1>
    <${Card}>${meetings.length === 0 ? html`<p>${common('noMeeting')}</p>` : html`<${MeetingLinks} meetings=${meetings} />`}<//>`;
}

export const MeetingLinks = ({ meetings }) => html`
  <ul class="links">
    ${meetings.map(one => html`
      <li><a href=${query({ meeting: one.id })}>
        <strong>${one.company}</strong>
        <span>${one.title} · ${date(one.date)} · <code>${one.id}</code> ${one.ended && html`<${Badge}>${common('ended')}<//>`}</span>
      </a></li>`)}
  </ul>`;

async function signOut() {
  await request('DELETE', SESSION);
  [LAST_ACCOUNT, LAST_MEETINGS].forEach(key => remembered.set(key, 'null'));
  location.assign('/registration/sign-in');
}

function Header({ job, account, meeting, several }) {
  const skip = event => {
    event.preventDefault();
    document.getElementById('content').focus();
  };
  return html`
    <header class="top">
      <a class="skip" href="#content" onClick=${skip}>${common('skip')}</a>
      <div class="bar">
        <${Brand} />
        <nav aria-label=${common('jobs')}>
          ${jobsOf(account).map(one => html`
            <a href=${addressOf(one, meeting?.id)} aria-current=${one.id === job ? 'page' : undefined}>${common(one.id)}</a>`)}
        </nav>
        <span class="who">${account.name}</span>
        <${LanguageSwitch} />
        <button type="button" class="bare" onClick=${signOut}>${common('signOut')}</button>
      </div>
      ${meeting && html`
        <p class="which">
          <strong>${meeting.company}</strong><span>${meeting.title} · ${date(meeting.date)}</span>
          ${meeting.ended && html`<${Badge}>${common('ended')}<//>`}
          ${several && html`<a href="?meeting=">${common('chooseMeeting')}</a>`}
        </p>`}
    </header>`;
}
