import { at, Card, Field, Form, html, language, Loaded, Pager, query, Select, useState } from '../../assets/ui.js';
import { useSteadyLoad } from '../../assets/lists.js';
import { Events } from './events.js';
import { EVENT_TYPES, eventName } from './texts/events.js';
import { t } from './texts/screen.js';

const LIMIT = 25;
const STREAMS = ['registration', 'ballot', 'tally', 'minutes'];

/** Times are typed to the minute, and "to 09:30" means all of that minute. */
const endOfMinute = moment => moment && new Date(Date.parse(moment) + 59_999).toJSON();

function Filters({ directory, apply }) {
  const any = [undefined, t('any')];
  const types = EVENT_TYPES.map(type => [type, eventName(type)]).sort((a, b) => a[1].localeCompare(b[1], language()));
  return html`
    <${Form} submit=${t('filter')} send=${body => apply({ ...body, to: endOfMinute(body.to) })}>
      <${Select} name="type" label=${t('type')} options=${[any, ...types]} />
      <${Select} name="box" label=${t('box')} options=${[any, ...directory.boxes.map(one => [one.box, directory.title(one.box)])]} />
      <div class="pairs">
        <${Field} name="attendee" optional label=${t('attendee')} />
        <${Field} name="ballot" optional label=${t('serial')} />
        <${Field} name="from" type="moment" optional label=${t('from')} />
        <${Field} name="to" type="moment" optional label=${t('to')} />
        <${Field} name="account" optional label=${t('account')} />
        <${Select} name="stream" label=${t('stream')} options=${[any, ...STREAMS.map(one => [one, t(`stream-${one}`)])]} />
      </div>
      <${Select} name="order" label=${t('order')} options=${['newest', 'oldest'].map(one => [one, t(one)])} />
    <//>`;
}

export function Timeline({ directory }) {
  const [{ filter, offset, cleared }, set] = useState({ filter: { order: 'newest' }, offset: 0, cleared: 0 });
  const loaded = useSteadyLoad(at('tally', 'history') + query({ ...filter, limit: LIMIT, offset }));
  const clear = () => set({ filter: { order: 'newest' }, offset: 0, cleared: cleared + 1 });
  return html`
    <div class="timeline">
      <${Card} title=${t('filters')} tools=${html`<button type="button" class="small" onClick=${clear}>${t('clear')}</button>`}>
        <${Filters} key=${cleared} directory=${directory} apply=${chosen => set({ filter: chosen, offset: 0, cleared })} />
      <//>
      <${Loaded} from=${loaded}>
        ${({ total, items }) => html`
          <${Card} title=${html`<span role="status">${t('eventCount', total)}</span>`}
            tools=${html`<${Pager} total=${total} offset=${offset} limit=${LIMIT} go=${to => set({ filter, offset: to, cleared })} />`}>
            ${total === 0 ? html`<p class="quiet">${t('noEvents')}</p>` : html`<${Events} events=${items} directory=${directory} />`}
          <//>`}
      <//>
    </div>`;
}
