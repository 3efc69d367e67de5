import { describe, expect, it } from 'vitest';
import { play, restored } from '../../engine/testing/games.ts';

const log = (on, what) => ({ on, do: [`log = log + [${what}]`] });
const widget = (name, behavior, settings = {}, more = {}) => ({
  name,
  width: 120,
  height: 20,
  groups: ['Widgets'],
  behaviors: { [behavior]: settings },
  ...more,
});

/** Drags a finger through places, a tick at each, with a restore on the way. */
function swipe(first, ...places) {
  let game = first;
  for (const at of [...places, null]) {
    game.input.report({ touch: 1, at });
    game.step();
    game = restored(game);
  }
  return game;
}

function tap(game, ...keys) {
  for (const key of keys) {
    game.input.press(key);
    game.step();
    game.input.release(key);
    game.step();
  }
}

describe('a panel', () => {
  const scene = (visible) =>
    play({
      variables: { log: [] },
      nodes: [
        widget('Behind', 'button', {}, { x: 100, y: 100 }),
        widget('Card', 'draggable', {}, { x: 100, y: 140 }),
        { name: 'Scenery', x: 100, y: 180 },
        {
          name: 'Panel',
          x: 100,
          y: 100,
          width: 300,
          height: 300,
          z: 5,
          visible,
          behaviors: { panel: {} },
          children: [widget('Own', 'button', {}, { y: -50 })],
        },
      ],
      events: [log('Behind.clicked()', "'Behind'"), log('Own.clicked()', "'Own'"), log('Card.dragStarted()', "'Card'")],
    });

  it.each([
    [true, ['Own'], false],
    [false, ['Behind', 'Card'], true],
  ])('with visible = %s lets through %j', (visible, reached, isHovered) => {
    const game = [50, 100, 140].reduce((each, y) => swipe(each, [100, y]), scene(visible));
    game.input.movePointer(100, 180);
    game.step();
    expect(game.get('[log, Scenery.isHovered(), pointerIsBlocked]')).toEqual([reached, isHovered, visible]);
  });

  it('is not what a dragged node is, which leaves the place beneath it hovered', () => {
    const game = scene(false);
    game.input.movePointer(100, 140);
    game.input.press('MouseLeft');
    game.step();
    game.run('Card.z = 1');
    game.input.movePointer(100, 180);
    game.step();
    expect(game.get('[Card.y, Scenery.isHovered()]')).toEqual([180, true]);
  });
});

describe('sliders and toggles', () => {
  it('follow a finger beyond the box, in steps, and tell of each change', () => {
    const nodes = [widget('Volume', 'slider', { value: 0, max: 1, step: 0.1 }, { x: 100, y: 100 })];
    const events = [log('Volume.sliderMoved()', 'event.value'), log('Volume.sliderReleased()', "'released'")];
    const game = swipe(play({ variables: { log: [] }, nodes, events }), [81, 100], [82, 300], [900, 0]);
    expect(game.get('log')).toEqual([0.3, 1, 'released']);
  });

  it('keep one radio toggle on', () => {
    const radio = (name, y, checked) => widget(name, 'toggle', { style: 'radio', checked }, { x: 100, y });
    const nodes = [
      radio('Easy', 20, true),
      radio('Hard', 60, false),
      widget('Sound', 'toggle', {}, { x: 100, y: 100 }),
    ];
    const events = [log('Widgets.toggled()', '[Widgets.name, event.checked]')];
    const game = [60, 60, 100].reduce(
      (each, y) => swipe(each, [100, y]),
      play({ variables: { log: [] }, nodes, events }),
    );
    expect(game.get('log')).toEqual([
      ['Easy', false],
      ['Hard', true],
      ['Sound', true],
    ]);
  });
});

describe('a menu', () => {
  const options = (behaviors = { columnLayout: {} }) =>
    play({
      variables: { log: [] },
      nodes: [
        {
          name: 'Menu',
          x: 200,
          y: 200,
          width: 260,
          height: 200,
          behaviors: { menu: {}, ...behaviors },
          children: [
            widget('Play', 'button', { key: 'Enter' }),
            widget('Locked', 'button', { enabled: false }),
            widget('Volume', 'slider'),
            widget('Sound', 'toggle'),
          ],
        },
        { name: 'Question', visible: false, behaviors: { menu: {} }, children: [widget('Yes', 'button')] },
      ],
      events: [log('Play.clicked()', "'Play'"), log('Menu.menuCancelled()', "'back'")],
    });
  const focusOf = (game) => game.get('first(Widgets, Widgets.isFocused()).name');

  it('is worked by keys and a gamepad, past what is disabled and round the end', () => {
    const game = options();
    tap(game, 'Enter', 'ArrowDown', 'PadRight', 'LeftStickDown', 'PadA', 'ArrowLeft', 'S', 'Space', 'Escape');
    expect(game.get('[log, Volume.slider.value, Sound.toggle.checked]')).toEqual([['Play', 'Play', 'back'], 55, true]);
  });

  it('goes by where its widgets are', () => {
    const game = options({ gridLayout: { columns: 2 } });
    const seen = ['ArrowRight', 'ArrowLeft', 'ArrowUp'].map((key) => (tap(game, key), focusOf(game)));
    expect(seen).toEqual(['Sound', 'Volume', 'Play']);
  });

  it('repeats a held key up to its end, and keeps its focus while another menu is in front', () => {
    const game = options();
    game.input.press('ArrowDown');
    game.step(120);
    const seen = [true, false].map(
      (visible) => (game.run(`Question.visible = ${visible}`), game.step(), focusOf(game)),
    );
    expect(seen).toEqual(['Yes', 'Sound']);
  });
});

describe('a scroll panel', () => {
  const children = Array.from({ length: 10 }, (_, place) => widget(`Item${place}`, 'button', {}, { height: 40 }));
  const list = () =>
    play({
      variables: { log: [] },
      nodes: [
        {
          name: 'List',
          x: 100,
          y: 50,
          width: 160,
          height: 100,
          behaviors: { scrollPanel: {}, columnLayout: { gap: 0 }, menu: {} },
          children,
        },
      ],
      events: [log('Widgets.clicked()', 'Widgets.name')],
    });

  it('takes a tap as a click, but not a drag, nor a tap on what is cut off', () => {
    let game = swipe(swipe(list(), [100, 60], [103, 64]), [100, 140]);
    game = swipe(game, [100, 90], ...Array.from({ length: 12 }, () => [100, 30]));
    game.step(30);
    expect(game.get('[log, List.scrollPanel.offset.y, Item0.y, List.scrollRange.y]')).toEqual([
      ['Item1'],
      60,
      -90,
      300,
    ]);
  });

  it('coasts after a flick, even one between two ticks, and stops at its end', () => {
    const game = list();
    for (const at of [[100, 75], [100, 45], null]) game.input.report({ touch: 1, at });
    game.step(2);
    expect(game.get('List.isScrolling()')).toBe(true);
    game.step(200);
    expect(game.get('[log, List.scrollPanel.offset.y > 200, List.isScrolling()]')).toEqual([[], true, false]);
  });

  it("is scrolled by a menu's keys if it holds no widgets", () => {
    const page = { name: 'Page', behaviors: { scrollPanel: {} }, children: [{ y: 500 }] };
    const game = play({ nodes: [{ behaviors: { menu: {} }, children: [page] }] });
    game.input.press('PadDown');
    game.step(11);
    expect(game.get('Page.scrollPanel.offset.y')).toBe(60);
  });

  it('follows the wheel, a sheet and the focus, within its range', () => {
    const game = list();
    const offsetAfter = (change) => (change(), game.step(), game.get('List.scrollPanel.offset.y'));
    game.input.movePointer(100, 10);
    expect(offsetAfter(() => game.input.notify('wheel', 2))).toBe(120);
    expect(game.effects()).toContainEqual({ kind: 'wheel' });
    expect(offsetAfter(() => game.run('List.scrollPanel.offset = vec(50, -50)'))).toBe(0);
    expect(offsetAfter(() => tap(game, 'ArrowUp'))).toBe(300);
    expect(offsetAfter(() => game.run('Item2.scrollIntoView()'))).toBe(72);
  });
});
