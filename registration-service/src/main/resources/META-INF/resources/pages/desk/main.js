import { at, Card, common, Download, html, language, Loaded, Notice, showJob, useLoad, useRef, useState } from '../../assets/ui.js';
import { Turnout } from '../../assets/turnout.js';
import { Arrival } from './arrival.js';
import { Attendee } from './attendee.js';
import { PaperLanguage, usePrinter } from './printer.js';
import { Search } from './search.js';
import { t } from './texts.js';

function Desk() {
  const meeting = useLoad(at('registration'), { every: 5000 });
  /** One of {attendee}, {holder}, {proxy} and {stranger}, with a new `turn` each time so that no form is carried over. */
  const [chosen, setChosen] = useState();
  const box = useRef();
  const printer = usePrinter();
  const choose = person => {
    printer.forget();
    setChosen(before => person && { ...person, turn: (before?.turn ?? 0) + 1 });
  };
  const checkedIn = attendee => {
    choose({ attendee: attendee.code, justNow: true });
    box.current.clear();
    if (!attendee.remote) printer.papers(attendee.code);
  };
  const panel = details => {
    if (!chosen) return html`<${Card}><p class="quiet waiting">${t('waiting')}</p><//>`;
    return chosen.attendee
      ? html`<${Attendee} key=${chosen.turn} code=${chosen.attendee} justNow=${chosen.justNow} printer=${printer} />`
      : html`<${Arrival} key=${chosen.turn} chosen=${chosen} phones=${details.counting.phoneVoting} choose=${choose} done=${checkedIn} />`;
  };
  return html`
    <h1 class="unseen">${common('desk')}</h1>
    <${Loaded} from=${meeting}>
      ${details => html`
        <div class="strip">
          <${Turnout} meeting=${details} />
          <div class="buttons"><${PaperLanguage} /><${Download} url=${at('registration', `attendance-report.pdf?lang=${language()}`)} tone="small">${t('report')}<//></div>
        </div>
        ${!details.register && html`<${Notice} tone="warn">${t('noRegister')}<//>`}
        <div class="desk">
          <${Search} box=${box} choose=${choose} />
          <div>
            ${printer.problem && html`
              <${Notice} tone="bad">${t('notPrinted')} ${printer.problem.detail} <button type="button" class="small" onClick=${printer.again}>${common('retry')}</button><//>`}
            ${panel(details)}
          </div>
        </div>`}
    <//>`;
}

showJob('desk', Desk);
