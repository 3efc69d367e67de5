import { describe, expect, test } from 'vitest';
import { createChecker } from '../../../../index.ts';
import { linesOf } from '../../../../sheets/blocks.ts';
import { EXAMPLES } from '../../../../sheets/examples/index.ts';
import { checkedWithProviders } from '../../../../sheets/examples/testing/check.ts';
import { parseLine } from '../../../../sheets/lines/parse.ts';
import { printLine } from '../../../../sheets/lines/print.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { homeOfSheet } from '../sheet/home.ts';
import { SheetNotes } from '../sheet/notes.ts';
import { eventOf, notesWith } from '../testing/sheets.ts';
import { chipValueOf } from './chip-value.ts';
import { COMPARE } from './language-recipes.ts';
import { firstValueFor, withMissing } from './missing.ts';
import { draftOfLine, productOfLine } from './read-line.ts';
import { composed } from './review.ts';
import { scrubbed } from './scrub.ts';

function lineOf(role, text, parts) {
  const [event, pointer] = eventOf(role, text);
  const notes = notesWith([event], parts);
  const line = notes.lineAt(pointer);
  return {
    ...line,
    project: notes.checked.project,
    surroundings: notes.surroundingsAt(pointer),
    diagnostics: notes.diagnosticsAt(pointer),
    chip: (shown) => line.sentence.parts.find((part) => part.text === shown),
  };
}

function draftOf(role, text) {
  const { notes, surroundings } = lineOf(role, text);
  return draftOfLine(text, notes, surroundings.environment);
}

test.each(EXAMPLES)('every line of $title comes back from its form as it went in', async ({ load }) => {
  const checked = await checkedWithProviders(await load());
  let count = 0;
  for (const [name, sheet] of Object.entries(checked.project.sheets ?? {})) {
    const notes = new SheetNotes(checked, homeOfSheet(name), sheet);
    for (const { text, role, path } of linesOf({ group: '', events: sheet.events })) {
      if (!['trigger', 'condition', 'action'].includes(role)) continue;
      const environment = checked.environmentOf(name);
      const draft = draftOfLine(text, notes.lineAt(toPointer(path)).notes, environment);
      expect(productOfLine(text, environment), text).toBe(role);
      if (!draft) continue;
      count++;
      const written = composed(draft, draft.values).step;
      // A form leaves out the names of inputs that need none.
      if (!/\w: /.test(text)) expect(written).toBe(printLine(parseLine(text).syntax));
    }
  }
  expect(count).toBeGreaterThan(0);
});

describe('a form', () => {
  test('tells instructions that share an id apart', () => {
    expect(draftOf('action', 'create(Bullet, 1, 2)').recipe.slots.map(({ name }) => name)).toEqual(['type', 'x', 'y']);
    expect(draftOf('action', 'create(Bullet, Player)').recipe.slots.map(({ name }) => name)).toEqual(['type', 'at']);
  });

  test('names the inputs after one that is left out', () => {
    const draft = draftOf('condition', 'Enemy.within(distance: 5, other: Player)');
    expect(draft.values).toEqual(['Enemy', 'Player', '5']);
    expect(draft.recipe.compose(['Enemy', '', '5']).step).toBe('Enemy.within(distance: 5)');
  });

  test('brackets a value that would otherwise change the line’s meaning', () => {
    const draft = { recipe: COMPARE, values: [] };
    expect(composed(draft, ['a or b', '==', 'c + 1']).step).toBe('(a or b) == c + 1');
    expect(composed(draft, ['(a or b)', '==', '(c) or (d)']).step).toBe('(a or b) == ((c) or (d))');
  });

  test('keeps text that is no expression out of the line', () => {
    expect(composed(draftOf('action', 'wait(1)'), ['1), print(2']).step).toBe('wait(`…`)');
  });
});

describe('a chip', () => {
  test.each([
    ['score = 2 * 3', '3', 'a + 1', 'score = 2 * (a + 1)'],
    ['score = 3', '3', 'a + 1', 'score = a + 1'],
    ['wait( 3 )', '3 s', 'a + 1', 'wait( a + 1 )'],
    ['Enemy.hp -= 1', 'hp', 'score', 'score -= 1'],
    ['// Enemy.hp -= 1', 'Enemy', 'Player', '// Player.hp -= 1'],
  ])('in %s for %s takes %s', (text, shown, value, result) => {
    const { chip, surroundings } = lineOf('action', text);
    expect(chipValueOf(text, chip(shown), surroundings).lineWith(value)).toBe(result);
  });

  test('gets the control of the property that it is assigned to', () => {
    const { text, chip, surroundings } = lineOf('action', "Enemy.color = 'red'");
    expect(chipValueOf(text, chip('“red”'), surroundings).slot.control).toBe('color');
  });

  test.each([
    ['score = 10', '10', 30, 1, 'score = 20'],
    ['score = 10', '10', 30, 10, 'score = 110'],
    ['score = 10', '10', 9, 0.1, 'score = 10.3'],
    ['score = 0.1', '0.1', 6, 1, 'score = 0.3'],
    ['score = 5 - -1', '−1', -6, 1, 'score = 5 - -3'],
    ['score = 1.50', '1.5', 2, 1, 'score = 1.50'],
  ])('in %s, %s dragged %d px at pace %d gives %s', (text, shown, pixels, pace, result) => {
    expect(scrubbed(text, lineOf('action', text).chip(shown), pixels, pace)).toBe(result);
  });
});

describe('what a line lacks', () => {
  function mended(role, text, parts) {
    const { project, notes, diagnostics } = lineOf(role, text, parts);
    const [diagnostic] = diagnostics;
    return withMissing(project, diagnostic.missing, firstValueFor(diagnostic, text, notes));
  }

  test.each([
    ['action', 'fresh += 1', 0],
    ['action', "fresh = 'Hi'", ''],
    ['action', 'fresh = score > 1', false],
    ['action', 'fresh = none', null],
    ['action', 'toggle(fresh)', false],
    ['action', 'insert(fresh, 0, 1)', []],
    ['condition', 'not fresh', false],
    ['condition', 'fresh > 1 or alive', 0],
    ['condition', "fresh == 'on'", ''],
  ])('the variable in the %s %s starts as %j', (role, text, first) => {
    const project = mended(role, text);
    expect(project.variables.fresh).toEqual(first);
    expect(createChecker().check(project).ok).toBe(true);
  });

  test('a variable may be named __proto__', () => {
    expect(Object.keys(mended('action', '__proto__ += 1').variables)).toContain('__proto__');
  });

  test('a group’s variable goes to each of its members, and nowhere else', () => {
    const nodes = [{ name: 'Trap', groups: ['Hostile'] }, { name: 'Tree' }];
    const { types, scenes } = mended('action', 'Hostile.damage = 1', { nodes });
    expect(types.Enemy.variables).toEqual({ hp: 3, damage: 0 });
    expect(types.Player.variables).toEqual({ hp: 3 });
    expect(scenes.Main.nodes).toEqual([{ ...nodes[0], variables: { damage: 0 } }, nodes[1]]);
  });

  test('a behavior goes to the type', () => {
    expect(mended('action', 'Enemy.seek(Player)').types.Enemy.behaviors).toEqual({ steering: {} });
  });
});
