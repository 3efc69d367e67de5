import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnosticsOf, onStart, play, projectOf } from '../../engine/testing/games.ts';
import { createGame, formatProject, parseProject } from '../../index.ts';
import { clustersOf } from './characters.ts';
import { layOut, placeLines } from './layout.ts';
import { asLiteral, parseMarkup, plainTextOf } from './markup.ts';

const SEEDED = { seed: 18, numRuns: 300 };
const fonts = {
  Even: {
    faces: [{ widths: { 1000: 'abcdefghijAV -' }, kerning: { '-200': 'AV' }, data: 'data:font/ttf;base64,AAAA' }],
  },
  Pixels: {
    bitmap: {
      size: 8,
      base: 7,
      lineHeight: 8,
      pages: ['sheet'],
      glyphs: { a: [0, 0, 5, 7, 1, 0, 6], ' ': [0, 0, 0, 0, 0, 0, 4] },
    },
  },
};
const project = { playsheet: 1, fonts };
const laid = (text, spec) => layOut(project, { text, font: 'Even', size: 10, ...spec });
const runsOf = ({ lines }) => lines.map(({ runs }) => runs.map(({ drawn }) => drawn.text));
const wrapped = (text, ems) => runsOf(laid(text, { wrap: true, width: ems * 10 })).map((runs) => runs.join(''));

describe('wrapping', () => {
  test.each([
    ['abc de fghij\n\nabcdefghij', 6, ['abc de', 'fghij', '', 'abcdef', 'ghij']],
    ['你好世界。再见', 4, ['你好世', '界。再见']],
    ['他说「你好」', 3, ['他说', '「你', '好」']],
    ['ab-cd ef', 4, ['ab-', 'cd', 'ef']],
    ['a b\u00a0cd', 4, ['a', 'b\u00a0cd']],
    ['abc\u00addef', 5, ['abc-', 'def']],
    ['a\r\nb', 9, ['a', 'b']],
    ['👩‍👩‍👧👍🏽🇫🇷', 1, ['👩‍👩‍👧', '👍🏽', '🇫🇷']],
  ])('%j in %d ems', (text, ems, lines) => expect(wrapped(text, ems)).toEqual(lines));

  test('loses no character, and keeps within the width wherever one character fits', () => {
    const pieces = fc.constantFrom(...Array.from('ab -\n。「你Жשל١😀\u0301'), 'word ');
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 40 }), fc.integer({ min: 13, max: 90 }), (text, width) => {
        const { lines } = laid(text, { wrap: true, width });
        const clusters = lines
          .flatMap(({ runs }) => runs.flatMap((run) => run.clusters))
          .toSorted((a, b) => a.index - b.index);
        expect(
          clusters
            .map((each) => each.text)
            .join('')
            .replace(/\s/g, ''),
        ).toBe(text.replace(/\s/g, ''));
        for (const line of lines) expect(line.width).toBeLessThanOrEqual(width + 1e-6);
      }),
      SEEDED,
    );
  });

  test('accents, flags and Indian vowel signs stay with their letters', () => {
    expect(clustersOf('e\u0301🇩🇪🇫🇷कि')).toEqual(['e\u0301', '🇩🇪', '🇫🇷', 'कि']);
  });
});

test('widths come from the font, with its kerning, and else from the plain font', () => {
  expect([laid('AV').width, laid('VA').width]).toEqual([18, 20]);
  expect(laid('Жш', { font: '' }).width).toBeCloseTo(9.23 + 8.02);
  expect(laid('a a', { font: 'Pixels', size: 16 }).width).toBe(32);
});

test('an Arabic letter has the width of the form that it takes', () => {
  const faces = [{ widths: { 900: 'با' }, initial: { 100: 'ب' }, medial: { 200: 'ب' }, final: { 300: 'ا' } }];
  expect(layOut({ fonts: { A: { faces } } }, { text: 'بباب', font: 'A', size: 10 }).width).toBeCloseTo(15);
});

test('shrinking finds the largest size that fits, and stops at the smallest', () => {
  const box = { size: 40, width: 50, height: 25, shrinkTo: 4 };
  expect(laid('abcde', box).size).toBe(10);
  expect(runsOf(laid('abcde abcde', { ...box, wrap: true }))).toEqual([['abcde'], ['abcde']]);
  expect(laid('abcdefghij', { ...box, shrinkTo: 8 }).size).toBe(8);
  expect(runsOf(laid('abcdefghij', { width: 50, ellipsis: true }))).toEqual([['abcd', '…']]);
});

test('runs stand in their visual order', () => {
  expect(runsOf(laid('שלום abc 12 עולם!'))).toEqual([[' עולם!', 'abc 12', 'שלום ']]);
  expect(runsOf(laid('a [b]אב[/b] גד b', { isMarkup: true }))).toEqual([['a ', ' גד', 'אב', ' b']]);
  const lines = placeLines(laid('אב\nab'), { left: 0, top: 0, width: 100, align: 'left', mirrors: true });
  expect(lines.map(({ x }) => x)).toEqual([100, 0]);
});

test('a bitmap font gives glyphs, and leaves other characters to the plain font', () => {
  const [{ runs }] = placeLines(laid('aaz', { font: 'Pixels', size: 16 }), {
    left: 0,
    top: 0,
    width: 0,
    align: 'left',
  });
  expect(runs.map(({ images }) => images?.map(({ left, top }) => [left, top]))).toEqual([
    [
      [2, -14],
      [14, -14],
    ],
    undefined,
  ]);
});

describe('markup', () => {
  test('nests, and keeps what is no tag', () => {
    const spans = parseMarkup('[color=red]a[b]b[color=#00f]c[/color]d[/color][/b][img=coin][[b] [x] [/i]');
    expect(spans.map(({ text, color, bold, image }) => [image ?? text, color, bold])).toEqual([
      ['a', 'red', false],
      ['b', 'red', true],
      ['c', '#00f', true],
      ['d', 'red', true],
      ['coin', '', false],
      ['[b] [x] [/i]', '', false],
    ]);
  });

  const pieces = fc.constantFrom(
    '[',
    ']',
    '/',
    'b',
    '[b]',
    '[/b]',
    '[img=',
    '[color=',
    'red',
    '[size=200%]',
    '{0}',
    '\n',
    'א',
    '\ud83d',
  );
  const markup = fc.string({ unit: pieces, maxLength: 12 });

  test('no value changes how any markup round it reads', () => {
    fc.assert(
      fc.property(markup, markup, markup, (before, value, after) => {
        const withValue = (text) => parseMarkup(before + asLiteral(`<${text}\ufdd1>`) + after);
        const expected = withValue('').map((span) => ({ ...span, text: span.text.replace('<>', () => `<${value}>`) }));
        expect(withValue(value)).toEqual(expected);
        expect(Number.isFinite(laid(before + value, { isMarkup: true, wrap: true, width: 30 }).height)).toBe(true);
      }),
      SEEDED,
    );
  });

  test('a value cannot complete a tag', () => expect(plainTextOf(`[${asLiteral('b')}]`)).toBe('[b]'));
});

const label = (text, behaviors, more) => ({ name: 'Label', text, textSize: 10, width: 60, behaviors, ...more });

test("a node's text and values are never read as markup", () => {
  const nodes = [label('[b]', { textStyle: { font: 'Even', markup: '[b]{text}[/b]' } })];
  const game = play({ fonts, nodes });
  const width = game.get('Label.textWidth()');
  expect(width).toBe(laid('[b]', { bold: true }).width);
  game.run("Label.setMarkup('[b]{0}[/b]{1}', '[b]', 'a')");
  expect(game.get('Label.textWidth()')).toBeCloseTo(width + 10);
  game.run("Label.setMarkup('[i]a[/i]')");
  expect(game.get('Label.textWidth()')).toBe(10);
});

test('joining a value to markup is a warning', () => {
  const lines = ["Label.setMarkup('a' + who)", 'Label.textStyle.markup += who', "Label.setMarkup('a+' + 'b', who + 1)"];
  const parts = { variables: { who: '' }, nodes: [label('', { textStyle: {} })], events: [onStart(...lines)] };
  expect(diagnosticsOf(parts).map(({ path }) => path)).toEqual([
    '/sheets/Main/events/0/do/0',
    '/sheets/Main/events/0/do/1',
  ]);
});

test('a sheet reads the size of a text, and tweens its style', () => {
  const nodes = [label('abc def ghi', { textStyle: { font: 'Even', wrap: true, lineSpacing: 2 } })];
  const game = play({ fonts, nodes, events: [onStart("Label.tween('textStyle.outline', 4, 0.05)")] }, 5);
  const line = '[Label.textWidth(), Label.textHeight(), Label.textLineCount(), Label.textStyle.outline]';
  expect(game.get(line)).toEqual([30, 60, 3, 4]);
});

test('the typewriter reveals a text, starts again for another, and goes on through an addition', () => {
  const events = [
    { on: 'Label.characterTyped()', do: ['typed += event.character'] },
    { on: 'Label.typewriterFinished()', do: ["typed += '|'"] },
  ];
  const game = play({ variables: { typed: '' }, nodes: [label('a 😀', { typewriter: { speed: 20 } })], events }, 12);
  expect(game.get('[typed, Label.isRevealingText()]')).toEqual(['a😀|', false]);
  game.run("Label.text += 'b'");
  game.step(5);
  game.run("Label.text = 'xyz'");
  expect(game.get('Label.isRevealingText()')).toBe(true);
  game.step(3);
  game.run('Label.finishTypewriter()');
  game.step(3);
  expect(game.get('typed')).toBe('a😀|b|x|');
});

test('fonts keep their form in a file, and what they lack is a warning', () => {
  expect(parseProject(formatProject(project))).toEqual(project);
  const nodes = [label('', { textStyle: { markup: '[img=con]' } })];
  const messages = diagnosticsOf({ fonts: { Raw: { faces: [{ data: 'data:,' }] } }, nodes }).map(
    ({ message }) => message,
  );
  expect(messages).toEqual([expect.stringContaining('"Raw" has no widths'), 'There is no image "con".']);
});

describe('the dialogue box', () => {
  function talking(blocks, dialogueBox) {
    const graphs = { Talk: { kind: 'dialogue', nodes: { Start: { blocks } } } };
    const game = createGame(
      projectOf({ graphs, dialogueBox, variables: { who: '[b]' }, events: [onStart("startDialogue('Talk')")] }),
    );
    game.step();
    return game;
  }
  function drawn(game) {
    const lines = [];
    game.sketch('draw', { box() {}, path() {}, write: (block) => lines.push(...block.lines) });
    return lines;
  }
  const said = (game) => drawn(game).map(({ runs }) => runs.map((run) => run.shown ?? run.text).join(''));

  test('keeps a long Russian line on the screen', () => {
    const lines = drawn(talking([{ type: 'say', text: 'Широкие жёлтые шмели жужжат. '.repeat(70) }]));
    expect(lines.length).toBeGreaterThan(15);
    for (const { x, baseline, runs } of lines) {
      expect(x + runs[0].width).toBeLessThanOrEqual(760);
      expect(baseline).toBeLessThan(580);
    }
  });

  test('takes markup and words from the project, and leaves values as they are', () => {
    const blocks = [
      { type: 'say', text: '[b]Hi[/b] {who}' },
      { type: 'choice', text: 'Bye' },
    ];
    const game = talking(blocks, { markup: true, choice: '> {text}' });
    expect([said(game), game.get('dialogueText')]).toEqual([['Hi [b]', '> Bye'], 'Hi [b]']);
    expect(talking(blocks).get('dialogueText')).toBe('[b]Hi[/b] [b]');
  });

  test('types a line out, and the first key only hurries it', () => {
    const game = talking(
      [
        { type: 'say', text: 'Hello' },
        { type: 'choice', text: 'Bye' },
      ],
      { speed: 30 },
    );
    game.step(4);
    expect(said(game)).toEqual(['He']);
    game.input.press('Space');
    game.step();
    expect(said(game)).toEqual(['Hello', '1. Bye']);
  });
});
