/** Finds the texts of a project that players read. */
import {
  declaredNodesOf,
  entriesOf,
  graphBlocksOf,
  graphFieldText,
  isArray,
  isObject,
  parseExpression,
  resolvedType,
  toPointer,
  type ExpressionSyntax,
  type Project,
} from '../../engine/index.ts';

export interface ShownText {
  readonly text: string;
  readonly path: string;
}

/** The text of these nodes is the player's own, or a name. */
export const KEPT_AS_IT_IS = ['untranslated', 'textField'];
/** The settings of behaviors that hold words for players. */
export const SHOWN_SETTING = /^(title|verb|description|placeholder|\w+Verb|\w+Hint)$/;

const escaped = (text: string): string => text.replace(/[{}]/g, '$&$&');

/** What an expression can give, with a placeholder for each part that is worked out: `'Score: ' + score` is "Score: {score}". */
function patternsOf(syntax: ExpressionSyntax, source: string): string[] {
  if (syntax.kind === 'text') return [escaped(syntax.value)];
  if (syntax.kind === 'conditional')
    return [syntax.whenTrue, syntax.whenFalse].flatMap((each) => patternsOf(each, source));
  const written = source.slice(syntax.start, syntax.end);
  if (syntax.kind !== 'binary' || syntax.operator !== '+' || !/['"]/.test(written))
    return [
      `{${
        written
          .replace(/['"].*['"]/s, '')
          .match(/[\p{L}_][\p{L}\d_]*/gu)
          ?.at(-1) ?? 'value'
      }}`,
    ];
  const rights = patternsOf(syntax.right, source);
  const joined = patternsOf(syntax.left, source).flatMap((left) =>
    // Two values of one text need different names.
    rights.map(
      (right) =>
        left +
        (/^\{[^{}]+\}$/.test(right) && left.includes(right)
          ? `${right.slice(0, -1)}${left.split('{').length}}`
          : right),
    ),
  );
  return joined.slice(0, 16);
}

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const GIVEN_TO_CALL = new RegExp(String.raw`\b(translate|showHint|setMarkup)\(\s*(${QUOTED})\s*[,)]`, 'g');

function textsInLine(line: string): string[] {
  if (line.trimStart().startsWith('//')) return [];
  const given = Array.from(line.matchAll(GIVEN_TO_CALL)).flatMap(([, , source = '']) => {
    const parsed = parseExpression(source);
    return parsed.ok && parsed.syntax.kind === 'text' ? [parsed.syntax.value] : [];
  });
  const [, source = ''] = /^[^=]*\.text\s*=(?!=)(.*)$/s.exec(line) ?? [];
  const parsed = source === '' ? undefined : parseExpression(source);
  return [...given, ...(parsed?.ok ? patternsOf(parsed.syntax, source) : [])];
}

const byPart = new WeakMap<object, ShownText[]>();

/** The paths lead from the part. An edit leaves most parts as they were, so their results are kept. */
function textsInLogic(part: unknown): ShownText[] {
  if (typeof part === 'string') return textsInLine(part).map((text) => ({ text, path: '' }));
  if (!isArray(part) && (!isObject(part) || part.disabled === true)) return [];
  const inner: [string | number, unknown][] = isArray(part)
    ? [...part.entries()]
    : entriesOf(part).filter(([key]) => key !== 'comment');
  const found =
    byPart.get(part) ??
    inner.flatMap(([key, each]) =>
      textsInLogic(each).map(({ text, path }) => ({ text, path: toPointer([key]) + path })),
    );
  byPart.set(part, found);
  return found;
}

/**
 * The texts of nodes, hints, items and dialogue, and those that lines give to labels. Each is written as its key among
 * the translations would be.
 */
export function shownTextsOf(project: Project): ShownText[] {
  const logic = entriesOf<unknown>({ ...project }).filter(([key]) =>
    ['sheets', 'behaviors', 'graphs', 'rules'].includes(key),
  );
  const found = textsInLogic(Object.fromEntries(logic));
  const add = (text: unknown, ...path: (string | number)[]): void => {
    if (typeof text === 'string') found.push({ text: escaped(text), path: toPointer(path) });
  };
  for (const { node, path, type } of declaredNodesOf(project)) {
    const behaviors = { ...resolvedType(project, type)?.behaviors, ...node.behaviors };
    if (!KEPT_AS_IT_IS.some((id) => id in behaviors)) add(node.text, ...path, 'text');
    for (const [id, settings] of entriesOf(node.behaviors)) {
      for (const [name, value] of entriesOf(settings)) {
        // Markup has placeholders of its own, which its translations keep.
        if (name === 'markup' && typeof value === 'string')
          found.push({ text: value, path: toPointer([...path, 'behaviors', id, name]) });
        if (SHOWN_SETTING.test(name)) add(value, ...path, 'behaviors', id, name);
        const binding = isObject(value) && typeof value.text === 'string' ? `self.text = ${value.text}` : '';
        for (const text of textsInLine(binding))
          found.push({ text, path: toPointer([...path, 'behaviors', id, name, 'text']) });
      }
    }
    found.push(
      ...textsInLogic('events' in node ? node.events : undefined).map((each) => ({
        ...each,
        path: toPointer([...path, 'events']) + each.path,
      })),
    );
  }
  add(project.dialogueBox?.more, 'dialogueBox', 'more');
  for (const [name, { title, description }] of entriesOf(project.items)) {
    add(title || name, 'items', name);
    add(description, 'items', name, 'description');
  }
  for (const [name, graph] of entriesOf(project.graphs)) {
    for (const { block, at } of graph.kind === 'dialogue' ? graphBlocksOf(graph) : []) {
      for (const field of block.disabled ? [] : ['speaker', 'text'])
        found.push({ text: graphFieldText(block, field), path: `${toPointer(['graphs', name])}${at}/${field}` });
    }
  }
  return found.filter(({ text }) => /\p{L}/u.test(text.replace(/\{[^{}]*\}/g, '')));
}
