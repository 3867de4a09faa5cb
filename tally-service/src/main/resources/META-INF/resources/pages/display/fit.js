import { html, useLayoutEffect, useRef } from '../../assets/ui.js';

const HALVINGS = 7;

/** Sets its content in the largest type that needs no scrolling, up to `largest` times the screen's own. */
export function Fit({ largest, children }) {
  const frame = useRef();
  const fit = useRef();
  fit.current = () => {
    const element = frame.current;
    const fits = size => {
      element.style.fontSize = `${size}em`;
      return element.scrollHeight <= element.clientHeight && element.scrollWidth <= element.clientWidth;
    };
    if (fits(largest)) return;
    let [low, high] = [0.25, largest];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (low + high) / 2;
      [low, high] = fits(middle) ? [middle, high] : [low, middle];
    }
    fits(low);
  };
  useLayoutEffect(() => fit.current());
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => fit.current());
    observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  return html`<div class="fit" ref=${frame}><div>${children}</div></div>`;
}
