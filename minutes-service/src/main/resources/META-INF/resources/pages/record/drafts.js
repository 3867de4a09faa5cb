// The documents of the meeting as a whole.
import { at, Card, Download, html, query } from '../../assets/ui.js';
import { Files, langOf, Style } from './files.js';
import { t } from './texts.js';

export function Drafts({ has, style, setStyle }) {
  const paper = (key, tools) => html`<${Card} title=${t(key)} tools=${tools}><p class="quiet">${t(`${key}Hint`)}</p><//>`;
  const files = (key, more) => paper(key, html`<${Files} name=${t(key)} style=${style} ...${more} />`);
  return html`
    <${Style} style=${style} setStyle=${setStyle} />
    ${files('meetingMinutes', { url: at('minutes', 'minutes') })}
    ${files('resolution', { url: at('minutes', 'resolution'), noAnnex: true })}
    ${has('organiser', 'chair', 'auditor', 'desk') && files('attendanceReport', { url: at('registration', 'attendance-report'), sheet: at('registration', 'attendance.xlsx') })}
    ${paper('allResults', html`<${Download} url=${at('minutes', 'results.xlsx') + query({ lang: langOf(style) })}>${t('xlsx')}<//>`)}`;
}
