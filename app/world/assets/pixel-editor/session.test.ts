import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { getProject, openDocument, redo, undo, useDocument } from '../../../core/document/store.ts';
import { colorAt, colorOf, flippedX, generated, turned } from '../pixels/bitmap.ts';
import { PALETTE } from '../pixels/palette.ts';
import { fromPng, isPlainPng, toPng } from '../pixels/png.ts';
import { bitmapOf, drawn, picture } from '../starter-set/rows.ts';
import { reordered, resized, withFrameAfter } from './frames.ts';
import { Session } from './session.ts';
import { TOOLS, useTools } from './tools.ts';

const SIGNS = new Map(Object.entries(PALETTE).map(([sign, hex]) => [colorOf(hex), sign]));
const at = (x, y) => ({ x, y });
let close = () => {};

function open(text, asset = {}, rest = {}) {
  close();
  const data = toPng(bitmapOf(picture(text.replaceAll('/', '\n'))));
  openDocument({ playsheet: 1, assets: { art: { kind: 'image', data, ...asset } }, ...rest });
  const session = new Session('art');
  close = session.open();
  session.drawing.goTo(0);
  return session;
}

function shown() {
  const bitmap = fromPng(getProject().assets.art.data);
  return drawn(bitmap, (x, y) => SIGNS.get(colorAt(bitmap, x, y)) ?? '.').join('/');
}

function drag(session, options, points, modifiers?) {
  useTools.setState(options);
  session.press(points[0], modifiers);
  for (const point of points) session.reach(point, modifiers?.hasShift);
  session.release();
}

afterEach(() => {
  close();
  useTools.setState(useTools.getInitialState());
  openDocument({ playsheet: 1 });
});

const EMPTY = '....../....../....../....../......';

it.each([
  [{ tool: 'pencil' }, [at(-3, 0), at(2, 0), at(2, 2)], 'rrr.../..r.../..r.../....../......'],
  [{ tool: 'pencil', size: 2, mirrorsX: true }, [at(0, 0)], 'rr..rr/rr..rr/....../....../......'],
  [{ tool: 'pencil', mirrorsX: true, mirrorsY: true }, [at(1, 0)], '.r..r./....../....../....../.r..r.'],
  [{ tool: 'line' }, [at(0, 0), at(0, 4), at(5, 2)], 'rr..../..rr../....rr/....../......'],
  [{ tool: 'box' }, [at(4, 3), at(1, 1)], '....../.rrrr./.r..r./.rrrr./......'],
  [{ tool: 'box', size: 2 }, [at(0, 0), at(5, 4)], 'rrrrrr/rrrrrr/rr..rr/rrrrrr/rrrrrr'],
  [{ tool: 'ellipse' }, [at(0, 0), at(4, 4)], '.rrr../r...r./r...r./r...r./.rrr..'],
  [{ tool: 'ellipse', isFilled: true }, [at(0, 0), at(2, 2)], '.r..../rrr.../.r..../....../......'],
])('draws with %j as one step', (options, points, expected) => {
  drag(open(EMPTY), options, points);
  expect(shown()).toBe(expected);
  undo();
  expect(shown()).toBe(EMPTY);
});

it('fills by sides, within a selection, or with Shift all of a colour', () => {
  const session = open('..u./.u../u...');
  drag(session, { tool: 'fill' }, [at(0, 0)]);
  expect(shown()).toBe('rru./ru../u...');
  drag(session, { tool: 'fill' }, [at(2, 0)], { hasShift: true, erases: true });
  expect(shown()).toBe('rr../r.../....');
  drag(session, { tool: 'select' }, [at(2, 1), at(9, 9)]);
  drag(session, { tool: 'fill' }, [at(3, 2)]);
  expect(shown()).toBe('rr../r.rr/..rr');
});

it('moves a selection over other pixels and off the edge without losing either', () => {
  const session = open('rg..u/.....');
  drag(session, { tool: 'select' }, [at(0, 0), at(1, 0)]);
  drag(session, {}, [at(0, 0), at(4, 0)]);
  expect(shown()).toBe('....r/.....');
  session.nudge(at(-2, 1));
  session.transform('Flip', flippedX);
  expect(shown()).toBe('....u/..gr.');
  undo();
  expect(session.selection).toBeUndefined();
});

it('turns a frame that is not square all the way round', () => {
  const session = open('rgu./...y');
  for (let turn = 0; turn < 4; turn++) session.transform('Turn', turned);
  expect(shown()).toBe('rgu./...y');
});

it('leaves no step for a stroke that changes nothing or is cancelled', () => {
  const session = open('r.');
  drag(session, {}, [at(0, 0)]);
  session.press(at(1, 0));
  session.cancel();
  expect(useDocument.getState().past).toEqual([]);
});

it('goes to the frame that an undo changes', () => {
  const session = open('...', { frameWidth: 1, frameHeight: 1 });
  session.drawing.goTo(2);
  drag(session, {}, [at(0, 0)]);
  session.drawing.goTo(0);
  expect(shown()).toBe('..r');
  undo();
  expect(session.drawing.frame).toBe(2);
});

it('keeps animations, nodes, points and tiles on their pictures when frames move, come and go', () => {
  const points = { hand: { x: 0, y: 0, frames: { art: { 1: at(1, 1), 3: at(0, 1) } } } };
  const { drawing } = open(
    'rg/uy',
    { frameWidth: 1, frameHeight: 1, animations: { run: { frames: [0, 1, 2] }, back: { frames: [3, 0] } } },
    {
      types: { Hero: { image: 'art', frame: 3, behaviors: { namedPoints: { points } } } },
      tilesets: { Tiles: { tiles: { sand: { symbol: 's', image: 'art', source: [1, 1, 1, 1] } } } },
    },
  );
  drawing.rearrange('Move', (sheet) => reordered(sheet, [3, 2, 0]));
  drawing.rearrange('Add', (sheet) => withFrameAfter(sheet, 1, true, undefined));
  const { assets, types, tilesets } = getProject();
  expect(shown()).toBe('yuur');
  expect(assets.art.animations).toEqual({ run: { frames: [1, 2, 3] }, back: { frames: [0, 3] } });
  expect(types.Hero.frame).toBe(0);
  expect(types.Hero.behaviors.namedPoints.points.hand.frames.art).toEqual({ 0: at(0, 1) });
  expect(tilesets.Tiles.tiles.sand.source).toEqual([0, 0, 1, 1]);
});

it('resizes every frame, and keeps nodes undistorted', () => {
  const types = { Hero: { image: 'art', width: 8, height: 8 }, Bar: { image: 'art', width: 50, height: 8 } };
  const { drawing } = open('rg', { frameWidth: 1, frameHeight: 1 }, { types });
  drawing.rearrange('Resize', (sheet) => resized(sheet, { width: 3, height: 2 }, 'bottom'));
  expect(shown()).toBe('....../.r..g.');
  expect(getProject().types).toEqual({ ...types, Hero: { image: 'art', width: 24, height: 16 } });
  undo();
  drawing.rearrange('Resize', (sheet) => resized(sheet, { width: 2, height: 2 }, 'scale'));
  expect(shown()).toBe('rrgg/rrgg');
  expect(getProject().types).toEqual(types);
});

it('undoes and redoes any drawing', () => {
  const point = fc.record({ x: fc.integer({ min: -2, max: 7 }), y: fc.integer({ min: -2, max: 6 }) });
  const options = fc.record({
    tool: fc.constantFrom(...TOOLS.map(({ tool }) => tool)),
    size: fc.integer({ min: 1, max: 3 }),
  });
  const strokes = fc.array(fc.tuple(options, fc.array(point, { minLength: 1, maxLength: 3 })));
  const property = fc.property(strokes, (all) => {
    const session = open(EMPTY);
    for (const [tools, points] of all) drag(session, tools, points);
    const [end, steps] = [session.drawing.picture(), useDocument.getState().past.length];
    for (let step = 0; step < steps; step++) undo();
    expect(shown()).toBe(EMPTY);
    for (let step = 0; step < steps; step++) redo();
    expect(session.drawing.picture()).toEqual(end);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('keeps half-clear pixels exactly, and knows what a PNG cannot hold', () => {
  const bitmap = generated({ width: 3, height: 1 }, (x) => colorOf('#123456', (x + 1) / 255));
  expect(fromPng(toPng(bitmap))).toEqual(bitmap);
  const bytes = atob(toPng(bitmap).split(',')[1]);
  const url = (text) => `data:image/png;base64,${btoa(text)}`;
  const others = [
    url(bytes.replace('IDAT', 'acTLIDAT')),
    url(`${bytes.slice(0, 24)}\x10`),
    url('GIF89a'),
    'data:,<svg/>',
  ];
  expect([url(bytes), ...others].map(isPlainPng)).toEqual([true, false, false, false, false]);
  expect(fromPng(url(bytes.slice(0, 40)))).toBeUndefined();
});
