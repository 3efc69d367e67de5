import { loop, mirrored, once, picture, pictures, recolored, sprite, type Rows } from './rows.ts';

const [SIDE = [], FRONT = [], BACK = [], HURT = []] = pictures(`
  ...oooooo...  ...oooooo...  ...oooooo...  ...oooooo...
  ..ooyyoooo..  ..ooyyoooo..  ..ooyyoooo..  ..ooyyoooo..
  .Ooooooooooo  .oooooooooo.  .oooooooooo.  .Ooooooooooo
  .OOooosoooo.  .OoosoooooO.  .OooooooooO.  .OOooosoooo.
  .OOOssssss..  .OssssssssO.  .OooooooooO.  .OOOssssss..
  .OOTsskssk..  .TssksskssT.  .TOooOoooOT.  .OOTskkskk..
  ..OTsskssk..  ..ssksskss..  ..OOOOOOOO..  ..OTssssss..
  ...Tspssss..  ..TpsssspT..  ...OOOOOO...  ...Tspsmms..
`);

/** Standing, three steps of a run, jumping and falling. */
const SIDE_BODIES = pictures(`
  ..rrrrrrr...  .rrrrrrrr...  r.rrrrrrr...  .rrrrrrrr...  ..rrrrrrr.s.  rsrrrrrrr.s.
  ..muuuuuu...  rm.uuuuuus..  .m.uuuuuu...  rm.uuuuuu...  .rmuuuuuuuu.  .uuuuuuuuuu.
  ...usuuun...  .ssuuuuun...  ...uusuun...  ...uuuuuss..  .r.suuuun...  ...uuuuun...
  ...nnnyyn...  ...nnnyyn...  ...nnnyyn...  ...nnnyyn...  ...nnnyy22..  ...nnnyyn...
  ...22..22...  .b22....22b.  ....2222....  .b22...22...  ..b22...bb..  ...22...22..
  ...bbb.bbb..  .b.......bb.  .....bbb....  .b.....bbb..  ..b.........  ...bb...bb..
`);

/** Standing, a step, and climbing. */
const [STILL = [], STEP = [], CLIMB = []] = pictures(`
  ..rrrrrrrr..  ..rrrrrrrr..  ssrrrrrrrr..
  .uuuuuumuuu.  .uuuuuumuus.  .uuuuumuuuu.
  .snuuuuuuns.  .unuuuuuun..  ..nuuuuuunss
  ...nnyynn...  .s.nnyynn...  ...nnnnnn...
  ...22..22...  ...22..bb...  ...22..bb...
  ...bb..bb...  ...bb.......  ...bb.......
`);

const side = (body: number): Rows => [...SIDE, ...(SIDE_BODIES[body] ?? [])];
/** Without one row of its body, a figure that stands dips by a pixel. */
const dipped = (rows: Rows): Rows => rows.toSpliced(9, 1);
const walk = (head: Rows, colors = 'y'): Rows[] =>
  [STILL, STEP, mirrored(STEP)].map((body) => [...head, ...recolored(body, 'y', colors)]);

const SLIME = [
  picture(`
    ....GGGG....
    ..GGllGGGG..
    .GGlwlGGGGG.
    .GGllGGGGGG.
    GGGGGkGGkGGG
    GGGGGkGGkGGg
    gGGGGGGGGGGg
    ggGGGGkkGGgg
    .gggggggggg.
  `),
  picture(`
    ....GGGGGG....
    ..GGlllGGGGG..
    .GGlwlGGGGGGG.
    GGGGGGkGGGkGGG
    GGGGGGkGGGkGGg
    ggGGGGGGkGGGgg
    .gggggggggggg.
  `),
  picture(`
    ....GG....
    ..GGlGGG..
    .GGlwlGGG.
    .GGllGGGG.
    GGGGkGGkGG
    GGGGkGGkGG
    GGGGGGGGGg
    gGGGGkkGGg
    gGGGGGGGgg
    .ggGGGGgg.
    ..gggggg..
  `),
  picture(`
    ...GGlllGGG...
    .GGGkkGGkkGGG.
    gggggggggggggg
  `),
];

const slime = (name: string, colors: string) =>
  sprite(
    name,
    SLIME.map((rows) => recolored(rows, 'gGl', colors)),
    { stands: true, keywords: 'enemy monster blob', animations: { walk: loop(6, 0, 1, 0, 2), squash: once(6, 3) } },
  );

const BAT = pictures(`
  V............V  ....v....v....  ....v....v....
  VV..v....v..VV  ....VV..VV....  ....VV..VV....
  VPV.VV..VV.VPV  ....VVVVVV....  ....VVVVVV....
  VvPVVVVVVVVPvV  .VVVVyVVyVVVV.  ...VVyVVyVV...
  .vvvVyVVyVvvv.  VPPvVyVVyVvPPV  ..VvVyVVyVvV..
  .v.vVyVVyVv.v.  VvvvVVVVVVvvvV  .VPvVVVVVVvPV.
  ....VVVVVV....  v.v.vwvvwv.v.v  .VvvvwvvwvvvV.
  ....vwvvwv....  .....vvvv.....  .Vv..vvvv..vV.
  .....vvvv.....  ..............  .v..........v.
`);

const GHOST = pictures(`
  ....wwww....  ............
  ..wwwwwwww..  ....wwww....
  .wwwwwwwwww.  ..wwwwwwww..
  .wwwwwwwwww.  .wwwwwwwwww.
  4wwwkkwwkkww  .wwwwwwwwww.
  4wwwkkwwkkww  4wwwkkwwkkww
  4wwpwwwwwwpw  4wwwkkwwkkww
  4wwwwwkkwwww  4wwpwwwwwwpw
  4wwwwwkkwwww  4wwwwwkkwwww
  44wwwwwwwww4  44wwwwwwwww4
  344wwwwwww44  344wwwwwww44
  344.4444.444  .3444.44444.
  33...33...33  ..33...333..
`);

const SKULL = picture(`
  ...wwwwww...
  ..wwwwwwww..
  .4wwwwwwwww.
  .4wkkwwkkww.
  .4wkrwwrkww.
  .34wwkkwww4.
  ...4wwww4...
  ...w3ww3w...
`);
const BONES = pictures(`
  .....33.....  .....33...w.
  .w4wwwwww4w.  .w4wwwwww4w.
  .w.1w44w1.w.  .w.1w44w1...
  ...4wwww4...  .w.4wwww4...
  ...w....w...  ...w....ww..
  ..ww....ww..  ..ww........
`);

/** Seen from above, and facing right, as a node at angle 0 does. */
const BEETLE = pictures(`
  ..2..2..2.....  ...2..2..2....
  ...2.2.2......  ...2..2.2.....
  ..rrrrrrr...2.  ..rrrrrrr....2
  .rppr1rrrr22..  .rppr1rrrr222.
  rprrrrr1rr2w2.  rprrrrr1rr2w2.
  mmmmmmmmmm222.  mmmmmmmmmm222.
  rrr1rrrrrr222.  rrr1rrrrrr222.
  mrrrrrr1rr2w2.  mrrrrrr1rr2w2.
  .mrrr1rrrm22..  .mrrr1rrrm222.
  ..mmmmmmm...2.  ..mmmmmmm....2
  ...2..2.2.....  ...2.2.2......
  ...2..2..2....  ..2..2..2.....
`);

const GOBLIN = picture(`
  ....3333....
  ...344333...
  G.33333332.G
  GG22222222GG
  .gGGGGGGGGg.
  ..GykGGkyG..
  ..GGGGGGGG..
  ...gwkkwg...
`);

export const CHARACTERS = [
  sprite(
    'hero',
    [
      side(0),
      dipped(side(0)),
      ...[1, 2, 3, 4, 5].map(side),
      [...BACK, ...CLIMB],
      [...BACK, ...mirrored(CLIMB)],
      [...HURT, ...(SIDE_BODIES[5] ?? [])],
    ],
    {
      stands: true,
      keywords: 'player platformer side character',
      animations: {
        idle: loop(2, 0, 1),
        run: loop(12, 2, 3, 4, 3),
        jump: once(8, 5),
        fall: once(8, 6),
        climb: loop(6, 7, 8),
        hurt: once(4, 9),
      },
    },
  ),
  sprite(
    'explorer',
    [
      ...walk(FRONT),
      ...walk(BACK, 'n'),
      ...[2, 1, 3].map(side),
      ...[2, 1, 3].map(side).map(mirrored),
      dipped([...FRONT, ...STILL]),
    ],
    {
      stands: true,
      keywords: 'player hero top-down character',
      animations: {
        idle: loop(2, 0, 12),
        down: loop(9, 1, 0, 2, 0),
        up: loop(9, 4, 3, 5, 3),
        right: loop(9, 7, 6, 8, 6),
        left: loop(9, 10, 9, 11, 9),
      },
    },
  ),
  slime('slime', 'gGl'),
  slime('red slime', 'mrp'),
  slime('blue slime', 'ucC'),
  sprite('bat', BAT, { keywords: 'enemy monster flying', animations: { fly: loop(10, 0, 1, 2, 1) } }),
  sprite('ghost', GHOST, { keywords: 'enemy monster', animations: { float: loop(3, 0, 1) } }),
  sprite(
    'skeleton',
    [...BONES, mirrored(BONES[1] ?? [])].map((body) => [...SKULL, ...body]),
    { stands: true, keywords: 'enemy monster', animations: { walk: loop(7, 0, 1, 0, 2) } },
  ),
  sprite(
    'goblin',
    [STILL, STEP, mirrored(STEP)].map((body) => [...GOBLIN, ...recolored(body, 'rmuns2b', 'bdbdGgd')]),
    { stands: true, keywords: 'enemy monster orc', animations: { walk: loop(8, 0, 1, 0, 2) } },
  ),
  sprite('beetle', BEETLE, { keywords: 'enemy bug top-down creep', animations: { walk: loop(8, 0, 1) } }),
];
