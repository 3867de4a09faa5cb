// The parts of a paper as it is printed. Tab stops once on each line; the other boxes have their keys.
import { html } from '../../assets/ui.js';
import { BLANK, CHOICES, hasMarks, withChoice, withDefect, withFlag } from './draft.js';
import { t } from './texts.js';

const Column = ({ label, press }) => html`<th scope="col" class="box">${label} <kbd>${press}</kbd></th>`;

export const Candidates = ({ lines, draft, change, reached, write, slip }) => html`
  <table class="lines">
    <thead><tr>
      <th scope="col">${t('candidate')}</th><th scope="col" class="number">${t('votesWritten')}</th>
      <${Column} label=${t('ticked')} press="+" /><${Column} label=${t('struck')} press="*" />
    </tr></thead>
    <tbody>
      ${lines.map((line, row) => {
        const mark = draft.lines.get(line.id) ?? {};
        const faulty = slip.row === row;
        return html`
          <tr data-row=${row} onfocusin=${() => reached(row)}>
            <th scope="row">
              <span class="place">${line.place}</span><label for="line-${row}" class=${mark.struck ? 'struck' : undefined}>${line.name}</label>
              ${faulty && html`<strong class="error" id="slip" role="alert">${slip.detail}</strong>`}
            </th>
            <td class="written">
              <input id="line-${row}" class="number" autocomplete="off" spellcheck="false" maxlength="60" value=${mark.written ?? ''}
                aria-invalid=${faulty} aria-describedby=${faulty ? 'slip' : undefined} onInput=${event => write(row, event.target)} />
            </td>
            ${['ticked', 'struck'].map(flag => html`
              <td class="box">
                <input type="checkbox" tabindex="-1" aria-label="${t(flag)}: ${line.name}" checked=${Boolean(mark[flag])}
                  onChange=${() => change(before => withFlag(before, line.id, flag))} />
              </td>`)}
          </tr>`;
      })}
    </tbody>
  </table>`;

export const Matters = ({ lines, draft, change, reached }) => html`
  <table class="lines">
    <thead><tr>
      <th scope="col">${t('matter')}</th>${CHOICES.map((choice, index) => html`<${Column} label=${t(choice)} press=${index + 1} />`)}
    </tr></thead>
    <tbody>
      ${lines.map((line, row) => html`
        <tr data-row=${row} onfocusin=${() => reached(row)}>
          <th scope="row"><span class="place">${line.place}</span>${line.title}</th>
          ${CHOICES.map((choice, index) => html`
            <td class="box">
              <input type="checkbox" tabindex=${index === 0 ? 0 : -1} aria-label="${t(choice)}: ${line.title}" checked=${Boolean(draft.lines.get(line.id)?.includes(choice))}
                onChange=${() => change(before => withChoice(before, line.id, choice))} />
            </td>`)}
        </tr>`)}
    </tbody>
  </table>`;

export const Defects = ({ defects, draft, change, blank }) => html`
  <fieldset class="defects">
    <legend>${t('defects')} <kbd>;</kbd> <span class="quiet">${t('thenDigit')}</span></legend>
    ${[...defects, { id: BLANK, key: '0', voids: true }].map(({ id, key, voids }, index) => html`
      <label class="choice">
        <input type="checkbox" tabindex=${index === 0 ? 0 : -1} checked=${draft.defects.includes(id)} disabled=${id === BLANK && hasMarks(draft)}
          onChange=${() => change(before => withDefect(before, id))} />
        <span>${id === BLANK ? blank : t(id)} ${!voids && html`<small class="quiet">${t('staysValid')}</small>`}</span><kbd>${key}</kbd>
      </label>`)}
  </fieldset>`;

export const KeyHelp = ({ isRound }) => html`
  <p class="keys quiet">
    <span><kbd>Tab</kbd> <kbd>↓</kbd> <kbd>↑</kbd> ${t('moveKeys')}</span>
    ${isRound ? html`<span>${t('asWritten')}</span>` : html`<span><kbd>0</kbd> ${t('skipKey')}</span><span><kbd>+</kbd> ${t('restForKey')}</span>`}
  </p>`;
