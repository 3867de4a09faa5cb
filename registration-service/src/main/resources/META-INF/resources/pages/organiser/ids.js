// Ids are derived, so that nobody has to invent one.
import { useRef } from '../../assets/ui.js';

const LONGEST_STEM = 48;

/** An id made of the text's own letters, and numbered if it is among those `taken`. */
export function idFrom(text, taken, fallback) {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('đ', 'd');
  const stem = plain.replace(/[^a-z0-9]+/g, '-').slice(0, LONGEST_STEM).replace(/^-|-$/g, '') || fallback;
  let id = stem;
  for (let count = 2; taken.includes(id); count++) id = `${stem}-${count}`;
  return id;
}

/** Gives `create(api, text, body)`. A retry after a lost answer keeps its id, though `existing` may hold it by then. */
export function useCreation(url, existing) {
  const first = useRef({});
  return (api, text, body) => {
    if (first.current.api !== api) first.current = { api, taken: existing.map(one => one.id) };
    return api.post(url, { ...body, id: idFrom(text, first.current.taken, 'new') }).catch(problem => {
      if (problem.status === 409) first.current = {};
      throw problem;
    });
  };
}
