import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { declarationFile } from './testing/declaration-files.ts';
import { entriesIn, manifestIn, ROOT } from './testing/entries.ts';
import { installTarball, shell } from './testing/install.ts';

const PROVIDER = `import { defineProvider, expression, input, type Provider } from 'playsheet';

export const mine: Provider = defineProvider({
  id: 'mine',
  title: 'Mine',
  help: 'My own lines.',
  instructions: [
    expression({
      id: 'triple',
      title: 'Triple',
      help: 'Three times as much.',
      sentence: 'triple {amount}',
      inputs: [input.number('amount')],
      returns: 'number',
      run: (game, amount) => amount * 3,
    }),
  ],
});
`;

const CONSUMER = `import { createGame, input, parseProject, type Game } from 'playsheet';
import { debug } from 'playsheet/debug';
import { createGrid } from 'playsheet/pathfinding';
import { mine } from './mine.js';

const game: Game = createGame(parseProject('{}'), { seed: 1, providers: [mine] });
export const why: string = debug(game).why('/sheets/Main/events/0').message;
export const cost: number | undefined = createGrid(2, 2).findPath({ x: 0, y: 0 }, { x: 1, y: 1 })?.cost;
// @ts-expect-error The types are real ones, and not any.
game.step('60');
// @ts-expect-error Those that are imported by other declarations too.
input.number('amount', { default: Symbol() });
`;

const GAME = {
  playsheet: 1,
  variables: { score: 0 },
  scenes: { Main: {} },
  sheets: { Main: { events: [{ do: ['score += triple(2)'] }] } },
  tests: { Scores: { steps: [{ ticks: 2, expect: { score: 12 } }] } },
};

let installed: ReturnType<typeof installTarball>;
const inProject = (...names: string[]) => join(installed.project, ...names);
const inPackage = (...names: string[]) => inProject('node_modules/playsheet', ...names);
const run = (line: string) => shell(line, installed.project);
const playsheet = (words: string) => run(`${join('node_modules', '.bin', 'playsheet')} ${words}`);
const fine = (stdout: unknown) => expect.objectContaining({ status: 0, stdout });

beforeAll(() => {
  installed = installTarball();
  writeFileSync(inProject('mine.ts'), PROVIDER);
  writeFileSync(inProject('game.json'), JSON.stringify(GAME));
}, 120_000);
afterAll(() => rmSync(installed.folder, { recursive: true }));

test('the tarball holds what is built and no more, with the licences of what it bundles', () => {
  const others = installed.files.filter((path) => !path.startsWith('dist/'));
  expect(others.toSorted()).toEqual(['LICENSE', 'README.md', 'package.json']);
  expect(installed.files.filter((path) => /\.test\.|\/testing\/|\.map$/.test(path))).toEqual([]);
  // Five copies of Rapier take 3.9 MB of this.
  expect(installed.bytes).toBeLessThan(15_000_000);

  const licences = (folder: string) => readFileSync(inPackage('dist', folder, 'THIRD-PARTY-LICENSES.txt'), 'utf8');
  expect(licences('lib')).toMatch(/==== fflate .*Permission is hereby granted.*==== valibot /s);
  for (const text of ['==== react ', '==== monaco-editor ', '==== lucide-react ', 'SIL OPEN FONT LICENSE'])
    expect(licences('editor')).toContain(text);
});

test('every entry loads in Node, and exports the values that its types declare', () => {
  const entries = entriesIn(inPackage()).filter(({ file }) => file !== undefined);
  const script = `const found = {};
    for (const name of ${JSON.stringify(entries.map(({ name }) => name))}) {
      const attributes = name.endsWith('.json') ? { with: { type: 'json' } } : undefined;
      const entry = await import(name, attributes);
      found[name] = attributes ? entry.default.$schema ?? entry.default.name : Object.keys(entry);
    }
    console.log(JSON.stringify(found));`;
  writeFileSync(inProject('entries.js'), script);
  const { stdout, stderr } = run('node --no-warnings entries.js');
  expect(stderr).toBe('');

  const declared = entries.map(({ name, types }) => {
    if (!types) return [name, name.endsWith('.schema.json') ? expect.stringContaining('json-schema.org') : 'playsheet'];
    const exported = [...declarationFile(inPackage(types)).exports()];
    return [name, exported.flatMap(([each, { isTypeOnly }]) => (isTypeOnly ? [] : each)).toSorted()];
  });
  expect(declared.length).toBeGreaterThan(30);
  expect(JSON.parse(stdout)).toEqual(Object.fromEntries(declared));
});

function compile(source: string, moduleResolution: string, options: object) {
  const module = moduleResolution === 'bundler' ? 'esnext' : moduleResolution;
  const compilerOptions = { module, moduleResolution, strict: true, skipLibCheck: false, noEmit: true, ...options };
  writeFileSync(inProject('consumer.ts'), source);
  writeFileSync(inProject('tsconfig.json'), JSON.stringify({ compilerOptions, files: ['consumer.ts'] }));
  return run(`node "${join(ROOT, 'node_modules/typescript/bin/tsc')}"`);
}

test.each(['nodenext', 'bundler'])(
  'a strict program compiles against the types of every entry, under %s',
  (resolution) => {
    const imports = entriesIn(inPackage())
      .filter(({ name, types }) => types !== undefined && !name.startsWith('playsheet/vite'))
      .map(({ name }, place) => `import type * as entry${place} from '${name}';`);
    const options = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true, target: 'es2023', types: [] };
    expect(compile([...imports, CONSUMER].join('\n'), resolution, options)).toEqual(fine(''));
  },
);

test("the Vite plugin's types fit those of the user's own Vite", () => {
  symlinkSync(join(ROOT, 'node_modules/vite'), inProject('node_modules/vite'), 'junction');
  const source = `import { playsheet } from 'playsheet/vite';
    import { defineConfig } from 'vite';
    import project from './level.playsheet.json?project';
    export const name: string | undefined = project.name;
    export default defineConfig({ plugins: [playsheet()] });`;
  expect(compile(source, 'nodenext', { types: ['playsheet/vite/client'] })).toEqual(fine(''));
});

test('a program plays a game, and every command works', () => {
  writeFileSync(
    inProject('play.js'),
    `import { createGame } from 'playsheet';
    const game = createGame({ playsheet: 1, variables: { n: 0 }, scenes: { Main: {} }, sheets: { Main: { events: [{ do: ['n += 1'] }] } } });
    game.step(60);
    console.log(game.get('n'));`,
  );
  expect(run('node play.js')).toEqual(fine('60\n'));
  cpSync(join(ROOT, 'docs/testing/files/importing/my-game'), inProject('godot'), { recursive: true });
  cpSync(join(ROOT, 'providers/learning/testing/cart-pole.playsheet.json'), inProject('pole.json'));

  const commands = {
    run: ['game.json --ticks 3 --print score --provider mine.ts', '18\n'],
    check: ['game.json --provider mine.ts', ''],
    test: ['game.json --provider mine.ts', expect.stringContaining('1 passed, 0 failed')],
    format: ['game.json', 'game.json\n'],
    convert: ['game.json --to folder -o folder/game.json', 'folder/game.json\n'],
    types: ['game.json --provider mine.ts', 'game.d.ts\n'],
    train: ['pole.json --steps 600 --threads 2 -o trained.json', expect.any(String)],
    brain: ['trained.json --export-onnx pole.onnx', expect.any(String)],
    import: ['godot -o imported.json', expect.any(String)],
    export: ['game.json -o game.html --provider mine.ts', expect.any(String)],
  };
  for (const [name, [words, stdout]] of Object.entries(commands))
    expect(playsheet(`${name} ${words}`), name).toEqual(fine(stdout));
  expect(readFileSync(inProject('game.html'), 'utf8')).toContain('amount * 3');
  expect(run('npx --offline playsheet --version')).toEqual(fine(`${manifestIn(ROOT).version}\n`));

  const listed = readFileSync(join(ROOT, 'tooling/packaging/api/commands.txt'), 'utf8').match(/(?<=^playsheet )\w+/gm);
  expect(listed?.toSorted()).toEqual(['edit', ...Object.keys(commands)].toSorted());
});

test('playsheet edit serves the editor, the file and the providers', async () => {
  const words = ['edit', 'game.json', '--port', '0', '--provider', 'mine.ts'];
  const child = spawn(process.execPath, [inPackage('dist/lib/cli.js'), ...words], { cwd: installed.project });
  const exit = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exit;
  });
  const [output] = await Promise.race([once(child.stdout, 'data'), exit]);
  async function get(path: string): Promise<string> {
    const response = await fetch(new URL(path, String(output).trim()));
    expect(response.status, path).toBe(200);
    return response.text();
  }

  const page = await get('/');
  expect(await get(/<script[^>]* src="(.*?)"/.exec(page)![1]!)).toContain('Search or run a command');
  expect(await get(/data-url="(.*?)"/.exec(page)![1]!)).toContain('triple(2)');
  expect(await get('/providers')).toContain('Three times as much.');
});
