import { request, unreachable } from './api.js';

let frame;

/** Opens the browser's print dialog on a PDF. It is fetched first, so that a refusal can be shown in words. */
export async function print(url) {
  const response = await request('GET', url);
  const address = URL.createObjectURL(await response.blob().catch(() => { throw unreachable(); }));
  if (frame) URL.revokeObjectURL(frame.src);
  frame?.remove();
  frame = Object.assign(document.createElement('iframe'), { className: 'unseen', src: address, tabIndex: -1, title: 'PDF' });
  frame.setAttribute('aria-hidden', 'true');
  frame.onload = () => {
    const focused = document.activeElement;
    try {
      frame.contentWindow.print();
      focused.focus();
    } catch {
      // This browser's PDF viewer takes no orders from a page, so the person prints from a tab.
      open(address);
    }
  };
  document.body.append(frame);
}
