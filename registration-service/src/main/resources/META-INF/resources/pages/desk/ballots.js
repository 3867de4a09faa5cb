// An attendee's ballots in the votes that are open: printing, replacing, splitting and withdrawing one.
import { at, Checkbox, Field, FormButton, grouped, html, number, Table, useState } from '../../assets/ui.js';
import { boxTitle } from '../../assets/result.js';
import { Reason } from './pieces.js';
import { t } from './texts.js';

const post = (ballot, step) => (body, api) => api.post(at('registration', 'ballots', ballot.serial, step), body);

const Lost = () => html`<${Checkbox} name="lost" label=${t('declaredLost')} />`;

function Parts({ ballot }) {
  const [count, setCount] = useState(2);
  return html`
    <p>${t('mustAddUp', ballot.shares)}</p>
    <div class="row">
      ${Array.from({ length: count }, (_, index) => html`<${Field} name="shares[${index}]" type="whole" label=${t('part', index + 1)} />`)}
    </div>
    <p class="buttons">
      <button type="button" class="small" onClick=${() => setCount(count + 1)}>${t('morePart')}</button>
      <button type="button" class="small" disabled=${count === 2} onClick=${() => setCount(count - 1)}>${t('lessPart')}</button>
    </p>`;
}

function Steps({ attendee, ballot, printer }) {
  const print = ballots => attendee.remote || ballot.form === 'raised-card' || printer.papers(attendee.code, { serials: ballots.map(one => one.serial) });
  const form = { warning: t('voidWarning', grouped(ballot.serial)) };
  if (attendee.status !== 'present' || attendee.shares === 0) {
    return html`<${FormButton} label=${t('withdraw')} ...${form} send=${post(ballot, 'withdraw')}><${Reason} /><${Lost} /><//>`;
  }
  return html`
    <div class="buttons">
      ${ballot.form !== 'raised-card' && html`
        ${!attendee.remote && html`<button type="button" onClick=${() => print([ballot])}>${t('print')}</button>`}
        <${FormButton} label=${t('replace')} ...${form} initial=${{ reason: t('spoiled') }} send=${post(ballot, 'replace')} done=${fresh => print([fresh])}>
          <${Reason} /><${Lost} />
        <//>`}
      <${FormButton} label=${t('split')} ...${form} send=${post(ballot, 'split')} done=${parts => print(parts.ballots)}><${Parts} ballot=${ballot} /><${Lost} /><//>
    </div>`;
}

export function Ballots({ attendee, printer }) {
  const open = attendee.ballots.filter(ballot => ballot.state === 'open');
  return html`
    <${Table} label=${t('ballots')} rows=${open} rowKey=${ballot => ballot.serial} empty=${t('noBallots')} columns=${[
      {
        label: t('ballots'),
        cell: ballot => html`${boxTitle(ballot)}<br /><small class="quiet"><code>${grouped(ballot.serial)}</code> ${ballot.form !== 'printed' && t(ballot.form)}</small>`,
      },
      { label: t('shares'), number: true, cell: ballot => number(ballot.shares) },
      { label: t('votes'), number: true, cell: ballot => number(ballot.votes) },
      { label: html`<span class="unseen">${t('replace')}</span>`, cell: ballot => html`<${Steps} attendee=${attendee} ballot=${ballot} printer=${printer} />` },
    ]} />`;
}
