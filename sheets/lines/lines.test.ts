import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseExpression, parseLine, parseSignature } from './parse.ts';
import { printLine, printValue } from './print.ts';
import { ASSIGNMENTS, COMPARISONS, partsOf } from './syntax.ts';

const withoutSpans = (syntax) =>
  JSON.parse(JSON.stringify(syntax, (key, value) => (key === 'start' || key === 'end' ? undefined : value)));

const awkward = fc.constantFrom(
  'x',
  'Enemy',
  'not',
  'as',
  'Big Boss',
  '__proto__',
  'здоровье',
  '敵',
  'a`b',
  '1st',
  'a\\n',
);
const name = fc
  .oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 4 }))
  .map((text) => ({ kind: 'name', name: text }));
const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const few = (item) => fc.array(item, { maxLength: 3 });

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const inputs = few(fc.record({ name, value: inner }, { requiredKeys: ['value'] }));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        name,
        node('number', { value: fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }) }),
        node('text', {
          value: fc.oneof(fc.string({ unit: 'binary', maxLength: 5 }), fc.constantFrom("it's", '"', '\\', '\n\t')),
        }),
        node('boolean', { value: fc.boolean() }),
        node('none', {}),
        node('alias', { set: name, alias: name }),
      ),
      node('list', { items: few(inner) }),
      node('record', { fields: few(fc.record({ key: name, value: inner })) }),
      node('member', { target: inner, member: name }),
      node('index', { target: inner, index: inner }),
      node('call', { id: name, inputs }),
      node('call', { target: inner, id: name, inputs }),
      node('unary', { operator: fc.constantFrom('-', 'not'), operand: inner }),
      {
        weight: 4,
        arbitrary: node('binary', {
          operator: fc.constantFrom(...Array.from('+-*/%'), 'and', 'or', ...COMPARISONS),
          left: inner,
          right: inner,
        }),
      },
      node('conditional', { test: inner, whenTrue: inner, whenFalse: inner }),
    ),
  };
});

const line = fc.oneof(
  expression,
  node('assignment', { operator: fc.constantFrom(...ASSIGNMENTS), place: expression, value: expression }),
  node('let', { name, value: expression }),
  node('return', { value: expression }),
);

describe('any line', () => {
  test('parses back from its print', () => {
    fc.assert(
      fc.property(line, (syntax) => {
        expect(withoutSpans(parseLine(printLine(syntax)))).toEqual({ ok: true, syntax: withoutSpans(syntax) });
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  test('has spans that hold exactly the text of each part', () => {
    function checkSpans(text, syntax) {
      expect(printLine(parseLine(text.slice(syntax.start, syntax.end)).syntax)).toBe(printLine(syntax));
      for (const part of partsOf(syntax)) checkSpans(text, part);
    }
    fc.assert(
      fc.property(line.map(printLine), (text) => checkSpans(text, parseLine(text).syntax)),
      { seed: 2, numRuns: 300 },
    );
  });

  test('gives a result or a mistake within the text, whatever is typed', () => {
    const pieces = fc.constantFrom(
      ...Array.from('()[]{},.:?+-*/%<>=!\'"`\\ 1a😀'),
      ' not ',
      ' or ',
      ' as ',
      'let ',
      'e9',
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), (typed) => {
        const text = typed.join('');
        const parsed = parseLine(text);
        return parsed.ok || (parsed.span.start <= parsed.span.end && parsed.span.end <= text.length);
      }),
      { seed: 3, numRuns: 3000 },
    );
  });
});

test.each([
  ['1+2*3', '1 + 2 * 3'],
  ['(1+2)*3', '(1 + 2) * 3'],
  ['1-(2-3)', '1 - (2 - 3)'],
  ['not (a>1) and (b or c)', 'not a > 1 and (b or c)'],
  ['(a or b) ? (1) : (c ? 2 : 3)', 'a or b ? 1 : c ? 2 : 3'],
  ['x="it\'s"', "x = 'it\\'s'"],
  ['`Enemy`.hp-=.5', 'Enemy.hp -= 0.5'],
  ['f( a , b: 2, )', 'f(a, b: 2)'],
  ["path = 'C:\\games'", "path = 'C:\\\\games'"],
  ['x\u00a0=\t1', 'x = 1'],
])('%s prints as %s', (typed, printed) => {
  expect(printLine(parseLine(typed).syntax)).toBe(printed);
});

test.each([
  ['score = 1', 'To compare, write "=="', 6],
  ['a && b', 'Write "and"', 2],
  ['!done', 'Write "not"', 0],
  ['1 < x < 3', 'do not chain', 6],
  ["keyDown('A)", "no closing '", 8],
  ['keyDown(‘A’)', 'straight quotes', 8],
  ['max(1, 2', 'Expected "," or ")", but the line ends', 8],
  ['Enemy hp', 'Expected the end of the line, but found "hp"', 6],
  ['1e999', 'too large', 0],
  ['', 'Expected a value', 0],
])('the condition %s is refused at its place', (text, message, start) => {
  expect(parseExpression(text)).toMatchObject({
    ok: false,
    message: expect.stringContaining(message),
    span: { start },
  });
});

test.each([
  '('.repeat(20000),
  '-'.repeat(20000) + '1',
  '1' + '+1'.repeat(20000),
  'a' + '.b'.repeat(20000),
  'a?b:'.repeat(20000),
])('a line that nests without end is refused (%#)', (text) =>
  expect(parseLine(text).message).toContain('more than 200 operations'),
);

test('a signature names its inputs and their types', () => {
  expect(parseSignature('heal( who:`Big Boss`,amount : number )').syntax).toMatchObject({
    name: { name: 'heal' },
    inputs: [
      { name: { name: 'who' }, type: { name: 'Big Boss' } },
      { name: { name: 'amount' }, type: { name: 'number' } },
    ],
  });
  expect(parseSignature('heal(who)').message).toContain('a type for "who"');
});

test('data prints as the expression that has its value', () => {
  expect(printValue({ 'a b': [1, "it's", null], ok: true })).toBe("{`a b`: [1, 'it\\'s', none], ok: true}");
});
