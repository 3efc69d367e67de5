/** What a program can import, a fact a line, from a package's built types. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { declarationFile, type DeclarationFile, type Declared } from './declaration-files.ts';
import { entriesIn } from './entries.ts';

/** On one line, and without saying which file a name comes from, since that may change freely. */
function tidy(text: string): string {
  return text
    .replace(/import\([^)]*\)\.|\bengine\.(?=[A-Z])|\b(export|declare) /g, '')
    .replace(/\s+/g, ' ')
    .replace(/\{ [\w, ]+ \}(?=\??: )/g, '{…}')
    .replaceAll('"', "'")
    .replace(/; }/g, ' }')
    .replace(/[;\s]+$/, '')
    .trim();
}

interface Piece {
  file: DeclarationFile;
  source: string;
  isConstructor?: boolean;
}

const pieceOf = (file: DeclarationFile, { start, end, kind }: any): Piece => ({
  file,
  source: file.text.slice(start, end),
  isConstructor: kind === 'constructor',
});

function bodyOf(node: any) {
  const type = node.declarations?.[0].id.typeAnnotation?.typeAnnotation ?? node.typeAnnotation;
  return type?.type === 'TSTypeLiteral' ? type : node.body;
}

/** With those that it inherits, so that a member may move to a base. A base with type arguments is only named. */
function membersOf(file: DeclarationFile, node: any): Piece[] {
  const bases: any[] = node.superClass ? [{ ...node.superClass, expression: node.superClass }] : (node.extends ?? []);
  const inherited = bases.flatMap((each) => {
    const base = each.typeArguments ? undefined : file.find(each.expression.name);
    if (!base || !base.nodes.every(bodyOf)) return [{ file, source: `extends ${pieceOf(file, each).source}` }];
    return base.nodes.flatMap((theirs) => membersOf(base.file, theirs));
  });
  const own = (bodyOf(node)?.members ?? bodyOf(node)?.body ?? [])
    .filter(({ accessibility = null, key }: any) => accessibility === null && key?.type !== 'PrivateIdentifier')
    .map((member: any) => pieceOf(file, member));
  const hasConstructor = own.some(({ isConstructor }: Piece) => isConstructor);
  return [...inherited.filter(({ isConstructor }) => !(isConstructor && hasConstructor)), ...own];
}

/** A head, and then each public member by itself, so that a new member changes no line. */
function piecesOf({ file, name, nodes }: Declared, isValue: boolean): (Piece & { line: string })[] {
  return nodes.flatMap((node) => {
    const isNamed = node.type === 'ClassDeclaration' || node.type === 'TSInterfaceDeclaration';
    const end = isNamed ? (node.typeParameters ?? node.id).end : (bodyOf(node)?.start ?? node.end);
    const head = pieceOf(file, { start: node.start, end });
    const members = membersOf(file, node).filter(({ isConstructor }) => isValue || !isConstructor);
    // A union that ends in `Kinds[keyof Kinds]` is open to additions, which change nothing until someone makes one.
    const [closed, open] = tidy(head.source).split(/ \| (?=(?:\w+)\[keyof \w+\]$)/);
    return [
      { ...head, line: closed!.replace(/ ?[:=]$/, '') },
      ...(open ? [{ ...head, line: `  ${name} › | ${open}` }] : []),
      ...members.map((member) => ({ ...member, line: `  ${name} › ${tidy(member.source)}` })),
    ];
  });
}

/** The checked program and its syntax are the engine's own, though some exported classes hold them. */
const INNER_WORKINGS = /[\\/](engine[\\/](check|run|batch)|sheets[\\/]lines)[\\/]/;

/** The shapes that a signature leans on are promised with it, exported or not. A class that no entry exports is not. */
function shapesUsedBy({ file, source }: Piece): Declared[] {
  const uses = source.matchAll(/(?:import\(["']([^"']*)["']\)\.)?\b([A-Z]\w*)/g);
  return Array.from(uses, ([, from, name]) => (from ? file.exportsOf(from).get(name!)?.declared : file.find(name!)))
    .filter((used) => used !== undefined)
    .filter((used) => used.nodes[0].type !== 'ClassDeclaration' && !INNER_WORKINGS.test(used.file.path));
}

export function listExports(root: string): string[] {
  return entriesIn(root).flatMap(({ name, types }) => {
    const exported = types ? [...declarationFile(join(root, types)).exports()] : [];
    const lines = exported.map(([each, { isTypeOnly }]) => `  ${name} › ${isTypeOnly ? 'type ' : ''}${each}`);
    return ['', name, ...lines.toSorted()];
  });
}

/** A provider's `section.ts` adds its field to the interface `Project`. */
function sectionFilesIn(root: string): DeclarationFile[] {
  const providers = join(root, 'dist/types/providers');
  const paths = readdirSync(providers).map((name) => join(providers, name, 'section.d.ts'));
  return paths.filter((path) => existsSync(path)).map(declarationFile);
}

export function listDeclarations(root: string): string[] {
  const entries = entriesIn(root).flatMap(({ types }) => (types ? declarationFile(join(root, types)) : []));
  const exported = entries.flatMap((file) => [...file.exports().values()]);
  const values = new Set(exported.filter(({ isTypeOnly }) => !isTypeOnly).map(({ declared }) => declared));
  const all = new Set([
    ...exported.flatMap(({ declared }) => declared ?? []),
    ...entries.flatMap((file) => file.ambientModules()),
  ]);
  const sections = sectionFilesIn(root);
  const blocks: string[] = [];
  for (const declared of all) {
    const merged = [declared, ...sections.flatMap((file) => file.additionsTo(declared))];
    const pieces = merged.flatMap((each) => piecesOf(each, values.has(declared)));
    for (const used of pieces.flatMap(shapesUsedBy)) all.add(used);
    blocks.push([declared.name.toLowerCase(), ...new Set(pieces.map(({ line }) => line))].join('\n'));
  }
  return [...new Set(blocks)].toSorted().flatMap((block) => block.split('\n').slice(1));
}
