import { toPng } from '../pixels/png.ts';
import {
  bitmapOf,
  drawn,
  laidOn,
  picture,
  pictures,
  plain,
  recolored,
  scatter,
  sprite,
  type Rows,
  type StarterItem,
} from './rows.ts';

export const [TREE = [], PINE = []] = pictures(`
  ....GGGGGG....  ......Gg......
  ..GGllGGGGGg..  .....GGgg.....
  .GGlllGGGGGgg.  ....GlGggf....
  .GllGGGGlGGgg.  ...GGGgggff...
  GGGGGGGllGGggg  .....ffff.....
  GGGlGGGGGGgggf  ...GlGGgggf...
  gGGGGgGGGggggf  ..GGGGggggff..
  ggGGgggggggfgf  .GGggggggffff.
  .ggggggfgggff.  ...ffffffff...
  ..ffgffffgff..  .GGlGGGggggff.
  ....ffbdff....  GGGggggggfffff
  .....tbbd.....  ..ffffbdffff..
  .....tbbd.....  ......bd......
  ....tbbbdd....  .....tbdd.....
`);

export const [BUSH = [], ROCK = []] = pictures(`
  ....GGGG......  .....4443.....
  ..GGllGGG.GG..  ...44w44333...
  .GGllGGGGGlGg.  ..44w4433332..
  .GGGGGrGGGGGg.  ..4444333332..
  GGrGGGGGgGGrgg  .434333323322.
  gGGGgGGgggGggf  .333333233222.
  ggggggrgggggff  33323333322221
  .ffgfffffgfff.  .222222222111.
`);

export const FLOWER = picture(`
  .ww.
  wyyw
  wyyw
  .ww.
  .g.G
  GgG.
  .g..
`);

const SIGN = picture(`
  TTTTTTTTTT..
  TtttttdtttT.
  TtddddddtttT
  Ttttttdtttb.
  bbbbbbbbbb..
  ....dd......
  ....tb......
  ....tb......
  ....tb......
`);

/** Round puffs on a flat base. */
const CLOUD = drawn({ width: 30, height: 11 }, (x, y) => {
  const puffs = [
    [5, 8, 4.6],
    [12, 6.5, 6.4],
    [19, 7.5, 5.4],
    [25, 9, 4.2],
  ] as const;
  const isIn = (down: number) =>
    down < 11 && puffs.some(([at, level, radius]) => Math.hypot(x - at, down - level) < radius);
  return isIn(y) ? (isIn(y + 2) ? 'w' : 'C') : '.';
});

export const SCENERY = [
  sprite('tree', [TREE], { keywords: 'forest' }),
  sprite('pine', [PINE], { keywords: 'tree forest' }),
  sprite('bush', [BUSH], { stands: true }),
  sprite('rock', [ROCK], { stands: true, keywords: 'stone' }),
  sprite('flower', [FLOWER, recolored(FLOWER, 'w', 'p'), recolored(FLOWER, 'w', 'P')], { size: [8, 9] }),
  sprite('sign', [SIGN], { stands: true, keywords: 'arrow post' }),
  sprite('cloud', [CLOUD], { size: [30, 11], glows: true, keywords: 'sky' }),
];

/** Half the usual screen, so that its pixels are as large as the sprites'. */
const BACKDROP = { width: 400, height: 300 };

/** A line of hills that meets itself at the backdrop's edges, so that it can repeat. */
function ridge(x: number, level: number, ...waves: readonly (readonly [count: number, height: number])[]): number {
  const turn = (2 * Math.PI * x) / BACKDROP.width;
  return waves.reduce((sum, [count, height]) => sum + height * Math.sin(count * turn + level), level);
}

function hills(): Rows {
  const ridges = Array.from({ length: BACKDROP.width }, (_, x) => [
    ridge(x, 186, [2, 16], [5, 7], [11, 2]),
    ridge(x, 226, [3, 10], [7, 3]),
    ridge(x, 259, [2, 8], [5, 4]),
  ]);
  const land = drawn(BACKDROP, (x, y) => {
    const [far = 0, middle = 0, near = 0] = ridges[x] ?? [];
    if (y > near) return y < near + 2 ? 'g' : 'f';
    if (y > middle) return y < middle + 2 ? 'h' : 'g';
    if (y > far) return y < far + 2 ? 'w' : '4';
    // Stripes that thicken blend the sky into the haze.
    return y > 150 || (y > 114 && y % 6 < (y - 114) / 6) ? 'C' : 'c';
  });
  const clouds = [
    [30, 44],
    [130, 84],
    [215, 28],
    [330, 66],
  ];
  return clouds.reduce((rows, [left, down]) => laidOn(rows, CLOUD, left, down), land);
}

/** Strews pictures over a ground: in each cell of a grid one at most, somewhere within it. */
function strewn(ground: string, cell: number, things: readonly Rows[]): Rows {
  let rows = plain(BACKDROP.width, BACKDROP.height, ground);
  for (let top = 0; top < BACKDROP.height; top += cell) {
    for (let left = 0; left < BACKDROP.width; left += cell) {
      const pick = (salt: number, count: number) => Math.floor(scatter(left + salt, top) * count);
      const thing = things[pick(0, things.length)] ?? [];
      rows = laidOn(rows, thing, left + pick(1, cell - 5), top + pick(2, cell - 5));
    }
  }
  return rows;
}

const TUFTS = [['h.h', '.h.'], ['h.h.h', '.hhh.'], ['l'], ['.l.', 'l.l'], ['h..', 'h.h']];
const DAISY = ['.w.', 'wyw', '.w.', '.h.'];
const STARS = [['2'], ['1'], ['3'], ['2'], ['1'], ['w'], [], [], ['c'], ['1'], [], ['.2.', '2w2', '.2.']];

const backdrop = (name: string, rows: Rows, keywords: string): StarterItem => ({
  name,
  keywords: `background ${keywords}`,
  asset: { kind: 'image', data: toPng(bitmapOf(rows)) },
});

export const BACKDROPS = [
  backdrop('hills', hills(), 'sky platformer'),
  backdrop('grass', strewn('G', 20, [...TUFTS, ...TUFTS, ...TUFTS, [], [], DAISY]), 'meadow field top-down'),
  backdrop('space', strewn('k', 20, STARS), 'stars night shooter'),
];
