// Small things that several of the desk's panels show.
import { Field, html, number, Table, time } from '../../assets/ui.js';
import { t } from './texts.js';

export const STATUS_TONES = { present: 'good', left: 'warn', undone: 'bad' };

export const Reason = props => html`<${Field} name="reason" label=${t('reason')} hint=${t('reasonHint')} ...${props} />`;

export const waiting = letters => letters.filter(letter => letter.status === 'waiting');

export function Given({ holder }) {
  const rows = [
    ...holder.representedBy.filter(one => !one.inPerson).map(one => ({ ...one, state: t('heldSince', one.attendee, time(one.since), one.desk) })),
    ...waiting(holder.lettersGiven).map(one => ({ name: one.proxyName, shares: one.shares, state: t('expected', one.id) })),
  ];
  return rows.length > 0 && html`
    <h3>${t('given')}</h3>
    <${Table} label=${t('given')} rows=${rows} columns=${[
      { label: t('proxy'), cell: row => row.name },
      { label: t('state'), cell: row => row.state },
      { label: t('shares'), number: true, cell: row => number(row.shares) },
    ]} />`;
}

export const proxiesOf = holder => holder.representedBy.filter(one => !one.inPerson).map(one => one.attendee);
