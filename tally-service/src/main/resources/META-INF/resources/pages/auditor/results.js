// Every version of a result, and what a recount changed.
import { at, Card, exactTime, grouped, html, Loaded, Notice, number, query, Table, useLoad, useState } from '../../assets/ui.js';
import { Entry } from '../../assets/entry.js';
import { Choice } from '../../assets/pieces.js';
import { Result } from '../../assets/result.js';
import { constant, field } from './texts/fields.js';
import { t } from './texts/screen.js';

function Comparison({ comparison: { to, figures, outcomes, ballots } }) {
  const names = (to.candidates ?? to.matters).map(one => ({ id: one.id, name: one.name ?? one.title }));
  const nameOf = id => names.find(one => one.id === id)?.name ?? id;
  function figureName(path) {
    const [group, ...rest] = path.split('.');
    return (rest.length === 2 ? [nameOf(rest[0]), field(rest[1])] : [group, ...rest].map(field)).join(': ');
  }
  const side = (label, entry) => html`
    <div><h4>${t(label)}</h4>${entry ? html`<${Entry} entry=${entry} names=${names} />` : html`<p class="quiet">${t('fate-not-entered')}</p>`}</div>`;
  return html`
    <${Notice} tone=${outcomes.length > 0 ? 'warn' : 'info'}>
      ${outcomes.length === 0 ? t('sameOutcome') : outcomes.map(one => html`<div>${t('outcomeChange', nameOf(one.id), constant(one.from), constant(one.to))}</div>`)}
    <//>
    <${Table} label=${t('figure')} rows=${figures} empty=${t('sameFigures')} columns=${[
      { label: t('figure'), cell: row => figureName(row.figure) },
      { label: t('before'), number: true, cell: row => number(row.from) },
      { label: t('after'), number: true, cell: row => number(row.to) },
      { label: t('difference'), number: true, cell: row => `${row.difference > 0 ? '+' : ''}${number(row.difference)}` },
    ]} />
    <h3>${t('changedBallots', ballots.length)}</h3>
    ${ballots.map(one => html`
      <details key=${one.serial}>
        <summary>${grouped(one.serial)} · ${one.attendee} · ${t('shareCount', one.shares)}</summary>
        <div class="columns">${side('before', one.from)}${side('after', one.to)}</div>
        <p><a href="#ballot/${one.serial}">${t('story')}</a></p>
      </details>`)}`;
}

function Compare({ box, versions }) {
  const [chosen, choose] = useState({});
  const { from = versions.at(-2).version, to = versions.at(-1).version } = chosen;
  const loaded = useLoad(at('tally', box, 'comparison') + query({ from, to }));
  const options = versions.map(one => [one.version, t('version', one.version)]);
  return html`
    <${Card} title=${t('compare')}>
      <div class="row ask">
        <${Choice} label=${t('before')} options=${options} value=${from} set=${value => choose({ from: value, to })} />
        <${Choice} label=${t('after')} options=${options} value=${to} set=${value => choose({ from, to: value })} />
      </div>
      <${Loaded} from=${loaded}>${comparison => html`<${Comparison} comparison=${comparison} />`}<//>
    <//>`;
}

function Version({ result }) {
  const { version, countedAt, announcedAt, stands, recount, annulment, disagreement } = result;
  const order = annulment ?? recount;
  return html`
    <${Card} title=${t('version', version)}>
      <p class="quiet">${t('sealedAt', exactTime(countedAt))} ${announcedAt ? t('announcedAt', exactTime(announcedAt)) : t('notAnnounced')}</p>
      ${!stands && html`<${Notice} tone="warn">${t('fallen')} ${order && t(annulment ? 'annulledFor' : 'recountFor', exactTime(order.time), order.reason)}<//>`}
      ${disagreement && html`<${Notice} tone="bad">${t('disagreement')}<//>`}
      <${Result} result=${result} />
    <//>`;
}

export function Results({ directory }) {
  const [chosen, choose] = useState();
  const counted = directory.boxes.filter(one => one.version > 1 || ['counted', 'announced', 'annulled'].includes(one.state));
  const box = chosen ?? (counted.find(one => one.version > 1) ?? counted[0])?.box;
  const loaded = useLoad(box && at('tally', box, 'versions'), { every: 5000 });
  if (!box) return html`<${Card}><p class="quiet">${t('noResults')}</p><//>`;
  return html`
    <div class="ask"><${Choice} label=${t('box')} options=${counted.map(one => [one.box, directory.title(one.box)])} value=${box} set=${choose} /></div>
    <${Loaded} from=${loaded}>
      ${versions => html`
        ${versions.length > 1 ? html`<${Compare} key=${box} box=${box} versions=${versions} />` : html`<p class="quiet">${t('oneVersion')}</p>`}
        <div>${[...versions].reverse().map(result => html`<${Version} key=${result.fingerprint} result=${result} />`)}</div>`}
    <//>`;
}
