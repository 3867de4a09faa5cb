import { at, Brand, Card, common, Field, Form, get, html, language, LanguageSwitch, meetingId, Notice, Problem, saveFile, show, useEffect, useHash, useState } from '../../assets/ui.js';
import { Ballot } from './ballot.js';
import { t } from './texts.js';

const REFRESH_MS = 20_000;

/** The secret travels in a header, since paths and queries end up in logs. */
async function read(typed) {
  const secret = typed.replace(/[\s-]/g, '');
  if (!/^[a-z\d]+$/i.test(secret)) throw new Problem({ status: 401, detail: t('notASecret') });
  return get(at('tally', 'receipt'), { 'X-Card-Secret': secret });
}

/** The file holds the proofs and not the secret, so it can be handed to someone to check. */
function save(receipt) {
  const file = new Blob([JSON.stringify({ meeting: meetingId(), ...receipt }, null, 2)], { type: 'application/json' });
  saveFile(`bien-nhan-${meetingId()}-${receipt.attendee}.json`, file);
}

/** Reads again now and then, for the next announcement. A refused secret is not tried again: guesses are limited. */
function useReceipt(secret) {
  const [state, setState] = useState({});
  useEffect(() => {
    if (!secret) return undefined;
    let timer;
    let wanted = true;
    async function load() {
      const outcome = await read(secret).then(receipt => ({ receipt }), problem => ({ problem }));
      if (!wanted) return;
      const refused = [401, 429].includes(outcome.problem?.status);
      setState(before => ({ secret, refused, receipt: !refused && before.secret === secret && before.receipt, ...outcome }));
      if (!refused) timer = setTimeout(load, outcome.problem ? REFRESH_MS / 4 : REFRESH_MS);
    }
    load();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [secret, language()]);
  return [state.secret === secret ? state : {}, setState];
}

const Ask = ({ secret, opened }) => html`
  <${Card}>
    <p>${t('ask')}</p>
    <${Form} initial=${{ secret }} submit=${t('open')} done=${opened} send=${async body => ({ secret: body.secret, receipt: await read(body.secret) })}>
      <${Field} name="secret" label=${t('secret')} hint=${t('secretHint')} autocapitalize="characters" spellcheck=${false} />
    <//>
  <//>`;

const Receipt = ({ receipt }) => html`
  <p><strong>${receipt.name}</strong> · ${receipt.attendee}<br /><span class="quiet">${receipt.company} · ${receipt.title}</span></p>
  ${receipt.ballots.length === 0 && html`<${Card}><p>${t('noBallots')}</p><//>`}
  <div>${[...receipt.ballots].reverse().map(ballot => html`<${Ballot} key=${ballot.serial} ballot=${ballot} />`)}</div>
  ${receipt.ballots.some(ballot => ballot.proof) && html`
    <p><button type="button" class="primary" onClick=${() => save(receipt)}>${t('save')}</button></p>
    <p class="quiet">${t('saveHint')}</p>`}
  <p class="quiet">${t('complain')}</p>`;

function Content() {
  const linked = useHash('');
  const [typed, setTyped] = useState({});
  const secret = typed.linked === linked ? typed.secret : linked;
  const [{ receipt, problem, refused }, setState] = useReceipt(secret);
  const opened = answer => {
    setTyped({ linked, secret: answer.secret });
    setState(answer);
  };
  const detail = problem?.code === 'unreachable' ? common('offline') : problem?.detail;
  return html`
    ${problem && html`<${Notice} tone=${refused ? 'bad' : 'warn'}>${detail}<//>`}
    ${(!secret || refused) && html`<${Ask} key=${secret} secret=${secret} opened=${opened} />`}
    ${secret && !receipt && !problem && html`<p class="quiet">${common('loading')}</p>`}
    ${receipt && html`<${Receipt} receipt=${receipt} />`}`;
}

show(() => t('title'), () => html`
  <header class="bar"><${Brand} /><${LanguageSwitch} /></header>
  <main class="receipt">
    <h1>${t('title')}</h1>
    ${meetingId() ? html`<${Content} />` : html`<${Notice} tone="bad">${t('noMeeting')}<//>`}
  </main>`);
