import { expect } from 'vitest';
import { createChecker, createGame, parseProject } from '../../index.ts';
import { parseExpression, parseLine, parseSignature } from '../../sheets/lines/parse.ts';
import { printLine, printText } from '../../sheets/lines/print.ts';
import { damageText, ODD_NUMBERS, ODD_TEXTS } from './testing/damage.ts';
import { expectDiagnostics, fuzz, unlessRefused, type Dice } from './testing/fuzz.ts';
import { BEHAVIORS, INSTRUCTIONS, MUSEUM, WORDS } from './testing/samples.ts';

const project = parseProject(MUSEUM);
const stage = createChecker().check(project);
const NODES = project.scenes.Hall.nodes.map(({ name, type }) => name ?? type);
const TEXTS = [
  ...ODD_TEXTS,
  ...'coin key tea health x chime Tour Walk moss slab beat jump blink Garden Night'.split(' '),
];
const OPERATORS = '+ - * / % < <= == != and or'.split(' ');

const behaviorsOf = (name) =>
  (project.types[name] ?? project.scenes.Hall.nodes.find((node) => node.name === name)).behaviors ?? {};
const nodeWith = (dice: Dice, id) =>
  dice.pick(NODES.filter((name) => id === undefined || id in behaviorsOf(name))) ?? 'Hero';

function call(dice: Dice, { id, inputs }, depth: number): string {
  const target = inputs.find(({ form }) => form === 'target');
  const given = inputs.filter((input) => input !== target).map(({ type }) => value(dice, type, depth + 1));
  return `${target ? `${nodeWith(dice, target.behavior?.id)}.` : ''}${id}(${given.join(', ')})`;
}

/** Mostly of the type that is asked for, with values from its edges. */
function value(dice: Dice, type: string, depth: number): string {
  const inner = (innerType = type) => value(dice, innerType, depth + 1);
  if (depth < 3 && dice.chance(0.1)) return `(${inner()} ${dice.pick(OPERATORS)} ${inner()})`;
  if (depth < 3 && dice.chance(0.05)) return call(dice, dice.pick(INSTRUCTIONS), depth);
  const makers = {
    number: () => String(dice.pick(ODD_NUMBERS)),
    text: () => printText(dice.pick(TEXTS)),
    flag: () => dice.pick(['true', 'false']),
    point: () => `vec(${inner('number')}, ${inner('number')})`,
    node: () => dice.pick(NODES),
    list: () => dice.pick(['[]', 'rounds', `[${inner('number')}, ${inner('point')}]`]),
    record: () => 'ledger',
  };
  return (makers[type] ?? dice.pick(Object.values(makers)))();
}

function line(dice: Dice): string {
  if (dice.chance(0.7)) return call(dice, dice.pick(INSTRUCTIONS), 0);
  const { id, settings } = dice.pick(BEHAVIORS);
  const own = dice.pick(['x', 'y', 'width', 'height', 'angle', 'frame']);
  const setting = dice.chance(0.7) ? dice.pick(settings) : undefined;
  const place = setting ? `${id}.${setting.name}` : own;
  return `${nodeWith(dice, id)}.${place} = ${value(dice, setting?.type ?? 'number', 0)}`;
}

function damagedLine(dice: Dice): string {
  return dice.some(3, () => 0).reduce((text) => damageText(dice, text, WORDS), line(dice));
}

fuzz('a damaged line parses, or has a mistake with its place', 2000, damagedLine, (text) => {
  for (const parsed of [parseLine(text), parseExpression(text), parseSignature(text)]) {
    if (parsed.ok) continue;
    expectDiagnostics([parsed]);
    if (!(parsed.span.start >= 0 && parsed.span.end <= text.length)) throw new Error('The span is outside the line.');
  }
  const parsed = parseLine(text);
  if (!parsed.ok) return false;
  const printed = printLine(parsed.syntax);
  const again = parseLine(printed);
  expect(again.ok && printLine(again.syntax)).toBe(printed);
  return true;
});

fuzz(
  'lines with extreme values run, or are refused',
  80,
  (dice) => dice.some(8, () => line(dice)),
  (lines) => {
    const game = createGame(stage);
    game.step();
    const ran = lines.filter((text) => unlessRefused(() => [game.run(text)]) ?? unlessRefused(() => [game.get(text)]));
    game.step(3);
    game.restore(JSON.parse(JSON.stringify(game.snapshot())));
    game.step();
    expectDiagnostics(game.faults);
    return ran.length > 0;
  },
);
