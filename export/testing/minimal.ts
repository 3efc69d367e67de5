const MOVES = { Left: 'x -=', Right: 'x +=', Up: 'y -=', Down: 'y +=' };

/** A shape that moves by the arrow keys. */
export const MINIMAL = {
  nodes: [{ name: 'Hero', x: 100, y: 100 }],
  events: Object.entries(MOVES).map(([key, move]) => ({ if: [`keyDown('${key}')`], do: [`Hero.${move} 200 * dt`] })),
};
