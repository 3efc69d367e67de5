/** Markup such as `[b]bold[/b]`. It never fails: whatever is not a tag is text. */

export interface Span {
  readonly text: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** If empty, the text's own. */
  readonly color: string;
  /** A multiple of the text size. */
  readonly scale: number;
  /** The name of an image asset, for which `text` is one placeholder character. */
  readonly image?: string;
}

export const PLAIN_SPAN: Span = { text: '', bold: false, italic: false, color: '', scale: 1 };
export const IMAGE_CHARACTER = '\ufffc';

/** Unicode keeps these two for a program's own use. They fence a value in, and no tag reaches into or across it. */
const FENCES = /[\ufdd0\ufdd1]/g;
const TOKEN =
  /\ufdd0[^\ufdd1]*\ufdd1?|\[\[|\[(?:\/(?:b|i|color|size)|b|i|color=(?:#[\da-fA-F]{3,8}|[a-zA-Z]{3,20})|size=[1-9]\d{1,2}%|img=[^[\]\n\ufdd0]{1,200})\]/g;

/** Makes a value safe to put into markup: it will show as it is. */
export function asLiteral(value: string): string {
  return `\ufdd0${value.replace(FENCES, '')}\ufdd1`;
}

/** Fills `{text}`, `{0}`, `{1}` and so on. A place that has no value stays as it is written. */
export function fillMarkup(markup: string, text: string, values: readonly string[], most: number): string {
  let length = 0;
  return markup.replace(/\{(text|\d{1,3})\}/g, (place, key: string) => {
    const value = key === 'text' ? text : values[Number(key)];
    if (value === undefined) return place;
    // Many places for one long value could otherwise fill the memory.
    const kept = value.slice(0, Math.max(0, most - length));
    length += kept.length;
    return asLiteral(kept);
  });
}

export function parseMarkup(markup: string): Span[] {
  const spans: Span[] = [];
  const open = new Map<string, string[]>(['b', 'i', 'color', 'size'].map((tag) => [tag, []]));
  const innermost = (tag: string): string | undefined => open.get(tag)?.at(-1);
  let text = '';
  function endSpan(image?: string): void {
    const style = {
      bold: innermost('b') !== undefined,
      italic: innermost('i') !== undefined,
      color: innermost('color') ?? '',
      scale: Number.parseInt(innermost('size') ?? '100', 10) / 100,
    };
    if (text !== '') spans.push({ ...style, text });
    if (image !== undefined) spans.push({ ...style, text: IMAGE_CHARACTER, image });
    text = '';
  }

  let end = 0;
  for (const { 0: token, index } of markup.matchAll(TOKEN)) {
    text += markup.slice(end, index);
    end = index + token.length;
    const [, slash, tag = '', argument = ''] = /^\[(\/?)(\w+)=?([^]*)\]$/.exec(token) ?? [];
    const stack = open.get(tag);
    if (tag === 'img') endSpan(argument);
    else if (!stack) text += token === '[[' ? '[' : token.replace(FENCES, '');
    else if (slash && stack.length === 0) text += token;
    else {
      endSpan();
      if (slash) stack.pop();
      else stack.push(argument);
    }
  }
  text += markup.slice(end);
  endSpan();
  return spans;
}

/** The words of a text with markup, without its tags and images. */
export function plainTextOf(markup: string): string {
  return parseMarkup(markup)
    .map(({ text, image }) => (image === undefined ? text : ''))
    .join('');
}
