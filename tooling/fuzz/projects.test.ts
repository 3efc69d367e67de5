import { expect } from 'vitest';
import { checkTests } from '../../engine/debug/index.ts';
import { createChecker, createGame, formatProject, parseProject } from '../../index.ts';
import { EXAMPLES } from '../../sheets/examples/index.ts';
import { locate } from '../../sheets/locate.ts';
import { parseDocument } from '../../providers/read-project.ts';
import { damageBytes, damageJson, damageText, ODD_NUMBERS } from './testing/damage.ts';
import { expectDiagnostics, fuzz, unlessRefused, type Dice } from './testing/fuzz.ts';
import { BEHAVIORS, MUSEUM, textOf, WORDS } from './testing/samples.ts';

const { rules, sheets } = JSON.parse(MUSEUM);
const FILES = [MUSEUM, JSON.stringify(rules.Alert), JSON.stringify({ playsheet: 1, ...sheets.Hall })];
const conformance = ['sheets', 'rules'].flatMap((name) => JSON.parse(textOf(`engine/conformance/${name}.json`)));
const examples = await Promise.all(EXAMPLES.map(({ load }) => load()));
const SOURCES = [[JSON.parse(MUSEUM)], conformance.map(({ project }) => project)];

function damagedFile(dice: Dice) {
  const text = damageText(dice, dice.pick(FILES), WORDS);
  return dice.chance(0.3) ? damageBytes(dice, text) : text;
}

/** Gives a node any behavior, with extreme numbers for settings that no sample has. */
function strain(dice: Dice, node): void {
  const { id, settings } = dice.pick(BEHAVIORS);
  const chosen = settings.filter(({ type }) => type === 'number' && dice.chance(0.2));
  const values = Object.fromEntries(chosen.map(({ name }) => [name, dice.pick(ODD_NUMBERS)]));
  node.behaviors = { ...node.behaviors, [id]: { ...node.behaviors?.[id], ...values } };
}

function damagedProject(dice: Dice): string {
  if (dice.chance(0.3)) {
    const museum = JSON.parse(MUSEUM);
    dice.some(3, () => strain(dice, dice.pick(museum.scenes.Hall.nodes)));
    return JSON.stringify(museum);
  }
  const project = structuredClone(dice.pick(dice.chance(0.1) ? examples : dice.pick(SOURCES)));
  dice.some(3, () => damageJson(dice, project, WORDS));
  return JSON.stringify(project);
}

fuzz('a damaged file is read, or refused with diagnostics', 400, damagedFile, (content) =>
  Boolean(unlessRefused(() => parseDocument(content))),
);

fuzz('a damaged project is written back, checked and played, or refused', 100, damagedProject, (text) => {
  const project = unlessRefused(() => parseProject(text));
  if (!project) return false;
  const canonical = formatProject(project);
  expect(formatProject(parseProject(canonical))).toBe(canonical);
  const checked = createChecker().check(project);
  expectDiagnostics(locate(text, [...checked.diagnostics, ...checkTests(checked)]));
  if (!checked.ok) return false;
  const game = createGame(checked);
  game.step(3);
  game.restore(JSON.parse(JSON.stringify(game.snapshot())));
  game.step(2);
  expectDiagnostics(game.faults);
  return true;
});
