// Games that spend their tick in behaviors. They use only what the first release has.
import { seededRandom } from '../support/measure.js';

export const TILE = 32;
const [COLUMNS, ROWS] = [200, 60];

/** A walled map with a floor in every sixth row, which has gaps to fall through and blocks to jump over. */
export function mapRows() {
  const random = seededRandom(3);
  const cell = (column, row) => {
    if (column === 0 || row === 0 || column === COLUMNS - 1 || row === ROWS - 1) return '#';
    if (row % 6 === 5) return (column + row * 3) % 20 < 17 ? '#' : '.';
    return row % 6 === 4 && random() < 0.05 ? '#' : '.';
  };
  return Array.from({ length: ROWS }, (_, row) => Array.from({ length: COLUMNS }, (__, at) => cell(at, row)).join(''));
}

/** Places in the map's open rows. */
export function placesInMap(count) {
  const random = seededRandom(4);
  return Array.from({ length: count }, () => ({
    x: Math.round((2 + random() * (COLUMNS - 4)) * TILE),
    y: (Math.floor(random() * 10) * 6 + 2.5) * TILE,
    angle: Math.round(random() * 360),
  }));
}

/** A loose square of places round the origin. */
export function placesRound(count) {
  const side = Math.ceil(Math.sqrt(count));
  const random = seededRandom(5);
  const at = (step) => (step - side / 2) * 24 + Math.round(random() * 6);
  return Array.from({ length: count }, (_, place) => ({ x: at(place % side), y: at(Math.floor(place / side)) }));
}

function inMap(type, nodes, events) {
  const [width, height] = [COLUMNS * TILE, ROWS * TILE];
  const map = {
    x: width / 2,
    y: height / 2,
    width,
    height,
    behaviors: { tileMap: { tileset: 'Rock', rows: mapRows() } },
  };
  return {
    playsheet: 1,
    tilesets: { Rock: { tiles: { rock: { symbol: '#', solid: true } } } },
    types: { Unit: type },
    scenes: { Main: { nodes: [map, ...nodes.map((node) => ({ type: 'Unit', ...node }))] } },
    sheets: { Main: { events } },
  };
}

/** Each walks one way for four seconds and then back, and jumps every two seconds. */
export function platformers() {
  return inMap(
    { width: 24, height: 24, variables: { phase: 0 }, behaviors: { platformer: { readsInput: false } } },
    placesInMap(1000).map(({ x, y, angle }) => ({ x, y, variables: { phase: angle } })),
    [
      { do: ['Unit.walk((tick + Unit.phase) % 480 < 240 ? 1 : -1)'] },
      { if: ['(tick + Unit.phase) % 120 == 0'], do: ['Unit.jump()'] },
    ],
  );
}

export function bullets() {
  return inMap(
    { width: 8, height: 8, behaviors: { bullet: { speed: 300, range: 0, atSolid: 'bounce' } } },
    placesInMap(5000),
    [],
  );
}

export function crowd() {
  return {
    playsheet: 1,
    types: { Unit: { width: 16, height: 16, behaviors: { topDown: { readsInput: false, speed: 100 }, solid: {} } } },
    scenes: { Main: { nodes: placesRound(2000).map((place) => ({ type: 'Unit', ...place })) } },
    sheets: { Main: { events: [{ do: ['Unit.drive(vec(-Unit.x, -Unit.y))'] }] } },
  };
}
