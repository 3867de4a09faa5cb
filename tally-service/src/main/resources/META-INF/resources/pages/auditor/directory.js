// The names behind the log's ids. They are today's; an id stands in where one is not known.
import { at, useLoad } from '../../assets/ui.js';
import { boxTitle } from '../../assets/result.js';

const LIVE = { every: 5000 };

export function useDirectory() {
  const boxes = useLoad(at('tally', 'boxes'), LIVE).data ?? [];
  const elections = useLoad(at('registration', 'elections'), LIVE).data?.items ?? [];
  const polls = useLoad(at('registration', 'polls'), LIVE).data?.items ?? [];
  function find(path) {
    const [kind, id] = path?.split('/') ?? [];
    return (kind === 'polls' ? polls : elections).find(one => one.id === id);
  }
  /** A box's candidates or matters, each {id, name}. */
  const names = path => find(path)?.candidates ?? find(path)?.matters.map(({ id, title }) => ({ id, name: title })) ?? [];
  return {
    boxes,
    names,
    name: (path, id) => names(path).find(one => one.id === id)?.name ?? id,
    title: path => boxTitle({ box: path, title: (boxes.find(one => one.box === path) ?? find(path))?.title ?? path.split('/')[1] }),
  };
}
