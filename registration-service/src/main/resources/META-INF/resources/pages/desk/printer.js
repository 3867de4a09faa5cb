import { at, html, remembered, useRef, useState } from '../../assets/ui.js';
import { print } from '../../assets/print.js';
import { t } from './texts.js';

const KEY = 'kiemphieu-paper-language';
const paperLanguage = () => remembered.get(KEY) ?? 'vi';

export const PaperLanguage = () => html`
  <select class="small" aria-label=${t('paperLanguage')} onChange=${event => remembered.set(KEY, event.target.value)}>
    ${['vi', 'both', 'en'].map(lang => html`<option value=${lang} selected=${lang === paperLanguage()}>${t(`in-${lang}`)}</option>`)}
  </select>`;

/** Printing follows a step that is already recorded, so its failure is shown apart and only the printing is tried again. */
export function usePrinter() {
  const [problem, setProblem] = useState();
  const last = useRef();
  const again = () => {
    setProblem();
    print(last.current).catch(setProblem);
  };
  function papers(code, { only, serials = [] } = {}) {
    const asked = new URLSearchParams([['lang', paperLanguage()], ...(only ? [['only', only]] : []), ...serials.map(serial => ['serial', serial])]);
    last.current = `${at('registration', 'attendees', code, 'papers.pdf')}?${asked}`;
    again();
  }
  return { problem, papers, again, forget: () => setProblem() };
}
