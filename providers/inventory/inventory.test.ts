import { describe, expect, it } from 'vitest';
import { diagnosticsOf, onStart, play, projectOf } from '../../engine/testing/games.ts';
import { NODE_DEFAULTS } from '../../sheets/project.ts';
import { ITEMS, session, textsDrawn, withPlayer } from './testing/items.ts';

const logging = (on, value) => ({ on, do: [`log = log + [${value}]`] });
const refusals = logging('Player.inventoryRefused()', 'event.reason');
const messages = (game) => game.faults.map(({ message }) => message);

describe('a sheet', () => {
  it('gives, takes and hands over items', () => {
    const events = [
      onStart("Player.give('coin', 12)", "Player.take('coin')", "Player.transfer(Chest, 'coin', 4)"),
      logging("Player.gains('coin')", 'event.count'),
      logging('Player.loses()', "event.item + ' ' + event.count"),
      logging('Chest.inventoryChanged()', "'chest'"),
    ];
    const game = play(withPlayer({ items: { key: 1 } }, { events, nodes: [{ type: 'Chest' }] }), 2);
    expect(game.get('log')).toEqual([12, 'coin 1', 'coin 4', 'chest']);
    expect(
      game.get("[Player.itemCount('coin'), Chest.has('coin', 4), Chest.has('key'), Chest.hasRoomFor('coin', 57)]"),
    ).toEqual([7, true, false, false]);
  });

  it('hears of a refusal, which is no fault', () => {
    const events = [onStart("Player.give('coin', 11)", "Player.take('key')", "Player.use('coin')"), refusals];
    const game = play(withPlayer({ slots: 1 }, { events }), 2);
    expect([game.get('log'), game.get('Player.hasItems()'), game.faults]).toEqual([
      ['noRoom', 'notEnough', 'notEnough'],
      false,
      [],
    ]);
  });

  it.each([
    ["Player.give('coin', Player.hp / 2)", 'A count must be a whole number of 0 or more, not 2.5.'],
    ["Player.take('coin', -Player.hp)", '"count" must be at least 0, not -5.'],
    ["Player.give('coi' + Player.hp)", 'There is no item "coi5". Did you mean "coin"?'],
    ["log = [Player.has('coin', Player.hp / 2)]", 'A count must be a whole number of 0 or more, not 2.5.'],
    ['Player.moveStack(0, 12)', 'There is no slot 12. This inventory has 12, counted from 0.'],
  ])('is at fault for %s, which changes nothing', (line, message) => {
    const game = play(withPlayer({ items: { coin: 5 } }, { events: [onStart(line)] }));
    expect(game.faults).toEqual([{ message, path: '/sheets/Main/events/0/do/0' }]);
    expect(game.get("Player.itemCount('coin')")).toBe(5);
  });

  it('moves, splits and merges stacks', () => {
    const { run, slots } = session(withPlayer({ items: { coin: 9 } }));
    run('Player.splitStack(0, 2)', 'Player.splitStack(0)', 'Player.moveStack(0, 3)', 'Player.mergeStacks(1, 2)');
    expect(slots()).toBe('-, -, 5 coin, 4 coin');
  });

  it('uses, combines, shoots and reloads', () => {
    const events = [logging('Player.uses()', 'event.item'), logging("Player.makes('potion')", 'event.count'), refusals];
    const { game, run, slots } = session(withPlayer({ items: { herb: 1, flask: 1, bow: 1, arrow: 2 } }, { events }));
    run("Player.combine('flask', 'herb')", "Player.use('potion')", "Player.wield('bow')");
    run('Player.useWielded(3)', 'Player.useWielded()', 'Player.reload()');
    expect(game.get('log')).toEqual([2, 'potion', 'bow', 'noCharge']);
    expect(game.get("[Player.hp, Player.wieldedItem(), Player.wieldedCharge(), Player.isWielding('bow')]")).toEqual([
      9,
      'bow',
      2,
      true,
    ]);
    expect(slots()).toBe('1 potion, -, 1 bow');
  });

  it('unlocks with a key, once', () => {
    const nodes = [{ name: 'Door', behaviors: { lock: { key: 'key' } } }];
    const { game, run } = session(withPlayer({}, { nodes, events: [logging('Door.unlocked()', "'open'"), refusals] }));
    run('Player.unlock(Door)', "Player.give('key', 2)");
    expect(game.get('[Player.hasKeyFor(Door), Door.isLocked()]')).toEqual([true, true]);
    run('Player.unlock(Door)', 'Player.unlock(Door)');
    expect(game.get("[log, Door.isLocked(), Player.itemCount('key')]")).toEqual([['locked', 'open'], false, 1]);
  });

  it('changes the capacity through the setting, unless items would be lost', () => {
    const { game, run, slots } = session(withPlayer({ slots: 1, items: { key: 1 } }));
    run('Player.inventory.slots += 1', "Player.give('coin')", 'Player.inventory.slots = 1');
    expect([slots(), game.get('Player.inventory.slots')]).toEqual(['1 key, 1 coin', 2]);
    expect(messages(game)).toEqual(['Player #1 cannot have 1 slots. There is no empty slot.']);
  });

  it('loots a node that was just destroyed, hands it nothing, and then forgets it', () => {
    const events = [
      onStart("Chest.give('coin', 3)"),
      {
        if: ['Chest.hasItems()'],
        do: ['Chest.destroy()', "Player.transfer(Chest, 'key')", 'wait(0.05)', 'Player.loot(Chest)'],
      },
    ];
    const game = play(withPlayer({ items: { key: 1 } }, { events, nodes: [{ type: 'Chest' }] }), 8);
    expect(game.get("[Player.itemCount('coin'), Player.itemCount('key')]")).toEqual([3, 1]);
    expect(game.snapshot().providers.inventory.carried.slots.$map).toHaveLength(1);
  });
});

describe('a named inventory', () => {
  it('outlives scenes with its capacity, and is stocked once, while a node starts anew', () => {
    const { game, run, slots } = session(
      withPlayer({ owner: 'hero', items: { coin: 2 } }, { nodes: [{ type: 'Chest' }] }),
    );
    run("Player.give('key')", "Chest.give('key')", 'Player.inventory.slots = 20', 'restartScene()');
    expect([slots(), slots('Chest'), game.get('Player.inventory.slots')]).toEqual(['2 coin, 1 key', '', 20]);
  });

  it('needs no node, and tells the nodes that share it', () => {
    const events = [
      logging("inventoryChanged('bank')", "'bank'"),
      logging("Player.gains('coin')", 'event.count'),
      logging("inventoryRefused('bank')", 'event.reason'),
    ];
    const { game, run } = session(withPlayer({ owner: 'hero' }, { events }));
    run(
      "give('bank', 'coin', 30)",
      "transfer('bank', 'hero', 'coin', 5)",
      "take('bank', 'coin', 26)",
      "resizeInventory('bank', 2)",
    );
    expect(game.get('log')).toEqual(['bank', 'bank', 5, 'notEnough', 'noRoom']);
    expect(game.get("[itemCount('bank', 'coin'), has('hero', 'coin', 5)]")).toEqual([25, true]);
    expect(textsDrawn(game, 'overlay').map(({ text }) => text)).toEqual([
      'hero: 1/12 slots',
      '5 coin',
      'bank: 3/12 slots',
      '25 coin',
    ]);
    run("clearInventory('bank')");
    expect(game.get("has('bank', 'coin')")).toBe(false);
  });

  it('takes over the items of a node that is given a new name', () => {
    const { game, run, slots } = session(withPlayer({ items: { coin: 2 } }));
    run("Player.inventory.owner = 'hero'");
    expect(game.get("itemCount('hero', 'coin')")).toBe(2);
    run("Player.inventory.owner = ''");
    expect(slots()).toBe('');
  });
});

describe('pick-ups', () => {
  const loot = (settings) => ({ type: 'Loot', x: 110, y: 100, behaviors: { pickup: settings } });

  it('are collected by touch, by the nodes that pick up', () => {
    const nodes = [loot({ count: 4 }), loot({ item: 'key', onTouch: false })];
    const { game, run, slots } = session(
      withPlayer({}, { nodes, events: [logging('Player.picksUp()', 'event.count')] }),
    );
    expect(slots()).toBe('');
    run('Player.inventory.picksUp = true');
    expect(slots()).toBe('4 coin');
    run('Player.pickUp(Loot)');
    expect([slots(), game.get('[log, count(Loot)]')]).toEqual(['4 coin, 1 key', [[4, 1], 0]]);
  });

  it('stay while there is no room, and say so once', () => {
    const { game, run, slots } = session(
      withPlayer({ picksUp: true, slots: 1, items: { key: 1 } }, { nodes: [loot({})], events: [refusals] }),
    );
    run('Player.hp += 1', 'Player.hp += 1', "Player.take('key')");
    expect([game.get('log'), slots()]).toEqual([['noRoom'], '1 coin']);
  });

  it('keep their charge when dropped, and wait until their dropper has stepped off', () => {
    const events = [logging('Loot.created()', 'Loot.pickup.item'), logging("Player.drops('bow')", "'dropped'")];
    const { game, run, slots } = session(withPlayer({ picksUp: true, items: { bow: 1 } }, { events }));
    run("Player.wield('bow')", 'Player.useWielded(2)', "Player.drop('bow')", 'Player.x += 5');
    expect([slots(), game.get('log')]).toEqual(['', ['bow', 'dropped']]);
    run('Player.x += 100', 'Player.x -= 100', "Player.wield('bow')");
    expect(game.get('[Player.wieldedCharge(), count(Loot)]')).toEqual([1, 0]);
  });

  it('are not made for an item that cannot be dropped, or for more than there are', () => {
    const { game, run, slots } = session(withPlayer({ items: { key: 1, coin: 12 } }, { events: [refusals] }));
    run("Player.drop('key')", "Player.drop('coin', 13)", "Player.drop('coin', 3)");
    expect([game.get('[log, sum(Loot, Loot.pickup.count)]'), slots()]).toEqual([
      [['notPossible', 'notEnough'], 3],
      '1 key, 9 coin',
    ]);
  });

  it('are left by a destroyed node that leaves loot', () => {
    const { game, run } = session(withPlayer({ spills: true, items: { coin: 12, potion: 1, key: 1 } }));
    run('Player.destroy()');
    expect(game.get('collect(Loot, Loot.pickup.item + Loot.pickup.count)')).toEqual(['coin10', 'coin2', 'potion1']);
  });

  it('take the look of an item that their type does not stand for', () => {
    const items = { ...ITEMS, arrow: { color: 'red', dropAs: 'Loot' } };
    const { game, run } = session(withPlayer({ items: { coin: 1, arrow: 1 } }, { items }));
    run('Player.dropAll()');
    expect(game.get('collect(Loot, Loot.color)')).toEqual([NODE_DEFAULTS.color, 'red']);
  });

  it('are not doubled by an event that picks them up as they are made', () => {
    const events = [{ on: 'Loot.created()', do: ['Chest.pickUp(Loot)'] }];
    const { run, slots } = session(
      withPlayer({ items: { coin: 12, potion: 2 } }, { events, nodes: [{ type: 'Chest' }] }),
    );
    run('Player.dropAll()');
    expect([slots(), slots('Chest')]).toEqual(['', '10 coin, 2 coin, 2 potion']);
  });
});

describe('a reload', () => {
  const parts = withPlayer();

  it('keeps an item that was removed, says so, and has it again after an undo', () => {
    const { game, run, slots } = session(parts);
    run("Player.give('lamp')");
    const { lamp: _, ...items } = ITEMS;
    game.reload(projectOf({ ...parts, items }));
    game.step();
    expect([slots(), messages(game)]).toEqual([
      '1 lamp',
      [expect.stringContaining('Player #1 holds "lamp", which is no longer among the items')],
    ]);
    game.reload(projectOf(parts));
    expect(game.get("Player.has('lamp')")).toBe(true);
  });

  it('keeps a stack that has become too large, and adds nothing to it', () => {
    const { game, run, slots } = session(parts);
    run("Player.give('coin', 9)");
    game.reload(projectOf({ ...parts, items: { ...ITEMS, coin: { stack: 2 } } }));
    game.run("Player.give('coin', 3)");
    expect(slots()).toBe('9 coin, 2 coin, 1 coin');
  });

  it('does not stock a node again when its inventory goes and comes back', () => {
    const stocked = withPlayer({ items: { coin: 2 } });
    const { game, slots } = session(stocked);
    game.reload(projectOf({ ...stocked, types: { ...stocked.types, Player: {} } }));
    game.reload(projectOf(stocked));
    expect(slots()).toBe('2 coin');
  });
});

describe('the checker', () => {
  const found = (parts) => diagnosticsOf(parts).map(({ severity, path }) => `${severity} ${path}`);

  it('passes sound items', () => expect(found(withPlayer({ items: { coin: 120 } }))).toEqual([]));

  it.each([
    [{ dropAs: 'Lot' }, 'error /items/x/dropAs'],
    [{ dropAs: 'Chest' }, 'error /items/x/dropAs'],
    [{ image: 'x' }, 'warning /items/x/image'],
    [{ stack: 1.5 }, 'error /items/x/stack'],
    [{ stack: 2, wieldable: { charge: 1 } }, 'warning /items/x/stack'],
    [{ consumable: { variable: 'hq' } }, 'warning /items/x/consumable/variable'],
    [{ wieldable: { charge: 1, ammo: 'x' } }, 'error /items/x/wieldable/ammo'],
    [{ wieldable: { ammo: 'coin' } }, 'warning /items/x/wieldable/ammo'],
    [{ combinable: { with: 'coin' } }, 'warning /items/x/combinable'],
    [{ combinable: { with: 'coin', makes: 'gold' } }, 'error /items/x/combinable/makes'],
  ])('finds what is wrong with %j', (x, expected) => {
    expect(found({ ...withPlayer(), items: { ...ITEMS, x } })).toEqual([expected]);
  });

  it.each([
    [{ items: { coyn: 1 } }, 'items/coyn'],
    [{ items: { coin: -1 } }, 'items/coin'],
    [{ items: { coin: 121 } }, 'items'],
    [{ slots: 2.5 }, 'slots'],
    [{ panelKey: 'Nope' }, 'panelKey'],
  ])('finds what is wrong with the settings %j', (settings, path) => {
    expect(found(withPlayer(settings))).toEqual([`error /types/Player/behaviors/inventory/${path}`]);
  });

  it('finds an unknown item in a line', () => {
    const [{ message }] = diagnosticsOf(withPlayer({}, { events: [onStart("Player.give('coyn')")] }));
    expect(message).toBe('There is no "coyn" among the items. Did you mean "coin"?');
  });
});
