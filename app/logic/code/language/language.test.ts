import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectOf } from '../../../../engine/testing/games.ts';
import { action, createChecker, defineBehavior, defineProvider, input, setting } from '../../../../index.ts';
import { colorsOf } from './colors.ts';
import { complete } from './complete.ts';
import { lineInBlock, problemsOf } from './context.ts';
import { hoverAt, signaturesAt } from './help.ts';
import { namesInUse } from './names-in-use.ts';

const wings = defineBehavior({
  id: 'wings',
  title: 'Wings',
  help: 'Lets it fly.',
  settings: [
    setting.number('lift', { default: 1 }),
    setting.text('style', { default: 'flap', choices: ['flap', 'glide'] }),
  ],
});
const soar = action({
  id: 'soar',
  title: 'Soar',
  help: 'Flies up.',
  sentence: '{target} soars {height} {manner}',
  inputs: [
    input.target(wings),
    input.number('height', { unit: 'px' }),
    input.text('manner', { default: 'fast', choices: ['fast', 'slow'] }),
  ],
  run() {},
});
const providers = [defineProvider({ id: 'flight', title: 'Flight', behaviors: [wings], instructions: [soar] })];
const checked = createChecker({ providers }).check(
  projectOf({
    variables: { score: 0, 'high score': 0 },
    types: {
      Bat: { groups: ['Hostile'], variables: { hp: 1 }, behaviors: { wings: {} } },
      Rock: { variables: { mass: 1 } },
    },
    scenes: { Cave: {} },
    events: [{ function: 'heal(who: Bat, amount: number)' }, { do: ["emit('won')"] }],
  }),
);

const BLOCK = { on: "signal('won')", do: ['let prey = nearest(Rock, vec(0, 0))'] };
const PATHS = { action: ['do', 1], condition: ['if', 0], trigger: ['on'], name: ['each'], signature: ['function'] };
const contextOf = (role) =>
  lineInBlock(checked, 'Main', ['name', 'signature'].includes(role) ? {} : BLOCK, PATHS[role], role);

/** `|` marks the caret. */
const at = (marked, role = 'action') => [marked.replace('|', ''), marked.indexOf('|'), contextOf(role)];
const completion = (marked, role) => complete(...at(marked, role), (section) => namesInUse(checked, section));
const labels = (marked, role) => completion(marked, role).offers.map(({ label }) => label);

function accept(marked, label, role) {
  const { span, offers } = completion(marked, role);
  const { insert, closing = '' } = offers.find((offer) => offer.label === label);
  const [line] = at(marked, role);
  return `${line.slice(0, span.start)}${insert}|${closing}${line.slice(span.end)}`;
}

describe('completion', () => {
  it.each([
    [
      '|',
      'action',
      ['prey', 'event', 'score', 'Bat', 'heal', 'create', 'wait', 'let'],
      ['keyDown', 'start', 'destroy'],
    ],
    ['|', 'condition', ['score', 'keyDown', 'count', 'tick', 'not'], ['prey', 'create', 'heal', 'let']],
    ['|', 'trigger', ['keyPressed', 'Bat'], ['score', 'keyDown']],
    ['Bat.|', 'trigger', ['collides'], ['hp', 'destroy', 'overlaps']],
    ['Bat.|', 'action', ['hp', 'x', 'wings', 'soar', 'destroy', 'heal'], ['mass', 'overlaps', 'collides']],
    ['prey.|', 'action', ['mass', 'destroy'], ['hp', 'wings', 'soar', 'heal']],
    ['score = Bat.h|', 'action', ['hp', 'overlaps'], ['destroy', 'soar']],
    ['score = max(1, nearest(Bat, prey).|', 'action', ['hp'], ['mass']],
    ['Rock.overlaps(Bat as Other) and Other.|', 'condition', ['hp'], ['mass']],
    ['// Bat.|', 'action', ['hp'], []],
    ['Bat.soar(1, |', 'action', ['fast', 'slow'], ['score']],
    ['Bat.soar(h|', 'action', ['height:', 'score'], ['fast']],
    ['keyDown("|")', 'condition', ['Space', 'ArrowLeft'], ['score']],
    ['heal(who: |', 'signature', ['number', 'Bat'], ['score']],
    ['H|', 'name', ['Hostile'], ['score']],
  ])('%s in a %s', (marked, role, wanted, unwanted) => {
    const offered = labels(marked, role);
    expect(offered).toEqual(expect.arrayContaining(wanted));
    expect(offered.filter((label) => unwanted.includes(label))).toEqual([]);
  });

  it.each([
    ['Bat.wings.|', ['lift', 'style']],
    ["Bat.wings.style = '|", ['flap', 'glide']],
    ["Bat.soar(manner: 's|')", ['fast', 'slow']],
    ["goToScene('|')", ['Main', 'Cave']],
    ["emit('|')", ['won']],
    ['create(|', ['Bat', 'Rock']],
    ['print(event.|', ['value', 'name']],
    ['score = vec(1, 2).|', ['x', 'y']],
    ['score = 1 a|', ['and', 'or', 'as']],
    ["print('sc|')", []],
    ['let sc|', []],
    ['score = 1|', []],
    ['Nobody.|', []],
  ])('%s offers just %j', (marked, expected) => {
    expect(labels(marked).toSorted()).toEqual(expected.toSorted());
  });

  it('writes backticks, quotes and brackets where they are needed', () => {
    expect(accept('hi| += 1', 'high score')).toBe('`high score`| += 1');
    expect(accept('`high s|` += 1', 'high score')).toBe('`high score`| += 1');
    expect(accept("goToScene('C|)", 'Cave')).toBe("goToScene('Cave'|)");
    expect(accept('Bat.de|', 'destroy')).toBe('Bat.destroy()|');
    expect(accept('Bat.s|', 'soar')).toBe('Bat.soar(|)');
    expect(accept('Bat.s|oa(5)', 'soar')).toBe('Bat.soar|(5)');
  });
});

describe('help', () => {
  it('shows the inputs of the call that the caret is in, and which is being typed', () => {
    const active = (marked) => {
      const [{ usage, inputs, active: index }] = signaturesAt(...at(marked));
      return usage.slice(inputs[index].span.start, inputs[index].span.end);
    };
    expect(active('Bat.soar(|')).toBe('height: number');
    expect(active('Bat.soar(max(1, [2, 3][0]), |')).toBe("manner: text = 'fast'");
    expect(active('heal(amount: (1 + |')).toBe('amount: number');
    expect(active('Bat.heal(|')).toBe('amount: number');
    expect(signaturesAt(...at('Bat.soar(1)|'))).toEqual([]);
  });

  it('explains what the pointer rests on', () => {
    expect(hoverAt(...at('Bat.so|ar(1)')).help).toBe('Flies up.');
    expect(hoverAt(...at('B|at.soar(1)'))).toMatchObject({
      title: 'Bat: type',
      help: 'Here: every one of them, in turn.',
    });
    expect(hoverAt(...at('sc|ore = 1')).title).toBe('score: number');
  });
});

describe('errors', () => {
  it('are those of the part that is being edited', () => {
    const context = { ...contextOf('action'), around: { before: 'Bat.soar(', after: ', nonsense)' } };
    expect(problemsOf('1 + scor', context)).toMatchObject([{ span: { start: 4, end: 8 } }]);
    expect(problemsOf('score', context)).toEqual([]);
  });
});

it('colours names by what they are', () => {
  const colors = colorsOf("not Bat.soar(score, 'a", contextOf('action').environment).map(({ color }) => color);
  expect(colors.filter((color) => color !== 'plain')).toEqual(['keyword', 'node', 'call', 'variable', 'value']);
});

it('copes with any half-typed line', () => {
  const piece = fc.constantFrom(
    ...'Bat soar heal wings event as let // . , : = ( ) [ ] { } \' " ` \\ 1'.split(' '),
    ' ',
  );
  const property = fc.property(
    fc.array(piece),
    fc.nat(),
    fc.constantFrom(...Object.keys(PATHS)),
    (pieces, place, role) => {
      const line = pieces.join('');
      const inputs = [line, place % (line.length + 1), contextOf(role)];
      const { span } = complete(...inputs);
      expect(span.start <= inputs[1] && inputs[1] <= span.end).toBe(true);
      signaturesAt(...inputs);
      hoverAt(...inputs);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
