// How far each box has got, in ballots and never in votes.
import { Badge, Card, html, number, Table } from '../../assets/ui.js';
import { boxTitle } from '../../assets/result.js';
import { t } from './texts.js';

const TONES = { voting: 'info', counting: 'warn', sealed: 'good', annulled: 'plain' };

export function State({ box }) {
  const counting = box.sealRequested ? 'awaitsSecondSeal' : box.version > 1 && 'recounting';
  return html`<${Badge} tone=${TONES[box.state]}>${t((box.state === 'counting' && counting) || `state-${box.state}`)}<//>`;
}

/** The figures that mean something for a box. */
export const figuresOf = box => [
  'issued',
  'entered',
  box.counting.phoneVoting && 'phoneVotes',
  !box.raisedCards && 'outstanding',
  ...(box.counting.doubleEntry ? ['awaitingSecondEntry', 'differences'] : []),
].filter(Boolean);

export function Boxes({ boxes }) {
  const figures = ['issued', 'entered', 'phoneVotes', 'outstanding', 'awaitingSecondEntry', 'differences']
    .filter(key => boxes.some(box => figuresOf(box).includes(key)));
  const done = box => Number(box.state === 'sealed' || box.state === 'annulled');
  return html`
    <${Card} title=${t('progress')}>
      <${Table} label=${t('progress')} rows=${[...boxes].sort((a, b) => done(a) - done(b))} rowKey=${box => box.box} empty=${t('noBoxes')} columns=${[
        { label: t('box'), cell: box => html`<a href="#${box.box}">${boxTitle(box)}</a>` },
        { label: t('state'), cell: box => html`<${State} box=${box} />` },
        ...figures.map(key => ({ label: t(key), number: true, cell: box => (figuresOf(box).includes(key) ? number(box[key]) : '–') })),
      ]} />
    <//>`;
}
