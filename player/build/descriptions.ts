import { childrenOf, endOfItem, nameOf, parse, type Node } from './syntax.ts';

/** The functions of the provider API that take declarations, and the objects whose methods do. */
const DECLARERS = new Set(
  'defineProvider defineBehavior action condition expression property trigger wait ruleMatch ruleAction input setting member'.split(
    ' ',
  ),
);

/** What a declaration tells an editor, a console or the checker of an unchecked file, and a game never reads. */
const FOR_TOOLS = new Set(
  'title help sentence icon example unit starter explain check overlay command commands haloButtons'.split(' '),
);

function declarerOf(call: Node): string | undefined {
  if (call.type !== 'CallExpression') return undefined;
  const root = call.callee.type === 'MemberExpression' ? call.callee.object : call.callee;
  return root.type === 'Identifier' && DECLARERS.has(root.name) ? root.name : undefined;
}

/** A module of a standard provider, with only the fields of its declarations that a game reads. */
export function withoutDescriptions(fileName: string, code: string): string {
  let kept = '';
  let place = 0;
  const cut = (start: number, end: number): void => {
    kept += code.slice(place, start);
    place = end;
  };
  const visit = (node: Node, isDeclaration: boolean): void => {
    const declarer = declarerOf(node);
    // All that it does is to hold the descriptions against each other.
    if (declarer === 'defineProvider') cut(node.start, node.start + declarer.length);
    for (const child of childrenOf(node)) {
      const name = node.type === 'ObjectExpression' ? nameOf(child) : undefined;
      if (name === 'help' || (name && isDeclaration && FOR_TOOLS.has(name))) cut(child.start, endOfItem(code, child));
      else visit(child, declarer !== undefined);
    }
  };
  visit(parse(fileName, code), false);
  return kept + code.slice(place);
}
