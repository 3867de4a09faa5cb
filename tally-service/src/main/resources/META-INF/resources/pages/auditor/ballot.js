// One ballot's story.
import { at, Badge, Card, Field, Form, grouped, html, Loaded, number, useLoad } from '../../assets/ui.js';
import { Entry } from '../../assets/entry.js';
import { Facts } from '../../assets/pieces.js';
import { boxTitle } from '../../assets/result.js';
import { Events } from './events.js';
import { t } from './texts/screen.js';

function Story({ story, directory }) {
  const { box, serial, attendee, attendeeName, shares, votes, stakes, fate, counted, events } = story;
  const entry = events.find(event => event.hash === counted)?.entry;
  return html`
    <div class="columns">
      <${Card} title=${html`<code>${grouped(serial)}</code> <${Badge} tone=${counted ? 'good' : 'warn'}>${t(`fate-${fate}`)}<//>`}>
        <${Facts} items=${[
          [t('box'), `${boxTitle(story)} · ${t(`state-${story.state}`)}`],
          [t('bearer'), `${attendeeName} (${attendee})`],
          [t('shares'), number(shares)],
          [t('votes'), number(votes)],
          [t('represents'), stakes.map(stake => `${stake.holder}: ${number(stake.shares)}`).join('; ')],
        ]} />
        ${fate === 'not-entered' && box.startsWith('polls/') && html`<p class="quiet">${t('raisedNote')}</p>`}
      <//>
      ${entry && html`<${Card} title=${t('counts')}><${Entry} entry=${entry} names=${directory.names(box)} /><//>`}
    </div>
    <${Card} title=${t('story')}><${Events} events=${events} directory=${directory} counted=${counted} /><//>`;
}

export function Ballot({ subject, directory }) {
  const loaded = useLoad(subject && at('tally', 'ballots', encodeURIComponent(subject)));
  return html`
    <div class="ask">
      <${Form} initial=${{ serial: subject }} submit=${t('show')} send=${body => location.assign(`#ballot/${encodeURIComponent(body.serial.trim())}`)}>
        <${Field} name="serial" label=${t('serial')} />
      <//>
    </div>
    ${subject
      ? html`<${Loaded} from=${loaded}>${story => html`<${Story} story=${story} directory=${directory} />`}<//>`
      : html`<p class="quiet">${t('ballotHint')}</p>`}`;
}
