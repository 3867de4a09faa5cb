// Ways of reading that this screen needs besides the kit's.
import { at } from '../../assets/ui.js';

export const here = (...parts) => at('registration', ...parts.map(encodeURIComponent));
