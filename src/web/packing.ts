// The bytes of an input as a link holds them: gzip, in base64url. The readers unpack gzip themselves, and its checksum
// keeps a link that was cut short from opening as a different puzzle.
import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { encodingOf } from '../formats/bytes/sniff.js';
import { InputError } from '../support/input-error.js';

const isGzip = (bytes: Uint8Array): boolean => encodingOf(bytes).kind === 'gzip';

export function packed(bytes: Uint8Array): string {
  const gzip = isGzip(bytes) ? bytes : gzipSync(bytes, { mtime: 0 });
  return btoa(strFromU8(gzip, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The gzip file that `data` holds. */
export function gzipIn(data: string): Blob {
  const isBase64 = /^[\w-]+$/.test(data) && data.length % 4 !== 1;
  const bytes = strToU8(isBase64 ? atob(data.replaceAll('-', '+').replaceAll('_', '/')) : '', true);
  if (!isGzip(bytes)) throw new InputError('the input in the link is damaged or cut short');
  return new Blob([new Uint8Array(bytes)]);
}
