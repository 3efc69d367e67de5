import { childrenOf, endOfItem, nameOf, type Edit, type Node } from './syntax.ts';

/** The functions of the provider API that take declarations, and the objects whose methods do. */
const DECLARERS = new Set(
  'defineProvider defineBehavior action condition expression property trigger wait ruleMatch ruleAction input setting member'.split(
    ' ',
  ),
);

/** What a declaration tells an editor, a console or the checker of an unchecked file, and a game never reads. */
const FOR_TOOLS = new Set(
  'title help sentence icon example unit starter explain check overlay command commands haloButtons usesStorage isTouchControl'.split(
    ' ',
  ),
);

function declarerOf(call: Node): string | undefined {
  if (call.type !== 'CallExpression') return undefined;
  const root = call.callee.type === 'MemberExpression' ? call.callee.object : call.callee;
  return root.type === 'Identifier' && DECLARERS.has(root.name) ? root.name : undefined;
}

/** Leaves a standard provider's declarations only the fields that a game reads. */
export function dropDescriptions(code: string, node: Node, isDeclaration = false): Edit[] {
  const declarer = declarerOf(node);
  const edits = childrenOf(node).flatMap((child): Edit[] => {
    const name = node.type === 'ObjectExpression' ? nameOf(child) : undefined;
    const isForTools = name === 'help' || (name && isDeclaration && FOR_TOOLS.has(name));
    return isForTools
      ? [[child.start, endOfItem(code, child), '']]
      : dropDescriptions(code, child, declarer !== undefined);
  });
  // All that it does is to hold the descriptions against each other.
  return declarer === 'defineProvider' ? [[node.start, node.start + declarer.length, ''], ...edits] : edits;
}
