// Raised cards: only those against or with no opinion are scanned, one after another.
import { at, attempt, Badge, Card, common, get, html, isUnconfirmed, Notice, reloadAll, Table, useLayoutEffect, useLoad, useRef, useState } from '../../assets/ui.js';
import { beep, ScanBox, useStrayKeys } from './scanner.js';
import { t } from './texts.js';

/** A poll's matters are on the form of any of its cards. */
function useMatters(box) {
  const first = useLoad(`${at('ballot', box.box, 'ballots')}?limit=1`).data?.items[0];
  return useLoad(first && at('ballot', box.box, 'ballots', first.serial)).data?.terms.matters ?? [];
}

/** Scans are sent in their order, and each stays listed with what became of it. */
function useScans(box) {
  const [scans, setScans] = useState([]);
  const queue = useRef(Promise.resolve());
  const note = (scan, outcome) => setScans(before => before.map(one => (one.id === scan.id ? { ...scan, ...outcome } : one)));
  function send(scan) {
    note(scan, {});
    queue.current = queue.current.then(async () => {
      let ballot;
      try {
        ({ ballot } = await get(at('ballot', box.box, 'ballots', encodeURIComponent(scan.code))));
        await attempt().put(at('ballot', box.box, 'entries', ballot.serial), { choices: { [scan.matter.id]: [scan.choice] } });
        note(scan, { ballot, recorded: true });
        reloadAll();
      } catch (problem) {
        note(scan, { ballot, problem });
        beep();
      }
    });
  }
  function add(scan) {
    const numbered = { ...scan, id: scans.length };
    setScans([numbered, ...scans]);
    send(numbered);
  }
  const repeats = (one, other) => one.recorded && other.recorded && one.ballot.serial === other.ballot.serial && one.matter.id === other.matter.id;
  // A card that is scanned twice is recorded once, so only its latest row stays.
  const listed = scans.filter((scan, index) => !scans.slice(0, index).some(later => repeats(later, scan)));
  return { scans: listed, add, again: ({ id, code, matter, choice }) => send({ id, code, matter, choice }) };
}

function refusalOf({ code, cause, detail }) {
  if (code === 'already-entered') return t('contradicts');
  return cause === 'typing-slip' ? t('unknownCard') : detail;
}

const Options = ({ label, name, options, value, choose }) => html`
  <fieldset class="field">
    <legend>${label}</legend>
    ${options.map(([option, text]) => html`
      <label class="choice"><input type="radio" name=${name} checked=${option === value} onChange=${() => choose(option)} onClick=${event => event.detail && choose(option, true)} />${text}</label>`)}
  </fieldset>`;

function Poll({ box, shown, open }) {
  const matters = useMatters(box);
  const [{ matterId, choice, unset }, setCall] = useState({});
  const matter = matters.length === 1 ? matters[0] : matters.find(one => one.id === matterId);
  const { scans, add, again } = useScans(box);
  const input = useRef();
  const name = box.box.replace('/', '-');
  useLayoutEffect(() => {
    if (shown) input.current.focus();
  }, [shown]);
  useStrayKeys(input, shown);
  const choose = key => (value, clicked) => {
    setCall(before => ({ ...before, [key]: value, unset: undefined }));
    if (clicked) input.current.focus();
  };
  function scanned(code) {
    if (matter && choice) return add({ code, matter, choice });
    beep();
    return setCall({ matterId, choice, unset: code });
  }
  const outcome = scan => {
    if (scan.problem) return html`<strong class="error" role="alert">${refusalOf(scan.problem)}</strong>`;
    return html`<${Badge} tone=${scan.recorded ? 'good' : 'plain'}>${scan.recorded ? t('recorded') : '…'}<//>`;
  };
  const step = scan => {
    if (isUnconfirmed(scan.problem)) return html`<button type="button" onClick=${() => again(scan)}>${common('retry')}</button>`;
    return scan.ballot && html`<button type="button" onClick=${() => open(scan.ballot.serial)}>${t('open')}</button>`;
  };
  return html`
    <${Card} title=${box.title} tools=${html`<a class="button" href="#${box.box}">${t('toBox')}</a>`}>
      <p class="quiet">${t('raisedHint')}</p>
      <div class="columns">
        <${Options} label=${t('matter')} name="${name}-matter" value=${matter?.id} choose=${choose('matterId')} options=${matters.map(one => [one.id, one.title])} />
        <${Options} label=${t('raisedFor')} name="${name}-choice" value=${choice} choose=${choose('choice')} options=${['against', 'no-opinion'].map(one => [one, t(one)])} />
        <${ScanBox} id=${name} label=${t('cardCode')} input=${input} scanned=${scanned} error=${unset && t('chooseFirst', unset)} />
      </div>
      <${Table} label=${t('scans')} rows=${scans} rowKey=${scan => scan.id} empty=${t('noScans')} columns=${[
        { label: t('attendee'), cell: scan => (scan.ballot ? `${scan.ballot.name} (${scan.ballot.attendee})` : scan.code) },
        { label: t('matter'), cell: scan => scan.matter.title },
        { label: t('raisedFor'), cell: scan => t(scan.choice) },
        { label: t('state'), cell: outcome },
        { label: html`<span class="unseen">${t('open')}</span>`, cell: step },
      ]} />
    <//>`;
}

export const RaisedCards = ({ boxes, ...more }) => (boxes.length === 0
  ? html`<${Notice}>${t('noRaised')}<//>`
  : boxes.map(box => html`<${Poll} key=${box.box} box=${box} ...${more} />`));
