import { expect, test } from 'vitest';
import { createGame, formatProject, parseProject } from '../../index.ts';
import { importGodot } from '../../importers/godot/import.ts';
import { readGodotFile, readSettings } from '../../importers/godot/read.ts';
import { check, imported, png, WITH_PHYSICS } from '../../importers/godot/testing/files.ts';
import { damageBytes, damageText } from './testing/damage.ts';
import { expectDiagnostics, fuzz, unlessRefused, type Dice } from './testing/fuzz.ts';
import { GODOT_PROJECT } from './testing/godot-project.ts';

const NAMES = Object.keys(GODOT_PROJECT);
const WORDS = [
  ...new Set(
    Object.values(GODOT_PROJECT)
      .join()
      .match(/[A-Za-z]\w*/g),
  ),
  'null',
  'nan',
  'inf_neg',
];
const PICTURE = { 'cat.png': png(24, 48) };

/** Values of every kind, for where another is expected. */
const VALUES = [
  'null',
  'true',
  'nan',
  '-inf',
  '1e308',
  '""',
  '[]',
  '{}',
  '[null]',
  '[[]]',
  'Vector2(nan, inf)',
  'Vector2()',
  'NodePath("..")',
  'Color(9, -1)',
  'SubResource("if")',
  'ExtResource("main")',
];

function damage(dice: Dice, text: string): string {
  if (dice.chance(0.6)) return damageText(dice, text, WORDS);
  const lines = text.split('\n');
  const at = dice.below(lines.length);
  const changed = dice.pick([
    [],
    [lines[at], dice.pick(lines)],
    [lines[at].replace(/ = .*/, ` = ${dice.pick(VALUES)}`)],
  ]);
  return lines.toSpliced(at, 1, ...changed).join('\n');
}

function damagedFile(dice: Dice) {
  const text = damage(dice, GODOT_PROJECT[dice.pick(NAMES)]);
  return dice.chance(0.2) ? damageBytes(dice, text) : text;
}

function damagedProject(dice: Dice) {
  const files = { ...GODOT_PROJECT };
  for (const name of dice.some(6, () => dice.pick(NAMES))) files[name] = damage(dice, files[name]);
  return files;
}

test('the project that gets damaged is sound', () => {
  const { project, refusals } = imported({ ...GODOT_PROJECT, ...PICTURE });
  expect([refusals, Object.keys(project.scenes), Object.keys(project.rules)]).toEqual([
    [],
    ['level', 'room', 'main'],
    ['list', 'room'],
  ]);
});

fuzz('a damaged Godot file is read, or refused with diagnostics', 1000, damagedFile, (content) =>
  Boolean(unlessRefused(() => readGodotFile(content)) ?? unlessRefused(() => readSettings(content))),
);

fuzz('damaged Godot files make a project that opens, checks and plays', 40, damagedProject, (files) => {
  const given = Object.entries({ ...files, ...PICTURE }).map(([name, content]) => ({ name, content }));
  const { project, notes, refusals } = importGodot(given, check);
  expectDiagnostics([...notes, ...refusals]);
  const game = createGame(parseProject(formatProject(project)), WITH_PHYSICS);
  game.step(3);
  expectDiagnostics(game.faults);
  game.dispose();
  return refusals.length === 0;
});
