// Telling the reader of a file where things are, when it has not found them by itself.
import { Field, Form, html, Select } from '../../assets/ui.js';
import { departures } from './forms.js';
import { t } from './texts/upload.js';

const UNREAD = '-';
const ENCODINGS = ['UTF-8', 'UTF-16LE', 'UTF-16BE', 'windows-1258', 'windows-1252'];

const written = columns => Object.entries(columns).map(pair => pair.join(':')).join();

/** `fields` is a list of [field, label]. `read(options)` tries the file again. */
export function Mapping({ layout, fields, options, open, read }) {
  const found = Object.fromEntries(fields.map(([field]) => [field, layout.columns.find(one => one.field === field)?.column ?? UNREAD]));
  const choices = [
    [UNREAD, t('unread')],
    ...layout.columns.map(one => [one.column, `${one.column}: ${[one.header, one.sample && `(${one.sample})`].join(' ').slice(0, 70)}`]),
  ];
  function send({ columns = {}, ...place }) {
    const moved = departures(place, layout);
    if (moved.sheet) return read({ sheet: moved.sheet });
    // Under another header or encoding, the columns that were left alone are looked for afresh.
    const chosen = Object.keys(moved).length > 0 ? departures(columns, found) : columns;
    return read({ ...options, ...moved, columns: written(chosen) });
  }
  const plain = values => [...new Set(values)].map(value => [value, value]);
  return html`
    <details class="more" open=${open}>
      <summary>${t('mapping')}</summary>
      <${Form} initial=${{ ...layout, columns: found }} submit=${t('readAgain')} tone="plain" send=${send}>
        <div class="row">
          ${layout.sheets.length > 1 && html`
            <${Select} name="sheet" label=${t('sheet')} options=${[...(layout.sheet ? [] : [[undefined, '']]), ...plain(layout.sheets)]} />`}
          <${Field} name="headerRow" label=${t('headerRow')} hint=${t('headerRowHint')} type="whole" optional />
          ${layout.encoding && html`<${Select} name="encoding" label=${t('encoding')} options=${plain([layout.encoding, ...ENCODINGS])} />`}
        </div>
        <div class="thirds">
          ${layout.columns.length > 0 && fields.map(([field, label]) => html`<${Select} name="columns.${field}" label=${label} options=${choices} />`)}
        </div>
      <//>
    </details>`;
}
