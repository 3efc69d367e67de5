import { effectKey, instructionKey, memberKey, type Declaration, type Library, type Part } from '../library.ts';
import {
  childrenOf,
  endOfItem,
  localsOf,
  nameOf,
  namesBoundBy,
  parse,
  propertyOf,
  stringOf,
  type Node,
} from './syntax.ts';

/** Methods that JavaScript calls by itself. */
const IMPLICIT_METHODS = new Set(['constructor', 'toString', 'toJSON', 'valueOf', 'next', 'return', 'handleEvent']);

/** Cuts one minified module, which imports nothing and only declares, into parts. */
class Cutter {
  /** The first value of each top-level name. */
  readonly topLevel = new Map<string, Node | undefined>();
  /** The top-level name behind each export. */
  readonly exported = new Map<string, string>();
  private readonly code: string;
  private readonly statements: { node: Node; keyword?: string }[] = [];
  private readonly instructionKeys = new Map<Node, string>();

  constructor(code: string) {
    this.code = code;
    for (const statement of parse('library.js', code).body) this.enrol(statement);
  }

  /** What a name stands for, or else the node itself. */
  resolve(node: Node | null | undefined): Node | undefined {
    return (node?.type === 'Identifier' ? this.topLevel.get(node.name) : node) ?? undefined;
  }

  /** Makes a part of each item whose id can be read off: the `id` of its declaration, or else its first argument. */
  markInstructions(provider: string, list: Node | undefined, ids: ReadonlySet<string>): void {
    const array = this.resolve(list);
    for (const item of array?.type === 'ArrayExpression' ? childrenOf(array) : []) {
      if (item.type === 'SpreadElement') this.markInstructions(provider, item.argument, ids);
      const call = this.resolve(item);
      const first = call?.type === 'CallExpression' ? call.arguments[0] : undefined;
      const id = stringOf(propertyOf(first, 'id') ?? first);
      if (id !== undefined && ids.has(id)) this.instructionKeys.set(item, instructionKey(provider, id));
    }
  }

  declarations(): Declaration[] {
    return this.statements.flatMap(({ node, keyword }) => {
      const [name = this.nameSetBy(node), ...others] = namesBoundBy(node);
      const part = this.partOf(name ?? '', node, node.end, new Set());
      if (name !== undefined) return [{ ...part, keyword }, ...others.map((key) => ({ key, needs: [name], text: [] }))];
      // What is left of a declaration that nothing uses.
      if (!part.needs.some((key) => this.topLevel.has(key))) return [];
      throw new Error(
        `A page could not tell when it needs this statement. Make it a declaration: ${this.textOf(node)}`,
      );
    });
  }

  textOf({ start, end }: Node): string {
    return this.code.slice(start, end);
  }

  private enrol(node: Node, keyword?: string): void {
    if (node.type === 'VariableDeclaration') {
      for (const each of node.declarations) this.enrol(each, node.kind);
    } else if (node.type === 'ExportNamedDeclaration' && !node.declaration) {
      for (const { local, exported } of node.specifiers)
        this.exported.set(stringOf(exported) ?? this.textOf(exported), this.textOf(local));
    } else {
      this.statements.push({ node, keyword });
      const value = node.type === 'VariableDeclarator' && node.id.type === 'Identifier' ? node.init : undefined;
      for (const name of namesBoundBy(node)) this.topLevel.set(name, value ?? undefined);
    }
  }

  /** A compiled enum is a variable, and a statement that fills it. */
  private nameSetBy(node: Node): string | undefined {
    const name = node.type === 'AssignmentExpression' ? this.textOf(node.left) : '';
    return this.topLevel.has(name) ? name : childrenOf(node).flatMap((child) => this.nameSetBy(child) ?? [])[0];
  }

  private keyOf(node: Node): string | undefined {
    const method = node.type === 'MethodDefinition' ? nameOf(node) : undefined;
    return method === undefined || IMPLICIT_METHODS.has(method) ? this.instructionKeys.get(node) : memberKey(method);
  }

  private partOf(key: string, root: Node, end: number, outerLocals: ReadonlySet<string>): Part {
    const { code } = this;
    const needs = new Set<string>();
    const text: (string | Part)[] = [];
    let place = root.start;
    const visit = (node: Node, outer: ReadonlySet<string>): void => {
      const innerKey = node === root ? undefined : this.keyOf(node);
      if (innerKey !== undefined) {
        text.push(code.slice(place, node.start), this.partOf(innerKey, node, (place = endOfItem(code, node)), outer));
        return;
      }
      if (node.type === 'Identifier' && !outer.has(node.name) && this.topLevel.has(node.name)) needs.add(node.name);
      for (const need of namesReadBy(node)) needs.add(need);
      const own = localsOf(node);
      const locals = own.length > 0 ? new Set([...outer, ...own]) : outer;
      for (const child of codeWithin(node)) visit(child, locals);
    };
    visit(root, outerLocals);
    text.push(code.slice(place, end));
    needs.delete(key);
    return { key, needs: [...needs], text: text.filter((piece) => piece !== '') };
  }
}

/** A node's children, but for the names of properties. */
function codeWithin(node: Node): Node[] {
  if (node.type === 'MemberExpression' && !node.computed) return [node.object];
  const name = 'key' in node && 'computed' in node && !node.computed ? node.key : undefined;
  return childrenOf(node).filter((child) => child !== name);
}

/** The keys that a node needs by itself. A string that is one word may name a method, as in `provider[hook]`. */
function namesReadBy(node: Node): string[] {
  if (node.type === 'MemberExpression' && !node.computed) return [memberKey(node.property.name)];
  if (node.type === 'ObjectPattern') return node.properties.flatMap((each) => nameOf(each) ?? []).map(memberKey);
  const kind = stringOf(propertyOf(node, 'kind'));
  if (kind !== undefined) return [effectKey(kind)];
  const word = stringOf(node);
  return word !== undefined && /^\w+$/.test(word) ? [memberKey(word)] : [];
}

interface Listed {
  readonly id: string;
  readonly instructions?: readonly { readonly id: string }[];
}

/** `code` exports a namespace for each module, and `providers` are what its `playsheet` has as `standardProviders`. */
export function cutIntoParts(code: string, providers: readonly Listed[]): Library {
  const cutter = new Cutter(code);
  const valueOf = (name = ''): Node | undefined => cutter.topLevel.get(name);
  const exportsOf = (namespace: Node | undefined): Record<string, string> => {
    const getters = namespace?.type === 'CallExpression' ? namespace.arguments.flatMap(childrenOf) : [];
    const entries = getters.map((getter): [string, string] => {
      const body = getter.type === 'Property' && getter.value.type === 'ArrowFunctionExpression' && getter.value.body;
      if (!body) throw new Error(`Expected the getter of an export, but found ${cutter.textOf(getter)}.`);
      return [nameOf(getter) ?? '', cutter.textOf(body)];
    });
    return Object.fromEntries(entries);
  };
  const modules = Object.fromEntries(
    Array.from(cutter.exported, ([module, name]) => [module, exportsOf(valueOf(name))]),
  );
  const standard = valueOf(modules.playsheet?.standardProviders);
  const names = providers.map(({ id, instructions = [] }, place): [string, string] => {
    const name = standard && childrenOf(standard)[place];
    if (name?.type !== 'Identifier') throw new Error(`The provider "${id}" must be exported by its folder's index.ts.`);
    const ids = new Set(instructions.map((each) => each.id));
    cutter.markInstructions(id, propertyOf(cutter.resolve(name), 'instructions'), ids);
    return [id, name.name];
  });
  return { declarations: cutter.declarations(), modules, providers: Object.fromEntries(names) };
}
