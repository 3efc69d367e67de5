import { childrenOf, nameOf, namesBoundBy, parse, stringOf, type Node } from './syntax.ts';

/** One minified module, which imports nothing and exports a namespace for each of the package's entries. */
export class Bundle {
  readonly code: string;
  /** With each variable of a declaration on its own. */
  readonly statements: { readonly node: Node; readonly keyword?: string }[] = [];
  private readonly values = new Map<string, Node | undefined>();
  private readonly namespaces = new Map<string, string>();

  constructor(code: string) {
    this.code = code;
    for (const statement of parse('library.js', code).body) this.enrol(statement);
  }

  declares(name: string): boolean {
    return this.values.has(name);
  }

  firstValueOf(name: string | undefined): Node | undefined {
    return name === undefined ? undefined : this.values.get(name);
  }

  /** What a top-level name stands for, or else the node itself. */
  resolve(node: Node | undefined): Node | undefined {
    return node?.type === 'Identifier' ? this.firstValueOf(node.name) : node;
  }

  textOf({ start, end }: Node): string {
    return this.code.slice(start, end);
  }

  /** The bundler makes a namespace by a call with a getter for each export. */
  modules(): Record<string, Record<string, string>> {
    const entryOf = (getter: Node): [string, string] => {
      if (getter.type !== 'Property' || getter.value.type !== 'ArrowFunctionExpression')
        throw new Error(`Expected the getter of an export, but found ${this.textOf(getter)}.`);
      return [nameOf(getter) ?? '', this.textOf(getter.value.body)];
    };
    const exportsOf = (namespace: Node | undefined): Record<string, string> =>
      Object.fromEntries(
        namespace?.type === 'CallExpression' ? namespace.arguments.flatMap(childrenOf).map(entryOf) : [],
      );
    return Object.fromEntries(
      Array.from(this.namespaces, ([module, name]) => [module, exportsOf(this.firstValueOf(name))]),
    );
  }

  /** A compiled enum is a variable, and a statement that fills it. */
  nameSetBy(node: Node): string | undefined {
    const name = node.type === 'AssignmentExpression' ? this.textOf(node.left) : '';
    return this.declares(name) ? name : childrenOf(node).flatMap((child) => this.nameSetBy(child) ?? [])[0];
  }

  private enrol(node: Node, keyword?: string): void {
    if (node.type === 'VariableDeclaration') {
      for (const each of node.declarations) this.enrol(each, node.kind);
    } else if (node.type === 'ExportNamedDeclaration' && !node.declaration) {
      for (const { local, exported } of node.specifiers)
        this.namespaces.set(stringOf(exported) ?? this.textOf(exported), this.textOf(local));
    } else {
      this.statements.push({ node, keyword });
      const value = node.type === 'VariableDeclarator' && node.id.type === 'Identifier' ? node.init : undefined;
      for (const name of namesBoundBy(node)) this.values.set(name, value ?? undefined);
    }
  }
}
