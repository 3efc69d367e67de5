/** Towers, ships and shots. Whatever aims or flies faces right, as a node at angle 0 does. */
import {
  ball,
  drawn,
  laidOn,
  loop,
  once,
  picture,
  pictures,
  plain,
  recolored,
  scatter,
  sprite,
  type Rows,
} from './rows.ts';

/** The top half of a picture and its mirror image, which lies in the shade. */
const symmetric = (top: Rows, light = '', shade = ''): Rows => [...top, ...recolored(top.toReversed(), light, shade)];

const TOWER = picture(`
  w4..44..43..33
  43..43..33..32
  44444333333332
  43333333333322
  .222222222221.
  ..4433233332..
  ..4333kk3322..
  ..332kkkk232..
  ..433kkyk332..
  ..443kkkk322..
  ..3323333232..
  ..4433323332..
  ..4333333322..
  .433233332332.
  .4333btttb332.
  .3233btttb322.
  44333btttb3322
`);

const ROOF = picture(`
  ......pr......
  .....pprr.....
  ....pprrrm....
  ...pprrrrmm...
  ..pprrrrrrmm..
  .pprrrrrrrrmm.
  prrrrrrrrrrrmm
`);

const CRYSTALS = pictures(`
  ......wC......  ..............
  .....wCCc.....  ......wC......
  ....wCCccu....  .....wCCc.....
  ....CCccuu....  ....wwCccu....
  ....CCccuu....  ....CCccuu....
  .....Ccuu.....  ....CCccuu....
  ......cu......  .....Ccuu.....
  ..............  ......cu......
`);

const BASE = laidOn(laidOn(plain(20, 20), ball(14, '2344'), 3, 3), ball(10, '2222'), 5, 5);

const [CANNON = [], CROSSBOW = []] = pictures(`
  ....................  ..........TT........
  ....................  .........wkTt.......
  ....................  ........w..kTt......
  ....................  .......w....kTt.....
  ....................  ......w......kTt....
  .......kkkkk........  .....w........kTt...
  ......kcCCcck....44.  ....w.........kTt...
  .....kcCwCccukkkk443  ...w..........kTt.4.
  .....kcCCccyy4444343  ..wkkkkkkkkkkkkTt4w4
  .....kcccccyy3333232  .rrTTTTTTTTTTTTTT444
`);

const CASTLE_TOWER = [
  ...ROOF.map((row) => row.slice(2, -2)).slice(0, 5),
  ...picture(`
  pprrrrrrmm
  .22222221.
  .44333332.
  .433kk332.
  .333kk322.
  .43333332.
  .44323332.
  .43333322.
  .33233232.
  .44333332.
  .433kk322.
  .333kk332.
  .43333232.
  .44323332.
  .43333322.
  4432333232
  3322222221
`),
];
const CASTLE_WALL = picture(`
  ....Yrrr....
  ....4rprr...
  ....4mmm....
  ....3.......
  ....3.......
  ....3.......
  ....3.......
  444.3443.443
  333.3332.332
  333333333333
  222222222222
  333233332333
  333344443333
  2334dddd4332
  334dtbbtd433
  334btbbtb423
  324btbbtb433
  334btyytb433
  334btbbtb432
  223dbddbd322
`);
const CASTLE = laidOn(laidOn(laidOn(plain(28, 22), CASTLE_WALL, 8, 2), CASTLE_TOWER), CASTLE_TOWER, 18);

const [SHIP = [], RAIDER = []] = pictures(`
  ...rrr........  ....VVVVVV....
  ...4www.......  ..VVPPPPVVVyy.
  ....4www44....  .VPPVVv.......
  ....34ww......  .VPVVv........
  ...234wwwww...  ..VVVVPPV.....
  ...2444wCCcww.  .2vVVPylGVV...
  ...234wCccuwwr  .2vVVVlGGgVVP.
`);
const FLAMES = [
  ['..o', 'oyY', 'oyY', '..o'],
  ['...', '.oy', '.oy', '...'],
];

const SAUCER = picture(`
  .....CCCc.....
  ....CwCccc....
  ...CwcGGccu...
  ...CcGkkGcu...
  .444444333332.
  44w44433333332
  2a22e22a22e221
  .222222222211.
  ....1yYYy1....
`);

const CRATERS = picture(`
  ........db..
  dd......bT..
  dbt.........
  .tT.........
  ............
  ............
  .......dd...
  ......dbbt..
  ......dbbt..
  dd.....tt...
  dt..........
`);
const isInRock = (x: number, y: number) => Math.hypot(x, y) < 9.3 + 0.7 * Math.sin(5 * Math.atan2(y, x) + 1);
const ASTEROID = laidOn(ball(20, 'dbtt'), CRATERS, 5, 4).map((row, y) =>
  row.replace(/./g, (sign, x: number) => (isInRock(x - 9.5, y - 9.5) ? sign : '.')),
);

/** A ball of fire that swells, cools from the rim, and is eaten away from within. */
function blast(radius: number, hollow: number, ramp: string): Rows {
  return drawn({ width: 24, height: 24 }, (x, y) => {
    const angle = Math.atan2(y - 11.5, x - 11.5);
    const lumps = 0.86 + 0.14 * Math.abs(Math.sin(3.5 * angle + radius));
    const reach = Math.hypot(x - 11.5, y - 11.5) / (radius * lumps);
    const isEaten =
      Math.hypot(x - 12.5, y - 12.5) / (radius * lumps) < hollow + 0.15 * scatter(x >> 1, y >> 1) * hollow;
    return reach >= 1 || isEaten ? '.' : ramp.charAt(Math.floor(reach * ramp.length));
  });
}

const SPARKLE = pictures(`
  .......  ...Y...  ...y...  ...y...
  .......  ...w...  .Y.Y.Y.  .......
  ...Y...  ..YwY..  .......  .......
  ..YwY..  YwwwwwY  yY.w.Yy  y.....y
  ...Y...  ..YwY..  .......  .......
  .......  ...w...  .Y.Y.Y.  .......
  .......  ...Y...  ...y...  ...y...
`);

const LASER = picture(`
  ..uucccCC.
  ucCCwwwwwC
  ucCCwwwwwC
  ..uucccCC.
`);

const ARROW = picture(`
  rr.......4..
  .rrTTTTTTw44
  mm.......3..
`);

export const DEFENCES = [
  sprite('tower', [TOWER], { size: [16, 20], stands: true, keywords: 'defence stone' }),
  sprite('archer tower', [[...ROOF, ...TOWER.slice(4).toSpliced(7, 2)]], { size: [16, 20], keywords: 'defence' }),
  sprite(
    'frost tower',
    CRYSTALS.map((crystal) => [...crystal, ...TOWER.slice(2, 6), ...TOWER.slice(11)]),
    { size: [16, 20], keywords: 'defence magic ice', animations: { glow: loop(3, 0, 1) } },
  ),
  sprite('cannon', [laidOn(BASE, symmetric(CANNON, 'wCcuy432', 'ccuno321'))], {
    size: [22, 22],
    keywords: 'tower turret gun defence aim',
  }),
  sprite('crossbow', [laidOn(BASE, symmetric(CROSSBOW, 'Tt4r', 'tb3m'))], {
    size: [22, 22],
    keywords: 'tower turret defence aim',
  }),
  sprite('castle', [CASTLE], { size: [30, 24], keywords: 'base home defence goal' }),
  sprite('cannonball', [ball(6, '1234')], { size: [8, 8], keywords: 'bullet shot projectile' }),
  sprite('arrow', [ARROW], { size: [14, 5], keywords: 'bullet shot projectile' }),
];

export const SPACE = [
  sprite(
    'ship',
    FLAMES.map((flame) => laidOn(symmetric(SHIP, 'w4Ccr', '43cum'), flame, 0, 5)),
    { keywords: 'player spaceship shooter', animations: { fly: loop(12, 0, 1) } },
  ),
  sprite('raider', [symmetric(RAIDER, 'PVyl', 'VvoG')], { keywords: 'enemy spaceship shooter' }),
  sprite('saucer', [recolored(SAUCER, 'ae', 'yr'), recolored(SAUCER, 'aeY', 'ryo')], {
    keywords: 'enemy ufo alien shooter',
    animations: { fly: loop(4, 0, 1) },
  }),
  sprite('asteroid', [ASTEROID], { size: [22, 22], keywords: 'rock meteor shooter' }),
  sprite('laser beam', [LASER], { size: [10, 4], glows: true, keywords: 'bullet shot projectile' }),
  sprite('fireball', [ball(8, 'mroY'), ball(8, 'royw')], {
    size: [8, 8],
    glows: true,
    keywords: 'bullet shot projectile',
    animations: { burn: loop(10, 0, 1) },
  }),
  sprite(
    'blast',
    [
      blast(5, 0, 'wwY'),
      blast(9, 0, 'wwYyo'),
      blast(11, 0, 'YYyyor'),
      blast(12, 0.4, 'yyyoorm'),
      blast(12, 0.66, 'oooorm2'),
      blast(12, 0.82, '2'),
    ],
    {
      size: [24, 24],
      glows: true,
      keywords: 'explosion effect boom',
      animations: { explode: once(16, 0, 1, 2, 3, 4, 5) },
    },
  ),
  // The first frame is its picture in lists.
  sprite('sparkle', [...SPARKLE.slice(1), ...SPARKLE.slice(0, 1)], {
    size: [7, 7],
    glows: true,
    keywords: 'effect particle',
    animations: { twinkle: loop(12, 3, 0, 1, 2) },
  }),
];
