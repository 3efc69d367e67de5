import { describe, expect, test } from 'vitest';
import { CONTACT_LOG, start, wall } from '../testing/scenes.ts';

const a = (behaviors, more = {}) => ({ name: 'A', width: 20, height: 20, behaviors, ...more });

describe('top-down movement', () => {
  test('is no faster on a diagonal, and stops when let go', () => {
    const game = start({ nodes: [a({ topDown: { turns: true } })] });
    game.step(30, 'ArrowRight ArrowDown');
    expect(game.get('[round(magnitude(A.velocity), 6), A.angle]')).toEqual([200, 45]);
    game.step(6);
    expect(game.get('A.velocity')).toEqual({ x: 0, y: 0 });
  });

  test('slides along a wall into a corner, and stays there', () => {
    const game = start({ ...CONTACT_LOG, nodes: [a({ topDown: {} }), wall(30, -99, 40, 99), wall(-99, 80, 99, 90)] });
    game.step(90, 'ArrowRight ArrowDown');
    game.step(10);
    expect(game.get('[A.x, A.y, log]')).toEqual([20, 70, 'hit hit ']);
  });

  test('can be driven by a sheet alone', () => {
    const game = start({ nodes: [a({ topDown: { readsInput: false } })], events: [{ do: ['A.drive(vec(0, -50))'] }] });
    game.step(30, 'ArrowRight');
    expect(game.get('A.velocity')).toEqual({ x: 0, y: -200 });
  });
});

describe('a bullet', () => {
  test.each([
    ['stop', 90, 0, 'hit '],
    ['bounce', -2820, 180, 'hit left '],
    ['pass', 3000, 0, ''],
  ])('meets a thin wall at 1000 px a tick: %s', (atSolid, x, angle, log) => {
    const game = start({ ...CONTACT_LOG, nodes: [a({ bullet: { speed: 60000, atSolid } }), wall(100, -50, 101, 50)] });
    game.step(3);
    expect(game.get('[round(A.x, 3), abs(A.angle), log]')).toEqual([x, angle, log]);
  });

  test('flies the way that a sheet turns it, as far as its range', () => {
    const events = [{ on: 'A.destroyed()', do: ['end = A.y'] }];
    const game = start({ variables: { end: 0 }, events, nodes: [a({ bullet: { range: 105 } })] });
    game.run('A.angle = 90');
    game.step(30);
    expect(game.get('[round(end, 6), count(A)]')).toEqual([105, 0]);
  });

  test.each([
    [true, 45],
    [false, 0],
  ])('falls in an arc; turns: %s', (turns, angle) => {
    const game = start({ nodes: [a({ bullet: { gravity: 400, turns } })] });
    game.step(60);
    expect(game.get('[round(A.velocity.x), round(A.velocity.y), round(A.angle)]')).toEqual([400, 400, angle]);
  });

  test('leaves the solid that it starts in', () => {
    const game = start({ nodes: [a({ bullet: { speed: 600 } }), wall(-30, -30, 30, 30)] });
    game.step(10);
    expect(game.get('A.x')).toBe(100);
  });
});

describe('drag and drop', () => {
  const events = [
    { on: 'A.dragStarted()', do: ["log += 'up '"] },
    { on: 'A.dragEnded()', do: ["log += 'from ' + event.start.x"] },
    { on: 'A.droppedOn(Wall)', do: ["log += ' on wall'"] },
  ];
  function dragged(draggable) {
    const under = { name: 'Under', x: 50, y: 50, behaviors: { draggable: {} } };
    const nodes = [a({ draggable }, { x: 50, y: 50, z: 1 }), under, wall(200, 0, 300, 300)];
    const game = start({ variables: { log: '' }, nodes, events });
    game.game.input.movePointer(55, 50);
    game.step(1, 'MouseLeft');
    game.game.input.movePointer(255, 100);
    game.step(1, 'MouseLeft');
    return game;
  }

  test.each([
    [{}, [250, 100, 'up from 50 on wall']],
    [{ axis: 'vertically' }, [50, 100, 'up from 50']],
    [{ blocked: true }, [190, 100, 'up from 50']],
  ])('moves the topmost node by where it was gripped: %j', (settings, result) => {
    const game = dragged(settings);
    expect(game.get('[A.isDragged(), Under.x]')).toEqual([true, 50]);
    game.step(1);
    expect(game.get('[A.x, round(A.y, 3), log]')).toEqual(result);
  });

  test('can be called off', () => {
    const game = dragged({});
    game.run('A.stopDragging()');
    game.step(2);
    expect(game.get('[A.isDragged(), log]')).toEqual([false, 'up from 50']);
  });
});
