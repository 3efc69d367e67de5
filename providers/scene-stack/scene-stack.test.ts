import { describe, expect, it } from 'vitest';
import { onStart, play, restored } from '../../engine/testing/games.ts';

const on = (key, ...steps) => ({ on: `keyPressed('${key}')`, do: steps });

const level = () =>
  play({
    variables: { volume: 1, log: [], starts: 0 },
    scenes: {
      Main: { variables: { steps: 0 }, nodes: [{ name: 'Hero' }] },
      Pause: { nodes: [{ name: 'Sign' }] },
      Title: {},
    },
    events: [
      onStart('starts += 1', "Hero.tween('y', 60, 1, 'linear')", 'wait(0.5)', "log = log + ['woke']"),
      { do: ['steps += 1'] },
      on('P', "showScene('Pause')"),
      { on: "sceneClosed('Pause')", do: ['log = log + [event.value]'] },
    ],
    sheets: {
      Pause: {
        events: [
          onStart('volume += 1', "Sign.tween('x', 100, 0.1)"),
          on('P', "closeScene('back')"),
          on('O', "showScene('Pause')"),
          on('R', 'restartScene()'),
          on('Q', "goToScene('Title')"),
        ],
      },
    },
  });

function tap(game, key, ticks = 1) {
  game.input.press(key);
  game.input.release(key);
  game.step(ticks);
  return restored(game);
}

const backdropsOf = (game) => game.effects().flatMap((effect) => (effect.kind === 'backdrop' ? [effect.game] : []));

describe('a scene over another', () => {
  it('runs while the one beneath stands still, which then goes on with its tweens and waits', () => {
    let game = tap(level(), 'P', 100);
    expect(game.get('[scene, sceneBelow, Sign.x]')).toEqual(['Pause', 'Main', 100]);
    expect(backdropsOf(game).map((still) => still.nodes('Hero')[0].y)).toEqual([2]);
    game = tap(game, 'P', 2);
    expect(game.get('[scene, steps, Hero.y, volume, log, starts, tick]')).toEqual(['Main', 3, 3, 2, ['back'], 1, 103]);
    expect(backdropsOf(game)).toEqual([]);
    game.step(30);
    expect(game.get('log')).toEqual(['back', 'woke']);
    expect(game.faults).toEqual([]);
  });

  it('restarts the level beneath, and a change of scene ends that', () => {
    expect(tap(tap(level(), 'P'), 'R', 2).get('[scene, sceneBelow, starts, steps]')).toEqual(['Main', '', 2, 1]);
    const game = tap(tap(level(), 'P'), 'Q');
    game.run('closeScene()');
    game.step();
    expect(game.get('[scene, sceneBelow]')).toEqual(['Title', '']);
  });

  it('is not covered by the fade of the one beneath, which comes back with that', () => {
    const boxesIn = (game) => {
      const opacities = [];
      game.sketch('draw', { box: (...inputs) => opacities.push(inputs.at(-1)) });
      return opacities;
    };
    const game = level();
    game.run('fadeScreen(0.4, 0)');
    const paused = tap(game, 'P', 3);
    expect([boxesIn(paused), boxesIn(backdropsOf(paused)[0]), boxesIn(tap(paused, 'P', 2))]).toEqual([
      [],
      [0.4],
      [0.4],
    ]);
  });

  it('lets the anchors of the one beneath follow the window', () => {
    const nodes = [{ name: 'Score', x: 40, behaviors: { anchor: {} } }];
    const game = play({
      screen: { grows: true },
      nodes,
      scenes: { Pause: {} },
      events: [onStart("showScene('Pause')")],
    });
    const scoreX = () => backdropsOf(game)[0].nodes('Score')[0].x;
    expect(scoreX()).toBe(40);
    game.input.notify('window', '1200 600');
    game.step();
    expect(scoreX()).toBe(-160);
  });

  it('nests up to a limit, and closes one by one', () => {
    let game = tap(level(), 'P');
    for (let more = 0; more < 9; more++) game = tap(game, 'O');
    expect(backdropsOf(game)).toHaveLength(8);
    expect(game.faults).toMatchObject([{ message: 'At most 8 scenes can be shown over one another.' }]);
    for (let left = 8; left > 0; left--) game = tap(game, 'P');
    expect(game.get('[scene, steps]')).toEqual(['Main', 2]);
  });

  it('stays, with a fault, if an edit has removed the scene beneath', () => {
    const game = tap(level(), 'P');
    const { Main: _, ...scenes } = game.project.scenes;
    game.reload({ ...game.project, scenes, sheets: { Pause: game.project.sheets.Pause } });
    const after = tap(game, 'P');
    expect(after.scene).toBe('Pause');
    expect(after.faults[0].message).toContain('"Main" is not in this project');
  });
});

it('restarts the whole game, also from a paused scene over another, with other random numbers', () => {
  const game = play({
    variables: { lives: 3, drawn: 0 },
    scenes: { Main: {}, Over: {} },
    events: [onStart('drawn = random()'), on('P', 'lives = 0', "store('best', 7)", "showScene('Over')")],
    sheets: { Over: { events: [onStart('pause()'), on('R', 'restartGame()', 'lives -= 1')] } },
  });
  const first = game.get('drawn');
  for (const key of ['P', 'R']) {
    game.input.press(key);
    game.step(3);
  }
  expect(game.get("[scene, sceneBelow, lives, stored('best', 0), dt > 0]")).toEqual(['Main', '', 3, 7, true]);
  expect([0, first]).not.toContain(game.get('drawn'));
  expect([game.faults, restored(game).hash()]).toEqual([[], game.hash()]);
});
