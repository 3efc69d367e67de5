import { describe, expect, it } from 'vitest';
import { outlineOf, toScene } from '../../../engine/canvas/geometry.ts';
import { fitting, visibleBox, zoomed } from './camera.ts';
import { carried, resized, snappedMove, turned } from './transform.ts';

const frame = { x: 100, y: 100, angle: 0, width: 40, height: 20 };

describe('resizing', () => {
  it('leaves the opposite side where it is', () => {
    expect(resized(frame, { x: -1, y: 0 }, { x: -10, y: 99 }, 1, false)).toEqual({ ...frame, x: 95, width: 50 });
  });

  it('leaves the opposite corner of a turned frame where it is', () => {
    const before = turned(frame, 30);
    const [corner] = outlineOf(resized(before, { x: 1, y: 1 }, { x: 17, y: 40 }, 1, false));
    expect(corner.x).toBeCloseTo(outlineOf(before)[0].x);
    expect(corner.y).toBeCloseTo(outlineOf(before)[0].y);
  });

  it('snaps the dragged edge, on either side', () => {
    expect(outlineOf(resized(frame, { x: 1, y: 0 }, { x: 21, y: 0 }, 16, false))[1].x).toBe(144);
    expect(outlineOf(resized(frame, { x: 0, y: -1 }, { x: 0, y: -21 }, 16, false))[0].y).toBe(64);
  });

  it('keeps the shape on request', () => {
    expect(resized(frame, { x: 1, y: 1 }, { x: 40, y: 0 }, 1, true)).toMatchObject({ width: 80, height: 40 });
  });

  it('never turns a frame inside out', () => {
    expect(resized(frame, { x: 1, y: 1 }, { x: -500, y: -500 }, 16, false)).toMatchObject({ width: 1, height: 1 });
  });

  it('stretches what is in the frame along the scene’s axes', () => {
    const inner = { x: 110, y: 100, angle: 90, width: 10, height: 4 };
    expect(carried(frame, { ...frame, width: 80 })(inner)).toEqual({ ...inner, x: 120, height: 8 });
  });
});

it('turns what is in a frame about the frame’s centre', () => {
  expect(carried(frame, turned(frame, 90))({ ...frame, x: 110 })).toMatchObject({ x: 100, y: 110, angle: 90 });
});

it('snaps the nearest of a box’s edges and middle, and leaves an axis that does not move', () => {
  const box = { left: 3, top: 3, right: 29, bottom: 29 };
  expect(snappedMove(box, { x: 12, y: 0 }, 16)).toEqual({ x: 13, y: 0 });
  expect(snappedMove(box, { x: 16.4, y: 20 }, 16)).toEqual({ x: 16, y: 19 });
});

describe('the camera', () => {
  it('zooms about a point, within limits', () => {
    const view = { x: 30, y: -10, scale: 2 };
    const about = { x: 200, y: 150 };
    expect(toScene(zoomed(view, 4, about), about)).toEqual(toScene(view, about));
    expect(zoomed(view, 1000, about).scale).toBe(16);
  });

  it('fits a box with a margin', () => {
    const stage = { width: 448, height: 448 };
    const view = fitting({ left: 0, top: 0, right: 800, bottom: 600 }, stage);
    expect(visibleBox(view, stage)).toEqual({ left: -48, top: -148, right: 848, bottom: 748 });
  });
});
