// How documents are downloaded: the language and annex are chosen once, the format at each document.
import { Action, Download, html, language, query } from '../../assets/ui.js';
import { Choice } from '../../assets/pieces.js';
import { print } from '../../assets/print.js';
import { t } from './texts.js';

const FORMATS = ['pdf', 'docx', 'html'];

export const langOf = style => style.lang ?? language();

export const Style = ({ style, setStyle }) => html`
  <div class="style">
    <${Choice} label=${t('language')} value=${langOf(style)} set=${lang => setStyle({ ...style, lang })}
      options=${['vi', 'en', 'both'].map(lang => [lang, t(lang)])} />
    <label class="choice">
      <input type="checkbox" checked=${style.annex} onChange=${event => setStyle({ ...style, annex: event.target.checked })} />${t('annex')}
    </label>
  </div>`;

/** `url` lacks its ending. `name` tells a screen reader which document the buttons are for, and `sheet` is its workbook. */
export function Files({ url, sheet, name, style, version, noAnnex, small }) {
  const address = format => `${url}.${format}${query({ lang: langOf(style), version, annex: style.annex || noAnnex ? null : false })}`;
  const tone = small ? 'small' : undefined;
  return html`
    <div class="buttons" role="group" aria-label=${name}>
      ${FORMATS.map(format => html`<${Download} url=${address(format)} tone=${tone ?? (format === 'pdf' ? 'primary' : undefined)}>${t(format)}<//>`)}
      ${sheet && html`<${Download} url=${sheet + query({ lang: langOf(style), version })} tone=${tone}>${t('xlsx')}<//>`}
      ${!small && html`<${Action} send=${() => print(address('pdf'))}>${t('print')}<//>`}
    </div>`;
}
