import { html, useEffect, useState } from './preact.js';
import { common } from './texts.js';

const EVERY_MS = 4000;

async function look(service) {
  try {
    const response = await fetch(`/${service}/q/health/group/log`, { signal: AbortSignal.timeout?.(EVERY_MS * 2) });
    const { kafka, unsent, unread } = (await response.json()).checks[0].data;
    return kafka ? { waiting: unsent + unread } : { fault: 'behind' };
  } catch {
    return { fault: 'offline' };
  }
}

/** Says when this page's service cannot be reached, or has fallen behind the others. A moment's backlog is normal. */
export function LagBanner() {
  const [fault, setFault] = useState();
  useEffect(() => {
    let backlogs = 0;
    const timer = setInterval(async () => {
      const seen = await look(location.pathname.split('/')[1]);
      backlogs = seen.waiting > 0 ? backlogs + 1 : 0;
      setFault(seen.fault ?? (backlogs > 3 && seen.waiting > 100 ? 'behind' : undefined));
    }, EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return html`<div role="status">${fault && html`<p class="banner">${common(fault)}</p>`}</div>`;
}
