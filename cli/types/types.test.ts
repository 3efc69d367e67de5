import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createChecker, createGame } from '../../index.ts';
import { temporaryFolder } from '../testing/folder.ts';
import { declarationsOf, stateOfTypes } from './declarations.ts';

const ROOT = join(import.meta.dirname, '../..');

const FARM = {
  playsheet: 1,
  variables: { nights: 0, title: 'Farm', ledger: { coins: 1 }, leader: null, größe: 2 },
  behaviors: { bleats: { settings: { call: 'baa' }, options: { call: { refers: 'signals' } } } },
  types: {
    Sheep: {
      groups: ['Animal'],
      variables: { hp: 3, friend: null, wool: [] },
      behaviors: { steering: {}, bleats: {} },
    },
    Wolf: { groups: ['Animal'], variables: { hp: 9, hunger: 0 } },
    Sign: { variables: { parent: 1, scale: 'large' } },
  },
  rules: { Howl: { Rules: [{ if: ['AND', []], then: [['EmitSignal', '^.', 'howl']] }] } },
  scenes: { Main: { variables: { rain: false }, nodes: [{ type: 'Sheep', name: 'Dolly' }] } },
  sheets: {
    Main: {
      events: [
        { on: "signal('feed')", do: ["emit('night', nights)", "emit('dawn')", "emit('hit' + nights)"] },
        { do: [`emit(rain ? "it's \\"wet\\"" : 'dry', title)`] },
      ],
    },
    Unused: { events: [{ do: ["emit('later')"] }] },
  },
};

/** A line that must not compile ends with words that its error must have. Each other line must compile. */
const PROGRAM = `
import { createGame, type Game, type NodeHandle, type NodeSummary, type PlainValue, type TypedHandle } from 'playsheet';
import { link, type Link, type LinkOptions } from 'playsheet/link';
import type { Types } from './farm.playsheet.js';
type Same<One, Other> = [One, Other] extends [Other, One] ? (0 extends 1 & One ? false : true) : false;
declare function typeOf<Value>(value: Value): { is<Wanted>(same: Same<Value, Wanted>): void };
declare const anyText: string;
class Sprite { x = 0; y = 0; alpha = 1; label = ''; health = 0; get tint(): number { return 0; } set tint(color: number | string) {} destroy() {} }

const game = createGame<Types>({ playsheet: 1 });
const plain: Game = game;
typeOf(game.get('nights')).is<number>(true);
typeOf(game.get('rain')).is<boolean>(true);
typeOf(game.get('größe')).is<number>(true);
typeOf(game.get('leader')).is<NodeSummary | null>(true);
typeOf(game.get('Sheep')).is<NodeSummary | null>(true);
typeOf(game.get('Sheep.hp')).is<number | null>(true);
typeOf(game.get('Sheep.steering.maxSpeed')).is<number | null>(true);
typeOf(game.get('time')).is<number>(true);
typeOf(game.get('count(Sheep) + 1')).is<PlainValue>(true);
game.get('ledger.coins'), game.get('leader.x'), game.get('Dolly.text'), game.get('1.5'), game.get('none'), game.get(anyText);
game.get('nigths'); // "nigths"
game.get('Sheep.hpp'); // "Sheep.hpp"
game.get('Shep.hp'); // "Shep.hp"
game.get('nights.x'); // "nights.x"

game.on('night', (count) => typeOf(count).is<number>(true));
game.on('dry', (text) => typeOf(text).is<string>(true));
game.on('feed', (value) => typeOf(value).is<PlainValue>(true));
for (const name of ['dawn', 'hit3', 'howl', 'baa', 'later', 'it\\'s "wet"'] as const) game.on(name, () => {});
game.emit('feed', 3), game.emit(anyText);
game.on('nihgt', () => {}); // "nihgt"
game.emit('fed'); // "fed"

const sheep = game.nodes('Sheep')[0]!;
const loose: NodeHandle = sheep;
const named: TypedHandle<Types, 'Sheep'> = sheep;
sheep.hp = sheep.x + sheep.get('hp'), sheep.color = 'red', sheep.friend = sheep, sheep.set('friend', null), sheep.set('wool', [sheep]);
typeOf(sheep.friend).is<NodeSummary | null>(true);
typeOf(game.nodes('Animal')[0]!.hunger).is<number | undefined>(true);
typeOf(game.nodes('Sign')[0]!.scale).is<string>(true);
typeOf(game.nodes('Sign')[0]!.get('parent')).is<number>(true);
game.nodes()[0]!.anything = game.nodes(anyText)[0]!.anything;
sheep.hpp = 3; // 'hpp'
sheep.hp = 'three'; // 'number'
sheep.set('hpp', 3); // "hpp"
sheep.set('hp', true); // 'number'
game.nodes('Shep'); // "Shep"

const flock = link(game, 'Sheep', { create: (node) => (typeOf(node.hp).is<number>(true), new Sprite()), both: ['x', { hp: 'health' }], out: { tint: 'tint' } });
const sprites: Link<Sprite> = flock;
flock.attach(new Sprite(), sheep), flock.objectOf(sheep);
link(game, 'Sheep', { in: { 'steering.maxSpeed': () => 3 }, out: { hp: (_, hp) => typeOf(hp).is<number>(true) } });
link<Sprite, Types>(game, 'Wolf', { in: ['x'], out: { hunger: 'health' } });
link(game, anyText, { in: ['whatever'] });
link(game, 'Shep'); // "Shep"
link<Sprite, Types>(game, 'Shep'); // "Shep"
link<Sprite>(game, 'Sheep'); // link<Item, Types>
link(game, 'Sheep', { in: ['hpp'] }); // "hpp"
link(game, 'Sheep', { out: { hunger: 'health' } }); // 'hunger'
link(game, 'Sheep', { create: () => new Sprite(), in: { hp: 'label' } }); // "label"

const untyped = createGame({ playsheet: 1 });
typeOf(untyped).is<Game>(true);
const made: ReturnType<typeof createGame> = untyped;
const [mapped] = [{ playsheet: 1 }].map((project) => createGame(project));
untyped.get('anything'), untyped.on('anything', () => {}), (untyped.nodes('Any')[0]!.hpp = 3), made.get('anything');
const options: LinkOptions<Sprite> = { both: ['x', 'y'], out: [{ anything: 'alpha' }] };
link(untyped, 'Any', options), link(game as Game, 'Any', options);
const linkAny = <Item>(given: LinkOptions<Item>) => link(untyped, 'Any', given);
const fields: readonly ('x' | 'y')[] = ['x'];
link<Sprite>(untyped, 'Any', { in: fields, out: ['tint', { color: 'tint', hp: (sprite, hp: number) => (sprite.health = hp) }] });
link(untyped, 'Any', { create: () => new Sprite(), out: ['x', 'y', { opacity: 'alpha', tint: 'tint' }] });
link<Sprite>(untyped, 'Any', { out: { x: 'destroy' } }); // "destroy"
link<Sprite>(untyped, 'Any', {
  in: { opacity: 'alpha',
    x: 'label', // "label"
  },
  out: ['x', { opacity: 'alpha',
    tint: 'tnit', // "tnit"
  }],
  both: ['x',
    'yy', // "yy"
    { opacity: 'alpha' }],
});
`;

const checked = createChecker().check(FARM);

test('with a project’s types, just the lines that misname something fail to compile, each for its own mistake', () => {
  expect(checked.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const { folder, write } = temporaryFolder();
  write('farm.playsheet.d.ts', declarationsOf(checked, 'farm.playsheet.json'));
  write('program.ts', PROGRAM);
  const compilerOptions = { types: [], skipLibCheck: false };
  write('tsconfig.json', JSON.stringify({ extends: join(ROOT, 'tsconfig.json'), compilerOptions, include: ['*.ts'] }));
  const compiler = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--pretty', 'false'];
  const { stdout } = spawnSync(process.execPath, compiler, { cwd: folder, encoding: 'utf8' });

  const errors = stdout.split(/\n(?=\S)/).map((error) => [/^program\.ts\((\d+)/.exec(error)?.[1] ?? error, error]);
  const wanted = PROGRAM.split('\n').flatMap((line, index) =>
    line.includes(' // ') ? [[String(index + 1), expect.stringContaining(line.split(' // ')[1])]] : [],
  );
  expect(Object.fromEntries(errors)).toEqual(Object.fromEntries(wanted));
});

test('what the types say of values is what a game gives', () => {
  const game = createGame(FARM);
  const values = ['leader', 'Wolf', 'Wolf.hp', 'Sheep.hp', 'Sheep.friend', 'rain'].map((text) => game.get(text));
  expect(values).toEqual([null, null, null, 3, null, false]);
});

test('a file of the user’s own is told from one that is out of date', () => {
  const { folder, write } = temporaryFolder();
  const text = declarationsOf(checked, 'farm.playsheet.json');
  const files = [
    write('crlf.d.ts', text.replaceAll('\n', '\r\n')),
    write('old.d.ts', text.replace('nights', 'days')),
    join(folder, 'absent.d.ts'),
    write('own.d.ts', 'export {};'),
  ];
  expect(files.map((file) => stateOfTypes(file, text))).toEqual(['current', 'outdated', 'outdated', 'foreign']);
});
