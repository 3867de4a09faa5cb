// A poll's result: each matter against its threshold (R1).
import { html, number, percent } from '../../assets/ui.js';
import { Fit } from './fit.js';
import { Announced, Meter, needs, share } from './parts.js';
import { t } from './texts.js';

const CHOICES = ['for', 'against', 'noOpinion', 'invalid'];

const Matter = ({ matter }) => html`
  <section class="matter ${matter.passed ? 'reached' : ''}">
    <h2>${matter.title}</h2>
    <p class="outcome"><strong>${percent(matter.percent)}</strong> <b class="verdict">${t(matter.passed ? 'passed' : 'failed')}</b></p>
    <${Meter} parts=${CHOICES.map(choice => [choice, share(matter[choice], matter.base)])} line=${matter.threshold.percent} />
    <p class="key">
      ${CHOICES.filter(choice => choice !== 'invalid' || matter.invalid > 0).map(choice => html`
        <span><i class="dot ${choice}" /> ${t(choice)} <b>${number(matter[choice])}</b></span>`)}
      <span class="rule">
        ${t(`needs-${matter.baseKind}`, needs(matter.threshold), matter.base)}${matter.excluded > 0 && `; ${t('excluded', matter.excluded)}`}
      </span>
    </p>
  </section>`;

export function Poll({ scene }) {
  const { result, range } = scene;
  const raised = result.method === 'raised-cards';
  return html`
    <${Announced} scene=${scene} kicker=${t(raised ? 'raisedResult' : 'pollResult')} counts=${raised ? ['issued'] : ['issued', 'returned', 'notReturned']}>
      <${Fit} largest=${1.4}>
        <div class="matters">${result.matters.slice(...range).map(matter => html`<${Matter} key=${matter.id} matter=${matter} />`)}</div>
      <//>
    <//>`;
}
