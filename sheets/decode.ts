/** The one place where a file's bytes become text. */
import { refuseFile } from './diagnostic.ts';
import { DOCUMENT_LIMITS } from './limits.ts';
import { positionsIn } from './locate.ts';

export type FileContent = string | Uint8Array | ArrayBuffer;

type Signs = readonly (readonly [start: RegExp, cause: string])[];

/** Kinds of file that are not text, recognised by their first bytes read as Latin-1. */
const BINARY_FILES: Signs = [
  [/^(PK\cC\cD|.\x8b|7z\xbc|Rar!)/, 'This is an archive, or a document of a word processor, and not plain text.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF|OggS|%PDF|bplist|\xd0\xcf)/, 'This file is not text.'],
  [/^\0\0\0\0/, 'This file starts with zero bytes, as when saving was cut off by a crash. Restore an earlier copy.'],
  [/^(\0\0|[^]{2}\0\0)/, 'This file is in UTF-32, or is not text. Save it as UTF-8.'],
];

/** Text that often arrives in place of the wanted file, such as the web page of a failed download. */
const OTHER_TEXTS: Signs = [
  [/^version https:\/\/git-lfs/, 'This is only a Git LFS pointer. Run "git lfs pull" first.'],
  [/^\{\\rtf/, 'This file is rich text (RTF). Save it as plain text; in TextEdit, choose Format > Make Plain Text.'],
  [/^\s*<(!doctype html|html|head|body)\b/i, 'This is a web page (HTML). Download the raw file, not a page about it.'],
  [/^ï»¿/, 'This UTF-8 file was read as Windows-1252 and saved again, which garbles accents. Go back to the original.'],
  [/^(\ufffd\ufffd|[^]?\0)/, 'This text is UTF-16 that was read as UTF-8, or is no text. Give the bytes of the file.'],
];

const LONGEST_SIGN = 200;
const CONTROL_Z = 0x1a;
const LINE_FEED = 0x0a;

function refuseAny(signs: Signs, start: string): void {
  for (const [sign, cause] of signs) if (sign.test(start)) refuseFile(cause);
}

/** Detects the encoding by the byte-order mark, or else by the zero byte that UTF-16 puts beside a first ASCII character. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** XML can name its code page, and then there is nothing to guess. */
function decodeAsDeclared(bytes: Uint8Array, start: string): string | undefined {
  const [, declared] = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(start) ?? [];
  try {
    return declared && new TextDecoder(declared, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeBytes(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, LONGEST_SIGN));
  refuseAny(BINARY_FILES, start);
  const encoding = encodingOf(bytes);
  // Tools that know nothing of UTF-16 end a file with a single byte.
  const hasStrayEnd =
    encoding !== 'utf-8' && bytes.length % 2 === 1 && [0, CONTROL_Z, LINE_FEED].includes(bytes.at(-1) ?? 0);
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text: string | undefined;
  try {
    // Decoded as a stream, so that a character cut off at the end fails in the second call and can be told from other damage.
    text = decoder.decode(hasStrayEnd ? bytes.subarray(0, -1) : bytes, { stream: true });
    return text + decoder.decode();
  } catch {
    if (text !== undefined)
      refuseFile(
        'The file ends in the middle of a character. It may have been cut off.',
        positionsIn(text)(text.length),
      );
    if (encoding === 'utf-8') refuseAny(OTHER_TEXTS, start.replace('ï»¿', ''));
    const asDeclared = decodeAsDeclared(bytes, start);
    if (asDeclared !== undefined) return asDeclared;
    // A legacy code page cannot be told from its bytes, and a wrong guess would change the user's text.
    const lossy = new TextDecoder(encoding).decode(bytes);
    const message =
      encoding === 'utf-8'
        ? 'This file is not UTF-8: it may be in Windows-1252 ("ANSI") or another code page. Save it as UTF-8.'
        : 'This UTF-16 file is damaged.';
    return refuseFile(message, positionsIn(lossy)(Math.max(0, lossy.indexOf('\ufffd'))));
  }
}

/** DOS tools end a file with Ctrl+Z, and some programs pad it with zeros. Line ends may stand among them. */
function withoutPadding(text: string): string {
  let end = text.length;
  for (let at = end - 1; at >= 0 && '\0\x1a\r\n'.includes(text.charAt(at)); at--)
    if (text.charCodeAt(at) === 0 || text.charCodeAt(at) === CONTROL_Z) end = at;
  return text.slice(0, end);
}

/** A file's text, however it was saved, without its byte-order mark and padding. Throws a `ReadError`. */
export function decodeText(content: FileContent): string {
  const size = typeof content === 'string' ? content.length : content.byteLength;
  if (size > DOCUMENT_LIMITS.fileBytes)
    refuseFile(`This file is larger than ${DOCUMENT_LIMITS.fileBytes / 2 ** 20} MB.`);
  const decoded =
    typeof content === 'string'
      ? content
      : decodeBytes(content instanceof Uint8Array ? content : new Uint8Array(content));
  const text = withoutPadding(decoded.replace(/^\ufeff+/, ''));
  refuseAny(OTHER_TEXTS, text.slice(0, LONGEST_SIGN));
  return text;
}
