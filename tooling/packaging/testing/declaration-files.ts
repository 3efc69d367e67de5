/** Reads built `.d.ts` files, and follows a name through their imports and exports to where it is declared. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'vite';

export interface Declared {
  file: DeclarationFile;
  name: string;
  /** Several for a function with overloads, or a value and a type of one name. */
  nodes: any[];
}

export interface Exported {
  declared: Declared | undefined;
  isTypeOnly: boolean;
}

const files = new Map<string, DeclarationFile>();

export function declarationFile(path: string): DeclarationFile {
  if (!files.has(path)) files.set(path, new DeclarationFile(path));
  return files.get(path)!;
}

const namesDeclaredBy = (node: any): string[] =>
  node?.declarations?.map(({ id }: any) => id.name) ?? (node?.id ? [node.id.name ?? node.id.value] : []);

export class DeclarationFile {
  /** The source with its comments blanked out. */
  readonly text: string;
  readonly path: string;
  private readonly body: any[];
  private readonly locals = new Map<string, Declared>();
  private exported: Map<string, Exported> | undefined;

  constructor(path: string) {
    this.path = path;
    let text = readFileSync(path, 'utf8');
    const { program, comments } = parseSync(path, text);
    for (const { start, end } of comments) text = text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
    this.text = text;
    this.body = program.body;
    for (const node of this.body.map((statement) => statement.declaration ?? statement)) {
      for (const name of namesDeclaredBy(node))
        this.locals.set(name, { file: this, name, nodes: [...(this.locals.get(name)?.nodes ?? []), node] });
    }
  }

  /** Those of another package are none of ours. */
  exportsOf(specifier: string): Map<string, Exported> {
    if (!specifier.startsWith('.')) return new Map();
    return declarationFile(join(dirname(this.path), specifier.replace(/(\.d)?\.[jt]s$/, '.d.ts'))).exports();
  }

  /** What a name means in this file. */
  find(name: string): Declared | undefined {
    for (const { source, specifiers } of this.body.filter(({ type }) => type === 'ImportDeclaration')) {
      const taken = specifiers.find(({ local }: any) => local.name === name);
      if (taken) return this.exportsOf(source.value).get(taken.imported?.name ?? 'default')?.declared;
    }
    return this.locals.get(name);
  }

  /** The modules that it describes from outside, as in `declare module '*.json'`. */
  ambientModules(): Declared[] {
    return [...this.locals.values()].filter(({ nodes }) => nodes[0].type === 'TSModuleDeclaration');
  }

  /** What it merges into an interface of another file, as in `declare module './x.ts' { interface Project {} }`. */
  additionsTo(declared: Declared): Declared[] {
    const { name } = declared;
    return this.body
      .filter(
        ({ type, id }) => type === 'TSModuleDeclaration' && this.exportsOf(id.value).get(name)?.declared === declared,
      )
      .map(({ body }) => ({ file: this, name, nodes: body.body.filter(({ id }: any) => id?.name === name) }));
  }

  exports(): Map<string, Exported> {
    if (this.exported) return this.exported;
    const exported = (this.exported = new Map<string, Exported>());
    const add = (name: string, { declared, isTypeOnly }: Partial<Exported>, ...kinds: string[]) => {
      const isType = declared?.nodes.every(({ type }) => /^TS(Interface|TypeAlias)/.test(type)) ?? false;
      exported.set(name, { declared, isTypeOnly: isType || isTypeOnly === true || kinds.includes('type') });
    };
    for (const { type, source, exportKind, declaration, specifiers } of this.body) {
      if (type === 'ExportAllDeclaration') {
        for (const [name, each] of this.exportsOf(source.value)) if (!exported.has(name)) add(name, each, exportKind);
      } else if (type === 'ExportDefaultDeclaration') {
        add('default', { declared: this.find(declaration.name ?? declaration.id?.name) });
      } else if (type === 'ExportNamedDeclaration') {
        for (const name of namesDeclaredBy(declaration)) add(name, { declared: this.find(name) });
        for (const { local, exported: as, exportKind: kind } of specifiers) {
          const found = source ? this.exportsOf(source.value).get(local.name) : { declared: this.find(local.name) };
          add(as.name, found ?? {}, exportKind, kind);
        }
      }
    }
    return exported;
  }
}
