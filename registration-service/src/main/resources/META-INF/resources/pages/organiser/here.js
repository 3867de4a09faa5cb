import { at } from '../../assets/ui.js';

/** Registration's path of something in this meeting. Each part is encoded, so it may be anything that was typed. */
export const here = (...parts) => at('registration', ...parts.map(encodeURIComponent));
