// The counting room: entering papers, raised cards, and each box up to its seal.
import { at, common, html, Loaded, showJob, Tabs, useHash, useLoad, useRef } from '../../assets/ui.js';
import { Box } from './box.js';
import { Boxes } from './boxes.js';
import { RaisedCards } from './raised.js';
import { Station } from './station.js';
import { t } from './texts.js';

function Teller({ account, meeting }) {
  const loaded = useLoad(at('ballot', 'boxes'), { every: 2500 });
  const boxes = loaded.data ?? [];
  const hash = useHash('scan');
  const station = useRef();
  const raised = boxes.filter(box => box.raisedCards && box.state === 'counting');
  const box = boxes.find(one => one.box === hash);
  const tab = box ? 'boxes' : ['boxes', 'raised'].find(name => name === hash) ?? 'scan';
  const tabs = ['scan', ...(boxes.some(one => one.raisedCards) ? ['raised'] : []), 'boxes'];
  const open = serial => {
    location.hash = 'scan';
    station.current(serial);
  };
  const list = html`<${Loaded} from=${loaded}>${() => html`<${Boxes} boxes=${boxes} />`}<//>`;
  // The two scanning tabs are hidden rather than removed, so that a look elsewhere loses nothing.
  return html`
    <h1 class="unseen">${common('teller')}</h1>
    <${Tabs} label=${common('teller')} current=${tab} items=${tabs.map(name => [name, t(`tab-${name}`)])} />
    <div hidden=${tab !== 'scan'}><${Station} handle=${station} shown=${tab === 'scan'} boxes=${boxes} idle=${tab === 'scan' && list} /></div>
    <div hidden=${tab !== 'raised'}><${RaisedCards} boxes=${raised} shown=${tab === 'raised'} open=${open} /></div>
    ${tab === 'boxes' && (box ? html`<${Box} key=${box.box} box=${box} account=${account} ended=${meeting.ended} open=${open} />` : list)}`;
}

showJob('teller', Teller);
