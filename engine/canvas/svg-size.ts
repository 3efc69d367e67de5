const SIZE = /\s(?:width|height)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/**
 * A canvas cuts the wrong part out of an SVG that has only a `viewBox`, or a size in per cent. Gives such a `data:` URL
 * anew with this size, and nothing for any other.
 */
export function sizedSvg(url: string, width: number, height: number): string | undefined {
  const [, head, payload = ''] = /^(data:image\/svg[^,]*,)(.*)$/s.exec(url) ?? [];
  if (head === undefined) return undefined;
  const isBase64 = head.endsWith(';base64,');
  let text: string;
  try {
    text = decodeURIComponent(payload.replace(/%(?![\da-f]{2})/gi, '%25'));
    if (isBase64) text = atob(text);
  } catch {
    return undefined;
  }
  const root = /<svg\s[^>]*>/.exec(text)?.[0];
  if (!root || root.match(SIZE)?.filter((size) => !size.includes('%')).length === 2) return undefined;
  const sizedRoot = root.replace(SIZE, '').replace('<svg', `<svg width="${width}" height="${height}"`);
  const sized = text.replace(root, () => sizedRoot);
  return head + (isBase64 ? btoa(sized) : encodeURIComponent(sized));
}
