// B11: papers in a box that are no live ballot.
import { at, Card, Field, FormButton, html, Loaded, Select, Table, useLoad } from '../../assets/ui.js';
import { boxTitle } from '../../assets/result.js';
import { t } from './texts.js';

export function AddStray({ boxes, kind, serial, done }) {
  const counting = boxes.filter(box => box.state === 'counting' && !box.raisedCards);
  const send = ({ box, ...stray }, api) => api.post(at('ballot', box, 'strays'), stray);
  return counting.length > 0 && html`
    <${FormButton} label=${t('addStray')} initial=${{ kind, serial }} send=${send} done=${done}>
      <${Select} name="box" label=${t('foundIn')} options=${counting.map(box => [box.box, boxTitle(box)])} />
      <${Select} name="kind" label=${t('kind')} options=${['unknown', 'replaced', 'copy'].map(one => [one, t(`stray-${one}`)])} />
      <${Field} name="serial" label=${t('serialOnPaper')} optional />
      <${Field} name="note" label=${t('note')} hint=${t('publicText')} optional />
    <//>`;
}

export function Strays({ box, changeable }) {
  const strays = useLoad(at('ballot', box.box, 'strays'), { every: 5000 });
  const remove = stray => changeable && html`
    <${FormButton} label=${t('removeStray')} send=${(body, api) => api.post(at('ballot', box.box, 'strays', stray.id, 'remove'), body)}>
      <${Field} name="reason" label=${t('reason')} hint=${t('publicText')} />
    <//>`;
  return html`
    <${Card} title=${t('strays')} tools=${changeable && html`<${AddStray} boxes=${[box]} />`}>
      <${Loaded} from=${strays}>${rows => html`
        <${Table} label=${t('strays')} rows=${rows} rowKey=${stray => stray.id} empty=${t('noStrays')} columns=${[
          { label: t('kind'), cell: stray => t(`stray-${stray.kind}`) },
          { label: t('serialOnPaper'), cell: stray => html`<code>${stray.serial}</code>` },
          { label: t('note'), cell: stray => stray.note },
          { label: html`<span class="unseen">${t('removeStray')}</span>`, cell: remove },
        ]} />`}<//>
    <//>`;
}
