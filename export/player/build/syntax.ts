import { parseSync, type ESTree } from 'vite';

export type Node = ESTree.Node;

export function parse(fileName: string, code: string): ESTree.Program {
  const { program, errors } = parseSync(fileName, code, { preserveParens: false });
  if (errors[0]) throw new SyntaxError(`${fileName}: ${errors[0].message}`);
  return program;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

export function childrenOf(node: Node): Node[] {
  const values: unknown[] = Object.values(node);
  return values.flat().filter(isNode);
}

/** Minified code has its strings in backticks. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked ?? '';
  return undefined;
}

/** The name of a property or a method, unless it is worked out. */
export function nameOf(node: Node): string | undefined {
  if (!('key' in node) || !('computed' in node) || node.computed) return undefined;
  return node.key.type === 'Identifier' ? node.key.name : stringOf(node.key);
}

export function propertyOf(object: Node | null | undefined, name: string): Node | undefined {
  const found = object?.type === 'ObjectExpression' && object.properties.find((each) => nameOf(each) === name);
  return found && found.type === 'Property' ? found.value : undefined;
}

/** Where an item of a list ends, with the comma after it. */
export function endOfItem(code: string, { end }: Node): number {
  return code[end] === ',' ? end + 1 : end;
}

export function namesBoundBy(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'Property':
      return namesBoundBy(pattern.value);
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesBoundBy(pattern.id);
    case 'VariableDeclaration':
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
      return childrenOf(pattern).flatMap(namesBoundBy);
    default:
      return [];
  }
}

/** The names that a node declares for the code within it. A `var` counts only in its block, which errs towards keeping. */
export function localsOf(node: Node): string[] {
  const declaredBy = (statements: readonly Node[]): string[] =>
    statements.filter(({ type }) => type.endsWith('Declaration')).flatMap(namesBoundBy);
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'ArrowFunctionExpression':
      return node.params.flatMap(namesBoundBy);
    case 'FunctionExpression':
      return [node.id, ...node.params].flatMap(namesBoundBy);
    case 'ClassExpression':
      return namesBoundBy(node.id);
    case 'CatchClause':
      return namesBoundBy(node.param);
    case 'SwitchStatement':
      return declaredBy(node.cases.flatMap((each) => each.consequent));
    case 'BlockStatement':
    case 'StaticBlock':
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      return declaredBy(childrenOf(node));
    default:
      return [];
  }
}

export type Edit = readonly [start: number, end: number, text: string];

/** An edit within what an earlier one replaces is of no account. */
export function edited(code: string, edits: readonly Edit[]): string {
  let result = '';
  let place = 0;
  for (const [start, end, text] of edits.toSorted(([first], [second]) => first - second)) {
    if (start < place) continue;
    result += code.slice(place, start) + text;
    place = end;
  }
  return result + code.slice(place);
}
