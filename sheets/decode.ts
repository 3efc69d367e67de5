import { ReadError } from './diagnostic.ts';
import { DOCUMENT_LIMITS } from './limits.ts';
import { positionsIn } from './locate.ts';

export type FileContent = string | Uint8Array | ArrayBuffer;

function refuse(message: string, position = { line: 1, column: 1 }): never {
  throw new ReadError([{ severity: 'error', message, path: '', ...position }]);
}

/** By the byte-order mark, or else by the zero byte that UTF-16 puts beside a first ASCII character. */
export function encodingOf([first, second, third, fourth]: Uint8Array): string {
  const isWide = (first === 0 && second === 0) || (third === 0 && fourth === 0);
  if (isWide) refuse('This file is in UTF-32, or is not text. Save it as UTF-8.');
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // A legacy code page cannot be told from its bytes, and a wrong guess would change the user's text.
    const lossy = new TextDecoder(encoding).decode(bytes);
    const message =
      encoding === 'utf-8'
        ? 'This file is not UTF-8: it may be in Windows-1252 ("ANSI") or another code page. Save it as UTF-8.'
        : 'This UTF-16 file is damaged or cut off.';
    return refuse(message, positionsIn(lossy)(Math.max(0, lossy.indexOf('\ufffd'))));
  }
}

/** A file's text, however it was saved, without its byte-order mark. Throws a `ReadError`. */
export function decodeText(content: FileContent): string {
  const size = typeof content === 'string' ? content.length : content.byteLength;
  if (size > DOCUMENT_LIMITS.fileBytes) refuse(`This file is larger than ${DOCUMENT_LIMITS.fileBytes / 2 ** 20} MB.`);
  if (typeof content === 'string') return content.replace(/^\ufeff+/, '');
  return decodeText(decodeBytes(content instanceof Uint8Array ? content : new Uint8Array(content)));
}
