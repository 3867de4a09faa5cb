// A scanned paper that is not to be keyed now: why not, and what can be done with it.
import { Action, at, Badge, Checkbox, clock, Field, FormButton, grouped, html, Notice, useState } from '../../assets/ui.js';
import { print } from '../../assets/print.js';
import { boxTitle } from '../../assets/result.js';
import { AddStray } from './strays.js';
import { t } from './texts.js';

export const Heading = ({ form: { ballot, terms, ...box }, badge }) => html`
  <header class="heading">
    <h2>${boxTitle(box)} ${badge && html`<${Badge} tone="warn">${badge}<//>`}</h2>
    <p>
      <code>${grouped(ballot.serial)}</code> · <strong>${ballot.name}</strong> (${ballot.attendee}) ·${' '}
      ${terms.candidates ? t('entitlement', ballot.shares, terms.seats, ballot.votes) : t('shareCount', ballot.shares)}
    </p>
  </header>`;

export const stamps = ballot => ballot.entries.map(entry => `${entry.account} ${clock(entry.time)}`).join(', ');

/** A7: until voting closes, a spoiled paper is exchanged for one with a new serial. */
function Replace({ ballot }) {
  const [fresh, setFresh] = useState();
  if (fresh) {
    return html`
      <${Notice} tone="good">${t('replacedBy', grouped(fresh.serial))}<//>
      <${Action} tone="primary" send=${() => print(`${at('registration', 'ballots', fresh.serial, 'ballot.pdf')}?lang=vi`)}>${t('printNew')}<//>
      <${Action} send=${() => print(`${at('registration', 'ballots', fresh.serial, 'ballot.pdf')}?lang=both`)}>${t('printBoth')}<//>`;
  }
  return html`
    <${FormButton} label=${t('replace')} warning=${t('replaceWarning', grouped(ballot.serial))} initial=${{ reason: t('spoiled') }} done=${setFresh}
      send=${(body, api) => api.post(at('registration', 'ballots', ballot.serial, 'replace'), body)}>
      <${Field} name="reason" label=${t('reason')} hint=${t('publicText')} />
      <${Checkbox} name="lost" label=${t('declaredLost')} />
    <//>`;
}

export function Known({ form, boxes, correct, finish }) {
  const { ballot, boxState } = form;
  const replaced = ballot.state === 'replaced';
  const counting = boxState === 'counting';
  const why = () => {
    if (replaced) return t(counting ? 'replacedInBox' : 'replacedPaper');
    return counting ? t(ballot.state === 'entered' ? 'alreadyEntered' : 'needsAnother', stamps(ballot)) : t(`why-${boxState}`);
  };
  return html`
    <section class="card">
      <${Heading} form=${form} />
      <${Notice} tone=${boxState === 'voting' && !replaced ? 'info' : 'warn'}>${why()}<//>
      <div class="buttons">
        ${boxState === 'voting' && !replaced && form.terms.method !== 'raised-cards' && html`<${Replace} ballot=${ballot} />`}
        ${counting && !replaced && html`
          <button type="button" onClick=${correct}>${t('mode-correct')}</button>
          <${FormButton} label=${t('removeEntry')} tone="danger" warning=${t('removeWarning', grouped(ballot.serial))} done=${() => finish({ note: 'removed' })}
            send=${(body, api) => api.post(at('ballot', form.box, 'entries', ballot.serial, 'remove'), body)}>
            <${Field} name="reason" label=${t('reason')} hint=${t('publicText')} />
          <//>`}
        ${counting && html`
          <${AddStray} boxes=${boxes.filter(box => box.box === form.box)} kind=${replaced ? 'replaced' : 'copy'} serial=${ballot.serial}
            done=${() => finish({ note: 'strayRecorded' })} />`}
        <a href="#${form.box}">${t('toBox')}</a>
      </div>
    </section>`;
}
