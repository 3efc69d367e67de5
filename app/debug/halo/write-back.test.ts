import { beforeAll, expect, test } from 'vitest';
import { runtimeOf } from '../../../engine/runtime.ts';
import { getProject, openDocument, redo, undo } from '../../core/document/store.ts';
import { followDocument, useGame } from '../../core/game/running.ts';
import { duplicateLive } from './duplicate.ts';
import { tiesOf } from './scene-ties.ts';
import { planRemoval, planWriteBack } from './write-back.ts';

const TYPES = {
  Tank: { variables: { hp: 3, cargo: [] }, children: [{ name: 'Gun', x: 10 }] },
  Coin: { behaviors: { steering: {} } },
};
const NODES = [
  { type: 'Tank', x: 100, angle: 90, children: [{ name: 'Flag', y: -20 }] },
  { type: 'Coin', x: 200 },
  { type: 'Coin', name: 'Gold', x: 300 },
];
const [TANK, GUN, FLAG, COIN, GOLD] = [1, 2, 3, 4, 5];

beforeAll(followDocument);

/** Lets the game take the document. */
const settled = () => Promise.resolve();

async function play(events = []) {
  openDocument({ playsheet: 1, types: TYPES, scenes: { Main: { nodes: NODES } }, sheets: { Main: { events } } });
  await settled();
  const { game } = useGame.getState();
  tiesOf(game).look();
  return game;
}

async function writeBack(game, id) {
  const plan = planWriteBack(getProject(), game, id);
  plan.write(plan.differences);
  await settled();
  return plan;
}

const nodes = () => getProject().scenes.Main.nodes;

test('writing back is one step, and neither it nor undoing it restarts the game', async () => {
  const game = await play();
  Object.assign(game.node(COIN), { x: 250.004, color: '#ff0000' });
  game.run('first(Coin).steering.maxSpeed = 55');
  await writeBack(game, COIN);
  expect(nodes()[1]).toEqual({ type: 'Coin', x: 250, color: '#ff0000', behaviors: { steering: { maxSpeed: 55 } } });
  undo();
  await settled();
  expect(nodes()).toBe(NODES);
  redo();
  await settled();
  expect(useGame.getState().game).toBe(game);
  expect(planWriteBack(getProject(), game, COIN).differences).toEqual([]);
});

test("a child is written relative to its parent in the scene, and a type's child to the type", async () => {
  const game = await play();
  game.run('Flag.detach()');
  game.context.world.find(FLAG).moveTo(100, 50);
  game.node(GUN).x = 15;
  await writeBack(game, FLAG);
  expect(nodes()[0].children).toEqual([{ name: 'Flag', x: 50 }]);
  expect(await writeBack(game, GUN)).toMatchObject({ home: 'type', owner: 'Tank' });
  expect(getProject().types.Tank.children).toEqual([{ name: 'Gun', x: 15 }]);
});

test('a value that holds a node is left out', async () => {
  const game = await play();
  game.run('Tank.cargo = [Gold]');
  expect(planWriteBack(getProject(), game, TANK).differences).toEqual([]);
});

test('a node made at run time is added once, and then has its place, as do its children', async () => {
  const game = await play();
  const tank = game.context.create('Tank', 5, 6);
  expect(planWriteBack(getProject(), game, tank.id + 1).refusal).toContain('is part of Tank #6');
  expect((await writeBack(game, tank.id)).home).toBe('none');
  tank.set('hp', 9);
  expect((await writeBack(game, tank.id)).home).toBe('scene');
  expect(nodes().slice(3)).toEqual([{ type: 'Tank', x: 5, y: 6, variables: { hp: 9 } }]);
  expect(planWriteBack(getProject(), game, tank.id + 1).home).toBe('type');
  expect(useGame.getState().game).toBe(game);
});

test('nodes keep their places when one before them is removed, and when that is undone', async () => {
  const game = await play();
  const gold = game.context.world.find(GOLD);
  planRemoval(game, game.context.world.find(TANK))();
  await settled();
  expect(nodes()).toEqual(NODES.slice(1));
  expect(tiesOf(game).placeOf(getProject(), gold)).toBe('/scenes/Main/nodes/1');
  undo();
  expect(tiesOf(game).placeOf(getProject(), gold)).toBe('/scenes/Main/nodes/2');
});

test('nodes find their places when the scene has begun again', async () => {
  const game = await play([{ if: ['tick == 1'], do: ['create(Coin, 0, 0)', 'restartScene()'] }]);
  game.step();
  const [gold] = game.nodes('Gold');
  gold.y = 7;
  await writeBack(game, gold.id);
  expect(nodes()[2]).toEqual({ ...NODES[2], y: 7 });
});

test('a duplicate has its own values and children, no name, and is announced', async () => {
  const game = await play([{ on: 'Tank.created()', do: ['Tank.hp += 1'] }]);
  game.step();
  game.run('Tank.cargo = [1]');
  const copyOf = (id) => duplicateLive(runtimeOf(game), game.context.world.find(id), { x: 40, y: 0 });
  const [tank, gold, flag] = [copyOf(TANK), copyOf(GOLD), copyOf(FLAG)];
  game.run('first(Tank).cargo[0] = 2');
  expect([tank.x, tank.angle, tank.get('hp'), tank.get('cargo'), tank.children.length]).toEqual([140, 90, 5, [1], 2]);
  expect([gold.label, game.get('count(Gold)')]).toEqual([`Coin #${gold.id}`, 1]);
  expect([flag.parent.id, flag.x, flag.angle]).toEqual([TANK, 160, 90]);
  const hash = game.hash();
  game.restore(game.snapshot());
  expect([game.hash(), game.faults]).toEqual([hash, []]);
});
