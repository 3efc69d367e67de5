import { describe, expect, it } from 'vitest';
import { diagnosticsOf, projectOf, restored } from '../../engine/testing/games.ts';
import { createGame, formatProject, parseProject } from '../../index.ts';

const logging = ['actionPressed', 'actionReleased'].map((id) => ({
  on: `${id}('jump')`,
  do: [`log += '${id === 'actionPressed' ? '+' : '-'}' + event.player`],
}));

/** A game that is saved and restored before and after every tick. */
function start(parts = {}) {
  const session = {
    game: createGame(projectOf({ variables: { log: '' }, events: logging, ...parts })),
    /** Runs a tick after `+Key`, `-Key` or a device's change. */
    tick(...changes) {
      const { input } = session.game;
      for (const change of changes) {
        if (typeof change !== 'string') input.report(change);
        else input[change[0] === '+' ? 'press' : 'release'](change.slice(1));
      }
      session.game = restored(session.game);
      session.game.step();
      session.game = restored(session.game);
      return session;
    },
    get: (line) => session.game.get(line),
    run: (line) => session.game.run(line),
  };
  return session;
}

const pad = (number, control, value = 1) => ({ pad: number, control, value });

describe('an action', () => {
  it('is pressed once, however many of its keys go down', () => {
    const play = start().tick('+Space');
    expect(play.get("[actionDown('jump'), actionJustPressed('jump')]")).toEqual([true, true]);
    play.tick('+PadA').tick('-Space');
    expect(play.get("[log, actionDown('jump'), actionJustPressed('jump')]")).toEqual(['+1', true, false]);
    expect(play.tick('-PadA').get("[log, actionJustReleased('jump')]")).toEqual(['+1-1', true]);
    expect(play.tick().get("actionJustReleased('jump')")).toBe(false);
  });

  it('loses no tap between two ticks', () => {
    expect(start().tick('+Space', '-Space').get('log')).toBe('+1-1');
    expect(start().tick('+PadA', '-PadA').get('log')).toBe('+1-1');
    expect(start().tick('+Space').tick('-Space', '+Space').get('log')).toBe('+1+1-1');
  });

  it('has a strength that starts at the edge of its dead zone', () => {
    const play = start().tick(pad(1, 'LeftStickRight', 0.15));
    expect(play.get("actionStrength('right')")).toBe(0);
    expect(play.tick(pad(1, 'LeftStickRight', 0.6)).get("actionAxis('left', 'right')")).toBeCloseTo(0.5);
    expect(play.tick('+A').get("actionAxis('left', 'right')")).toBeCloseTo(-0.5);
  });

  it('gives a vector with a round dead zone, and no faster diagonal', () => {
    const play = start().tick(pad(1, 'LeftStickRight', 0.18), pad(1, 'LeftStickUp', 0.18));
    expect(play.get('actionVector().y')).toBeCloseTo(-0.0482, 3);
    expect(play.get('actionVector(deadZone: 0.3)')).toEqual({ x: 0, y: 0 });
    expect(play.tick('+D', '+W').get('actionVector().x')).toBeCloseTo(Math.SQRT1_2);
  });

  it('works while the game is paused', () => {
    const play = start({ events: [{ on: "actionPressed('jump')", if: ['paused'], do: ['resume()'] }] });
    play.run('pause()');
    expect(play.tick().get('paused')).toBe(true);
    expect(play.tick('+Space').get('paused')).toBe(false);
  });

  it('can be waited for', () => {
    const play = start({ events: [{ on: 'start()', do: ["waitForAction('fire')", "log = 'fired'"] }] });
    expect(play.tick().tick('+Space').get('log')).toBe('');
    expect(play.tick('+X').get('log')).toBe('fired');
  });
});

describe('players', () => {
  const inputActions = { jump: { keys: ['Space', 'PadA'], player2: ['I'] } };

  it('share the keyboard and have a pad each', () => {
    const play = start({ inputActions }).tick('+I').tick(pad(3, 'PadA')).tick(pad(1, 'PadA'));
    expect(play.get('log')).toBe('+2+3+1');
    expect(play.get("[actionDown('jump', 2), actionDown('jump', 4), keyDown('PadA')]")).toEqual([true, false, true]);
  });

  it('can be given another pad', () => {
    const play = start({ inputActions });
    play.run('assignPad(1, 2)');
    expect(play.tick('+PadA').get('[log, hasPad(1), hasPad(2)]')).toEqual(['+2', false, true]);
  });

  it('let go of all that an unplugged pad held', () => {
    const events = [
      ...logging,
      { on: 'padConnected()', do: ["log += ' in' + event.pad"] },
      { on: 'padDisconnected(2)', do: ["log += ' out'"] },
    ];
    const play = start({ events }).tick({ pad: 2, style: 'xbox' }).tick(pad(2, 'PadA'));
    expect(play.get('padCount')).toBe(1);
    expect(play.tick({ pad: 2, style: null }).get("[log, padCount, keyDown('PadA')]")).toEqual([
      ' in2+2-2 out',
      0,
      false,
    ]);
  });

  it('are shown the button of the device that they last used', () => {
    const play = start({ inputActions, events: [{ on: 'deviceChanged()', do: ['log += event.device'] }] });
    const prompt = "[lastDevice(), buttonLabel('jump'), buttonGlyph('jump')]";
    expect(play.get(prompt)).toEqual(['keyboard', 'Space', '␣']);
    expect(play.tick({ pad: 1, style: 'playstation' }, '+PadB').get(prompt)).toEqual(['gamepad', 'Cross', '✕']);
    expect(play.tick('+I').get(`[${prompt}, lastDevice(1)]`)).toEqual([['keyboard', 'I', 'I'], 'gamepad']);
    expect(play.tick({ touch: 1, at: [5, 5] }).get(prompt)).toEqual(['touch', 'Tap', 'Tap']);
    expect(play.get('log')).toBe('gamepadtouch');
  });
});

describe('sets', () => {
  const parts = {
    inputSets: { Playing: {}, Menu: {} },
    inputActions: {
      jump: { keys: ['Space'], sets: ['Playing'] },
      open: { keys: ['Escape'], sets: ['Playing'] },
      close: { keys: ['Escape'], sets: ['Menu'] },
    },
    events: [
      ...logging,
      { on: "actionPressed('open')", do: ["useInputSet('Menu')"] },
      { on: "actionPressed('close')", do: ["useInputSet('Playing')"] },
    ],
  };

  it('switch actions off, and do not let the key that opens a menu close it', () => {
    const play = start(parts).tick('+Space').tick('+Escape').tick().tick('-Space').tick('+Space');
    expect(play.get('[inputSet(), log]')).toEqual(['Menu', '+1-1']);
    expect(play.tick('-Escape').tick('+Escape').get('inputSet()')).toBe('Playing');
  });

  it('start anew with each scene', () => {
    const play = start(parts).tick('+Escape');
    play.run("goToScene('Main')");
    expect(play.tick().get('inputSet()')).toBe('Playing');
  });
});

describe('rebinding', () => {
  it('takes the next key, which does nothing else, and leaves the other device alone', () => {
    const play = start({ events: [...logging, { on: 'rebound()', do: ['log += event.key'] }] });
    play.run("rebind('jump')");
    expect(play.tick().get('isRebinding()')).toBe(true);
    expect(play.tick('+J').tick('-J', '+Space').get('[log, isRebinding()]')).toEqual(['J', false]);
    expect(play.tick('+J').tick('-J').tick('+PadA').get('log')).toBe('J+1-1+1');
  });

  it('swaps with an action that had the key, and gives up at Escape', () => {
    const play = start();
    play.run("bindKey('jump', 'X')");
    play.run("rebind('jump')");
    expect(play.tick('+Escape').get("[buttonLabel('jump'), buttonLabel('fire')]")).toEqual(['X', 'Space']);
  });

  it('can be kept in a variable, reset and put back', () => {
    const play = start({ variables: { log: '', kept: {} } });
    for (const line of ["bindKey('jump', 'J')", 'kept = keyBindings', 'resetKeys()']) play.run(line);
    expect(play.get("buttonLabel('jump')")).toBe('Space');
    play.run('keyBindings = kept');
    expect(play.tick('+J').get('log')).toBe('+1');
  });
});

describe('on-screen controls', () => {
  const nodes = [
    { name: 'Stick', x: 100, y: 500, width: 100, height: 100, behaviors: { touchStick: {} } },
    { name: 'Jump', x: 700, y: 500, width: 80, height: 80, behaviors: { touchButton: {} } },
  ];
  const finger = (touch, ...at) => ({ touch, at: at.length > 0 ? at : null });

  it('follow a finger each, and leave the pointer to a third', () => {
    const play = start({ nodes })
      .tick(finger(1, 100, 500), finger(2, 700, 500))
      .tick(finger(1, 690, 500));
    expect(play.get("[actionVector(), log, keyDown('MouseLeft')]")).toEqual([{ x: 1, y: 0 }, '+1', false]);
    expect(play.tick(finger(2), finger(3, 400, 300)).get("[log, keyDown('MouseLeft'), pointer.x]")).toEqual([
      '+1-1',
      true,
      400,
    ]);
    expect(play.tick(finger(1), finger(3)).get("[actionVector().x, keyDown('MouseLeft')]")).toEqual([0, false]);
  });

  it('lose no quick tap, work with the mouse, and do nothing while hidden', () => {
    const play = start({ nodes })
      .tick(finger(1, 700, 500), finger(1))
      .tick();
    expect(play.get('log')).toBe('+1-1');
    play.game.input.movePointer(700, 500);
    expect(play.tick('+MouseLeft').tick('-MouseLeft').get('log')).toBe('+1-1+1-1');
    play.run('Jump.visible = false');
    expect(play.tick(finger(1, 700, 500)).get("[log, keyDown('MouseLeft')]")).toEqual(['+1-1+1-1', true]);
  });
});

describe('what waits for the next tick', () => {
  it('stays short while a stick moves, and keeps each press', () => {
    const { game } = start();
    for (const value of [0.1, 0.6, 0.7, 0.9, 0.4, 0.3]) game.input.report(pad(1, 'PadA', value));
    expect(game.snapshot().input.waitingDevices.map(({ value }) => value)).toEqual([0.1, 0.9, 0.3]);
    game.step();
    expect(game.get('log')).toBe('+1-1');
  });

  it('is all let go by releaseAll', () => {
    const play = start().tick(pad(2, 'LeftStickUp', 0.4), { touch: 1, at: [5, 5] });
    play.game.input.releaseAll();
    expect(play.tick().get("[actionStrength('up'), keyDown('MouseLeft')]")).toEqual([0, false]);
    expect(play.game.snapshot().input.touches).toBeUndefined();
  });
});

describe('mistakes', () => {
  it('are found at their place', () => {
    const inputActions = { jump: { keys: ['Spcae'], sets: ['Menu'] } };
    const found = diagnosticsOf({ inputActions, events: [{ on: "actionPressed('jmup')" }] });
    expect(found.map(({ path, message }) => [path, message])).toEqual([
      ['/inputActions/jump/keys/0', 'There is no key "Spcae". Did you mean "Space"?'],
      ['/inputActions/jump/sets/0', 'There is no "Menu" among the input sets.'],
      ['/sheets/Main/events/0/on', 'There is no "jmup" among the input actions. Did you mean "jump"?'],
    ]);
  });

  it('of a host are refused', () => {
    const { input } = start().game;
    expect(() => input.report(pad(5, 'PadA'))).toThrow('no pad 5');
    expect(() => input.report(pad(1, 'Space'))).toThrow('has no "Space"');
    expect(() => input.report(pad(1, 'PadA', Number.NaN))).toThrow('between 0 and 1');
  });
});

it('keeps a project that has no actions apart from one with the default ones', () => {
  expect(parseProject(formatProject({ playsheet: 1, inputActions: {} })).inputActions).toEqual({});
});
