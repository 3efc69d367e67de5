/** A declared sentence, such as "Turn {target} toward {goal}[ at {speed}]", in pieces. */
export type Piece = { readonly words: string } | { readonly slot: string };

const SLOT = /\{([^}]*)\}/g;

/** Leaves out each part in [ ] whose inputs are not all given. */
export function piecesOf(template: string, isGiven: (slot: string) => boolean): Piece[] {
  const shown = template.replaceAll(/\[([^\]]*)\]/g, (_, part: string) =>
    Array.from(part.matchAll(SLOT)).every((match) => isGiven(match[1] ?? '')) ? part : '',
  );
  return shown.split(SLOT).flatMap<Piece>((text, place) => (place % 2 ? { slot: text } : text ? { words: text } : []));
}

function plainVerb(verb: string): string {
  if (verb === 'has') return 'have';
  if (verb.endsWith('ies') && verb.length > 4) return `${verb.slice(0, -3)}y`;
  return verb.slice(0, /(ss|sh|ch|x|o)es$/.test(verb) ? -2 : -1);
}

/** "{a} is near" gives "{a} is not near", and "{a} overlaps {b}" gives "{a} does not overlap {b}". */
export function negated(template: string): string | undefined {
  if (template.startsWith('There is any ')) return template.replace('is any', 'is no');
  if (/^[^{]* is /.test(template)) return template.replace(' is ', ' is not ');
  const [, subject, verb, rest] = /^([^[,]*?\{[^}]*\}) ([a-z]+)\b(.*)$/.exec(template) ?? [];
  if (verb === undefined) return undefined;
  if (verb === 'is' || verb === 'can') return `${subject} ${verb} not${rest}`;
  return verb.endsWith('s') ? `${subject} does not ${plainVerb(verb)}${rest}` : undefined;
}

/** Whether the sentence is written as in maths, with brackets round its inputs. */
export function isFormula(template: string): boolean {
  return /^\w*\(.*\)$/.test(template);
}
