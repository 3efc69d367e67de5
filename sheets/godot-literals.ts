/** The few Godot literals that rule lists hold inside strings. */

const NUMBER = String.raw`\s*(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*`;
const COLOR = new RegExp(String.raw`^Color\(${NUMBER},${NUMBER},${NUMBER}(?:,${NUMBER})?\)$`, 'i');
const VECTOR = new RegExp(String.raw`^Vector2i?\(${NUMBER},${NUMBER}\)$`, 'i');
const QUOTED = /^(?:[&^]?"(.*)"|(?:NodePath|StringName)\("(.*)"\))$/s;

/** `"text"`, `&"name"` and `NodePath("path")` without their wrapping; anything else as it is. */
export function unquoted(text: string): string {
  const [, plain, wrapped] = QUOTED.exec(text) ?? [];
  const inner = plain ?? wrapped;
  return inner === undefined || /(?<!\\)"/.test(inner) ? text : inner.replace(/\\(["\\])/g, '$1');
}

/** `Color(1, 0, 0, 1)` as `#ff0000`. */
export function colorFromGodot(text: string): string | undefined {
  const [whole, red, green, blue, alpha = '1'] = COLOR.exec(text) ?? [];
  if (!whole) return undefined;
  const bytes = [red, green, blue, alpha].map((channel) => Math.round(Math.max(0, Math.min(1, Number(channel))) * 255));
  return `#${(bytes[3] === 255 ? bytes.slice(0, 3) : bytes).map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** `#ff0000` as `Color(1, 0, 0, 1)`. */
export function colorToGodot(text: string): string | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return undefined;
  const digits = text.length <= 5 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
  const channels = digits.padEnd(8, 'f').match(/../g) ?? [];
  return `Color(${channels.map((byte) => Number((Number.parseInt(byte, 16) / 255).toFixed(6))).join(', ')})`;
}

export function vectorFromGodot(text: string): { x: number; y: number } | undefined {
  const [whole, x, y] = VECTOR.exec(text) ?? [];
  return whole ? { x: Number(x), y: Number(y) } : undefined;
}

/** The steps of a path such as `^../Door`. One that starts from the top of the scene has "/" as its first. */
export function stepsOfPath(path: string): string[] {
  const bare = unquoted(path).replace(/^\^/, '');
  return [...(bare.startsWith('/') ? ['/'] : []), ...bare.split('/').filter((step) => step !== '' && step !== '.')];
}

export function pathToGodot(path: string): string {
  return `^${unquoted(path).replace(/^\^/, '') || '.'}`;
}
