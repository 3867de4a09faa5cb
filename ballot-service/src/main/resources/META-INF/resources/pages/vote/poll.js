// One choice for each matter. A draft is a Map of the choices by matter.
import { html } from '../../assets/ui.js';
import { t } from './texts.js';

/** R2: shares that are excluded from a matter leave its count, so nobody is asked about it. */
const hasSay = matter => matter.shares > 0;

const draftOf = (_, vote) => new Map(Object.entries(vote?.choices ?? {}).map(([id, [choice]]) => [id, choice]));

const voteOf = ({ terms }, draft) => ({
  choices: Object.fromEntries(terms.matters.map(matter => [matter.id, [hasSay(matter) ? draft.get(matter.id) : 'no-opinion']])),
});

function faultOf({ terms }, draft) {
  const missing = terms.matters.flatMap((matter, index) => (hasSay(matter) && !draft.has(matter.id) ? [index + 1] : []));
  return missing.length > 0 && t('chooseFor', missing.join(', '));
}

const Fields = ({ ballot, draft, tried, change }) => ballot.terms.matters.map((matter, index) => html`
  <fieldset class="matter ${tried && hasSay(matter) && !draft.has(matter.id) ? 'missing' : ''}">
    <legend>${index + 1}. ${matter.title}</legend>
    <p class="quiet"><small>${hasSay(matter) ? matter.rule : t('excluded')} ${hasSay(matter) && matter.shares < ballot.shares && t('partlyExcluded', matter.shares)}</small></p>
    ${hasSay(matter) && ['for', 'against', 'no-opinion'].map(choice => html`
      <label class="choice option">
        <input type="radio" name="${ballot.serial}-${index}" checked=${draft.get(matter.id) === choice} onChange=${() => change(new Map(draft).set(matter.id, choice))} />${t(choice)}
      </label>`)}
  </fieldset>`);

const Summary = ({ ballot, vote }) => html`
  <dl class="summary">
    ${ballot.terms.matters.filter(hasSay).map(matter => html`<div><dt>${matter.title}</dt><dd>${t(vote.choices[matter.id][0])}</dd></div>`)}
  </dl>`;

export const poll = { draftOf, voteOf, faultOf, Fields, Summary };
