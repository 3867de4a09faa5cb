// The reader's language, and its way of writing words, numbers and dates.
const KEY = 'kiemphieu-language';
const ZONE = 'Asia/Ho_Chi_Minh';

/** Storage that does nothing where the browser forbids it, as some do in a private window. */
export const remembered = {
  get(key) {
    try { return localStorage.getItem(key); } catch { return null; }
  },
  set(key, value) {
    try { localStorage.setItem(key, value); } catch { /* The choice then lasts for this page only. */ }
  },
};

let current = remembered.get(KEY) === 'en' ? 'en' : 'vi';
const locale = () => (current === 'vi' ? 'vi-VN' : 'en-GB');

export const language = () => current;

export function setLanguage(chosen) {
  current = chosen;
  remembered.set(KEY, chosen);
}

/** Takes a bundle of `key: [Vietnamese, English]`, and gives `t(key, ...arguments)`, where {0} is the first argument. */
export function words(bundle) {
  return (key, ...values) => {
    if (!bundle[key]) throw new Error(`No words for ${key}`);
    return bundle[key][current === 'vi' ? 0 : 1].replace(/\{(\d+)}/g, (_, index) => {
      const value = values[index];
      return typeof value === 'number' ? number(value) : String(value ?? '');
    });
  };
}

export const number = value => new Intl.NumberFormat(locale()).format(value);

/** Prints a percentage as the API rounded it, such as "12.34". */
export const percent = rounded => `${current === 'vi' ? String(rounded).replace('.', ',') : rounded}%`;

const format = (moment, options) => new Intl.DateTimeFormat(locale(), { timeZone: ZONE, ...options }).format(new Date(moment));

export const date = day => format(day, { day: current === 'vi' ? '2-digit' : 'numeric', month: current === 'vi' ? '2-digit' : 'long', year: 'numeric' });

export const clock = (moment, withSeconds = false) =>
  format(moment, { hour: '2-digit', minute: '2-digit', second: withSeconds ? '2-digit' : undefined, hourCycle: 'h23' });

export const time = moment => `${clock(moment)}, ${date(moment)}`;

export const exactTime = moment => `${clock(moment, true)}, ${date(moment)}`;

const inGroups = (text, size, gap) => text.match(new RegExp(`.{1,${size}}`, 'g')).join(gap);

/** A serial in groups that can be read aloud. */
export const grouped = serial => inGroups(serial, 4, '-');

/** The same for a fingerprint, or any other hash. */
export const groupedHash = hash => inGroups(hash, 8, ' ');

/** Reads a whole number, with or without separators between groups of three. NaN for anything else. */
export function wholeNumber(typed) {
  const text = String(typed).trim();
  return /^(\d+|[1-9]\d{0,2}([., ])\d{3}(\2\d{3})*)$/.test(text) ? Number(text.replace(/\D/g, '')) : NaN;
}
