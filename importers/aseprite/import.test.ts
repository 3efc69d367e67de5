import { describe, expect, test } from 'vitest';
import { checkProject, createGame, formatProject, parseProject } from '../../index.ts';
import { framesPlayed } from '../../sheets/looks.ts';
import { HARMLESS_FORMS } from '../../sheets/testing/saved-forms.ts';
import { readPng } from '../bitmap.ts';
import { findAmong } from '../paths.ts';
import { evenlyTimed } from '../timing.ts';
import { importAseprite } from './import.ts';
import * as ase from './testing/files.ts';

const { aseFile, cel, layer, link, slice, tags, RED, GREEN, BLUE, CLEAR } = ase;

function read(content, { name = 'hero.aseprite', into = { playsheet: 1 }, image = ase.pngOf([RED, GREEN]) } = {}) {
  const result = importAseprite(
    into,
    { name, content },
    { find: findAmong(image ? [{ name: 'hero.png', content: image }] : []) },
  );
  const project = parseProject(formatProject(result.project));
  expect(checkProject(project)).toEqual([]);
  return { ...result, project, image: project.assets[result.asset] };
}

function pixelsIn({ data }) {
  const bitmap = readPng(Buffer.from(data.split(',')[1], 'base64'));
  return Array.from({ length: bitmap.data.length / 4 }, (_, at) => [...bitmap.data.subarray(at * 4, at * 4 + 4)]);
}
const pixelsOf = (...inputs) => pixelsIn(read(aseFile(...inputs)).image);

describe('pixels', () => {
  test('visible layers are flattened, with linked, raw and overhanging cels', () => {
    const layers = [layer(), layer(), layer({ flags: 0 }), layer({ flags: 65 })];
    const hidden = [2, 3].map((index) => cel([BLUE, BLUE], { index }));
    const first = [...layers, cel([RED, RED]), cel([BLUE, GREEN], { index: 1, x: -1, isRaw: true }), ...hidden];
    expect(pixelsOf([first, [link(0)], []])).toEqual([GREEN, RED, RED, RED, CLEAR, CLEAR]);
  });

  test("a cel's z-index moves it among the layers", () => {
    expect(pixelsOf([[layer(), layer(), cel([RED], { z: 1 }), cel([BLUE, BLUE], { index: 1 })]])).toEqual([RED, BLUE]);
  });

  test("a hidden group hides its layers, and a group's opacity counts if the file says so", () => {
    const group = (more) => [
      [
        layer({ type: 1, opacity: 51, ...more }),
        layer({ level: 1 }),
        layer({ level: 1 }),
        cel([RED], { index: 1 }),
        cel([BLUE], { index: 2 }),
      ],
    ];
    const results = [pixelsOf(group({ flags: 0 })), pixelsOf(group()), pixelsOf(group(), { flags: 3 })];
    expect(results.map(([pixel]) => pixel)).toEqual([CLEAR, BLUE, [0, 0, 255, 51]]);
  });

  test.each([
    [0, [100, 200, 50]],
    [1, [78, 78, 10]],
    [2, [222, 222, 90]],
    [3, [188, 157, 20]],
    [4, [100, 100, 50]],
    [5, [200, 200, 50]],
    [6, [255, 255, 62]],
    [7, [115, 57, 0]],
    [8, [157, 188, 20]],
    [9, [191, 134, 26]],
    [10, [100, 100, 0]],
    [11, [143, 143, 80]],
    [12, [69, 169, 19]],
    [13, [200, 100, 50]],
    [14, [71, 171, 21]],
    [15, [229, 129, 79]],
    [16, [255, 255, 100]],
    [17, [100, 0, 0]],
    [18, [255, 128, 255]],
  ])('blend mode %d mixes with what is beneath, and is plain over nothing', (mode, mixed) => {
    const above = [100, 200, 50, 255];
    const [over, alone] = pixelsOf([
      [layer(), layer({ mode }), cel([[200, 100, 50, 255]]), cel([above, above], { index: 1 })],
    ]);
    for (const [at, channel] of mixed.entries()) expect(Math.abs(over[at] - channel)).toBeLessThanOrEqual(2);
    expect(alone).toEqual(above);
  });

  test('the opacities of a layer and its cel multiply', () => {
    expect(
      pixelsOf([[layer(), layer({ opacity: 102 }), cel([RED]), cel([BLUE, BLUE], { index: 1, opacity: 128 })]]),
    ).toEqual([
      [204, 0, 51, 255],
      [0, 0, 255, 51],
    ]);
  });

  test('grey and indexed pixels get their colours, and only a background shows the transparent index', () => {
    expect(
      pixelsOf(
        [
          [
            layer(),
            cel([
              [9, 255],
              [7, 128],
            ]),
          ],
        ],
        { depth: 16 },
      ),
    ).toEqual([
      [9, 9, 9, 255],
      [7, 7, 7, 128],
    ]);
    const indexed = { depth: 8, transparent: 1 };
    const frames = [
      [ase.palette([RED, GREEN]), ase.oldPalette([BLUE]), layer(), cel([0, 1])],
      [ase.palette([BLUE]), link(0)],
    ];
    expect(pixelsOf(frames, indexed)).toEqual([RED, CLEAR, BLUE, CLEAR]);
    expect(pixelsOf([[ase.oldPalette([RED, GREEN]), layer({ flags: 9 }), cel([0, 1])]], indexed)).toEqual([RED, GREEN]);
  });

  test('a tilemap layer shows its tiles, flipped each way', () => {
    const set = ase.tileset([CLEAR, CLEAR, CLEAR, CLEAR, RED, GREEN, BLUE, CLEAR]);
    const map = ase.tilemap([1, 0, 1 + ase.FLIP_X, 1 + ase.FLIP_Y, 1 + ase.DIAGONAL]);
    const topRow = pixelsOf([[set, layer({ type: 2 }), map]], { width: 10, height: 2 }).slice(0, 10);
    expect(topRow).toEqual([RED, GREEN, CLEAR, CLEAR, GREEN, RED, BLUE, CLEAR, RED, BLUE]);
  });
});

describe('animations', () => {
  const withTags = (lengths, ...all) => aseFile([[layer(), tags(...all)], [], []], { lengths });

  test.each([
    [0, 0, [100, 100, 100], '012', true],
    [1, 1, [100, 100, 100], '210', false],
    [2, 0, [100, 100, 100], '0121', true],
    [3, 0, [100, 100, 100], '2101', true],
    [2, 1, [100, 100, 100], '012', false],
    [2, 2, [100, 100, 100], '01210', false],
    [3, 3, [100, 100, 100], '2101210', false],
    [0, 2, [100, 200, 100], '01120112', false],
    [2, 0, [200, 100, 300], '0012221', true],
  ])('direction %d with %d repeats and the lengths %j plays %s', (direction, repeat, lengths, played, loops) => {
    const { run } = read(withTags(lengths, ['run', 0, 2, direction, repeat])).image.animations;
    expect([framesPlayed(run).join(''), run.fps ?? 10, run.loop ?? true]).toEqual([played, 10, loops]);
  });

  test('odd lengths are kept to the tick', () => {
    const { frames, fps } = evenlyTimed([83, 101, 47].map((milliseconds, frame) => ({ frame, milliseconds })));
    expect([fps, frames.indexOf(1), frames.indexOf(2), frames.length]).toEqual([60, 5, 11, 14]);
  });

  test('frames with no tag are one animation, and what is left out is said', () => {
    expect(read(aseFile([[], []], { lengths: [50, 50] })).image).toMatchObject({
      frameWidth: 2,
      animations: { default: { frames: [0, 1], fps: 20 } },
    });
    expect(read(aseFile([[tags(['far', 4, 5]), ase.userData('loud')]])).leftOut).toEqual([
      'User data: “loud”.',
      'Frames of tags that the sprite does not have: “far”.',
    ]);
  });
});

describe('slices', () => {
  const SIZE = { width: 16, height: 8 };
  const marked = [
    slice('Hitbox', 0, [0, 4, 2, 4, 6]),
    slice('pivot', 2, [0, 7, 6, 2, 2, 1, 2]),
    slice('hand', 0, [0, 10, 2, 2, 2], [1, 14, 2, 2, 2]),
  ];

  test('a hitbox, a pivot and points make a type that plays', () => {
    const { project, leftOut } = read(aseFile([marked, []], SIZE));
    const game = createGame({
      ...project,
      scenes: { Main: { nodes: [{ type: 'hero', name: 'Hero', x: 100, y: 100, behaviors: { solid: {} } }] } },
    });
    expect([game.get('[rayPoint(vec(0, 96), vec(200, 96)).x, rayPoint(vec(98, 0), vec(98, 200)).y]'), leftOut]).toEqual(
      [[96, 94], []],
    );
    expect(project.types.hero.behaviors.namedPoints.points).toEqual({
      hand: { x: 11 / 16, y: 3 / 8, frames: { hero: { 1: { x: 15 / 16, y: 3 / 8 } } } },
    });
  });

  test('a nine-patch gives margins, to the image or to one that is cut from it', () => {
    const chunks = [
      layer(),
      cel([RED], { x: 8, y: 1 }),
      slice('all', 1, [0, 0, 0, 16, 8, 1, 2, 12, 2]),
      slice('button', 1, [0, 8, 1, 6, 6, 2, 2, 2, 3]),
    ];
    const { project } = read(aseFile([chunks], SIZE));
    const button = project.assets['hero button'];
    expect([project.assets.hero.margins, button.margins, project.types]).toEqual([
      [1, 2, 3, 4],
      [2, 2, 2, 1],
      undefined,
    ]);
    expect([pixelsIn(button).length, pixelsIn(button)[0]]).toEqual([36, RED]);
  });

  test('importing again updates the asset and the type, and keeps what was done in the editor', () => {
    const { project, image } = read(aseFile([[...marked, tags(['run', 0, 1], ['gone', 0, 0])], []], SIZE));
    const animations = { ...image.animations, run: { ...image.animations.run, loop: false }, own: { frames: [1] } };
    const knight = { ...project.types.hero, image: 'knight', variables: { hp: 3 } };
    const into = { playsheet: 1, assets: { knight: { ...image, animations } }, types: { Knight: knight } };
    const again = read(aseFile([[marked[1], tags(['run', 0, 2])], [], []], { width: 64, height: 8 }), { into });
    expect([again.isUpdate, Object.keys(again.project.assets), again.image.frameWidth]).toEqual([true, ['knight'], 64]);
    expect(again.image.animations).toEqual({ own: { frames: [1] }, run: { frames: [0, 1, 2], loop: false } });
    const { width, pivotX, variables, behaviors } = again.project.types.Knight;
    expect([width, pivotX, variables, Object.keys(behaviors)]).toEqual([64, 0.125, { hp: 3 }, ['animator']]);
  });
});

describe('exported sheets', () => {
  const sheet = (data, more) =>
    read(typeof data.frames === 'object' ? JSON.stringify(data, null, 1) : data, { name: 'hero.json', ...more });

  test.each([true, false])('trimmed frames are put back in place (hash: %s)', (isHash) => {
    const { image, project } = sheet(ase.sheetData(isHash));
    expect(pixelsIn(image)).toEqual([RED, CLEAR, CLEAR, CLEAR, CLEAR, GREEN]);
    expect([image.animations, project.types.hero.pivotX]).toEqual([
      { côté: { frames: [0, 1, 1], loop: false, reverse: true } },
      1,
    ]);
  });

  test.each(Object.entries(HARMLESS_FORMS))('they read the same with %s', (_, save) => {
    expect(sheet(save(JSON.stringify(ase.sheetData(), null, 1))).image).toEqual(sheet(ase.sheetData()).image);
  });

  test('a frame that a packer has turned is set upright', () => {
    const frames = [{ frame: { x: 0, y: 0, w: 1, h: 2 }, rotated: true }];
    expect(pixelsIn(sheet({ frames }).image)).toEqual([GREEN, RED]);
  });

  const good = aseFile([[layer(), cel([RED, RED])]]);
  test.each([
    [() => sheet(ase.sheetData(), { image: null }), 'Its image is in another file, “hero.png”'],
    [() => sheet(ase.sheetData(), { image: ase.pngOf([RED]) }), 'It is for an image of 2 × 1 pixels'],
    [() => sheet({ frames: [{ frame: { x: 1, y: 0, w: 2, h: 1 } }] }), 'Its frame 1 lies outside its image'],
    [() => sheet({ frames: [{ frame: { x: 'a' } }] }), 'as “frames.0.frame.x” of the sheet'],
    [() => read(Buffer.from('ASEF....')), "no file of Aseprite's"],
    [() => read(good.subarray(0, 150)), 'It may have been cut off'],
    [() => read(aseFile([[layer()], [link(0)]])), 'damaged in frame 2: a cel is linked'],
    [() => read(aseFile([[layer(), cel([RED])]], { depth: 8 })), 'its pixels cannot be unpacked'],
    [() => read(aseFile([[], []], { width: 8000, height: 8000 })), 'do not fit in an image'],
  ])('what cannot be read says why (%#)', (attempt, cause) => expect(attempt).toThrow(cause));
});
