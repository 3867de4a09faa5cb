// Follows a receipt's proof from the entry to the fingerprint, as docs/log-format.md defines them.
const LEAF = 0;
const NODE = 1;

const utf8 = text => new TextEncoder().encode(text);
const bytesOf = text => text.match(/../g).map(pair => parseInt(pair, 16));
const hex = bytes => [...bytes].map(byte => byte.toString(16).padStart(2, '0')).join('');
const sha256 = async bytes => new Uint8Array(await crypto.subtle.digest('SHA-256', Uint8Array.from(bytes)));

async function rootOf({ entryText, steps }) {
  let hash = await sha256([LEAF, ...await sha256(utf8(entryText))]);
  for (const step of steps) {
    hash = await sha256(step.side === 'left' ? [NODE, ...bytesOf(step.hash), ...hash] : [NODE, ...hash, ...bytesOf(step.hash)]);
  }
  return hex(hash);
}

/** Trusts only what is hashed: the root, the box and the names are read from the very text that gives the fingerprint. */
async function holds({ box, serial, names, proof, result }, meeting) {
  const hashed = `${result.line.slice(0, result.line.lastIndexOf(',"hash":"'))}}`;
  const counted = JSON.parse(hashed);
  const lines = counted.data.result.candidates ?? counted.data.result.matters;
  return JSON.parse(proof.entryText).serial === serial
    && counted.meeting === meeting
    && counted.data.box === box
    && names.every(({ id, name }) => lines.some(line => line.id === id && (line.name ?? line.title) === name))
    && counted.data.root === await rootOf(proof)
    && hex(await sha256(utf8(hashed))) === result.fingerprint;
}

/** Gives `holds`, `fails`, or `unchecked` where the browser offers no hashing, as on plain http. */
export async function check(ballot, meeting) {
  if (!crypto.subtle) return 'unchecked';
  return await holds(ballot, meeting).catch(() => false) ? 'holds' : 'fails';
}
