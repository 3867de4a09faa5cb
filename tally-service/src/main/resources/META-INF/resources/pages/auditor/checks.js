// The two checks: the export, for a verifier on another computer, and a rebuild on the server.
import { Action, at, Badge, Card, Download, groupedHash, html, meetingId, Notice, Table, useState } from '../../assets/ui.js';
import { Lines } from '../../assets/pieces.js';
import { t } from './texts/screen.js';

const Export = () => html`
  <${Card} title=${t('export')} tools=${html`<${Download} url=${at('tally', 'log')} tone="primary">${t('download')}<//>`}>
    <${Notice} tone="warn">${t('confidential')}<//>
    <p>${t('verifyHow')}</p>
    <pre><code>./kiemphieu verify ./${meetingId()}.jsonl</code></pre>
    <p>${t('verifyFingerprint')}</p>
    <pre><code>./kiemphieu verify ./${meetingId()}.jsonl --fingerprint "${t('placeholder')}"</code></pre>
    <p class="quiet">${t('verifyOutcome')}</p>
  <//>`;

const short = fingerprint => (fingerprint ? html`<code>${groupedHash(fingerprint.slice(0, 16))}…</code>` : t('onItsWay'));

const Report = ({ report, directory }) => html`
  <${Notice} tone=${report.agrees ? 'good' : 'bad'}>
    ${t(report.agrees ? 'agrees' : 'disagrees', report.events, report.results.length, report.millis)}
    ${report.faults.length > 0 && html`<div lang="en"><${Lines} lines=${report.faults} /></div>`}
  <//>
  <${Table} label=${t('rebuild')} rows=${report.results} empty=${t('noResults')} columns=${[
    { label: t('box'), cell: row => t('resultOf', directory.title(row.box), row.version) },
    ...['published', 'served', 'recomputed'].map(key => ({ label: t(key), cell: row => short(row[key]) })),
    { label: t('state'), cell: row => html`<${Badge} tone=${row.agrees ? 'good' : 'bad'}>${t(row.agrees ? 'matches' : 'differs')}<//>` },
  ]} />`;

export function Checks({ directory }) {
  const [{ running, report }, set] = useState({});
  async function rebuild(api) {
    set({ running: true });
    try {
      set({ report: await api.post(at('tally', 'rebuild')) });
    } catch (problem) {
      set({});
      throw problem;
    }
  }
  return html`
    <${Export} />
    <${Card} title=${t('rebuild')} tools=${html`<${Action} send=${rebuild}>${t('runRebuild')}<//>`}>
      <p class="quiet">${t('rebuildHint')}</p>
      ${running && html`<${Notice}>${t('rebuilding')}<//>`}
      ${report && html`<${Report} report=${report} directory=${directory} />`}
    <//>`;
}
