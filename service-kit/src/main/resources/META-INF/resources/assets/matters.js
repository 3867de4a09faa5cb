// A matter that the meeting voted on, cited as the grounds of a step. A form holds it as the text `poll/matter`.
import { at } from './api.js';
import { useLoadAll } from './lists.js';

export const matterKey = (poll, matter) => `${poll}/${matter}`;

/** The request's `{poll, matter}`, or undefined where none is cited. */
export function citedMatter(key) {
  if (!key) return undefined;
  const [poll, matter] = key.split('/');
  return { poll, matter };
}

/** A field's options: the matter `cited` so far, with its `title`, and those announced as passed. */
export function useCitableMatters(polls, cited, title) {
  const announced = polls.filter(poll => poll.voting?.state === 'announced');
  const results = useLoadAll(announced.map(poll => at('tally', 'polls', poll.id)));
  const passed = announced.flatMap((poll, index) =>
    (results[index]?.matters ?? []).filter(one => one.passed).map(one => [matterKey(poll.id, one.id), one.title]));
  return [...new Map([...(cited ? [[matterKey(cited.poll, cited.matter), title]] : []), ...passed])];
}
