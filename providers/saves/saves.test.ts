import { describe, expect, it } from 'vitest';
import { debug } from '../../engine/debug/index.ts';
import { onStart, play, projectOf } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';

function keptBy(game) {
  const entries = game.effects().filter(({ kind, text }) => kind === 'storage' && text !== null);
  return Object.fromEntries(entries.map(({ key, text }) => [key, text]));
}

function nextVisit(parts, entries) {
  const game = createGame(projectOf(parts));
  game.input.notify('storage', JSON.stringify(entries));
  game.step();
  return game;
}

describe('a stored value', () => {
  it('is there at the start of the next visit', () => {
    const parts = { variables: { n: 0 }, events: [onStart("n = stored('n', 0) + 1", "store('n', n)")] };
    expect(nextVisit(parts, keptBy(play(parts, 2))).get('n')).toBe(2);
  });

  it('keeps its shape, or gives way to the fallback', () => {
    const entries = keptBy(play({ events: [onStart("store('at', vec(1, 2))", "store('__proto__', [1, 'a'])")] }));
    const game = nextVisit({}, { ...entries, 'value/torn': '{"a' });
    expect(
      game.get("[stored('at', vec(0, 0)).y, stored('__proto__', []), stored('at', 7), stored('torn', 8)]"),
    ).toEqual([2, [1, 'a'], 7, 8]);
  });

  it('is deleted at the host too', () => {
    const game = nextVisit({ events: [onStart('clearStorage()')] }, { 'value/n': '1' });
    expect(game.get("isStored('n')")).toBe(false);
    expect(game.effects()).toContainEqual({ kind: 'storage', key: 'value/n', text: null });
  });
});

describe('a saved game', () => {
  const parts = {
    variables: { n: 0, log: '' },
    nodes: [{ name: 'Hero' }],
    events: [
      { do: ['n += 1', 'Hero.x += 2'] },
      onStart('wait(0.1)', "log += 'waited '"),
      { on: "keyPressed('S')", do: ["saveGame('one')"] },
      { on: "keyPressed('L')", do: ["loadGame('one')"] },
      { on: 'gameLoaded()', do: ['log += event.slot'] },
    ],
  };
  const tap = (game, key) => {
    game.input.press(key);
    game.input.release(key);
    game.step();
  };

  it('brings back nodes, variables and waits, also on another visit', () => {
    const first = play(parts, 2);
    tap(first, 'S');
    const game = nextVisit(parts, keptBy(first));
    game.step(20);
    tap(game, 'L');
    expect(game.get('[n, Hero.x, log, saveSlots]')).toEqual([3, 6, '', ['one']]);
    game.step(5);
    expect(game.get('log')).toBe('onewaited ');
  });

  it('leaves stored values, held keys and chosen keys alone, and holds no other slot', () => {
    const game = play(parts, 9);
    tap(game, 'S');
    const size = keptBy(game)['slot/one'].length;
    for (const line of ["store('best', 5)", "bindKey('jump', 'J')"]) game.run(line);
    game.input.press('J');
    tap(game, 'L');
    expect(game.get("[stored('best', 0), actionDown('jump')]")).toEqual([5, true]);
    tap(game, 'S');
    expect(keptBy(game)['slot/one'].length).toBeLessThan(size + 20);
  });

  it('that is missing or damaged is a fault, and the game goes on', () => {
    const [missing, damaged] = [nextVisit(parts, {}), nextVisit(parts, { 'slot/one': '{}' })];
    for (const game of [missing, damaged]) tap(game, 'L');
    expect(missing.faults[0].message).toBe('No game is saved in the slot "one". Ask hasSave first.');
    expect(damaged.faults[0].message).toMatch(/^The game in "one" could not be loaded\./);
    expect(damaged.get('n')).toBe(2);
  });

  it.each([
    ['{"playsheetSnapshot":1,"sce', 'It is empty, cut off or otherwise damaged.'],
    ['{"playsheetSnapshot":2}', 'It is in format 2, and this Playsheet reads format 1.'],
  ])('that cannot be read names the cause (%#)', (text, cause) => {
    const game = nextVisit(parts, { 'slot/one': text });
    tap(game, 'L');
    expect(game.faults[0].message).toBe(`The game in "one" could not be loaded. ${cause}`);
  });

  it("is saved again in a replay, and loading it keeps the debugger's history", () => {
    const game = createGame(projectOf(parts));
    const watcher = debug(game);
    tap(game, 'S');
    game.step(5);
    const hash = game.hash();
    watcher.seek(0);
    game.step(6);
    expect(game.hash()).toBe(hash);
    tap(game, 'L');
    expect([watcher.history.start, watcher.history.end, game.tick]).toEqual([-6, 1, 1]);
  });
});
