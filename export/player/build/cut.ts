import { ANY_OP, instructionKey, memberKey, PAGE_MODULE, tagKey } from '../library.ts';
import type { Declaration, Library, Part } from '../library.ts';
import { Bundle } from './bundle.ts';
import { isPrivateName } from './private-names.ts';
import { childrenOf, endOfItem, localsOf, nameOf, namesBoundBy, propertyOf, stringOf, type Node } from './syntax.ts';

/** Methods that JavaScript calls by itself. */
const IMPLICIT_METHODS = new Set(['constructor', 'toString', 'toJSON', 'valueOf', 'next', 'return', 'handleEvent']);

function isOp(node: Node): boolean {
  return node.type === 'MemberExpression' && !node.computed && node.property.name === 'op';
}

function leaves(statements: readonly Node[]): boolean {
  const last = statements.at(-1);
  return last?.type === 'BlockStatement' ? leaves(last.body) : last?.type === 'ReturnStatement';
}

/** The cases of `switch (x.op)` that stand alone, and each `if (x.op === '…')` of a block, with their tags. */
function branchesOnOp(node: Node): [Node, string | undefined][] {
  if (node.type === 'SwitchStatement' && isOp(node.discriminant)) {
    const alone = node.cases.filter((_, place) =>
      node.cases.slice(Math.max(0, place - 1), place + 1).every(({ consequent }) => leaves(consequent)),
    );
    return alone.map((each) => [each, stringOf(each.test)]);
  }
  return (node.type === 'BlockStatement' ? node.body : []).flatMap((each) => {
    const test = each.type === 'IfStatement' && !each.alternate ? each.test : undefined;
    const isBranch = test?.type === 'BinaryExpression' && test.operator === '===' && isOp(test.left);
    return isBranch ? [[each, stringOf(test.right)]] : [];
  });
}

/** A node's children, but for the names of properties. */
function codeWithin(node: Node): Node[] {
  if (node.type === 'MemberExpression' && !node.computed) return [node.object];
  const name = 'key' in node && 'computed' in node && !node.computed ? node.key : undefined;
  return childrenOf(node).filter((child) => child !== name);
}

/** A string that is one word may name a method, as in `provider[hook]`. */
function membersReadBy(node: Node): string[] {
  if (node.type === 'MemberExpression' && !node.computed) return [node.property.name];
  if (node.type === 'ObjectPattern') return node.properties.flatMap((each) => nameOf(each) ?? []);
  const word = stringOf(node);
  return word !== undefined && /^\w+$/.test(word) ? [word] : [];
}

function tagsMadeBy(node: Node): string[] {
  const [kind, op] = [propertyOf(node, 'kind'), propertyOf(node, 'op')];
  const tags = [stringOf(kind), stringOf(op)].flatMap((tag) => (tag === undefined ? [] : [tagKey(tag)]));
  return op && stringOf(op) === undefined ? [...tags, ANY_OP] : tags;
}

class Cutter {
  private readonly bundle: Bundle;
  /** The minified name of `optional`. */
  private readonly marker: string | undefined;
  /** The nodes that are parts of their own, but for methods. */
  private readonly keys = new Map<Node, string>();
  private readonly opKeys = new Set<string>();
  /** The name of the declaration that is being cut. */
  private owner = '';

  constructor(bundle: Bundle, marker: string | undefined) {
    this.bundle = bundle;
    this.marker = marker;
  }

  /** Makes a part of each item whose id can be read off: the `id` of its declaration, or else its first argument. */
  markInstructions(provider: string, list: Node | undefined, ids: ReadonlySet<string>): void {
    const array = this.bundle.resolve(list);
    for (const item of array?.type === 'ArrayExpression' ? childrenOf(array) : []) {
      if (item.type === 'SpreadElement') this.markInstructions(provider, item.argument, ids);
      const call = this.bundle.resolve(item);
      const first = call?.type === 'CallExpression' ? call.arguments[0] : undefined;
      const id = stringOf(propertyOf(first, 'id') ?? first);
      if (id !== undefined && ids.has(id)) this.keys.set(item, instructionKey(provider, id));
    }
  }

  declarations(): Declaration[] {
    const { bundle } = this;
    const declarations = bundle.statements.flatMap(({ node, keyword }) => {
      const [name = bundle.nameSetBy(node), ...others] = namesBoundBy(node);
      this.owner = name ?? '';
      const part = this.partOf(this.owner, node, node.end, new Set());
      if (name !== undefined) return [{ ...part, keyword }, ...others.map((key) => ({ key, needs: [name], text: [] }))];
      // What is left of a declaration that nothing uses.
      if (!part.needs.some((key) => bundle.declares(key))) return [];
      throw new Error(`A page cannot tell if it needs this statement. Make it a declaration: ${bundle.textOf(node)}`);
    });
    return [...declarations, { key: ANY_OP, needs: [...this.opKeys], text: [] }];
  }

  private keyOfMember(name: string): string {
    return memberKey(isPrivateName(name) ? `${this.owner}.${name}` : name);
  }

  private keyOf(node: Node): string | undefined {
    const method = node.type === 'MethodDefinition' ? nameOf(node) : undefined;
    return method === undefined || IMPLICIT_METHODS.has(method) ? this.keys.get(node) : this.keyOfMember(method);
  }

  private markPartsOf(node: Node, locals: ReadonlySet<string>): void {
    for (const [branch, tag] of branchesOnOp(node)) {
      if (tag === undefined) continue;
      this.keys.set(branch, tagKey(tag));
      this.opKeys.add(tagKey(tag));
    }
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return;
    if (node.callee.name !== this.marker || locals.has(this.marker)) return;
    const [feature, code] = [stringOf(node.arguments[0]), node.arguments[1]];
    if (feature !== undefined && code) this.keys.set(code, tagKey(feature));
  }

  private partOf(key: string, root: Node, end: number, outerLocals: ReadonlySet<string>): Part {
    const { bundle } = this;
    const needs = new Set<string>();
    const text: (string | Part)[] = [];
    let place = root.start;
    const visit = (node: Node, outer: ReadonlySet<string>): void => {
      const innerKey = node === root ? undefined : this.keyOf(node);
      if (innerKey !== undefined) {
        text.push(bundle.code.slice(place, node.start));
        place = endOfItem(bundle.code, node);
        text.push(this.partOf(innerKey, node, place, outer));
        return;
      }
      if (node.type === 'Identifier' && !outer.has(node.name) && bundle.declares(node.name)) needs.add(node.name);
      for (const name of membersReadBy(node)) needs.add(this.keyOfMember(name));
      for (const tag of tagsMadeBy(node)) needs.add(tag);
      this.markPartsOf(node, outer);
      const own = localsOf(node);
      const locals = own.length > 0 ? new Set([...outer, ...own]) : outer;
      for (const child of codeWithin(node)) visit(child, locals);
    };
    visit(root, outerLocals);
    text.push(bundle.code.slice(place, end));
    needs.delete(key);
    return { key, needs: [...needs], text: text.filter((piece) => piece !== '') };
  }
}

interface Listed {
  readonly id: string;
  readonly instructions?: readonly { readonly id: string }[];
}

/** `providers` are what the bundle's `playsheet` has as `standardProviders`. */
export function cutIntoParts(code: string, providers: readonly Listed[]): Library {
  const bundle = new Bundle(code);
  const modules = bundle.modules();
  const cutter = new Cutter(bundle, modules[PAGE_MODULE]?.optional);
  const standard = bundle.firstValueOf(modules.playsheet?.standardProviders);
  const names = providers.map(({ id, instructions = [] }, place): [string, string] => {
    const name = standard && childrenOf(standard)[place];
    if (name?.type !== 'Identifier') throw new Error(`The provider "${id}" must be exported by its folder's index.ts.`);
    const ids = new Set(instructions.map((each) => each.id));
    cutter.markInstructions(id, propertyOf(bundle.resolve(name), 'instructions'), ids);
    return [id, name.name];
  });
  return { declarations: cutter.declarations(), modules, providers: Object.fromEntries(names) };
}
