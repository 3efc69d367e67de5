import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as steering from './index.ts';

const { Acceleration, advance, createAgent, Path } = steering;
const BY_NAME = { ...steering };
const SEEDED = { seed: 6, numRuns: 100 };
const between = (min, max) => fc.integer({ min, max });
const point = fc.record({ x: between(-600, 600), y: between(-600, 600) });
const limits = fc.record({
  maxSpeed: between(50, 900),
  maxAcceleration: between(100, 9000),
  drag: fc.constantFrom(0, 0, 1),
  dt: fc.constantFrom(1 / 240, 1 / 60, 1 / 15),
});
const distance = (from, to) => Math.hypot(to.x - from.x, to.y - from.y);
const speedOf = (agent) => Math.hypot(agent.velocityX, agent.velocityY);

/** The agent as it was after each step. */
function fly(agent, seconds, steer) {
  const wish = new Acceleration();
  return Array.from({ length: Math.round(seconds / agent.dt) }, () => {
    steer(agent, wish);
    advance(agent, wish);
    const { x, y, velocityX, velocityY, angle, turnSpeed } = agent;
    return { x, y, velocityX, velocityY, angle, turnSpeed };
  });
}

describe.each(['seek', 'arrive', 'pursue'])('%s', (name) => {
  const toward = (goal) => (agent, out) => BY_NAME[name](agent, createAgent(goal), out);

  it('never passes a goal that it sets out for from rest', () => {
    fc.assert(
      fc.property(point, limits, (goal, values) => {
        const agent = createAgent(values);
        const farthest = Math.max(...fly(agent, 25, toward(goal)).map(({ x, y }) => Math.hypot(x, y)));
        expect(farthest).toBeLessThan(Math.hypot(goal.x, goal.y) + 1e-6);
        expect(distance(agent, goal)).toBeLessThan(1e-6);
        expect(speedOf(agent)).toBe(0);
      }),
      SEEDED,
    );
  });

  it('does not circle a goal, whichever way it was flying', () => {
    fc.assert(
      fc.property(point, point, limits, (goal, { x: velocityX, y: velocityY }, values) => {
        const agent = createAgent({ ...values, velocityX, velocityY });
        const bearings = fly(agent, 45, toward(goal))
          .filter((place) => distance(place, goal) > 0.5)
          .map(({ x, y }) => Math.atan2(y - goal.y, x - goal.x));
        const turns = bearings.slice(1).map((bearing, at) => Math.asin(Math.sin(bearing - bearings[at])));
        expect(Math.abs(turns.reduce((sum, turn) => sum + turn, 0))).toBeLessThan(Math.PI * 1.25);
        expect(distance(agent, goal)).toBeLessThan(1e-6);
      }),
      SEEDED,
    );
  });
});

describe('limits', () => {
  it('hold however hard behaviors pull', () => {
    const agent = createAgent({ maxSpeed: 100, maxAcceleration: 300, maxTurnSpeed: 90, maxTurnAcceleration: 120 });
    const steps = fly(agent, 2, (_, out) => out.add(3e6, -4e6, -1e9));
    expect([speedOf(steps[0]), steps[0].turnSpeed]).toEqual([expect.closeTo(5), -2]);
    expect([agent.velocityX, agent.velocityY, agent.turnSpeed]).toEqual([expect.closeTo(60), expect.closeTo(-80), -90]);
  });

  it('include drag on moving and on turning', () => {
    const agent = createAgent({ velocityX: 100, turnSpeed: 100, drag: 1, turnDrag: 2 });
    fly(agent, 1, () => {});
    expect(agent.velocityX).toBeCloseTo(100 / Math.E, 0);
    expect(agent.turnSpeed).toBeCloseTo(100 / Math.E ** 2, 0);
  });
});

it('arrives more gently than it seeks', () => {
  const speedNearGoal = (name) => {
    const steps = fly(createAgent(), 4, (agent, out) => BY_NAME[name](agent, { x: 400, y: 0 }, out));
    return steps.find(({ x }) => x > 350).velocityX;
  };
  expect(speedNearGoal('seek')).toBeGreaterThan(199);
  expect(speedNearGoal('arrive')).toBeCloseTo(140, -1);
});

it('catches a crossing quarry sooner by pursuing than by seeking', () => {
  const stepsBy = (name) => {
    const quarry = createAgent({ x: 400, velocityY: 150 });
    const gaps = [];
    fly(createAgent(), 10, (agent, out) => {
      BY_NAME[name](agent, quarry, out, { stops: false, prediction: 3 });
      quarry.y += quarry.velocityY * agent.dt;
      gaps.push(distance(agent, quarry));
    });
    return gaps.findIndex((gap) => gap < 10);
  };
  expect(stepsBy('pursue')).toBeGreaterThan(0);
  expect(stepsBy('pursue')).toBeLessThan(stepsBy('seek') * 0.85);
});

it.each(['seek', 'arrive', 'pursue', 'flee', 'evade', 'face'])(
  '%s gives numbers on the very spot of its goal',
  (name) => {
    for (const values of [{}, { maxSpeed: 0 }, { maxAcceleration: 0 }, { maxSpeed: 0, maxAcceleration: 0 }]) {
      const wish = new Acceleration();
      BY_NAME[name](createAgent(values), createAgent(), wish);
      expect([wish.x, wish.y, wish.turn].every(Number.isFinite)).toBe(true);
    }
  },
);

describe('turning', () => {
  it('takes the shorter way and never swings past', () => {
    fc.assert(
      fc.property(
        between(-170, 170),
        between(-720, 720),
        between(30, 900),
        between(100, 9000),
        (turn, angle, maxTurnSpeed, maxTurnAcceleration) => {
          const agent = createAgent({ angle, maxTurnSpeed, maxTurnAcceleration });
          const steps = fly(agent, 12, (_, out) => steering.matchOrientation(agent, angle + turn, out));
          expect(steps.reduce((sum, { turnSpeed }) => sum + Math.abs(turnSpeed) / 60, 0)).toBeCloseTo(
            Math.abs(turn),
            5,
          );
          expect(agent.turnSpeed).toBe(0);
        },
      ),
      SEEDED,
    );
  });

  it('stops once it is within its tolerance', () => {
    const agent = createAgent();
    fly(agent, 2, (_, out) => steering.face(agent, { x: 0, y: 9 }, out, { tolerance: 5 }));
    expect(agent.angle).toBeCloseTo(85);
  });
});

describe('following a path', () => {
  const along = (path) => (agent, out) => steering.followPath(agent, path, out);

  it('passes every point in order and stops on the last, though the path crosses itself', () => {
    fc.assert(
      fc.property(fc.array(point, { minLength: 1, maxLength: 6 }), (points) => {
        const agent = createAgent();
        let visited = 0;
        for (const place of fly(agent, 60, along(new Path(points)))) {
          while (visited < points.length && distance(place, points[visited]) < 36) visited++;
        }
        expect(visited).toBe(points.length);
        expect(distance(agent, points.at(-1))).toBeLessThan(1e-6);
      }),
      SEEDED,
    );
  });

  it('joins a closed path where it is nearest, and keeps to it at speed', () => {
    const corners = [
      { x: 0, y: 0 },
      { x: 400, y: 0 },
      { x: 400, y: 400 },
      { x: 0, y: 400 },
    ];
    const steps = fly(createAgent({ x: 400, y: 200, maxSpeed: 400 }), 20, along(new Path(corners, { closed: true })));
    expect(steps[10]).toMatchObject({ x: 400, velocityY: expect.toSatisfy((speed) => speed > 0) });
    const strayings = steps.map(({ x, y }) => Math.abs(Math.max(Math.abs(x - 200), Math.abs(y - 200)) - 200));
    expect(Math.max(...strayings)).toBeLessThan(25);
    expect(steps.reduce((sum, step) => sum + speedOf(step) / 60, 0)).toBeGreaterThan(1600 * 3);
  });

  it('refuses a path with no points or with endless ones', () => {
    expect(() => new Path([])).toThrow('at least one point');
    expect(() => new Path([{ x: NaN, y: 0 }])).toThrow('finite');
  });
});

describe('blends and priorities', () => {
  const { blend, part, priority } = steering;
  const wishOf = (tree) => {
    const wish = new Acceleration();
    tree.steer(createAgent(), wish);
    return [wish.x, wish.y];
  };

  it('nest, weigh and switch', () => {
    const [right, down] = [part((_, out) => out.add(1, 0), 2), part((_, out) => out.add(0, 1))];
    const both = blend([right, down], 3);
    const tree = priority([part(() => {}), both, down]);
    expect(wishOf(tree)).toEqual([6, 3]);
    right.enabled = false;
    expect(wishOf(tree)).toEqual([0, 3]);
    both.enabled = false;
    expect(wishOf(tree)).toEqual([0, 1]);
  });
});
