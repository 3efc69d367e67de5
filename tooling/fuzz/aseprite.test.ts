import { expect } from 'vitest';
import { createChecker, formatProject, parseProject, ProjectError } from '../../index.ts';
import { importAseprite } from '../../importers/aseprite/import.ts';
import * as ase from '../../importers/aseprite/testing/files.ts';
import { damageJson, damageText } from './testing/damage.ts';
import { expectDiagnostics, fuzz, type Dice } from './testing/fuzz.ts';

const { aseFile, cel, layer, link, slice, RED, GREEN, BLUE, CLEAR } = ase;
const MARKS = [
  ase.tags(['run', 0, 1, 2, 3], ['idle', 1, 1]),
  ase.userData('note'),
  slice('hitbox', 2, [0, 0, 0, 2, 2, 1, 1], [1, 1, 0, 1, 2, 0, 0]),
  slice('hand', 0, [0, 1, 1, 1, 1]),
  slice('panel', 1, [0, 0, 0, 3, 2, 1, 1, 1, 1]),
];
const SIZE = { width: 4, height: 2 };
const FILES = [
  aseFile(
    [
      [layer({ type: 1 }), layer({ level: 1, mode: 12 }), cel([RED, GREEN], { index: 1, z: 1 }), ...MARKS],
      [link(0, { index: 1 })],
    ],
    { ...SIZE, flags: 3 },
  ),
  aseFile(
    [[ase.palette([RED, BLUE]), layer(), cel([0, 1, 1, 0], { width: 2, isRaw: true })], [ase.oldPalette([GREEN])]],
    { ...SIZE, depth: 8 },
  ),
  aseFile([[ase.tileset([CLEAR, RED, GREEN, BLUE]), layer({ type: 2 }), ase.tilemap([0, ase.DIAGONAL])]], SIZE),
];
const SHEET = JSON.stringify(ase.sheetData(), null, 1);
const WORDS = [...new Set(SHEET.match(/[A-Za-z]\w*/g)), 'pingpong', 'hitbox', 'center', '__proto__'];
const IMAGE = ase.pngOf([RED, GREEN]);

function damaged(dice: Dice, file: Uint8Array): Uint8Array {
  const bytes = Uint8Array.from(file);
  dice.some(4, () => (bytes[dice.below(bytes.length)] = dice.pick([0, 1, 2, 127, 128, 255, dice.below(256)])));
  return dice.chance(0.05) ? bytes.subarray(0, dice.below(bytes.length)) : bytes;
}

function damagedSheet(dice: Dice) {
  const data = JSON.parse(SHEET);
  dice.some(3, () => damageJson(dice, data, WORDS));
  return dice.chance(0.7) ? JSON.stringify(data) : damageText(dice, SHEET, WORDS);
}

/** The importer refuses with a plain `Error`. JavaScript's own are of other classes. */
function attempt(file, image = IMAGE): boolean {
  const read = (into) => importAseprite(into, file, { find: () => ({ name: 'hero.png', content: image }) }).project;
  let project;
  try {
    project = read({ playsheet: 1 });
  } catch (error) {
    if (error.constructor !== Error && !(error instanceof ProjectError)) throw error;
    expectDiagnostics([error]);
    return false;
  }
  const saved = parseProject(formatProject(project));
  createChecker().check(saved).refuseIfFaulty();
  expect(formatProject(read(saved))).toBe(formatProject(project));
  return true;
}

fuzz(
  'a damaged Aseprite file makes an asset that saves, checks and comes again unchanged, or is refused',
  200,
  (dice) => damaged(dice, dice.pick(FILES)),
  (content) => attempt({ name: 'hero.ase', content }),
);
fuzz('so does the damaged data of a sheet', 150, damagedSheet, (content) => attempt({ name: 'hero.json', content }));
fuzz(
  'so does a sheet whose image is damaged',
  50,
  (dice) => damaged(dice, IMAGE),
  (image) => attempt({ name: 'hero.json', content: SHEET }, image),
);
