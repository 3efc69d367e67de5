import { ball, drawn, laidOn, loop, mirrored, once, picture, pictures, recolored, sprite } from './rows.ts';

const [COIN = [], COIN_TURNED = [], COIN_EDGE = []] = pictures(`
  ...yyyy...  ....yy....  ....YY....
  .yyYYYyyy.  ...yYYy...  ....Yy....
  .yYyyyyyo.  ..yYyyyo..  ....Yy....
  yYyyYoyyyo  ..yYYoyo..  ....Yy....
  yYyyYoyyyo  ..yYYoyo..  ....yy....
  yYyyYoyyyo  ..yyYoyo..  ....yo....
  yyyyYoyyyo  ..yyYoyo..  ....yo....
  .yyyyyyyo.  ..yyyyyo..  ....yo....
  .ooyyyooo.  ...oyoo...  ....yo....
  ...oooo...  ....oo....  ....oo....
`);

const HEART = picture(`
  ..rrr..rrr..
  .rpprrrrrrr.
  rpwprrrrrrrm
  rpprrrrrrrrm
  rrrrrrrrrrrm
  .rrrrrrrrrm.
  ..rrrrrrrm..
  ...rrrrrm...
  ....rrrm....
  .....mm.....
`);
const EMPTY_HEART = recolored(HEART, 'rpwm', '2221');

/** Each has a shape of its own, for those who cannot tell the colours apart. */
const GEMS = pictures(`
  ............  ...llllll...  .....CC.....  .....YY.....  ....PPPP....
  ..pppppppr..  ..lwwlllGg..  ....CwCc....  .....Yy.....  ..PPwwPPVV..
  .pwwprrprrm.  .llwGGGGGgg.  ...CwCccu...  ....YwYy....  .PwwPVVVVVv.
  ppwprrrrprmm  .llGGGGGGgg.  ..CwCccccu..  ....YYyy....  .PwPVVVVVVv.
  pppppppprrrm  .llGGGGGGgg.  .CwCccccccu.  ...YYyyyo...  PPPVVPPVVVvv
  .rrrprrrrmm.  .llGGGGGGgg.  CCCCCCccuuuu  ...YYyyyo...  PPVVPVVvVVvv
  ..rrprrrmm..  .llGGGGGGgg.  ccccccuunnnn  ..YYyyyyyo..  PPVVPVVvVVvv
  ...rrprmm...  .llGGGGGGgg.  .cccccuuunn.  ..YYyyyyyo..  PVVVVvvVVVvv
  ....rpmm....  .llGGGGGGgg.  ..ccccuunn..  .YYyyyyyyyo.  .VVVVVVVVvv.
  .....rm.....  .lGGgggggfg.  ...cccunn...  .YYyyyyyyyo.  .VVVVVVVvvv.
  ............  ..Gggggggf..  ....ccnn....  YYoooooooooO  ..vvvvvvvv..
  ............  ...ffffff...  .....un.....  .oOOOOOOOOO.  ....vvvv....
`);

const [STAR = [], KEY = [], POTION = [], SWORD = [], APPLE = []] = pictures(`
  .....YY.....  ............  ....tttb....  ..........ww  ......b.GG..
  .....Yy.....  ............  ....tttb....  .........ww4  .....bGGg...
  ....YYyy....  .YYy........  ...4CCCC4...  ........ww43  ..rrrbrrrr..
  YYYYYwyyyyyy  YYyyy.......  ....CwCC....  .......ww43.  .rpprrrrrrr.
  .YYyyyyyyyo.  Yy.yyYYYYYYy  ...CwCCCC...  ......ww43..  rpwprrrrrrrm
  ..yykyykyo..  Yy.yyooyyoyo  ..CwCCCCCC..  ..y..ww43...  rpprrrrrrrrm
  ...ykyyky...  yyyyo..yo.yo  .CprrrrrrrC.  ..yyww43....  rrrrrrrrrrrm
  ..yyyyyyyo..  .ooo...oo.oo  .CprrrrprmC.  ...yy43.....  rrrrrrrrrrrm
  ..yyyooyyo..  ............  .CrrrprrrmC.  ...boyo.....  rrrrrrrrrrmm
  .yyoo..ooyo.  ............  .CrrrrrrmmC.  ..bd.ooo....  .rrrrrrrrmm.
  .oo......oo.  ............  ..Cmmmmmmc..  yyd.........  ..mmrrmmmm..
  ............  ............  ...cccccc...  yo..........  ...mm..mm...
`);

const CHEST = pictures(`
  ..............  .yybbbbbbbbyy.
  ..............  .yddddddddddy.
  ..yttttttttY..  .yddddddddddy.
  .YyTTTTTTTTyy.  .yd1111111ddy.
  yyttttttttttyo  .y11yYy1yY11y.
  yybbbbbbbbbbyo  yyyYyyyYyyyyyo
  ooooooYyoooooO  oooooooooooooO
  yyddddykddddyo  yyddddYyddddyo
  yyttttyottttyo  yyttttyottttyo
  yybbbbbbbbbbyo  yybbbbbbbbbbyo
  ooddddddddddoO  ooddddddddddoO
`);

const DOOR = picture(`
  ....443333....
  ..4433223333..
  .433ttbttb332.
  .43tTtbttbt32.
  433tTtbttbt332
  43btTtbttbtb22
  33222222222222
  43btTtbttbtb32
  43btTtbttyYb32
  33btTtbttoyb22
  43btTtbttbtb32
  43222222222232
  33btttbttbtb22
  32dbbbdbbdbd22
`);
const DOORWAY = DOOR.map((row, y) => {
  const frame = y < 2 ? row.length / 2 : y < 3 ? 4 : y < 5 ? 3 : 2;
  return row.slice(0, frame) + (y < 12 ? 'k' : '1').repeat(row.length - 2 * frame) + row.slice(-frame);
});

const POLE = picture(`
  Yy..........
  yo..........
  43..........
  43..........
  43..........
  43..........
  43..........
  43..........
  43..........
  43..........
  43..........
  43..........
  43..........
  32..........
`);
const FLAGS = pictures(`
  rrrr......  rr...rrr..  r......rr.
  rpprrrr..r  rprrrpprrr  rrr..rrprr
  rrrpprrrrr  rrpprrrrrr  rpprrpprr.
  rrrrrrrrr.  rrrrrrrrm.  rrrpprrrmm
  mmrrrrrmm.  mrrrrmmm..  rrrrrrmm..
  ..mmmmm...  .mmmm.....  mmmmmm....
`).map((cloth) => laidOn(POLE, cloth, 2, 2));

export const SPIKES = picture(`
  ..w....w....w.
  ..w....w....w.
  .w43..w43..w43
  .w43..w43..w43
  w4432w4432w443
  44332443324433
`);

const SPRING = pictures(`
  ............  rppppppppprr
  ............  mrrrrrrrrrrm
  ............  ...44w443...
  ............  ......332...
  ............  ...44w4.....
  rppppppppprr  ......332...
  mrrrrrrrrrrm  ...44w4.....
  ...44w443...  ......332...
  ...233332...  ...44w443...
  .3333333332.  .3333333332.
`);

const TORCH = pictures(`
  ...o..  ..o...  ......
  ..oo..  ..oo.o  .o.o..
  .ooyo.  .oyoo.  ..ooo.
  ooyyoo  ooyyoo  ooyyoo
  oyYYyo  oyYyyo  oyyYyo
  .oYwo.  .owYo.  .oYwo.
`).map((flame) => [...flame, '433332', '.3222.', '..tb..', '..tb..', '..tb..', '..bd..']);

export const [CRATE = [], BLOCK = [], BARREL = []] = pictures(`
  TTTTTTTTTTTTTt  w4444444444443  ...tTTTTTtb...
  T2tttttttttt2b  44333333333332  ..tbddddddbb..
  TtddddddddTttb  43333333323332  ..tTtttttttb..
  TtdbbdbbbTttdb  43343333233332  .344443333322.
  TtdbbdbbTttdtb  43333333333332  .tTtbttbttbtb.
  TtdbbdbTttdbtb  43333333333332  .tTtbttbttbtb.
  TtdbbdTttdbbtb  43333333333432  .tTtbttbttbtb.
  TtdbbTttddbbtb  43333333333332  .tTtbttbttbtb.
  TtdbTttdbdbbtb  43323333333332  .tTtbttbttbtb.
  TtdTttdbbdbbtb  43332233333332  .tTtbttbttbtb.
  TtTttdbbbdbbtb  43333333343332  .344443333322.
  TtttTTTTTTTTtb  43333333333332  ..tTbttbttbb..
  T2tttttttttt2b  43333333333322  ..ttbttbtbbd..
  tbbbbbbbbbbbbb  32222222222221  ...bbbbbbdd...
`);

const TARGET = picture(`
  yyyy....yyyy
  yo........yy
  y..........y
  y..........y
  .....yy.....
  ....yYyy....
  ....yyyo....
  .....oo.....
  y..........y
  y..........y
  yy........yy
  oooo....oooo
`);

const FUSES = pictures(`
  .........y..  ........o.y.
  .......tYwo.  .......twY..
  ......t..o..  ......t.y.o.
  ....333.....  ....333.....
`);

/** Six segments round a white hub, so that one sees it roll. */
const SEGMENTS = ['mrpw', '4www', 'nucw', '4www', 'oyYw', '4www'].map((ramp) => ball(14, ramp));
const BEACH_BALL = drawn({ width: 14, height: 14 }, (x, y) => {
  const turn = Math.atan2(y - 6.5, x - 6.5) / (2 * Math.PI) + 1;
  return SEGMENTS[Math.hypot(x - 6.5, y - 6.5) < 1 ? 1 : Math.floor(turn * 6) % 6]?.[y]?.[x] ?? '.';
});

export const PICK_UPS = [
  sprite('coin', [COIN, COIN_TURNED, COIN_EDGE, mirrored(COIN_TURNED)], {
    keywords: 'money gold score',
    animations: { spin: loop(8, 0, 0, 1, 2, 3) },
  }),
  sprite('heart', [HEART, HEART.map((row, y) => row.slice(0, 6) + (EMPTY_HEART[y] ?? '').slice(6)), EMPTY_HEART], {
    keywords: 'life lives health',
  }),
  sprite('gem', GEMS, { keywords: 'jewel diamond puzzle match' }),
  sprite('star', [STAR], { keywords: 'bonus' }),
  sprite('key', [KEY]),
  sprite('potion', [POTION, recolored(POTION, 'mrp', 'nuc'), recolored(POTION, 'mrp', 'gGl')], { keywords: 'bottle' }),
  sprite('sword', [SWORD], { keywords: 'weapon' }),
  sprite('apple', [APPLE], { keywords: 'food fruit' }),
];

export const PROPS = [
  sprite('chest', CHEST, { stands: true, keywords: 'treasure', animations: { open: once(8, 1) } }),
  sprite('door', [DOOR, DOORWAY], { keywords: 'exit gate', animations: { open: once(8, 1) } }),
  sprite('flag', FLAGS, { keywords: 'goal checkpoint finish', animations: { wave: loop(6, 0, 1, 2) } }),
  sprite('spikes', [SPIKES], { size: [16, 8], keywords: 'hazard trap' }),
  sprite('spring', SPRING, { stands: true, keywords: 'jump pad', animations: { bounce: once(8, 1, 0) } }),
  sprite('torch', TORCH, { keywords: 'fire light', animations: { burn: loop(8, 0, 1, 2) } }),
  sprite('crate', [CRATE, recolored(CRATE, 'Ttbd', 'lGgf')], { keywords: 'box physics puzzle' }),
  sprite('block', [BLOCK], { keywords: 'stone wall physics' }),
  sprite('barrel', [BARREL], { keywords: 'physics' }),
  sprite('ball', [BEACH_BALL], { keywords: 'physics' }),
  sprite(
    'bomb',
    FUSES.map((fuse) => [...fuse, ...ball(10, '1123').map((row) => `.${row}.`)]),
    { animations: { burn: loop(10, 0, 1) } },
  ),
  sprite('target', [TARGET], { keywords: 'goal puzzle cursor marker' }),
];
