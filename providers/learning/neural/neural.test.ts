import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { checkProject, createGame } from '../../../index.ts';
import { denseLayers, learning, Network, pictureLayers, writeOnnx } from '../index.ts';
import { pictureToText } from '../pictures/picture.ts';
import { pictureOfStrokes } from '../pictures/strokes.ts';
import { hashOf } from './definition.ts';

const options = { providers: [learning] };
const NUMBERS = { inputs: 2, layers: denseLayers([8], 1), optimizer: { rate: 0.05 } };
const SHAPE = { width: 12, height: 12, channels: 1 };
const PICTURES = { inputs: SHAPE, layers: pictureLayers(2), labels: ['flat', 'tall'], optimizer: { rate: 0.01 } };

function projectOf(network, events = [], more = {}) {
  const behaviors = { neuralNetwork: { network: 'Net' } };
  const nodes = [
    ...['A', 'B', 'C'].map((name) => ({ name, behaviors })),
    { name: 'Pad', x: 200, y: 200, width: 200, height: 200, behaviors: { sketchPad: {} } },
    { name: 'Board', behaviors: { drawing: {} } },
    { name: 'Sprite' },
  ];
  return {
    playsheet: 1,
    variables: { seen: '' },
    networks: { Net: network },
    scenes: { Main: { nodes } },
    sheets: { Main: { events } },
    ...more,
  };
}

function gameOf(...parts) {
  const game = createGame(projectOf(...parts), options);
  game.step();
  return game;
}

const answer = (game, node) => game.get(`${node}.predict([1, 0.5])`);

describe('networks of numbers', () => {
  const XOR = ['[0, 0], [0]', '[0, 1], [1]', '[true, false], 1', 'vec(1, 1), [0]'];
  const answers = '[[0, 0], [0, 1], [1, 0], [1, 1]]';
  const learned = (game) =>
    JSON.parse(answers).map((inputs) => Math.abs(Math.round(game.get(`A.predict([${inputs.join()}])`)[0])));

  test('lines train one, and leave those of other nodes alone', () => {
    const game = gameOf(NUMBERS, [
      { on: "signal('go')", do: [{ repeat: '400', do: XOR.map((each) => `A.trainNetwork(${each})`) }] },
    ]);
    const before = answer(game, 'B');
    game.run("emit('go')");
    game.step(2);
    expect([learned(game), answer(game, 'B'), game.faults]).toEqual([[0, 1, 1, 0], before, []]);
    expect(game.get('A.networkLoss()')).toBeLessThan(0.05);
  });

  test('learning examples is spread over ticks, and goes on alike from a snapshot', () => {
    const events = [
      { on: 'start()', do: [...XOR.map((each) => `A.addExample(${each})`), 'A.learnExamples(400)'] },
      { on: 'A.examplesLearned()', do: ["seen += 'done'"] },
    ];
    const [game, other] = [gameOf(NUMBERS, events), createGame(projectOf(NUMBERS, events), { ...options, seed: 9 })];
    expect(game.get('A.isLearningExamples()')).toBe(true);
    other.restore(JSON.parse(JSON.stringify(game.snapshot())));
    for (const each of [game, other]) each.step(10);
    expect(other.snapshot()).toEqual(game.snapshot());
    expect([learned(other), other.get('seen'), answer(other, 'B')]).toEqual([[0, 1, 1, 0], 'done', answer(game, 'B')]);
  });

  test('they are copied, mutated, crossed, saved, loaded and reset', () => {
    const game = gameOf(NUMBERS);
    const [a, b] = [answer(game, 'A'), answer(game, 'B')];
    const after = (line, node = 'C') => (game.run(line), answer(game, node));
    expect(a).not.toEqual(b);
    expect(after('C.copyNetwork(A)')).toEqual(a);
    expect(after('C.mutateNetwork(1)')).not.toEqual(a);
    const crossed = after('C.crossNetworks(A, B)');
    expect([a, b]).not.toContainEqual(crossed);
    expect(after('B.loadNetwork(C.networkAsText())', 'B')).toEqual(crossed);
    expect(after("B.loadNetwork('')", 'B')).toEqual(crossed);
    expect(after('C.randomizeNetwork()')).not.toEqual(crossed);
    expect(after('B.resetNetwork()', 'B')).toEqual(b);
    game.run('A.setNetworkRate(0)');
    expect([after('A.trainNetwork([1, 1], 9)', 'A'), game.faults]).toEqual([a, []]);
  });

  test("a destroyed node's network can still be kept", () => {
    const game = gameOf(NUMBERS, [{ on: 'A.destroyed()', do: ['seen = A.networkAsText()'] }]);
    game.run('A.mutateNetwork(1)');
    const last = answer(game, 'A');
    game.run('A.destroy()');
    game.restore(JSON.parse(JSON.stringify(game.snapshot())));
    game.step(3);
    game.run('B.loadNetwork(seen)');
    expect([answer(game, 'B'), game.faults]).toEqual([last, []]);
  });

  test('stored weights, or an ONNX model, answer for every node', () => {
    const network = new Network(NUMBERS, { seed: 5 });
    const onnx = Buffer.from(writeOnnx(network)).toString('base64');
    for (const entry of [network.save(), { inputs: 2, layers: [], onnx }])
      expect(answer(gameOf(entry), 'B')).toEqual(network.predict([1, 0.5]));
  });

  test('weights that no longer fit give a warning, and the game runs', () => {
    const entry = { ...new Network(NUMBERS).save(), layers: denseLayers([9], 1) };
    expect(checkProject(projectOf(entry), options)).toMatchObject([
      { severity: 'warning', path: '/networks/Net', message: expect.stringContaining('Teach it again') },
    ]);
    expect(answer(gameOf(entry), 'A')).toHaveLength(1);
  });

  test("an older project's own field of this name is left alone", () => {
    for (const networks of [['a'], 3, { home: { ip: 1 }, work: null }])
      expect(checkProject({ playsheet: 1, networks }, options)).toEqual([]);
  });

  test.each([
    ['A.trainNetwork([1], [1])', 'The network of A takes 2 inputs, but got 1.'],
    ['A.trainNetwork([1, 1], [1, 2])', 'gives 1 outputs, but the answer has 2'],
    ["A.addExample([1, 1], 'cat')", 'no label "cat"'],
    ["A.trainNetwork(['a', 1], [1])", 'takes numbers, flags, points'],
    ['A.trainNetwork([1, 1], [1e30])', 'diverged'],
    ['seen = A.recognize(Pad)', 'takes numbers, not pictures'],
    ['A.learnExamples()', 'no examples'],
    ["A.loadNetwork('{')", 'no saved network'],
  ])('%s is a fault that changes no answer', (line, message) => {
    const game = gameOf(NUMBERS, [{ on: 'every(0.01)', if: ['tick == 2'], do: [line] }]);
    const before = answer(game, 'A');
    game.step();
    expect([game.faults, answer(game, 'A')]).toMatchObject([[{ message: expect.stringContaining(message) }], before]);
  });
});

describe('pictures', () => {
  function bar(isTall) {
    const data = Uint8Array.from({ length: 400 }, (_, at) =>
      Math.abs((isTall ? at % 20 : Math.floor(at / 20)) - 10) < 2 ? 0 : 255,
    );
    return {
      kind: 'image',
      data: `data:image/png;base64,${Buffer.from(encode({ width: 20, height: 20, channels: 1, data })).toString('base64')}`,
    };
  }
  const line = (x, y) =>
    pictureToText(
      pictureOfStrokes(
        [
          {
            points: [
              { x: 0, y: 0 },
              { x, y },
            ],
          },
        ],
        SHAPE,
      ),
    );
  const svg = { kind: 'image', data: 'data:image/svg+xml,<svg/>' };
  const assets = { wide: bar(false), high: bar(true), prepared: svg, other: { ...svg, frameWidth: 3 } };

  test("taught from the project's pictures and from images, it tells what a sketch, a drawing and an image show", () => {
    const network = {
      ...PICTURES,
      examples: { flat: [line(9, 1)], tall: [line(1, 9)] },
      images: { [hashOf(svg)]: line(0, 5) },
    };
    const events = [
      {
        on: 'start()',
        do: ["A.addImageExample('wide', 'flat')", "A.addExample(A.imageInputs('high'), 'tall')", 'A.learnExamples(40)'],
      },
      { on: 'Pad.strokeEnded()', do: ['seen += A.recognize(Pad)'] },
    ];
    const game = gameOf(network, events, { assets });
    game.step(40);
    expect(game.get('[A.recognize(Pad), Pad.hasSketch()]')).toEqual(['', false]);

    game.input.movePointer(150, 120);
    game.input.press('MouseLeft');
    game.step();
    game.input.movePointer(155, 900);
    game.step();
    game.input.release('MouseLeft');
    game.step(2);
    expect(game.get('[seen, Pad.hasSketch(), A.labelFor(Pad)]')).toEqual(['tall', true, 'tall']);
    expect(game.get("A.certainty(Pad) == A.certainty(Pad, 'tall') and A.certainty(Pad, 'flat') < 0.2")).toBe(true);

    for (const action of ['Pad.clearSketch()', 'Board.drawLine(vec(0, 0), vec(300, 9))', "Sprite.image = 'high'"])
      game.run(action);
    const asked =
      "[A.recognize(Pad), A.recognize(Board), A.recognize(Sprite), A.recognizeImage('wide'), A.recognizeImage('prepared')]";
    expect([game.get(asked), game.faults]).toEqual([['', 'flat', 'tall', 'flat', 'tall'], []]);
    expect(() => game.get("A.recognizeImage('other')")).toThrow('Prepare images');
  });

  test("a node shows its image's present frame", () => {
    const data = Uint8Array.from({ length: 200 }, (_, at) =>
      at === 45 || at === 46 || at === 55 || at === 75 ? 0 : 255,
    );
    const png = Buffer.from(encode({ width: 20, height: 10, channels: 1, data })).toString('base64');
    const strip = { kind: 'image', frameWidth: 10, data: `data:image/png;base64,${png}` };
    const game = gameOf({ inputs: { width: 4, height: 4, channels: 1 }, layers: [] }, [], { assets: { strip } });
    game.run("Sprite.image = 'strip'");
    const edges = () =>
      game.get('A.predict(Sprite)').flatMap((value, at) => (value > 0 && (at === 1 || at === 4) ? [at] : []));
    expect(edges()).toEqual([4]);
    game.run('Sprite.frame = 1');
    expect(edges()).toEqual([1]);
  });
});
