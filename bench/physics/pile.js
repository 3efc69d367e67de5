// A pile of boxes that fall into a bin, for each contestant.
export const COUNT = 1000;
export const SIZE = 20;
export const GRAVITY = 1000;
export const FRICTION = 0.5;

export const WALLS = [
  { x: 0, y: 20, width: 1400, height: 40 },
  { x: -620, y: -1000, width: 40, height: 2000 },
  { x: 620, y: -1000, width: 40, height: 2000 },
];

/** Every second row is shifted, so that the pile tumbles as it lands. */
export const BOXES = Array.from({ length: COUNT }, (_, index) => {
  const [column, row] = [index % 40, Math.floor(index / 40)];
  return { x: column * 26 - 520 + (row % 2) * 9, y: -15 - row * 26 };
});

export const PROJECT = {
  playsheet: 1,
  types: { Box: { width: SIZE, height: SIZE, behaviors: { physics: { gravity: GRAVITY, friction: FRICTION } } } },
  scenes: {
    Main: {
      nodes: [
        ...WALLS.map((wall) => ({ ...wall, behaviors: { solid: {} } })),
        ...BOXES.map((box) => ({ type: 'Box', ...box })),
      ],
    },
  },
};
