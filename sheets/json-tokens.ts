/** Repairs mistakes in JSON text that can have only one meaning. Texts and comments are never touched. */
import { createScanner } from 'jsonc-parser';

/** Spaces that JSON does not know, such as the no-break spaces of text that was copied from a page or a chat. */
const ODD_SPACES = /[^\S \t\r\n]|\u200b/g;

function replaceTokens(text: string, replacement: (token: string) => string): string {
  const scanner = createScanner(text, true);
  const parts: string[] = [];
  let copied = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const start = scanner.getTokenOffset();
    if (text[start] === '"') continue;
    const token = text.slice(start, scanner.getPosition());
    const replaced = replacement(token);
    if (replaced === token) continue;
    parts.push(text.slice(copied, start), replaced);
    copied = start + token.length;
  }
  return parts.join('') + text.slice(copied);
}

/** Replaces such spaces one for one, so that the offsets in error messages stay right. */
export function withPlainSpaces(text: string): string {
  return text.search(ODD_SPACES) === -1 ? text : replaceTokens(text, (token) => token.replace(ODD_SPACES, ' '));
}

/** Godot writes an endless bound into JSON as `inf` or `1e99999`, where a rule list has "inf". */
export function withInfinitiesQuoted(text: string): string {
  let isNegative = false;
  return replaceTokens(withPlainSpaces(text), (token) => {
    // The scanner takes a minus that no digit follows as a token of its own.
    if (token === '-') {
      isNegative = true;
      return '';
    }
    const signed = isNegative ? `-${token}` : token;
    isNegative = false;
    return signed.replace(/^(-?)(inf|1e99999)$/, '"$1inf"');
  });
}
