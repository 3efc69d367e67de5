/** Text that stays text between tags and in a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"'\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A string literal that means the same inside a script element. */
export function quoted(text: string): string {
  return JSON.stringify(text).replaceAll('<', '\\x3c');
}

/**
 * HTML's parser acts on `</script` and `<!--`, and replaces the null character. No escape for them is right in every
 * place in JavaScript (think of `String.raw`), so code that has one travels as a string, and is put into an element in the page.
 */
export function scriptElement(code: string): string {
  if (!/<\/script|<!--/i.test(code) && !code.includes('\0')) return `<script>${code}</script>`;
  return `<script>document.head.append(Object.assign(document.createElement("script"),{text:${quoted(code)}}))</script>`;
}
