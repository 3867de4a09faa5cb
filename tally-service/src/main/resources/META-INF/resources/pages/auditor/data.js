// An event's fields, in words.
import { date, grouped, groupedHash, html, number, percent, Table, time } from '../../assets/ui.js';
import { Facts } from '../../assets/pieces.js';
import { constant, field, hasField } from './texts/fields.js';

const among = names => new Set(names.split(/\s+/));

/** Only these hold constants. Any other text is a user's or a code, and is shown as it is. */
const CONSTANTS = among(`base blankBallot body categories category cause causes change comparison cross decidedBy fields ground kind
  maxCandidates method onlyFor outcome paper percentBase purpose status step stream strikeOut tieBreak voidingDefects`);
const HASHES = among('basedOn cardHash close commitment end fileSha256 hash order replaces result results root seal');
const SERIALS = among('serial withdrawn spares');
const PERCENTS = among('percent minimumPercent fromPercent leastHolding');

function plain(key, value, { path, directory, parent }) {
  if (typeof value === 'boolean') return constant(value ? 'yes' : 'no');
  if (PERCENTS.has(key)) return percent(value);
  if (typeof value === 'number') return number(value);
  if (CONSTANTS.has(key) || (key === 'reason' && ['next', 'invalidReasons'].includes(parent))) return constant(value);
  if (HASHES.has(key)) return html`<code>${groupedHash(value)}</code>`;
  if (SERIALS.has(key)) return html`<a href="#ballot/${encodeURIComponent(value)}"><code>${grouped(value)}</code></a>`;
  if (key === 'box') return directory.title(value);
  if (key === 'election' || key === 'poll') return directory.title(`${key}s/${value}`);
  if (key === 'candidate' || key === 'candidates') return directory.name(path, value);
  if (key === 'date' || key === 'recordDate') return date(value);
  return key === 'received' || key === 'nominationDeadline' ? time(value) : value;
}

/** A field of a later release is left to the export, and so is an id that has a name beside it. */
const keysOf = object => Object.keys(object).filter(key =>
  hasField(key) && object[key] != null && object[key].length !== 0 && !(key === 'id' && (object.name ?? object.title ?? object.vi)));

const isObject = value => typeof value === 'object';

function shown(key, value, context) {
  if (value == null || value === '') return '';
  if (!isObject(value)) return plain(key, value, context);
  const inner = { ...context, parent: key };
  if (!Array.isArray(value)) {
    const cited = name => name === 'matter' && value.poll && !isObject(value.poll);
    const part = name => (cited(name) ? context.directory.name(`polls/${value.poll}`, value.matter) : shown(name, value[name], inner));
    return html`<${Facts} items=${keysOf(value).map(name => [field(name), part(name)])} />`;
  }
  if (!value.some(isObject)) return value.map((one, index) => html`${index > 0 && '; '}${plain(key, one, context)}`);
  const columns = [...new Set(value.flatMap(keysOf))].map(name => ({
    label: field(name),
    number: value.some(row => typeof row[name] === 'number'),
    cell: row => shown(name, row[name], inner),
  }));
  return html`<${Table} label=${field(key)} columns=${columns} rows=${value} />`;
}

export const Data = ({ value, path, directory }) => shown('', value, { path, directory });
