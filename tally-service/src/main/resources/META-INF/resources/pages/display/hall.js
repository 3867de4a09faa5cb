// What the feed has said, and which scene the meeting calls for.
export const ATTENDANCE = 'attendance';
export const PROGRESS = 'progress';

const CANDIDATES_A_PAGE = 30;
const MATTERS_A_PAGE = 5;

/** `lead` is the scene of the latest news: one of the two above, or a box's path. `turn` counts the news. */
export const BLANK = { boxes: {}, results: [], lead: ATTENDANCE, turn: 0, syncing: true, lateBeats: 0 };

const isUnderWay = box => !['announced', 'annulled'].includes(box.state);

export const underWay = hall => Object.values(hall.boxes).filter(isUnderWay);

/** On connecting, the feed tells the past out of order. A vote that is under way then comes before old results. */
function leadTo(hall, lead) {
  const held = hall.syncing && hall.held;
  return held && lead !== ATTENDANCE ? hall : { ...hall, lead, turn: hall.turn + 1, held: hall.syncing && [PROGRESS, ATTENDANCE].includes(lead) };
}

function withBox(hall, box) {
  const before = hall.boxes[box.box]?.state;
  const next = { ...hall, boxes: { ...hall.boxes, [box.box]: box } };
  if (before === box.state) return next;
  if (box.state === 'annulled') return leadTo(next, box.box);
  // An opening, a close and a recount of an announced result are news. The tellers' steps must not displace a result.
  return isUnderWay(box) && [undefined, 'open', 'announced'].includes(before) ? leadTo(next, PROGRESS) : next;
}

export function evolve(hall, { type, data }) {
  switch (type) {
    case 'meeting':
      return data.endedAt && !hall.meeting?.endedAt ? leadTo({ ...hall, meeting: data }, ATTENDANCE) : { ...hall, meeting: data };
    case 'attendance':
      return { ...hall, attendance: data };
    case 'box':
      return withBox(hall, data);
    case 'result':
      return hall.results.some(one => one.fingerprint === data.fingerprint) ? hall : leadTo({ ...hall, results: [...hall.results, data] }, data.box);
    case 'heartbeat':
      return { ...hall, beat: data, lost: false, syncing: false, held: false, lateBeats: data.behind ? hall.lateBeats + 1 : 0 };
    default:
      return { ...hall, lost: true, syncing: true };
  }
}

/** A result stands only while its box has its fingerprint. Otherwise the scene has no figures at all. */
function scenesOfBox(hall, box) {
  const result = hall.results.find(one => one.fingerprint === box.fingerprint);
  if (!result) return [{ id: box.box, box, page: 0 }];
  const length = (result.matters ?? result.candidates).length;
  const pages = Math.max(1, Math.ceil(length / (result.matters ? MATTERS_A_PAGE : CANDIDATES_A_PAGE)));
  const size = Math.ceil(length / pages);
  return [...Array(pages).keys()].map(page => ({ id: box.box, box, result, page, pages, range: [page * size, (page + 1) * size] }));
}

/** Everything that can be shown, in the order of the meeting. */
export function scenesOf(hall) {
  const annulled = hall.boxes[hall.lead]?.state === 'annulled' ? [hall.lead] : [];
  const told = [...new Set([...hall.results.map(result => result.box), ...annulled].reverse())].reverse();
  return [
    { id: ATTENDANCE, page: 0 },
    ...told.filter(path => hall.boxes[path]).flatMap(path => scenesOfBox(hall, hall.boxes[path])),
    ...(underWay(hall).length > 0 ? [{ id: PROGRESS, page: 0 }] : []),
  ];
}

/** The pages of the scene that the meeting calls for now. */
export function leading(hall, scenes) {
  const id = scenes.some(scene => scene.id === hall.lead) ? hall.lead : scenes.at(-1).id;
  return scenes.filter(scene => scene.id === id);
}
