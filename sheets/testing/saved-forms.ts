/** One text, as people, Windows and other editors save it. */
const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf8 = (text) => Buffer.from(text);
export const utf16 = (text) => Buffer.from(text, 'utf16le');

/** These must read like the clean text, whatever its format. */
export const HARMLESS_FORMS = {
  'a byte-order mark': (text) => utf8(`\ufeff${text}`),
  'two byte-order marks': (text) => utf8(`\ufeff\ufeff${text}`),
  "PowerShell's redirection": (text) => utf16(`\ufeff${crlf(text)}\r\n`),
  'UTF-16 with no mark': utf16,
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  'UTF-16 with one byte appended': (text) => Buffer.concat([utf16(`\ufeff${text}`), utf8('\n')]),
  CRLF: (text) => utf8(crlf(text)),
  'lone CRs': (text) => utf8(text.replaceAll('\n', '\r')),
  'blank lines round it': (text) => utf8(`\n\n${text}\n\n`),
  'Ctrl+Z at its end': (text) => utf8(`${crlf(text)}\x1a\r\n`),
  'zeros at its end': (text) => utf8(text + '\0'.repeat(99)),
};

/** Likewise for JSON that is laid out on lines. */
export const HARMLESS_JSON_FORMS = {
  comments: (text) => utf8(`// It's 5" wide\n${text.replace(/\n/g, ' /* [inf] */\n')}// end`),
  'comments and lone CRs': (text) => utf8(text.replaceAll('\n', ' // note\r')),
  'trailing commas': (text) => utf8(text.replace(/([^\s[{,])(\n\s*[\]}])/g, '$1,$2')),
  'no-break spaces': (text) => utf8(text.replace(/^ +/gm, (spaces) => '\u00a0'.repeat(spaces.length))),
  'other odd spaces': (text) => utf8(text.replaceAll('\n', '\u200b\u3000\u2028\n\ufeff')),
};

/** These must be refused with their cause. The text needs an accent and several lines. */
export const REFUSED_FORMS = {
  nothing: [() => utf8(''), 'empty'],
  'only a byte-order mark': [() => utf16('\ufeff'), 'empty'],
  'Windows-1252': [(text) => Buffer.from(text, 'latin1'), 'Windows-1252'],
  'UTF-8 read as Windows-1252': [(text) => utf8(utf8(`\ufeff${text}`).toString('latin1')), 'read as Windows-1252'],
  'UTF-16 read as UTF-8': [(text) => utf16(`\ufeff${text}`).toString(), 'UTF-16 that was read as UTF-8'],
  'UTF-32': [(text) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer), 'UTF-32'],
  'a cut within a character': [(text) => utf8(text).subarray(0, text.search(/[^\0-~]/) + 1), 'cut off'],
  'only zeros': [(text) => Buffer.alloc(text.length), 'zero bytes'],
  'rich text': [(text) => Buffer.from(`{\\rtf1\\ansi\\ansicpg1252 ${text}}`, 'latin1'), 'RTF'],
  'a web page': [(text) => utf8(`\n\n<!DOCTYPE html>\n<html><pre>${text}</pre></html>`), 'web page'],
  'a Git LFS pointer': [() => utf8('version https://git-lfs.github.com/spec/v1\noid sha256:0\n'), 'git lfs pull'],
  'a zip archive': [(text) => utf8(`PK\x03\x04\x14\0${text}`), 'archive'],
  'a gzip archive': [() => Buffer.from('1f8b0800000000000003', 'hex'), 'archive'],
  'a picture': [() => Buffer.from('89504e470d0a1a0a', 'hex'), 'not text'],
  'a merge conflict': [(text) => utf8(text.replace('\n', '\n<<<<<<< HEAD\n=======\n>>>>>>> main\n')), 'merge conflict'],
  'too many bytes': [() => new Uint8Array(2 ** 27 + 1), 'larger than'],
};
