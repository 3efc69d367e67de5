import { ninePatch, pictures, recolored } from './rows.ts';

const [PANEL = [], PAPER = [], BUTTON = [], SLOT = []] = pictures(`
  ..kkkkkkkk..  .kkkkkkkkkk.  ..kkkkkkkk..  .kkkkkkkkkk.
  .k44444444k.  kyyttttttyyk  .kCCCCCCCCk.  k2222222222k
  k4322222234k  kyobbbbbbyok  kCuuuuuuuuck  k2kkkkkkkk3k
  k3211111123k  ktbTTTTTTtbk  kcuuuuuuuuck  k2k11111113k
  k3211111123k  ktbTssssstbk  kcuuuuuuuuck  k2k11111113k
  k3211111123k  ktbTssssstbk  kcuuuuuuuuck  k2k11111113k
  k3211111123k  ktbTssssstbk  kcuuuuuuuuck  k2k11111113k
  k3211111123k  ktbTssssstbk  kcuuuuuuuuck  k2k11111113k
  k3211111123k  ktbTssssstbk  knuuuuuuuunk  k2k11111113k
  k3322222233k  kyyttttttyyk  knnnnnnnnnnk  k2k11111113k
  .k33333333k.  kyobbbbbbyok  .knnnnnnnnk.  k2333333333k
  ..kkkkkkkk..  .kkkkkkkkkk.  ..kkkkkkkk..  .kkkkkkkkkk.
`);

const [BAR = [], PLANK = []] = pictures(`
  .kkkkkkkk.  .kkkkkkkk.
  kppppppppk  kTTTTTTTtk
  krrrrrrrrk  kTdttttdbk
  krrrrrrrrk  kTttttttbk
  kmmmmmmmmk  ktbbbbbbbk
  .kkkkkkkk.  .kkkkkkkk.
`);

const [PLATFORM = [], ROAD = []] = pictures(`
  ..kkkkkkkk..  TTTTTTTTTTTT
  .kllllllllk.  TTTTTTTTTTTT
  klGGGGGGGGGk  TTTTTTTTTTTT
  kGGGGGGGGGgk  TTTtTTTTTTTT
  kggggggggggk  TTTTTTTTTTTT
  kfddddddddfk  TTTTTTTTTTTT
  ktbbbbbbbbdk  TTTTTTTTTTTT
  ktbbbbbbbbdk  TTTTTTTTTTTT
  ktbbbbbbbbdk  TTTTTTTTTsTT
  kbbbbbbbbddk  TTsTTTTTtTTT
  .kddddddddk.  TTTTTTTTTTTT
  ..kkkkkkkk..  TTTTTTTTTTTT
`);

const button = (name: string, colors: string) =>
  ninePatch(name, recolored(BUTTON, 'nucC', colors), [3, 3, 3, 4], 'menu');

export const PANELS = [
  ninePatch('panel', PANEL, [4, 4, 4, 4], 'dialogue box window menu frame'),
  ninePatch('paper panel', PAPER, [4, 4, 4, 4], 'dialogue box window menu frame wood'),
  button('button', 'nucC'),
  button('green button', 'fgGl'),
  button('red button', 'mrpp'),
  ninePatch('slot', SLOT, [3, 3, 3, 3], 'inventory'),
  ninePatch('bar', BAR, [2, 2, 2, 2], 'health progress'),
  ninePatch('plank', PLANK, [3, 3, 3, 2], 'wood physics paddle beam'),
  ninePatch('platform', PLATFORM, [3, 6, 3, 3], 'ground floor platformer'),
  // It has no border, so that pieces of it join without a seam.
  ninePatch('road', ROAD, [4, 4, 4, 4], 'path sand defence'),
];
