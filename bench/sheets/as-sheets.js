// The workloads as Playsheet projects, written as a designer would.
import { FAR, LARGE, SMALL, THRESHOLDS } from './workloads.js';

export function moving(name, side) {
  return [
    { do: [`${name}.x += ${name}.vx * dt`, `${name}.y += ${name}.vy * dt`] },
    { if: [`${name}.x < 0 or ${name}.x > ${side}`], do: [`${name}.vx = -${name}.vx`] },
    { if: [`${name}.y < 0 or ${name}.y > ${side}`], do: [`${name}.vy = -${name}.vy`] },
  ];
}

export const EVENTS = {
  movers: (side) => [
    ...moving('Small', side),
    { do: ['Small.hp -= dt'] },
    { if: ['Small.hp <= 0'], do: ['Small.hp = 100', 'respawns += 1'] },
  ],
  wide: () => THRESHOLDS.map((threshold) => ({ if: [`Small.hp > ${threshold}`], do: ['Small.score += 1'] })),
  collisions: (side) => [
    ...moving('Small', side),
    ...moving('Large', side),
    { if: ['Small.overlaps(Large)'], do: ['Large.hp -= 1', `Small.x = ${FAR}`, `Small.y = ${FAR}`] },
  ],
};

export function projectOf({ small, large }, events) {
  const typeOf = (size) => ({ width: size, height: size, variables: { vx: 0, vy: 0, hp: 0, score: 0 } });
  const placed =
    (type) =>
    ({ x, y, vx, vy, hp }) => ({ type, x, y, variables: { vx, vy, hp } });
  return {
    playsheet: 1,
    variables: { respawns: 0 },
    types: { Small: typeOf(SMALL), Large: typeOf(LARGE) },
    scenes: { Main: { nodes: [...small.map(placed('Small')), ...large.map(placed('Large'))] } },
    sheets: { Main: { events } },
  };
}
