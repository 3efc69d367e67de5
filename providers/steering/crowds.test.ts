import { describe, expect, it } from 'vitest';
import { onStart, play, restored } from '../../engine/testing/games.ts';
import { leastSpacing, shipScene, start, steered, trace } from './testing/scenes.ts';

const many = (type, count, place = () => ({})) => Array.from({ length: count }, (_, at) => ({ type, ...place(at) }));
const inRows = (at) => ({ x: (at % 5) * 30, y: Math.floor(at / 5) * 30 });
const placesOf = (game, name) => game.get(`collect(${name}, ${name}.position)`);
const solid = (x, y, width, height, rest) => ({ type: 'Wall', x, y, width, height, ...rest });
const Wall = { behaviors: { solid: {} } };

describe('flocks', () => {
  it('spreads agents that start on one spot, and lets them settle', () => {
    const game = play({ types: { Guard: steered({ separation: 1 }) }, nodes: many('Guard', 12) }, 100);
    expect(leastSpacing(placesOf(game, 'Guard'))).toBeGreaterThan(40);
    game.step(300);
    expect(game.get('sum(Guard, Guard.steeringSpeed)')).toBeLessThan(1);
  });

  it('keeps a crowd with one goal apart and calm', () => {
    const game = start({
      types: { Guard: steered() },
      nodes: many('Guard', 20, inRows),
      events: [onStart('Guard.keepApart()', 'Guard.seek(vec(400, 300))')],
    });
    game.step(600);
    expect(leastSpacing(placesOf(game, 'Guard'))).toBeGreaterThan(20);
    expect(game.get('all(Guard, distance(Guard, vec(400, 300)) < 100)')).toBe(true);
    expect(game.get('sum(Guard, Guard.steeringSpeed) / 20')).toBeLessThan(5);
  });

  it('flies together, the same way, without touching', () => {
    const game = start({
      types: { Bird: steered() },
      nodes: many('Bird', 20, inRows),
      events: [onStart('Bird.flock()')],
    });
    game.step(600);
    const velocity = 'vec(sum(Bird, Bird.steeringVelocity.x), sum(Bird, Bird.steeringVelocity.y))';
    expect(game.get(`magnitude(${velocity}) / 20`)).toBeGreaterThan(100);
    expect(leastSpacing(placesOf(game, 'Bird'))).toBeGreaterThan(20);
    expect(game.get('all(Bird, distance(Bird, first(Bird as Other)) < 300)')).toBe(true);
  });

  it('minds only its own type, unless types share a flock name', () => {
    const gapWith = (flock) => {
      const type = steered({ separation: 1, flock });
      const game = play({ types: { Cat: type, Dog: type }, nodes: [{ type: 'Cat' }, { type: 'Dog', x: 5 }] }, 30);
      return game.get('Cat.distanceTo(Dog)');
    };
    expect(gapWith('')).toBe(5);
    expect(gapWith('__proto__')).toBeGreaterThan(40);
  });

  it('goes the same way after a restore at any tick, while agents come and go', () => {
    const types = { Bird: steered({ avoidCollisions: true, lookWhereYouGo: true }), Wall };
    const nodes = [
      ...many('Bird', 15, inRows),
      { name: 'Hawk', x: -80 },
      ...many('Wall', 12, (at) => ({ x: 200, y: at * 32 - 100 })),
    ];
    const events = [
      { on: 'Bird.created()', do: ['Bird.flock()', 'Bird.evade(Hawk, within: 90)'] },
      { do: ['Hawk.move(120, 20)'] },
      { on: 'every(0.1)', do: ['let old = randomNode(Bird)', 'old.destroy()', 'create(Bird, random(100), 40)'] },
    ];
    const game = play({ types, nodes, events }, 120);
    const copy = restored(game);
    for (const each of [game, copy]) each.step(120);
    expect(copy.hash()).toBe(game.hash());
    expect(game.faults).toEqual([]);
  });

  it('wanders by the seed', () => {
    const placeWith = (seed) => play(shipScene({ wander: 1 }), 30, { seed }).get('Ship.position');
    expect(placeWith(1)).toEqual(placeWith(1));
    expect(placeWith(1)).not.toEqual(placeWith(2));
  });
});

describe('avoiding', () => {
  const gapOfSwap = (avoidCollisions) => {
    const nodes = [steered({ avoidCollisions }, { name: 'Other', x: 400 })];
    const game = start(shipScene({ avoidCollisions }, ['Ship.seek(vec(400, 0))', 'Other.seek(vec(0, 0))'], { nodes }));
    const gap = Math.min(...trace(game, 'Ship.distanceTo(Other)', 240));
    expect(game.get('Ship.hasArrived() and Other.hasArrived()')).toBe(true);
    return gap;
  };

  it('lets two agents that meet head-on pass', () => {
    expect(gapOfSwap(false)).toBeLessThan(5);
    expect(gapOfSwap(true)).toBeGreaterThan(20);
  });

  it('dodges nodes of a name that a sheet moves', () => {
    const parts = { nodes: [{ name: 'Rock', x: 300 }], events: [{ do: ['Rock.move(-150, 0)'] }] };
    const game = start(shipScene({}, ['Ship.avoidCollisions(Rock)'], parts));
    expect(Math.min(...trace(game, 'Ship.distanceTo(Rock)', 180))).toBeGreaterThan(26);
  });

  it.each(['box', 'circle'])('goes round a solid %s that is dead ahead', (shape) => {
    const game = start(
      shipScene({}, ['Ship.seek(vec(400, 0))'], { types: { Wall }, nodes: [solid(200, 0, 64, 64, { shape })] }),
    );
    expect(trace(game, 'distance(Ship, Wall) < 42', 300)).not.toContain(true);
    expect(game.get('Ship.hasArrived()')).toBe(true);
  });

  it('passes through a solid that is switched off, and round any node that it is told to', () => {
    const swerveAfter = (...actions) => {
      const game = start(
        shipScene({}, ['Wall.solid.enabled = false', 'Ship.seek(vec(400, 0))', ...actions], {
          types: { Wall },
          nodes: [solid(200, 0, 64, 64)],
        }),
      );
      return Math.max(...trace(game, 'abs(Ship.y)', 120));
    };
    expect(swerveAfter()).toBe(0);
    expect(swerveAfter('Ship.avoidWalls(Wall)')).toBeGreaterThan(40);
  });

  it('reaches a goal right beside a wall', () => {
    const game = start(
      shipScene({}, ['Ship.arrive(vec(185, 30))'], { types: { Wall }, nodes: [solid(216, 0, 32, 600)] }),
    );
    game.step(200);
    expect(game.get('distance(Ship, vec(185, 30))')).toBeLessThan(0.01);
  });

  it('fits through a corridor of its own width', () => {
    const nodes = many('Wall', 16, (at) => ({ x: 60 + (at >> 1) * 32, y: at % 2 ? 26 : -26 }));
    const game = start(shipScene({}, ['Ship.seek(vec(400, 0))'], { types: { Wall }, nodes }));
    game.step(400);
    expect(game.get('Ship.hasArrived()')).toBe(true);
  });

  it('keeps wanderers in a room for a minute, moving and off the walls', () => {
    const room = [
      solid(0, -160, 440, 20),
      solid(0, 160, 440, 20),
      solid(-210, 0, 20, 300),
      solid(210, 0, 20, 300),
      solid(-100, -40, 90, 20, { angle: 30 }),
    ];
    const game = start({
      variables: { hits: 0, travel: 0 },
      types: { Wall, Mouse: steered({ wander: 1, separation: 1 }, { shape: 'circle' }) },
      nodes: [...room, ...many('Mouse', 10, inRows)],
      events: [
        { on: 'Mouse.collides(Wall)', do: ['hits += 1'] },
        { do: ['travel += sum(Mouse, Mouse.steeringSpeed) * dt'] },
      ],
    });
    game.step(3600);
    expect(game.get('hits')).toBe(0);
    expect(game.get('travel / 10 / 60')).toBeGreaterThan(90);
  });

  it('does not shy from itself or its own children', () => {
    const ship = { children: [solid(15, 0, 10, 30)] };
    const game = start(shipScene({}, ['Ship.seek(vec(300, 0))'], { types: { Wall }, ship }));
    expect(new Set(trace(game, 'Ship.y', 150))).toEqual(new Set([0]));
    expect(game.get('Ship.x')).toBe(300);
  });
});
