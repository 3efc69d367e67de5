import { describe, expect, it } from 'vitest';
import { session, textsDrawn, withPlayer } from '../testing/items.ts';

/** A session with the panel open. The pointer finds things by the text that is drawn on them. */
function opened(items, settings = {}, parts = {}) {
  const played = session(withPlayer({ panelKey: 'I', items, ...settings }, parts));
  const { game, act, tap } = played;
  const point = (target) => {
    const { x, y } = typeof target === 'string' ? textsDrawn(game).find(({ text }) => text === target) : target;
    act(({ input }) => input.movePointer(x, y));
  };
  tap('I');
  return {
    ...played,
    texts: () => textsDrawn(game).map(({ text }) => text),
    click: (target, button = 'MouseLeft') => {
      point(target);
      tap(button);
    },
    drag: (from, to) => {
      point(from);
      act(({ input }) => input.press('MouseLeft'));
      point(to);
      act(({ input }) => input.release('MouseLeft'));
    },
  };
}

describe('the panel', () => {
  it('opens and closes by its key, and pauses the game meanwhile', () => {
    const { game, tap, texts } = opened({ potion: 2 });
    expect(game.get('[inventoryShown(), paused]')).toEqual([true, true]);
    expect(texts()).toEqual(expect.arrayContaining(['Inventory', 'Potion', '×2', 'Use']));
    tap('I');
    expect([game.get('[inventoryShown(), paused]'), texts()]).toEqual([[false, false], []]);
  });

  it('works in a game that was paused already, and leaves it paused', () => {
    const { game, tap, run } = opened({ potion: 1 });
    tap('Escape');
    run('pause()');
    tap('I', 'Enter', 'Escape');
    expect(game.get('[Player.hp, inventoryShown(), paused]')).toEqual([9, false, true]);
  });

  it('splits, moves, merges, combines and drops by keys', () => {
    const { game, tap, slots } = opened({ coin: 7, herb: 1, flask: 1 });
    tap('X');
    expect(slots()).toBe('4 coin, 1 herb, 1 flask, 3 coin');
    tap('Space', 'ArrowDown', 'Space', 'Space', 'W', 'D', 'D', 'D', 'Enter');
    expect(slots()).toBe('-, 1 herb, 1 flask, 7 coin');
    tap('Q', 'ArrowLeft', 'Space', 'ArrowLeft', 'Space');
    expect([slots(), game.get('Loot.pickup.count')]).toEqual(['2 potion', 7]);
  });

  it('combines, reloads, swaps and drops by dragging', () => {
    const { game, run, drag, click, slots } = opened({ herb: 1, flask: 1, bow: 1, arrow: 4, key: 1 });
    drag('flask', 'herb');
    click('bow', 'MouseRight');
    run('Player.useWielded(3)');
    drag('arrow', 'bow');
    drag('key', 'Potion');
    drag('arrow', { x: 5, y: 5 });
    expect([slots(), game.get('[Player.wieldedCharge(), Loot.pickup.item]')]).toEqual([
      '1 key, -, 1 bow, -, 2 potion',
      [3, 'arrow'],
    ]);
  });

  it('has buttons for a finger, and says why it refuses', () => {
    const { game, click, texts } = opened({ coin: 1, potion: 3 });
    for (const target of ['Potion', 'Use', 'Use', 'Use']) click(target);
    expect(game.get("[Player.hp, Player.itemCount('potion')]")).toEqual([10, 1]);
    expect(texts()).toContain('Potion would have no effect now.');
    for (const target of ['Move', 'coin', 'Close']) click(target);
    expect(game.get('[Player.itemInSlot(0), inventoryShown()]')).toEqual(['potion', false]);
  });

  it('takes from a container and stores in it, once it is unlocked', () => {
    const nodes = [
      { type: 'Chest', behaviors: { inventory: { items: { coin: 3, oil: 1, herb: 1 } }, lock: { key: 'key' } } },
    ];
    const { game, run, tap, drag, slots } = opened({}, {}, { nodes });
    tap('Escape');
    run('Player.openContainer(Chest)');
    expect(game.get('inventoryShown()')).toBe(false);
    run("Player.give('key')", 'Player.openContainer(Chest)');
    tap('Enter');
    expect([slots(), slots('Chest')]).toEqual(['3 coin', '-, 1 oil, 1 herb']);
    drag('coin', 'oil');
    tap('T', 'ArrowDown', 'Enter');
    expect([slots(), slots('Chest')]).toEqual(['1 oil, -, 1 herb', '3 coin']);
    run('Chest.destroy()');
    expect(game.get('[inventoryShown(), paused]')).toEqual([false, false]);
  });

  it('turns pages, and stays within a small screen', () => {
    const { game, tap, click, texts } = opened(
      { bow: 24, key: 1 },
      { slots: 30 },
      { screen: { width: 320, height: 180 } },
    );
    expect(textsDrawn(game).every(({ x, y }) => x > 0 && x < 320 && y > 0 && y < 180)).toBe(true);
    click('›');
    expect(texts()).toEqual(expect.arrayContaining(['2/2', 'key']));
    tap('ArrowUp');
    expect(texts()).toContain('1/2');
  });

  it('copes with no slots, and with a held stack that a sheet takes away', () => {
    const { game, run, tap, slots } = opened({ coin: 2 });
    tap('Space', 'ArrowRight');
    run("Player.take('coin', 2)");
    tap('Space');
    run('Player.inventory.slots = 0');
    tap('ArrowDown', 'Enter', 'Space', 'X', 'Q');
    expect([slots(), game.faults]).toEqual(['', []]);
  });
});
