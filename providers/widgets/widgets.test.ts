import { describe, expect, it } from 'vitest';
import { diagnosticsOf, onStart, play, restored } from '../../engine/testing/games.ts';

function click(game, x, y, releaseX = x) {
  game.input.movePointer(x, y);
  game.input.press('MouseLeft');
  game.step();
  game.input.movePointer(releaseX, y);
  game.input.release('MouseLeft');
  game.step();
}

describe('a button', () => {
  const button = (name, x, more = {}, settings = {}) => ({
    name,
    x,
    y: 50,
    layer: 'HUD',
    groups: ['Buttons'],
    behaviors: { button: settings },
    ...more,
  });
  const menu = () =>
    play({
      layers: { HUD: { fixed: true } },
      variables: { log: [] },
      nodes: [
        { x: 5000, behaviors: { camera: { zoom: 3 } } },
        button('Over', 100, { z: 1, shape: 'none' }, { key: 'Enter' }),
        button('Under', 100),
        button('Off', 200, {}, { enabled: false, key: 'Enter' }),
        button('Hidden', 300, { visible: false }, { key: 'Enter' }),
      ],
      events: [onStart('pause()'), { on: 'Buttons.clicked()', do: ['log = log + [Buttons.name]'] }],
    });

  it.each([
    ['is clicked where it is drawn, the topmost alone', [100, 50], ['Over']],
    ['is not clicked if the pointer leaves before it comes up', [100, 50, 150], []],
    ['is not clicked if the pointer went down elsewhere', [150, 50, 100], []],
    ['is not clicked while it is disabled', [200, 50], []],
    ['is not clicked while it is hidden', [300, 50], []],
  ])('%s', (_, where, log) => {
    const game = menu();
    click(game, ...where);
    expect(game.get('log')).toEqual(log);
  });

  it('takes a tap between two ticks, and its key', () => {
    const game = menu();
    game.input.movePointer(100, 50);
    for (const key of ['MouseLeft', 'Enter']) {
      game.input.press(key);
      game.input.release(key);
    }
    game.step();
    expect(game.get('[log, Over.isHovered(), Under.isHovered()]')).toEqual([['Over', 'Over'], true, false]);
    expect(game.effects()).toContainEqual({ kind: 'cursor', cursor: 'pointer' });
  });
});

describe('a text field', () => {
  const form = () =>
    play({
      variables: { log: [] },
      nodes: [{ name: 'Name', x: 100, y: 100, behaviors: { textField: { maxLength: 3 } } }],
      events: [
        { on: 'Name.textChanged()', do: ['log = log + [event.text]'] },
        { on: 'Name.submitted()', do: ["log = log + [event.text + '!']"] },
      ],
    });

  it('takes text from a click until Enter, across a restore', () => {
    const first = form();
    first.input.notify('text', 'early');
    click(first, 100, 100);
    expect(first.effects()).toContainEqual({ kind: 'typing', node: 1, label: 'Name', text: '', maxLength: 3 });
    first.input.notify('text', 'Zoë Q');
    const game = restored(first);
    game.input.notify('submit');
    game.input.notify('text', 'late');
    game.step();
    expect(game.get('[log, Name.text, Name.isTyping()]')).toEqual([['Zoë', 'Zoë!'], 'Zoë', false]);
  });

  it('is left by a click elsewhere', () => {
    const game = form();
    game.run('Name.startTyping()');
    expect(game.get('Name.isTyping()')).toBe(true);
    click(game, 400, 400);
    expect(game.get('Name.isTyping()')).toBe(false);
  });
});

describe('a line', () => {
  it('is laid through places of the scene', () => {
    const nodes = [
      { name: 'Rope', x: 100, angle: 90, behaviors: { line: {} } },
      { name: 'Hook', x: 100, y: 30 },
    ];
    const game = play({ nodes, events: [onStart('Rope.drawThrough(vec(90, 0), Hook)')] });
    expect(game.get('Rope.line.points')).toEqual([
      { x: 0, y: 10 },
      { x: 30, y: 0 },
    ]);
  });

  it('must be given points', () => {
    expect(diagnosticsOf({ nodes: [{ behaviors: { line: { points: [{ x: 1, y: 2 }, 3] } } }] })).toMatchObject([
      { severity: 'error', path: '/scenes/Main/nodes/0/behaviors/line/points/1' },
    ]);
  });
});
