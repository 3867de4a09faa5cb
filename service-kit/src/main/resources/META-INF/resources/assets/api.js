// Calls to the API, signed in by the session's cookie.
import { language } from './language.js';
import { common } from './texts.js';

const PATIENCE_MS = 30_000;

/** A refusal, with the members of its problem answer: `status`, `code`, `detail`, perhaps `field`, and any more. */
export class Problem extends Error {
  constructor(members) {
    super(members.detail);
    Object.assign(this, members);
  }
}

/** Tells the layout when a sign-in has run out, and tells every loader when something was changed. */
export const news = new EventTarget();

export const query = values => {
  const text = new URLSearchParams(Object.entries(values).filter(([, value]) => value != null && value !== '')).toString();
  return text && `?${text}`;
};

export const meetingId = () => new URLSearchParams(location.search).get('meeting');

/** The API's path of something in this page's meeting, as in `at('ballot', box.box, 'entries', serial)`. */
export const at = (service, ...parts) => [`/${service}/api/v1/meetings/${encodeURIComponent(meetingId())}`, ...parts].join('/');

/** Gives the response if it is a success, and throws a Problem otherwise. */
export async function request(method, url, body, headers = {}) {
  const isFile = body instanceof Blob;
  let response;
  try {
    response = await fetch(url, {
      method,
      body: isFile || body === undefined ? body : JSON.stringify(body),
      headers: {
        'Accept-Language': language(),
        'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
        'X-Requested-With': 'kiemphieu',
        ...headers,
      },
      signal: isFile || /\.\w{3,4}(\?|$)|\/log$/.test(url) ? undefined : AbortSignal.timeout?.(PATIENCE_MS),
    });
  } catch {
    throw unreachable();
  }
  if (response.ok) return response;
  throw refusal(await response.json().catch(() => unreachable()));
}

export const unreachable = () => new Problem({ status: 0, code: 'unreachable', detail: common('unreachable') });

/** The server did not answer, or failed: the step may or may not be stored, and can be sent again. */
export const isUnconfirmed = problem => problem?.status === 0 || problem?.status >= 500;

export function refusal(members) {
  if (members.code === 'no-token' || members.code === 'bad-token') news.dispatchEvent(new Event('signed-out'));
  return members instanceof Problem ? members : new Problem(members);
}

async function json(method, url, body, headers) {
  const response = await request(method, url, body, headers);
  return response.status === 204 ? null : response.json().catch(() => { throw unreachable(); });
}

export const get = (url, headers) => json('GET', url, undefined, headers);

/** For a POST that changes nothing, such as a preview. */
export const ask = (url, body, headers) => json('POST', url, body, headers);

export const randomKey = () => [...crypto.getRandomValues(new Uint8Array(16))].map(byte => byte.toString(16).padStart(2, '0')).join('');

/** The calls of one step. Sent again unchanged, a call keeps its Idempotency-Key, so the step acts once. */
export function attempt() {
  const keys = new Map();
  const send = method => (url, body = {}, headers = {}) => {
    const call = JSON.stringify([method, url, body]);
    if (!keys.has(call)) keys.set(call, randomKey());
    return json(method, url, body, method === 'POST' ? { 'Idempotency-Key': keys.get(call), ...headers } : headers);
  };
  return { post: send('POST'), put: send('PUT'), patch: send('PATCH'), delete: send('DELETE') };
}

export function saveFile(name, blob) {
  const link = Object.assign(document.createElement('a'), { download: name, href: URL.createObjectURL(blob) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves a document under the name that the server gives it. */
export async function download(url) {
  const response = await request('GET', url);
  const name = /filename="([^"]+)"/.exec(response.headers.get('Content-Disposition'))?.[1] ?? url.split('?')[0].split('/').pop();
  saveFile(name, await response.blob().catch(() => { throw unreachable(); }));
}
