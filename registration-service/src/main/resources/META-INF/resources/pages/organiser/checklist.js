// The steps from an empty system to a ready meeting, and how far each has come.
import { date, html, Notice } from '../../assets/ui.js';
import { t } from './texts/checklist.js';

const done = note => ({ state: 'done', note });
const todo = note => ({ state: 'todo', note });
const free = (note = t('ifAny')) => ({ state: 'free', note });

function electionsStep(elections, polls) {
  if (elections.length === 0) return polls.length > 0 ? free() : todo(t('notYet'));
  const empty = elections.filter(one => one.candidates.length === 0).length;
  const short = elections.filter(one => one.candidates.length < one.seats).length;
  if (empty > 0) return todo(t('withoutCandidates', empty));
  return short > 0 ? free(t('shortOfCandidates', short)) : done(t('electionCount', elections.length));
}

function nominationsStep(overviews) {
  const pendingIn = some => some.flatMap(one => one?.nominations ?? []).filter(one => one.status === 'pending').length;
  const pending = pendingIn(overviews.filter(one => one?.changeable));
  if (pending > 0) return todo(t('pendingCount', pending));
  if (pendingIn(overviews) > 0) return free(t('leftPending', pendingIn(overviews)));
  return overviews.some(one => one?.nominations.length > 0) ? done(t('allSettled')) : free();
}

export function stepsOf({ meeting, elections, polls, letters, overviews }) {
  const open = [...elections.flatMap(one => one.rounds), ...polls.map(one => one.voting)].filter(box => box?.state === 'open');
  return [
    { id: 'meeting', ...done(date(meeting.date)) },
    { id: 'register', ...(meeting.register ? done(t('holderCount', meeting.register.holders)) : todo(t('notYet'))) },
    { id: 'proxies', ...(letters > 0 ? done(t('letterCount', letters)) : free()) },
    { id: 'elections', ...electionsStep(elections, polls) },
    { id: 'nominations', ...nominationsStep(overviews) },
    { id: 'polls', ...(polls.length > 0 ? done(t('matterCount', polls.flatMap(one => one.matters).length)) : free()) },
    { id: 'committee', ...(meeting.committee.length > 0 ? done(t('memberCount', meeting.committee.length)) : todo(t('notYet'))) },
    { id: 'printing', ...free(open.length > 0 ? t('openCount', open.length) : t('onTheDay')) },
  ];
}

export function Checklist({ steps, current, ended }) {
  const left = steps.filter(step => step.state === 'todo').length;
  return html`
    <nav class="steps" aria-label=${t('heading')}>
      <ol>
        ${steps.map((step, index) => html`
          <li class=${step.state}>
            <a href="#${step.id}" aria-current=${step.id === current ? 'step' : undefined}>
              <span class="mark" aria-hidden="true">${step.state === 'done' ? '✓' : index + 1}</span>
              <strong>${t(step.id)}</strong>
              <small>${step.note}${step.state === 'done' && html`<span class="unseen">, ${t('done')}</span>`}</small>
            </a>
          </li>`)}
      </ol>
      ${!ended && html`<${Notice} tone=${left > 0 ? 'info' : 'good'}>${left > 0 ? t('stepsLeft', left) : t('ready')}<//>`}
    </nav>`;
}
