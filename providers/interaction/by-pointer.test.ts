import { describe, expect, test } from 'vitest';
import { room, tell, thing, wall } from './testing/rooms.ts';
import { createGame, defineBehavior, defineProvider } from '../../index.ts';

const items = {
  key: { key: {} },
  oil: { title: 'Oil', description: 'It smells of fish.' },
  rag: { combinable: { with: 'oil', makes: 'torch' } },
  torch: {},
};

function withHero(nodes, events = [], { pointAndClick = {}, ...behaviors } = {}, parts = {}) {
  const settings = { speed: 600, ...pointAndClick };
  const hero = { name: 'Hero', x: 100, y: 100, behaviors: { pointAndClick: settings, ...behaviors } };
  return room({ items, nodes: [{ ...hero, children: [{ name: 'Figure' }] }, ...nodes], events, ...parts });
}

const lamp = (interactable = {}) => thing('Lamp', 300, 100, { interactable, switch: {} });
const navigator = { speed: 600 };

describe('walking', () => {
  test('goes to a click on the ground, and the figure faces that way', () => {
    const { get, click, step } = withHero([]);
    click(40, 100);
    expect(get('[Hero.x, Hero.isWalking(), Figure.flipX]')).toEqual([90, true, true]);
    step(6);
    expect(get('[Hero.x, Hero.isWalking(), Hero.facing]')).toEqual([40, false, 180]);
  });

  test('stops within reach of a thing, and only then acts', () => {
    const { get, click, step } = withHero([lamp()]);
    click(300, 100);
    step(13);
    expect(get('Lamp.isOn()')).toBe(false);
    step(5);
    expect(get('[Hero.x, Lamp.isOn()]')).toEqual([250, true]);
  });

  test.each([
    ['straight', {}],
    ['by its navigator', { navigator }],
  ])('goes %s to the interaction point, and turns to its angle', (_, behaviors) => {
    const nodes = [lamp({ standAt: { x: 0, y: 100 }, faceAngle: 200 })];
    const events = [tell('Hero.interacts(Lamp)', '[Hero.x, Hero.y, Hero.angle]')];
    const { get, click, step } = withHero(nodes, events, { pointAndClick: { turns: 'angle' }, ...behaviors });
    click(300, 100);
    step(40);
    expect(get('[told, Hero.facing]')).toEqual([[300, 200, 200], 200]);
  });

  test('with no angle given, turns toward the thing', () => {
    const { get, click, step } = withHero([lamp({ standAt: { x: 60, y: 0 } })]);
    click(300, 100);
    step(40);
    expect(get('[Hero.x, Hero.facing, Hero.flipX]')).toEqual([360, 180, true]);
  });

  test.each([
    ['a navigator goes around a wall', { navigator }, 200, [true, '']],
    ['a navigator tells of a wall with no way round', { navigator }, 2000, [false, 'There is no way to get there.']],
    ['a straight walker tells of a wall', {}, 200, [false, 'There is no way to get there.']],
  ])('%s', (_, behaviors, length, outcome) => {
    const { get, click, step } = withHero([lamp(), wall(200, 100, 20, length)], [], behaviors);
    click(300, 100);
    step(60);
    expect(get('[Lamp.isOn(), Hero.hint, Hero.isWalking()]')).toEqual([...outcome, false]);
  });

  test.each([
    'Hero.stopNavigating()',
    'Hero.navigateTo(vec(280, 100))',
    'Hero.stopInteracting()',
    'Hero.walkTo(vec(280, 100))',
    'Lamp.visible = false',
    'Lamp.destroy()',
  ])('%s on the way ends the errand', (line) => {
    const { get, run, click, step } = withHero([lamp()], [tell('Hero.interacts(Lamp)')], { navigator });
    click(300, 100);
    run(line);
    step(40);
    expect(get('[told, Hero.isWalking(), Hero.isNavigating()]')).toEqual([[], false, false]);
  });

  test('follows a thing that moves', () => {
    const { get, run, click, step } = withHero([lamp({ standAt: { x: -40, y: 0 } })], [], { navigator });
    click(300, 100);
    run('Lamp.y = 300');
    step(60);
    expect(get('[Hero.x, Hero.y, Lamp.isOn()]')).toEqual([260, 300, true]);
  });

  test('an event can send the hero to work a thing, and wait for that', () => {
    const events = [{ on: 'start()', do: ['Hero.interactWith(Lamp)', 'Hero.waitForWalk()', 'told += Lamp.isOn()'] }];
    const { get, step } = withHero([lamp({ holdTime: 0.2 })], events, { pointAndClick: { enabled: false } });
    step(40);
    expect(get('told')).toEqual([true]);
  });
});

describe('the default action', () => {
  const far = { walkFirst: false };

  test("is the thing's own, or else the hero's", () => {
    const nodes = [
      thing('Moon', 300, 100, { interactable: { ...far, description: 'Full.' } }),
      thing('Owl', 500, 100, { interactable: { verb: 'Ask' } }),
    ];
    const { get, point, click, drawn } = withHero(nodes, [tell("Hero.interacts(Moon, 'Look at')", "'looked'")]);
    point(500, 100);
    expect(drawn()).toEqual(['Ask Owl']);
    click(300, 100);
    expect(get('[Hero.prompt, Hero.hint, Hero.x, told]')).toEqual(['Look at Moon', 'Full.', 100, ['looked']]);
  });

  test('can need a double click, and one click then only walks there', () => {
    const { get, click, step } = withHero([lamp()], [], { pointAndClick: { doubleClick: true } });
    click(300, 100);
    step(30);
    click(300, 100);
    expect(get('[Hero.x, Lamp.isOn()]')).toEqual([250, false]);
    click(300, 100);
    expect(get('Lamp.isOn()')).toBe(true);
  });

  test('is done once for a double click where one click is enough', () => {
    const { get, click } = withHero([lamp(far)]);
    click(300, 100);
    click(300, 100);
    expect(get('Lamp.isOn()')).toBe(true);
  });

  test('gives way to a right click, and once to a chosen verb', () => {
    const events = [tell("Hero.interacts(Lamp, 'Kick')", "'kicked'"), tell('Hero.interacts(Lamp)', 'event.verb')];
    const { get, run, click, step } = withHero([lamp({ ...far, description: 'Brass.' })], events);
    click(300, 100, 'MouseRight');
    expect(get('Hero.hint')).toBe('Brass.');
    run("Hero.chooseVerb('Kick')");
    expect(get('[Hero.prompt, Hero.chosenVerb]')).toEqual(['Kick Lamp', 'Kick']);
    click(300, 100);
    step(30);
    click(300, 100);
    expect(get('[told, Lamp.isOn()]')).toEqual([['kicked', 'Switch on'], true]);
  });

  test('is not done by a right click, so a locked thing can be looked at', () => {
    const box = thing('Box', 300, 100, { interactable: { ...far, description: 'Oak.' }, lock: {} });
    const { game, get, click } = withHero([box]);
    click(300, 100, 'MouseRight');
    expect(get('Hero.hint')).toBe('Oak.');
    click(300, 100);
    expect(get('Hero.hint')).toBe('It is locked.');
    expect(game.effects()).toContainEqual({ kind: 'cursor', cursor: 'pointer' });
  });

  test('goes to the thing in front, where the camera shows it', () => {
    const nodes = [thing('Front', 100, 40, {}, { z: 1 }), thing('Back', 100, 40)];
    const { get, point } = withHero(nodes, [], { camera: { zoom: 2, smoothing: 0 } });
    point(400, 180);
    expect(get('Hero.focus.name')).toBe('Front');
  });

  test('a click that is meant for a dialogue or a button does not move the hero', () => {
    const graphs = { Hello: { kind: 'dialogue', nodes: { Start: { blocks: [{ type: 'say', text: 'Hi' }] } } } };
    const { get, run, click, step } = withHero([{ x: 500, y: 100, behaviors: { button: {} } }], [], {}, { graphs });
    run("startDialogue('Hello')");
    step();
    click(300, 100);
    click(500, 100);
    expect(get('[inDialogue(), Hero.x]')).toEqual([false, 100]);
    click(300, 100);
    expect(get('Hero.x')).toBe(110);
  });

  test.each([true, false])("a user's behavior with blocksClicks of %s decides that too", (blocksClicks) => {
    const providers = [defineProvider({ id: 'mine', behaviors: [defineBehavior({ id: 'dial', blocksClicks })] })];
    const { project } = withHero([{ x: 500, y: 100 }]).game;
    project.scenes.Main.nodes.find(({ x }) => x === 500).behaviors = { dial: {} };
    const game = createGame(project, { providers });
    game.input.movePointer(500, 100);
    game.input.press('MouseLeft');
    game.step(3);
    expect(game.get('Hero.x == 100')).toBe(blocksClicks);
  });
});

describe('an item', () => {
  const inventory = { items: { key: 1, oil: 1, rag: 1 } };
  const [KEY, OIL, RAG] = [331, 400, 469].map((x) => [x, 560]);

  test('is chosen in the bar and used on a thing, after walking there', () => {
    const events = [tell("Hero.usesItemOn('oil', Lamp)", 'Hero.x')];
    const { get, click, point, step } = withHero([lamp()], events, { inventory });
    click(...OIL);
    point(300, 100);
    expect(get('[Hero.chosenItem, Hero.prompt, Hero.x]')).toEqual(['oil', 'Use Oil on Lamp', 100]);
    click(300, 100);
    step(20);
    expect(get('[told, Lamp.isOn(), Hero.chosenItem, Hero.hint]')).toEqual([[250], false, '', '']);
  });

  test.each([
    ['no event wants', "Hero.usesItemOn('oil', Lamp)", 'rag', [[], 'That does not work.']],
    ['an event for any item wants', 'Hero.usesItemOn(Lamp)', 'rag', [['rag'], '']],
    ['the hero lacks', 'Hero.usesItemOn(Lamp)', 'torch', [[], 'It needs torch.']],
  ])('that %s', (_, on, item, outcome) => {
    const { get, run, step } = withHero([lamp()], [tell(on, 'event.item')], { inventory });
    run(`Hero.useItemOn('${item}', Lamp)`);
    step(20);
    expect(get('[told, Hero.hint]')).toEqual(outcome);
  });

  test('that is a key has to be used on its lock', () => {
    const door = thing('Door', 140, 100, { door: {}, lock: { key: 'key' } });
    const { get, click } = withHero([door], [], { inventory });
    click(140, 100);
    expect(get('[Door.isOpen(), Hero.hint]')).toEqual([false, 'It needs key.']);
    click(...KEY);
    click(140, 100);
    expect(get("[Door.isOpen(), Door.isLocked(), Hero.has('key')]")).toEqual([true, false, false]);
  });

  test('combines with another in the bar, or is put back', () => {
    const { get, click } = withHero([], [], { inventory });
    click(...OIL, 'MouseRight');
    expect(get('Hero.hint')).toBe('It smells of fish.');
    click(...KEY);
    click(...RAG);
    expect(get('Hero.hint')).toBe('That does not work.');
    click(...KEY);
    click(300, 300);
    expect(get('[Hero.chosenItem, Hero.isWalking()]')).toEqual(['', false]);
    click(...OIL);
    click(...RAG);
    expect(get("[Hero.has('torch'), Hero.has('oil')]")).toEqual([true, false]);
  });

  test('is no longer chosen once it is lost', () => {
    const { get, run, step } = withHero([], [], { inventory });
    run("Hero.chooseItem('oil')");
    expect(get('Hero.chosenItem')).toBe('oil');
    run("Hero.take('oil')");
    step();
    expect(get('Hero.chosenItem')).toBe('');
  });
});
