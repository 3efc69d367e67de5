import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createAgent, Flock, NeighborGrid } from './index.ts';

const SEEDED = { seed: 6, numRuns: 150 };
const between = (min, max) => fc.integer({ min, max });
const crowds = fc
  .tuple(
    fc.array(fc.record({ x: between(-20, 20), y: between(-20, 20), velocityX: between(-99, 99) }), {
      maxLength: 90,
      size: 'max',
    }),
    fc.constantFrom(0, -12345.5, 1e12),
  )
  .map(([agents, shift]) =>
    agents.map(({ x, y, velocityX }) => createAgent({ x: x * 10 + shift, y: y * 10, velocityX })),
  );
const radii = fc.constantFrom(1, 10, 30, 50, 130, 5000);

function neighborsOf(agent, agents, radius) {
  return agents.filter(
    (other) => other !== agent && (other.x - agent.x) ** 2 + (other.y - agent.y) ** 2 <= radius ** 2,
  );
}

it('finds as many neighbours as a plain search, whatever the size of its cells', () => {
  const grid = new NeighborGrid();
  fc.assert(
    fc.property(crowds, radii, radii, (agents, cellSize, radius) => {
      grid.fill(agents, cellSize);
      expect(agents.map((agent, index) => grid.near(agent, radius, index).count)).toEqual(
        agents.map((agent) => neighborsOf(agent, agents, radius).length),
      );
    }),
    SEEDED,
  );
});

it('sums up what a plain search finds, for the usual radius and for any other', () => {
  const flock = new Flock();
  fc.assert(
    fc.property(crowds, radii, radii, (agents, usual, odd) => {
      flock.survey(agents, usual, 25);
      const errors = agents.flatMap((agent, index) => {
        const radius = index % 3 === 0 ? odd : usual;
        const others = neighborsOf(agent, agents, radius);
        const sum = (read) => others.reduce((total, other) => total + read(other), 0);
        const squared = (other) => (other.x - agent.x) ** 2 + (other.y - agent.y) ** 2;
        const push = sum((other) => ((agent.y - other.y) / 25) * Math.max(0, 625 / squared(other) - 1));
        const { count, offsetX, velocityX, pushY } = flock.neighborhoodOf(index, radius, 25);
        return [
          count - others.length,
          offsetX * count - sum((other) => other.x - agent.x),
          velocityX * count - sum((other) => other.velocityX),
          others.some((other) => squared(other) === 0) ? Number(!Number.isFinite(pushY)) : pushY - push,
        ];
      });
      expect(Math.max(0, ...errors.map(Math.abs))).toBeLessThan(1e-6);
    }),
    SEEDED,
  );
});
