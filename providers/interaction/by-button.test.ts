import { describe, expect, test } from 'vitest';
import { room, tell, thing, wall } from './testing/rooms.ts';

const items = { key: { title: 'Brass key', key: {} }, coin: {} };

function beside(nodes, events = [], { interactor = {}, ...behaviors } = {}) {
  const player = { name: 'Player', x: 100, y: 100, variables: { health: 50 }, behaviors: { interactor, ...behaviors } };
  return room({ items, nodes: [player, ...nodes], events });
}

describe('focus', () => {
  test('is on what lies within reach, edge to edge, and is told when it changes', () => {
    const events = [tell('Player.focuses(Sign)', "'in'"), tell('Player.unfocuses(Sign)', "'out'")];
    const { get, run, step, drawn } = beside([thing('Sign', 157, 100)], events);
    expect(get('[Player.focus == none, Player.prompt]')).toEqual([true, '']);
    run('Player.x += 1');
    step(2);
    expect([get('Player.isFocusedOn(Sign)'), drawn()]).toEqual([true, ['[E] Use Sign']]);
    run('Sign.interactable.enabled = false');
    step();
    expect([get('told'), drawn()]).toEqual([['in', 'out'], []]);
  });

  test('prefers what is ahead to what is nearer behind', () => {
    const { get, run, step } = beside([thing('Left', 60, 100), thing('Right', 150, 100)]);
    expect(get('Player.focus.name')).toBe('Right');
    run('Player.x -= 1');
    step(2);
    expect(get('[Player.focus.name, Player.facing]')).toEqual(['Left', 180]);
  });

  test.each([
    ['behind a wall', [thing('Lever', 150, 100), wall(125, 100, 4, 200)], ''],
    ['set into a wall', [thing('Lever', 150, 100), wall(150, 100, 50, 200)], 'Use Lever'],
    ['hidden with its parent', [{ visible: false, children: [thing('Lever', 140, 100)] }], ''],
    ['without a shape', [thing('Lever', 150, 100, {}, { shape: 'none' })], 'Use Lever'],
    ['with words of its own', [thing('Ann', 140, 100, { interactable: { verb: 'Ask', title: 'her' } })], 'Ask her'],
  ])('a thing %s', (_, nodes, prompt) => expect(beside(nodes).get('Player.prompt')).toBe(prompt));

  test('a pause and a panel keep the button from it', () => {
    const { get, run, tap, step } = beside([thing('Lamp', 140, 100, { switch: {} })], [], { inventory: {} });
    run('pause()');
    tap('E');
    run('resume()');
    run('Player.inventory.panelPauses = false');
    run('Player.showInventory()');
    step();
    tap('E');
    expect(get('[Lamp.isOn(), Player.prompt]')).toEqual([false, '']);
  });

  test('a thing that is taken is still known to its event', () => {
    const coin = thing('Coin', 140, 100, { pickup: { item: 'key', onTouch: false } });
    const { get, tap } = beside([coin], [tell('Player.interacts(Coin)', 'event.verb + Coin.x')], { inventory: {} });
    expect(get('Player.prompt')).toBe('Take Brass key');
    tap('E');
    expect(get("[told, count(Coin), Player.has('key'), Player.prompt]")).toEqual([['Take140'], 0, true, '']);
  });
});

test('a pick-up stays where there is no room for it, or no inventory', () => {
  const coin = thing('Coin', 140, 100, { pickup: { item: 'coin', onTouch: false } });
  const full = beside([coin], [], { inventory: { slots: 0 } });
  full.tap('E');
  expect(full.get('[count(Coin), Player.hint]')).toEqual([1, 'There is no room for it.']);
  const { game } = beside([coin]);
  game.input.press('E');
  game.step();
  expect(game.faults).toMatchObject([{ message: 'Player needs the Inventory behavior to take Coin.' }]);
});

test('a node that is no player can be sent to open a door', () => {
  const guard = { name: 'Guard', x: 100, y: 100, behaviors: { navigator: { speed: 600 } } };
  const gate = thing('Gate', 300, 100, { door: {}, solid: {} });
  const { get, step } = room({ nodes: [guard, gate], events: [{ on: 'start()', do: ['Guard.interactWith(Gate)'] }] });
  step(30);
  expect(get('[Gate.isOpen(), Guard.x > 240, Guard.isNavigating()]')).toEqual([true, true, false]);
});

test('a switch flips, by a pad too, and tells of each change once whatever the cause', () => {
  const events = [tell('Lamp.switchedOn()', "'on'"), tell('Lamp.switchedOff()', "'off'")];
  const { get, run, tap, step } = beside([thing('Lamp', 140, 100, { switch: { on: true } })], events);
  expect(get('[Player.prompt, told]')).toEqual(['Switch off Lamp', []]);
  tap('PadY');
  expect(get('[Player.prompt, Lamp.isOn()]')).toEqual(['Switch on Lamp', false]);
  for (const line of ['Lamp.switchOff()', 'Lamp.switch.on = true', 'Lamp.switchOn()', 'Lamp.flipSwitch()']) {
    run(line);
    step(2);
  }
  expect(get('told')).toEqual(['off', 'on', 'off']);
});

test('a light can be bound to a switch', () => {
  const light = { name: 'Light', behaviors: { bind: { to: { visible: 'Lamp.isOn()' } } } };
  const { get, tap } = beside([thing('Lamp', 140, 100, { switch: {} }), light]);
  expect(get('Light.visible')).toBe(false);
  tap('E');
  expect(get('Light.visible')).toBe(true);
});

describe('a door', () => {
  const door = (behaviors) => thing('Gate', 130, 100, { solid: {}, door: {}, ...behaviors }, { width: 8, height: 60 });
  const pose = '[Gate.x, Gate.y, Gate.angle, round(Gate.opacity, 2), Gate.solid.enabled]';

  test.each([
    ['swing', [100, 70, 90, 1, false]],
    ['swingBack', [160, 70, -90, 1, false]],
    ['slide', [130, 40, 0, 1, false]],
    ['slideBack', [130, 160, 0, 1, false]],
    ['fade', [130, 100, 0, 0.2, false]],
    ['none', [130, 100, 0, 1, false]],
  ])('opens by %s, and shuts exactly where it stood', (motion, open) => {
    const { get, run, tap, step } = beside([door({ door: { motion } })]);
    tap('E');
    step(16);
    expect(get(pose)).toEqual(open);
    run('Gate.closeDoor()');
    step(16);
    expect(get(pose)).toEqual([130, 100, 0, 1, true]);
  });

  test('can start open', () => {
    const { get } = beside([door({ door: { open: true } })], [tell('Gate.doorOpened()')]);
    expect([get(pose), get('told')]).toEqual([[100, 70, 90, 1, false], []]);
  });

  test('closes by itself, but not on someone', () => {
    const events = [tell('Gate.doorOpened()', 'tick'), tell('Gate.doorClosed()', 'tick')];
    const { get, run, tap, step } = beside([door({ door: { closesAfter: 0.5 } })], events);
    tap('E');
    run('Player.x = 130');
    step(60);
    expect(get('[told, Gate.isOpen(), Gate.solid.enabled]')).toEqual([[2, 32], false, false]);
    run('Player.x = 200');
    step(16);
    expect(get(pose)).toEqual([130, 100, 0, 1, true]);
  });

  test('hints at its key, and opens once the player has it', () => {
    const events = [
      tell('Player.interactionRefused(Gate)', 'event.reason'),
      tell('Player.interacts(Gate)', 'event.verb'),
    ];
    const { get, run, tap, step, drawn } = beside([door({ lock: { key: 'key' } })], events, { inventory: {} });
    tap('E');
    expect([get('Gate.isOpen()'), drawn()]).toEqual([false, ['[E] Open Gate', 'It needs Brass key.']]);
    step(200);
    expect(get('Player.hint')).toBe('');
    run("Player.give('key')");
    tap('E');
    expect(get("[told, Gate.isOpen(), Gate.isLocked(), Player.has('key')]")).toEqual([
      ['locked', 'Open'],
      true,
      false,
      false,
    ]);
  });

  test('has a hint of its own, also for a player with no inventory', () => {
    const { get, tap } = beside([door({ lock: { key: 'key' }, interactable: { lockedHint: 'Barred.' } })]);
    tap('E');
    expect(get('Player.hint')).toBe('Barred.');
  });
});

describe('press and hold', () => {
  const crank = () =>
    beside(
      [thing('Crank', 140, 100, { interactable: { holdTime: 0.5 }, switch: {} })],
      [tell('Player.startsHolding(Crank)', "'start'"), tell('Player.letsGo(Crank)', "'let go'")],
    );

  test('works the thing once, when the time is up', () => {
    const { get, press, step, drawn } = crank();
    expect(drawn()).toEqual(['[Hold E] Switch on Crank']);
    press('E');
    step(15);
    expect(get('Crank.holdProgress')).toBe(0.5);
    step(14);
    expect(get('Crank.isOn()')).toBe(false);
    step(1);
    expect(get('Crank.isOn()')).toBe(true);
    step(45);
    expect(get('[Crank.isOn(), Crank.holdProgress, told]')).toEqual([true, 0, ['start']]);
  });

  test.each([
    ['letting go', ({ release }) => release('E')],
    ['walking off', ({ run }) => run('Player.x = 0')],
    ['a pause', ({ run }) => run('pause()')],
  ])('%s loses the progress', (_, interrupt) => {
    const played = crank();
    played.press('E');
    played.step(20);
    interrupt(played);
    played.step(20);
    expect(played.get('[Crank.isOn(), Crank.holdProgress, told]')).toEqual([false, 0, ['start', 'let go']]);
  });
});

describe('carrying', () => {
  const crate = thing('Crate', 130, 100, { carryable: {}, solid: {} }, { width: 20, height: 20 });
  const place = '[Crate.x, Crate.y, Crate.solid.enabled]';

  test('takes the thing along, and puts it down ahead', () => {
    const events = [tell('Player.lifts(Crate)', "'up'"), tell('Player.putsDown(Crate)', "'down'")];
    const { get, run, tap, step } = beside([crate], events);
    tap('E');
    run('Player.y += 100');
    step();
    expect([get(place), get('[Player.prompt, Player.isCarrying(Crate)]')]).toEqual([
      [100, 176, false],
      ['Put down Crate', true],
    ]);
    tap('E');
    expect([get(place), get('[told, Player.isCarrying()]')]).toEqual([
      [100, 227, true],
      [['up', 'down'], false],
    ]);
  });

  test('never puts it into or through a wall', () => {
    const walls = [
      wall(216.5, 100, 0.5, 99),
      wall(200, 120, 99, 4),
      wall(200, 80, 99, 4),
      { ...wall(170, 100, 9, 99), name: 'Back' },
    ];
    const { get, run, tap } = beside([crate, ...walls]);
    tap('E');
    run('Player.x = 200');
    tap('E');
    expect(get('[Player.carried.name, Player.hint]')).toEqual(['Crate', 'There is no room for it.']);
    run('Back.destroy()');
    tap('E');
    expect(get(place)).toEqual([173, 106, true]);
  });

  test('a carried body gathers no speed', () => {
    const { get, run, step } = beside([{ ...crate, behaviors: { ...crate.behaviors, body: { gravity: 900 } } }]);
    run('Player.carry(Crate)');
    step(30);
    expect(get('[Crate.y, Crate.velocity.y]')).toEqual([76, 0]);
  });

  test.each([
    ['Player.destroy()', 'Crate.solid.enabled'],
    ['Crate.destroy()', 'Player.carried == none'],
    ['Thief.carry(Crate)', 'Thief.isCarrying(Crate) and not Player.isCarrying()'],
  ])('ends well after %s', (line, holds) => {
    const { get, run, tap, step } = beside([crate, { name: 'Thief' }]);
    tap('E');
    run(line);
    step(2);
    expect(get(holds)).toBe(true);
  });

  test('nothing carries its carrier', () => {
    const { game } = beside([crate], [], { carryable: {} });
    game.run('Player.carry(Crate)');
    game.run('Crate.carry(Player)');
    expect(game.faults).toMatchObject([{ message: expect.stringContaining('cannot carry itself') }]);
  });
});

describe('zones', () => {
  const zone = (settings) => ({ x: 100, y: 100, behaviors: { zone: { attribute: 'health', ...settings } } });

  test('add up, and leave alone what is outside or has no such number', () => {
    const others = [
      { name: 'Far', x: 300, variables: { health: 50 } },
      { name: 'Odd', x: 100, y: 100, variables: { health: 'fine' } },
    ];
    const { get, step } = beside([zone({ rate: -30 }), zone({ rate: 6 }), zone({ enabled: false }), ...others]);
    step(59);
    expect(get('[round(Player.health, 6), Far.health, Odd.health]')).toEqual([26, 50, 'fine']);
  });

  test('keep to the bounds of an attribute, and deplete it once', () => {
    const attributes = { bounds: { health: { max: 100 } } };
    const { get, step } = beside([zone({ rate: -600 })], [tell("Player.depleted('health')", "'out'")], { attributes });
    step(20);
    expect(get('[Player.health, told]')).toEqual([0, ['out']]);
  });

  test('can be for one type', () => {
    const types = { Ghost: { variables: { health: 0 } } };
    const nodes = [
      { type: 'Ghost', x: 100, y: 100 },
      { name: 'Cat', x: 100, y: 100, variables: { health: 0 } },
    ];
    const { get } = room({ types, nodes: [...nodes, zone({ affects: 'Ghost', rate: 60 })] });
    expect(get('[Ghost.health, Cat.health]')).toEqual([1, 0]);
  });
});
