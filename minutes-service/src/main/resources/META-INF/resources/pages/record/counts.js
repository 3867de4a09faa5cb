// Each round's and poll's minutes of the count.
import { at, Badge, Card, Field, FormButton, html, Loaded, Notice, Table, time, useLoad, useState } from '../../assets/ui.js';
import { Warnings } from '../../assets/pieces.js';
import { boxTitle, Result } from '../../assets/result.js';
import { Files, Style } from './files.js';
import { t } from './texts.js';

const TONES = { open: 'info', counting: 'info', recounting: 'warn', counted: 'warn', announced: 'good', annulled: 'bad' };

function Figures({ box, version }) {
  const result = useLoad(`${at('tally', box.box)}?version=${version}`);
  return html`<${Loaded} from=${result}>${data => html`<${Result} result=${data} />`}<//>`;
}

function Versions({ box, files }) {
  const columns = [
    { label: t('version'), cell: one => one.version },
    { label: t('drafted'), cell: one => time(one.drafted) },
    { label: t('why'), cell: one => [one.causes.map(cause => t(`cause-${cause}`)).join('; '), one.reason].filter(Boolean).join(': ') },
    { label: t('download'), cell: one => (one.fingerprint === box.fingerprint && !box.readable ? t('afterAnnouncement') : files(one.version, true)) },
  ];
  return html`
    <details>
      <summary>${t('versions', box.versions.length)}</summary>
      <${Table} label=${t('versionsOf', boxTitle(box))} columns=${columns} rows=${[...box.versions].reverse()} rowKey=${one => one.version} />
    </details>`;
}

function Correct({ box, done }) {
  return html`
    <${FormButton} label=${t('correct')} tone="small" warning=${t('correctWarning')} done=${done}
      send=${(body, api) => api.post(at('minutes', box.box, 'corrections'), body)}>
      <${Field} name="reason" type="textarea" label=${t('correctReason')} />
    <//>`;
}

function Box({ box, has, ended, style }) {
  const [corrected, setCorrected] = useState();
  const [unfolded, setUnfolded] = useState(false);
  const latest = box.versions.at(-1);
  const title = boxTitle(box);
  const files = (version, small) => html`
    <${Files} url=${at('minutes', box.box, 'minutes')} sheet=${box.stage !== 'annulled' && at('minutes', box.box, 'results.xlsx')}
      name=${version ? t('versionOf', title, version) : title} style=${style} version=${version} small=${small} />`;
  const current = box.readable && latest && box.stage !== 'annulled';
  return html`
    <${Card} title=${html`${title} <${Badge} tone=${TONES[box.stage]}>${t(`stage-${box.stage}`)}<//>`} tools=${current && files()}>
      <p class="quiet">
        ${current ? t('latest', latest.version, time(latest.drafted)) : t(`none-${box.stage}`)}
        ${box.announcement && ` ${t('announcedAt', time(box.announcement.time))}`}
      </p>
      <${Warnings} lines=${current ? box.warnings.map(warning => warning.detail) : []} />
      ${current && html`
        <details ontoggle=${event => setUnfolded(event.target.open)}>
          <summary>${t('result')}</summary>
          ${unfolded && html`<${Figures} box=${box} version=${latest.resultVersion} />`}
        </details>`}
      ${latest && html`<${Versions} box=${box} files=${files} />`}
      ${corrected && html`<${Notice} tone="good">${t(corrected.changed ? 'corrected' : 'unchanged', corrected.version)}<//>`}
      ${current && !ended && has('chair', 'teller') && html`
        <div class="buttons">
          <${Correct} box=${box} done=${({ version, causes }) => setCorrected({ version, changed: causes.includes('correction') })} />
        </div>`}
    <//>`;
}

export function Counts({ record, ...page }) {
  if (record.boxes.length === 0) return html`<${Card}><p class="quiet">${t('noBoxes')}</p><//>`;
  return html`
    <${Style} ...${page} />
    ${[...record.boxes].reverse().map(box => html`<${Box} key=${box.box} box=${box} ...${page} />`)}`;
}
