// What has been keyed of one paper, and the entry that it makes.

export const CHOICES = ['for', 'against', 'no-opinion'];

/** Stands among a draft's defects for the teller's word that the paper shows no mark. It is never sent. */
export const BLANK = 'blank';

const toggled = (list, item) => (list.includes(item) ? list.filter(other => other !== item) : [...list, item]);

/** The paper's lines, numbered as printed. A settlement has only those in dispute. */
export function linesOf({ terms, ballot }, mode) {
  const lines = (terms.candidates ?? terms.matters).map((line, index) => ({ ...line, place: index + 1 }));
  return mode === 'settle' ? lines.filter(line => ballot.differences[terms.candidates ? 'candidates' : 'matters'].includes(line.id)) : lines;
}

/** A defect keeps its key on every paper, whichever are shown. */
export const defectsOf = ({ defects, ballot }, mode) => defects
  .map((defect, index) => ({ ...defect, key: String(index + 1) }))
  .filter(defect => mode !== 'settle' || ballot.differences.defects.includes(defect.id));

export const draftOf = entry => ({ lines: new Map(Object.entries(entry?.marks ?? entry?.choices ?? {})), defects: entry?.defects ?? [] });

const withLine = (draft, id, line) => ({ lines: new Map(draft.lines).set(id, line), defects: draft.defects.filter(one => one !== BLANK) });

export const withMark = (draft, id, change) => withLine(draft, id, { ...draft.lines.get(id), ...change });

export const withFlag = (draft, id, flag) => withMark(draft, id, { [flag]: !draft.lines.get(id)?.[flag] });

export const withChoice = (draft, id, choice) => withLine(draft, id, toggled(draft.lines.get(id) ?? [], choice));

const shows = line => Boolean(Array.isArray(line) ? line.length : line.written?.trim() || line.ticked || line.struck);

export const hasMarks = draft => [...draft.lines.values()].some(shows);

export const withDefect = (draft, id) => (id === BLANK && hasMarks(draft) ? draft : { ...draft, defects: toggled(draft.defects, id) });

export const isUntouched = draft => !hasMarks(draft) && draft.defects.length === 0;

export function entryOf(draft, form, mode) {
  const isRound = Boolean(form.terms.candidates);
  const lines = linesOf(form, mode)
    .map(({ id }) => [id, draft.lines.get(id) ?? (isRound ? {} : [])])
    .filter(([, line]) => mode === 'settle' || shows(line));
  return { [isRound ? 'marks' : 'choices']: Object.fromEntries(lines), defects: draft.defects.filter(one => one !== BLANK) };
}
