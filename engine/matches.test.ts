import { describe, expect, test } from 'vitest';
import { enemies, logOf, marks, types } from './testing/enemies.ts';
import { onStart, play } from './testing/games.ts';

describe('matches', () => {
  test('come in order of first mention and of creation', () => {
    const nodes = [...enemies(1, 2), { type: 'Wall', x: 7 }, { type: 'Wall', x: 8 }];
    expect(logOf([{ if: ['Wall.x > 0 and Enemy.hp > 0'], do: ['log += Wall.x * 10 + Enemy.hp'] }], { nodes })).toEqual([
      71, 72, 81, 82,
    ]);
  });

  test('"not" means touching none, even if a later line binds the name', () => {
    const nodes = [...enemies(1, 2), { type: 'Wall' }, { type: 'Wall', x: 500 }];
    expect(
      logOf([{ if: ['not Enemy.overlaps(Wall)', 'Wall.x > 0'], do: ['log += [Enemy.hp, Wall.x]'] }], { nodes }),
    ).toEqual([2, 500]);
  });

  test('"some" holds within its own operand, so two operands may mean two walls', () => {
    const nodes = [{ type: 'Player' }, { type: 'Wall' }, { type: 'Wall', x: 500 }];
    const events = [
      { if: ['Player.x > 9 or (Player.overlaps(Wall) and Wall.x > 0)'], do: ["log += 'same wall'"] },
      { if: ['not (Player.x > 9 or Wall.x > 900)'], do: ["log += 'none'"] },
      { if: ['Player.x > 9 or not Player.overlaps(Wall)'], do: ["log += 'free'"] },
    ];
    expect(logOf(events, { nodes })).toEqual(['none']);
  });

  test('with no instances, an event and its else both stay still, but for an "or"', () => {
    const events = [
      { if: ['Enemy.hp > 0'], else: ["log += 'plain'"] },
      { if: ['not Enemy.hp > 0'], do: ["log += 'not'"] },
      { if: ['n > 0 or Enemy.hp > 0'], else: ["log += 'or'", 'log += Enemy.hp'] },
    ];
    expect(logOf(events)).toEqual(['or']);
  });

  test('else runs straight after its instance fails, and can make a later one match', () => {
    expect(
      logOf([{ if: ['n > 0', 'Enemy.hp > 0'], do: ['log += Enemy.hp'], else: ['n = 1', 'log += -Enemy.hp'] }], {
        nodes: enemies(1, 2),
      }),
    ).toEqual([-1, 2]);
  });

  test('a match that once holds back still counts for else, and once knows what is bound around it', () => {
    const inner = { if: ['n == 0'], once: true, do: ['log += Enemy.hp'], else: ["log += 'else'"] };
    expect(logOf([{ each: 'Enemy', do: [{ repeat: 2, do: [inner] }] }], { nodes: enemies(1, 2), ticks: 3 })).toEqual([
      1, 2,
    ]);
  });

  test('a second name goes through the same set, and no node is near itself', () => {
    expect(
      logOf([{ if: ['Enemy.within(Enemy as Other, 100)'], do: ['log += Enemy.hp * 10 + Other.hp'] }], {
        nodes: enemies(1, 2, 3),
      }),
    ).toEqual([12, 21, 23, 32]);
  });

  test('count ranges over all instances while other names stay bound', () => {
    const events = [
      {
        if: ['count(Enemy as Other, Other.hp > Enemy.hp) == 0'],
        do: ['log += [Enemy.hp, count(Enemy), sum(Enemy, Enemy.hp)]'],
      },
    ];
    expect(logOf(events, { nodes: enemies(1, 5, 2) })).toEqual([5, 3, 8]);
  });

  test('random conditions are drawn only for combinations that pass the others', () => {
    const hashOf = (conditions) =>
      play({ types, nodes: enemies(1, 0, 0, 1), events: [{ if: conditions, do: ['Enemy.mark += 1'] }] }, 9).snapshot()
        .random;
    expect(hashOf(['chance(0.5)', 'Enemy.hp > 0'])).toEqual(hashOf(['Enemy.hp > 0', 'chance(0.5)']));
    expect(hashOf(['chance(0.5)', 'Enemy.hp > 0'])).not.toEqual(hashOf(['chance(0.5)', 'Enemy.hp >= 0']));
  });

  test('a firing whose node its own steps destroyed makes no further match', () => {
    const nodes = [{ type: 'Player' }, { type: 'Wall' }, ...enemies(1, 2)];
    expect(
      logOf([{ on: 'Player.collides(Wall)', if: ['Enemy.hp > 0'], do: ['Wall.destroy()', 'log += Enemy.hp'] }], {
        nodes,
      }),
    ).toEqual([1]);
  });

  test('a destroyed node fires destroyed(), drops its other firings, and can still be searched around', () => {
    const events = [
      onStart("A.emit('cry')", 'A.destroy()'),
      { on: "Enemy.signal('cry')", do: ["log += 'own'"] },
      { on: "signal('cry')", do: ["log += 'any'"] },
      { on: 'Enemy.destroyed()', if: ['Enemy.within(Enemy as Other, 150)'], do: ['log += [Enemy.hp, Other.hp]'] },
    ];
    expect(logOf(events, { nodes: [{ type: 'Enemy', name: 'A', x: -100 }, ...enemies(1, 2)], ticks: 2 })).toEqual([
      'any',
      3,
      1,
    ]);
  });

  test('a name in a trigger gives each instance its own clock', () => {
    expect(
      marks(
        play({ types, nodes: enemies(1, 2), events: [{ on: 'every(Enemy.hp / 10)', do: ['Enemy.mark += 1'] }] }, 24),
      ),
    ).toEqual([4, 2]);
  });

  test('each visits every instance, whatever was bound, and leaves that binding as it was', () => {
    const events = [
      {
        if: ['Enemy.hp == 2'],
        do: [{ each: 'Enemy', descending: true, do: ['log += Enemy.hp'] }, 'log += Enemy.hp * 10'],
      },
    ];
    expect(logOf(events, { nodes: enemies(1, 2, 3) })).toEqual([3, 2, 1, 20]);
  });

  test('switching off a trigger switches off its event', () => {
    expect(
      logOf([
        { on: '// start()', do: ['log += 1'] },
        { if: ['// n > 5'], do: ['log += 2'] },
      ]),
    ).toEqual([2]);
  });
});

describe('nothing', () => {
  test('a let that is skipped makes conditions false and skips actions', () => {
    const steps = [
      'let hp = Enemy.hp',
      'log += hp',
      { if: ['not hp > 0'], do: ["log += 'not'"], else: ["log += 'else'"] },
      { if: ['hp > 0 or n == 0'], do: ["log += 'or'"] },
    ];
    expect(logOf([onStart(...steps)])).toEqual(['else', 'or']);
  });

  test('a local can be compared with none, and set anew', () => {
    const search = { each: 'Enemy', do: [{ if: ['best == none or Enemy.hp > best.hp'], do: ['best = Enemy'] }] };
    expect(
      logOf([onStart('let best = none', search, 'log += best.hp', 'best.hp = 0', 'log += sum(Enemy, Enemy.hp)')], {
        nodes: enemies(1, 5, 2),
      }),
    ).toEqual([5, 3]);
  });

  test('a node that is not there skips the line without a fault', () => {
    expect(
      logOf(
        [onStart('log += nearest(Enemy, vec(0, 0)).hp', 'Player.child(Wall).x = 1', 'log += Player.parent == none')],
        { nodes: [{ type: 'Player' }] },
      ),
    ).toEqual([true]);
  });
});
