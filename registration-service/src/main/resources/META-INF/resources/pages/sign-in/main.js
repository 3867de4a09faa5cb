import { Brand, common, get, html, LanguageSwitch, show, useEffect } from '../../assets/ui.js';
import { addressOf, jobsOf } from '../../assets/jobs.js';
import { SESSION, SignInForm } from '../../assets/sign-in-form.js';
import { t } from './texts.js';

/** Goes back to the screen that sent the person here, if it is one of theirs, and otherwise to their first job. */
function enter(account) {
  const jobs = jobsOf(account);
  const [path, search] = (new URLSearchParams(location.search).get('next') ?? '').split('?');
  const asked = jobs.find(job => addressOf(job) === path);
  location.replace(asked ? addressOf(asked, new URLSearchParams(search).get('meeting')) : addressOf(jobs[0]));
}

function SignIn() {
  useEffect(() => {
    get(SESSION).then(enter, () => document.querySelector('input').focus());
  }, []);
  return html`
    <main class="sign-in">
      <div class="card">
        <header><${Brand} /><${LanguageSwitch} /></header>
        <h1>${common('signIn')}</h1>
        <p class="quiet">${t('purpose')}</p>
        <${SignInForm} done=${enter} />
        <p class="quiet help">${t('help')}</p>
      </div>
    </main>`;
}

show(() => common('signIn'), SignIn);
