// The keys of a paper's form. None is part of a number, a shortcut of the browser, or a key of Telex (letters and brackets).
import { BLANK, CHOICES, withChoice, withDefect, withFlag } from './draft.js';

export const SIGNS = /[+=*;]/g;
const FLAGS = { '+': 'ticked', '=': 'ticked', '*': 'struck' };

/**
 * Acts on a key, and says whether it was one of ours. `row` is the line with the focus, or undefined among the defects.
 * `go(row)` moves to a line, and `go()` back to the last one.
 */
export function press(key, { row, lines, defects, isRound, change, go, toDefects }) {
  if (row === undefined) {
    const defect = key === '0' ? BLANK : defects.find(one => one.key === key)?.id;
    if (defect) change(draft => withDefect(draft, defect));
    if (defect || key === ';') go();
    return Boolean(defect) || key === ';';
  }
  const { id } = lines[row];
  if (key === ';') {
    toDefects();
  } else if (key === 'ArrowDown' || key === 'ArrowUp') {
    go(row + (key === 'ArrowDown' ? 1 : -1));
  } else if (isRound && FLAGS[key]) {
    change(draft => withFlag(draft, id, FLAGS[key]));
    go(row + 1);
  } else if (!isRound && /^[0-3]$/.test(key)) {
    if (key !== '0') change(draft => withChoice(draft, id, CHOICES[key - 1]));
    go(row + 1);
  } else if (!isRound && FLAGS[key] === 'ticked') {
    change(draft => lines.slice(row).filter(line => !draft.lines.get(line.id)?.length).reduce((so, line) => withChoice(so, line.id, 'for'), draft));
  } else {
    return false;
  }
  return true;
}
