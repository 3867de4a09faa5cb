import { language, Problem, refusal, unreachable } from '../../assets/ui.js';
import { t } from './texts/upload.js';

/** A browser will not send a file that was saved again after it was chosen, and reports that as a network fault. */
const whyUnsent = file => file.slice(0, 1).arrayBuffer().then(unreachable, () => new Problem({ detail: t('fileChanged') }));

/** Sends a file, calling `progress` with the part that has gone. Unlike fetch, XMLHttpRequest can tell. */
export const sendFile = (method, url, file, progress, key) => new Promise((resolve, reject) => {
  const call = new XMLHttpRequest();
  call.open(method, url);
  call.responseType = 'json';
  call.setRequestHeader('Accept-Language', language());
  call.setRequestHeader('Content-Type', 'application/octet-stream');
  call.setRequestHeader('X-Requested-With', 'kiemphieu');
  if (key) call.setRequestHeader('Idempotency-Key', key);
  call.upload.onprogress = event => progress(event.loaded / event.total);
  call.upload.onload = () => progress(1);
  call.onerror = () => whyUnsent(file).then(reject);
  call.onload = () => (call.status < 300 && call.response ? resolve(call.response) : reject(refusal(call.response ?? unreachable())));
  call.send(file);
});
