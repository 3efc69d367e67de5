import { expect, test } from 'vitest';
import { Random } from '../../engine/index.ts';
import { projectOf, restored } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';

const COLUMNS = [0, 1, 2];
const table = projectOf({
  variables: { log: [] },
  types: {
    Key: { y: 100, width: 100, height: 100, behaviors: { button: {} } },
    Card: { y: 300, width: 100, height: 100, behaviors: { draggable: {} } },
  },
  nodes: [
    ...COLUMNS.flatMap((column) =>
      ['Key', 'Card'].map((type) => ({ type, name: type + column, x: 100 + column * 200 })),
    ),
    { name: 'Felt', x: 400, y: 300, width: 800, height: 600, shape: 'box' },
  ],
  events: [
    { on: 'Key.clicked()', do: ["log += 'click ' + Key.name"] },
    { on: 'Card.droppedOn(Felt)', do: ["log += 'drop ' + Card.name"] },
  ],
});

/** What one pointer does in its own column, as one function of the input for each step. */
function gestures(random, column, isMouse) {
  const [x, touch] = [100 + column * 200, column + 1];
  return Array.from({ length: 4 }).flatMap(() => {
    const moves = Array.from({ length: 1 + random.below(3) }, () => [
      x - 20 + random.below(40),
      [100, 300, 310][random.below(3)],
    ]);
    const cancelled = random.below(3) === 0;
    const steps = isMouse
      ? [
          ...moves.map((at) => (input) => (input.movePointer(...at), input.press('MouseLeft'))),
          (input) => (cancelled && input.notify('mouseCancelled'), input.release('MouseLeft')),
        ]
      : [
          ...moves.map((at) => (input) => input.report({ touch, at })),
          (input) => input.report({ touch, at: null, cancelled }),
        ];
    return steps.flatMap((step) => [step, ...Array.from({ length: random.below(2) }, () => () => undefined)]);
  });
}

function outcomeOf(scripts, restoresAt = -1) {
  let game = createGame(table);
  for (let tick = 0; scripts.some((script) => tick < script.length); tick++) {
    for (const script of scripts) script[tick]?.(game.input);
    if (tick === restoresAt) game = restored(game);
    game.step();
  }
  return COLUMNS.map((column) => [
    game.get('log').filter((line) => line.endsWith(column)),
    game.get(`Card${column}.position`),
  ]);
}

test('each pointer does what it would do alone, whatever the others do', () => {
  const random = new Random('fingers');
  const kinds = new Set();
  for (let round = 0; round < 20; round++) {
    const scripts = COLUMNS.map((column) => gestures(random, column, column === 0 && round % 2 === 0));
    const together = outcomeOf(scripts, random.below(12));
    expect(together).toEqual(scripts.map((script, column) => outcomeOf([script])[column]));
    for (const line of together.flatMap(([log]) => log)) kinds.add(line);
  }
  expect(kinds.size).toBe(6);
});

function stepWith(game, ...changes) {
  for (const change of changes) game.input.report(change);
  game.step();
}

test('a cancelled touch clicks nothing and drops nothing', () => {
  const game = createGame(table);
  const down = [
    { touch: 1, at: [100, 100] },
    { touch: 2, at: [100, 300] },
  ];
  stepWith(game, ...down);
  stepWith(game, ...down.map(({ touch }) => ({ touch, at: null, cancelled: true })));
  expect(game.get("[log, Card0.isDragged(), keyDown('MouseLeft')]")).toEqual([[], false, false]);
  stepWith(game, ...down, ...down.map(({ touch }) => ({ touch, at: null })));
  expect(game.get('log')).toEqual(['click Key0', 'drop Card0']);
});

test('nothing is hovered without a mouse or a finger, but a lifting finger is seen in its tick', () => {
  const events = [{ on: "keyReleased('MouseLeft')", if: ['Box.isHovered()'], do: ['taps += 1'] }];
  const game = createGame(projectOf({ variables: { taps: 0 }, nodes: [{ name: 'Box' }], events }));
  const isHoveredAfter = (act) => {
    act(game.input);
    game.step();
    expect(restored(game).get('Box.isHovered()')).toBe(game.get('Box.isHovered()'));
    return game.get('Box.isHovered()');
  };
  expect(isHoveredAfter(() => undefined)).toBe(false);
  expect(isHoveredAfter((input) => input.movePointer(0, 0))).toBe(true);
  expect(isHoveredAfter((input) => input.notify('mouseOut'))).toBe(false);
  expect(isHoveredAfter((input) => (input.notify('mouseOut'), input.movePointer(0, 0)))).toBe(true);
  expect(isHoveredAfter((input) => input.report({ touch: 1, at: [5, 5] }))).toBe(true);
  expect(isHoveredAfter((input) => input.report({ touch: 1, at: null }))).toBe(false);
  expect(game.get('taps')).toBe(1);
});

test("a loaded game's presses are not taken over by a new press of the same pointer", () => {
  const game = createGame(table);
  const down = [
    { touch: 1, at: [100, 100] },
    { touch: 2, at: [100, 300] },
  ];
  const up = down.map(({ touch }) => ({ touch, at: null }));
  stepWith(game, ...down);
  game.run('saveGame()');
  game.step();
  stepWith(game, ...up);
  game.run('loadGame()');
  stepWith(game, ...down);
  expect(game.get('Card0.isDragged()')).toBe(false);
  stepWith(game, ...up);
  expect(game.get('log')).toEqual([]);
});

test('sheets read each finger, and the wheel', () => {
  const note = (on, value) => ({ on, do: [`log += ['${on}', ${value}]`] });
  const events = [
    ...['fingerPressed()', 'fingerReleased()', 'fingerCancelled()'].map((on) => note(on, 'event.finger, event.at.x')),
    note('wheelTurned()', 'event.down, event.right'),
  ];
  const game = createGame(projectOf({ variables: { log: [] }, events }));
  stepWith(game, { touch: 7, at: [1, 2] }, { touch: 3, at: [30, 40] });
  expect(
    game.get('[fingers, fingerCount, fingerPosition(3).x, fingerOnScreen(3).y, isFingerDown(4), pointer.x]'),
  ).toEqual([[7, 3], 2, 30, 40, false, 1]);
  for (const [topic, value] of [
    ['wheel', 1],
    ['wheel', 0.5],
    ['wheelAcross', -1],
  ])
    game.input.notify(topic, value);
  stepWith(game, { touch: 7, at: null }, { touch: 3, at: null, cancelled: true });
  expect(game.get('log').flat()).toEqual(
    [
      ['fingerPressed()', 7, 1],
      ['fingerPressed()', 3, 30],
      ['fingerReleased()', 7, 1],
      ['fingerCancelled()', 3, 30],
      ['wheelTurned()', 1.5, -1],
    ].flat(),
  );
});

test('keys outside the US layout can be bound, and are labelled as the host tells', () => {
  const inputActions = { dash: { keys: ['IntlBackslash'] }, up: { keys: ['W'] } };
  const game = createGame(projectOf({ inputActions }));
  expect(game.get("[buttonLabel('dash'), buttonLabel('up')]")).toEqual(['<', 'W']);
  game.input.press('IntlBackslash');
  game.input.notify('keyPrint', 'W Z');
  game.step();
  expect(game.get("[keyDown('IntlBackslash'), buttonLabel('up')]")).toEqual([true, 'Z']);
});
