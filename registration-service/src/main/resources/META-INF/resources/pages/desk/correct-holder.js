import { at, common, Field, FormButton, html } from '../../assets/ui.js';
import { Reason } from './pieces.js';
import { t } from './texts.js';

export const CorrectHolder = ({ holder }) => html`
  <${FormButton} label=${t('correct')} tone="small" submit=${common('save')} initial=${holder}
    send=${(_, api, changes) => api.patch(at('registration', 'holders', encodeURIComponent(holder.code)), changes)}>
    <${Field} name="name" label=${t('fullName')} />
    <div class="row">
      <${Field} name="idNumber" label=${t('idNumber')} optional />
      <${Field} name="issueDate" label=${t('issueDate')} optional />
    </div>
    <${Reason} />
  <//>`;
