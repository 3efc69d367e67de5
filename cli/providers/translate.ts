/** One file of a user's provider module, as the body of a function that gets `module`, `exports` and `require`. */
import { parse, tokTypes, type Identifier, type Literal, type Program, type Token } from 'acorn';
import { dirname, extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'sucrase';

/** Where the script will run. Only Node has its own modules, and a page must not learn this machine's paths. */
export type Target = 'node' | 'browser';

/** A mistake at a place in a file. */
export class SourceError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

export interface Import {
  readonly specifier: string;
  readonly line: number;
  /** `undefined` where the whole module is taken. */
  readonly names: readonly string[] | undefined;
  /** A call may never be reached, or may stand in a `try`, so what it lacks is no mistake until then. */
  readonly isCall?: boolean;
}

export interface Translation {
  /** It has the lines of the source, so a place in one is a place in the other. */
  readonly code: string;
  readonly imports: readonly Import[];
  /** `undefined` where only running the file would tell. */
  readonly exports: readonly string[] | undefined;
}

const nameOf = (node: Identifier | Literal): string => (node.type === 'Identifier' ? node.name : String(node.value));

function declaredImports({ body }: Program): Import[] {
  return body.flatMap((node): Import[] => {
    if (!('source' in node) || !node.source) return [];
    const names = (node.type === 'ExportAllDeclaration' ? [undefined] : node.specifiers).map((each) => {
      if (each?.type === 'ImportSpecifier') return nameOf(each.imported);
      if (each?.type === 'ExportSpecifier') return nameOf(each.local);
      return each?.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
    });
    const known = names.filter((name) => name !== undefined);
    const line = node.loc?.start.line ?? 1;
    return [{ specifier: nameOf(node.source), line, names: known.length === names.length ? known : undefined }];
  });
}

function declaredExports({ body }: Program): string[] | undefined {
  const names = body.flatMap((node): (string | undefined)[] => {
    if (node.type === 'ExportDefaultDeclaration') return ['default'];
    if (node.type === 'ExportAllDeclaration') return [node.exported ? nameOf(node.exported) : undefined];
    if (node.type !== 'ExportNamedDeclaration') return [];
    const { declaration, specifiers } = node;
    if (!declaration) return specifiers.map(({ exported }) => nameOf(exported));
    const ids = 'declarations' in declaration ? declaration.declarations.map(({ id }) => id) : [declaration.id];
    return ids.map((id) => (id.type === 'Identifier' ? id.name : undefined));
  });
  return names.length > 0 && names.every((name) => name !== undefined) ? names : undefined;
}

/** `require('…')` and `import('…')`. */
function calledImports(source: string, tokens: readonly Token[]): Import[] {
  const textAt = (place: number) => source.slice(tokens[place]?.start ?? 0, tokens[place]?.end ?? 0);
  return tokens.flatMap(({ type, loc }, place) => {
    if (type !== tokTypes.string || textAt(place - 1) !== '(' || textAt(place - 3) === '.') return [];
    if (!['require', 'import'].includes(textAt(place - 2)) || ![')', ','].includes(textAt(place + 1))) return [];
    return [{ specifier: textAt(place).slice(1, -1), line: loc?.start.line ?? 1, names: undefined, isCall: true }];
  });
}

function withImportMeta(source: string, tokens: readonly Token[], meta: object): string {
  let result = source;
  for (const [place, { type, start }] of [...tokens.entries()].reverse()) {
    const end = type === tokTypes._import && tokens[place + 1]?.type === tokTypes.dot && tokens[place + 2]?.end;
    if (end) result = `${result.slice(0, start)}Object(${JSON.stringify(meta)})${result.slice(end)}`;
  }
  return result;
}

/** Both parsers end their messages with "(line:column)". Acorn counts columns from 0, and Sucrase from 1. */
function parsing<Result>(firstColumn: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const found = error instanceof SyntaxError ? /^(.*) \((\d+):(\d+)\)$/s.exec(error.message) : null;
    if (!found) throw error;
    throw new SourceError(`${found[1]}.`, Number(found[2]), Number(found[3]) + 1 - firstColumn);
  }
}

export function translate(path: string, text: string, target: Target): Translation {
  const extension = extname(path).toLowerCase();
  const written = text.replace(/^#!/, '//');
  const source = /^\.[cm]?ts$/.test(extension)
    ? parsing(1, () => transform(written, { transforms: ['typescript'], disableESTransforms: true }).code)
    : written;
  const tokens: Token[] = [];
  const sourceType = extension === '.cjs' ? 'commonjs' : 'module';
  const program = parsing(0, () =>
    parse(source, { ecmaVersion: 'latest', sourceType, locations: true, onToken: tokens }),
  );
  const meta = target === 'node' ? { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) } : {};
  const plain = withImportMeta(source, tokens, meta);
  return {
    code: parsing(1, () => transform(plain, { transforms: ['imports'], disableESTransforms: true }).code),
    imports: [...declaredImports(program), ...calledImports(source, tokens)],
    exports: declaredExports(program),
  };
}
