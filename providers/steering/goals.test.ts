import { describe, expect, it } from 'vitest';
import { diagnosticsOf, play } from '../../engine/testing/games.ts';
import { defineProvider, MOVE_ORDER } from '../../engine/index.ts';
import { guide, isSteered } from './service.ts';
import { shipScene, start, trace } from './testing/scenes.ts';

const counting = {
  variables: { arrivals: 0, part: '' },
  events: [{ on: 'Ship.arrived()', do: ['arrivals += 1', 'part = event.part'] }],
};
const player = { name: 'Player', x: 300, y: 0 };

describe('going to a goal', () => {
  it.each(['seek', 'arrive', 'pursue'])('stops on it by %s, and says so once', (part) => {
    const game = play(shipScene({}, [`Ship.${part}(vec(200, 100))`], counting), 150);
    expect(game.get('[Ship.position, Ship.steeringSpeed, arrivals, part, Ship.hasArrived()]')).toEqual([
      { x: 200, y: 100 },
      0,
      1,
      part,
      true,
    ]);
  });

  it('arrives once though the order is repeated in every tick, and again for a new goal', () => {
    const events = [...counting.events, { do: ['Ship.arrive(vec(arrivals == 0 ? 100 : 110, 0))'] }];
    const game = start(shipScene({}, [], { ...counting, events }));
    game.step(300);
    expect(game.get('[Ship.x, arrivals]')).toEqual([110, 2]);
  });

  it('arrives again when its goal has moved off and been reached anew', () => {
    const game = start(shipScene({}, ['Ship.seek(Player)'], { ...counting, nodes: [player] }));
    game.step(200);
    game.run('Player.y = 200');
    game.step(2);
    expect(game.get('Ship.hasArrived()')).toBe(false);
    game.step(200);
    expect(game.get('[Ship.y, arrivals]')).toEqual([200, 2]);
  });

  it('has not arrived while something else drives it off its goal', () => {
    const game = start(
      shipScene({}, ['Ship.seek(vec(20, 0))', 'Ship.flee(Player, within: 200)'], { ...counting, nodes: [player] }),
    );
    game.step(60);
    game.run('Player.x = 40');
    game.step(30);
    expect(game.get("[Ship.isSteeredBy('flee'), Ship.hasArrived(), arrivals]")).toEqual([true, false, 1]);
  });

  it('goes through at full speed if it is not to stop, and still arrives', () => {
    const game = start(shipScene({ maxSpeed: 600 }, ['Ship.seek(vec(400, 0), stops: false)'], counting));
    expect(Math.max(...trace(game, 'Ship.x', 100))).toBeGreaterThan(550);
    expect(game.get('arrivals')).toBe(1);
  });

  it('keeps pace at a distance with a quarry that a sheet moves', () => {
    const events = [{ do: ['Player.move(0, 80)'] }];
    const game = play(shipScene({}, ['Ship.pursue(Player, 100)'], { nodes: [player], events }), 200);
    expect(game.get('Ship.distanceTo(Player)')).toBeCloseTo(100, -1);
    expect(game.get('Ship.steeringVelocity.y')).toBeCloseTo(80, -1);
  });

  it('takes a new goal in the place of the old', () => {
    const game = start(
      shipScene({}, ['Ship.flee(Player)', 'Ship.pursue(Player)', 'Ship.arrive(vec(0, 50))'], { nodes: [player] }),
    );
    game.step(120);
    expect(game.get('Ship.position')).toEqual({ x: 0, y: 50 });
  });

  it('keeps its goal while it flees from what comes near', () => {
    const game = start(
      shipScene({}, ['Ship.flee(Player, within: 150)', 'Ship.seek(vec(400, 0))'], { nodes: [player] }),
    );
    expect(Math.max(...trace(game, 'Ship.x', 200))).toBeLessThan(190);
    game.run('Player.y = 500');
    game.step(200);
    expect(game.get('Ship.x')).toBe(400);
  });

  it.each(['seek', 'arrive', 'pursue', 'flee', 'evade', 'face', 'matchOrientation', 'avoidCollisions'])(
    'comes to rest when the node of its %s is destroyed',
    (part) => {
      const events = [{ if: ['tick == 10'], do: ['Player.destroy()', 'create(Rock, 50, 50)'] }];
      const parts = { nodes: [{ ...player, y: 200, angle: 120 }], events, types: { Rock: {} } };
      const game = play(shipScene({}, [`Ship.${part}(Player)`], parts), 60);
      expect(game.get('[Ship.steeringSpeed, Ship.turnSpeed]')).toEqual([0, 0]);
      expect(game.faults).toEqual([]);
    },
  );

  it('brakes when told to stop, and coasts against its drag if it has no brake', () => {
    const speedAfterStop = (steering) => {
      const game = start(
        shipScene(steering, ['Ship.steeringVelocity = vec(100, 0)', 'Ship.wander()', 'Ship.stopSteering()']),
      );
      game.step(60);
      return game.get('Ship.steeringSpeed');
    };
    expect(speedAfterStop({})).toBe(0);
    expect(speedAfterStop({ brake: false })).toBe(100);
    expect(speedAfterStop({ brake: false, drag: 1 })).toBeCloseTo(37, 0);
  });

  it('evades across the course of a threat, where fleeing runs straight from it', () => {
    const headingBy = (part) => {
      const parts = { nodes: [{ name: 'Player', x: 200, y: 0 }], events: [{ do: ['Player.move(0, 150)'] }] };
      return trace(start(shipScene({}, [`Ship.${part}(Player)`], parts)), 'Ship.steeringVelocity.y', 10).at(-1);
    };
    expect(headingBy('evade')).toBeLessThan(headingBy('flee') - 25);
  });
});

describe('paths', () => {
  const path = [
    { x: 50, y: 0 },
    { x: 150, y: 0 },
    { x: 150, y: 100 },
  ];

  it('follows the path in its settings to the end', () => {
    const game = play(shipScene({ path }, [], counting), 160);
    expect(game.get('[Ship.position, arrivals, part]')).toEqual([{ x: 150, y: 100 }, 1, 'followPath']);
  });

  it('goes round a closed path and never arrives', () => {
    const game = start(shipScene({ path, closed: true }, [], counting));
    const lows = trace(game, 'Ship.y > 60', 600);
    expect(lows.filter((isLow, at) => isLow && !lows[at - 1]).length).toBeGreaterThan(3);
    expect(game.get('arrivals')).toBe(0);
  });

  it('takes points and nodes from a sheet, in every tick, and can start again', () => {
    const events = [...counting.events, { do: ['Ship.followPath([vec(0, 100), Player])'] }];
    const game = start(shipScene({}, [], { ...counting, events, nodes: [player] }));
    game.step(300);
    expect(game.get('[Ship.distanceTo(Player), arrivals]')).toEqual([expect.closeTo(0, 9), 1]);
    game.run('Ship.restartPath()');
    expect(Math.min(...trace(game, 'Ship.x', 400))).toBeLessThan(40);
    expect(game.get('arrivals')).toBe(2);
  });

  it('takes up its patrol where a chase broke it off', () => {
    const game = start(shipScene({ path }, [], { nodes: [player] }));
    game.step(55);
    game.run('Ship.seek(Player)');
    game.step(120);
    game.run('Ship.followPath()');
    expect(Math.min(...trace(game, 'Ship.x', 200))).toBeGreaterThan(120);
    expect(game.get('Ship.position')).toEqual({ x: 150, y: 100 });
  });

  it('points to a bad point in a file, and survives one from a sheet', () => {
    expect(diagnosticsOf(shipScene({ path: [{ x: 1, y: 2 }, 3] }))).toMatchObject([
      { path: '/scenes/Main/nodes/0/behaviors/steering/path/1' },
    ]);
    const game = play(shipScene({}, ["Ship.steering.path = ['north']"]), 3);
    expect(game.faults).toMatchObject([{ message: 'The steering of Ship failed: Expected a point, but got text.' }]);
  });
});

describe('turning', () => {
  it.each([
    ['Ship.face(vec(0, -50))', -90],
    ['Ship.matchOrientation(135)', 135],
    ['Ship.matchOrientation(Player)', -30],
  ])('comes to rest after %s', (action, angle) => {
    const game = play(shipScene({}, [action], { nodes: [{ ...player, angle: 330 }] }), 50);
    expect(game.get('Ship.angle')).toBeCloseTo(angle, 6);
    expect(game.get('Ship.turnSpeed')).toBe(0);
  });

  it('faces in preference to looking ahead, until told to look ahead', () => {
    const game = start(shipScene({ lookWhereYouGo: true }, ['Ship.seek(vec(0, 9000))', 'Ship.face(vec(0, -50))']));
    game.step(60);
    expect(game.get('Ship.angle')).toBeCloseTo(-90);
    game.run('Ship.lookWhereYouGo()');
    game.step(60);
    expect(game.get('Ship.angle')).toBeCloseTo(90);
  });

  it('refuses an orientation that is neither a node nor an angle', () => {
    expect(play(shipScene({}, ["Ship.matchOrientation('up')"])).faults).toMatchObject([
      { message: 'Expected a node or an angle.' },
    ]);
  });
});

describe('within a game', () => {
  it('steers in scene coordinates under a turned parent', () => {
    const [ship] = shipScene({}).nodes;
    const { events } = shipScene({}, ['Ship.arrive(vec(200, 50))', 'Ship.face(vec(200, 900))']);
    const game = play({ nodes: [{ x: 40, y: 40, angle: 70, children: [ship] }], events }, 130);
    expect(game.get('distance(Ship, vec(200, 50))')).toBeLessThan(1e-6);
    expect(game.get('Ship.angle')).toBeCloseTo(20);
  });

  it.each([0.25, 4])('stops on its goal at %s times the speed', (scale) => {
    const game = start(shipScene({}, [`setTimeScale(${scale})`, 'Ship.seek(vec(300, 0))']));
    const places = trace(game, 'Ship.x', 160 / scale);
    expect(places[60 / scale - 1]).toBeCloseTo(170, -1.5);
    expect(Math.max(...places)).toBeCloseTo(300, 6);
    expect(places.at(-1)).toBeCloseTo(300, 6);
  });

  it.each(['pause()', 'setTimeScale(0)', 'Ship.steering.enabled = false'])('stands still after %s', (action) => {
    const game = play(shipScene({ wander: 1 }, ['Ship.pursue(Player)', action], { nodes: [player] }), 5);
    expect(game.get('Ship.position')).toEqual({ x: 0, y: 0 });
  });

  it('goes on after a reload, within its new limits', () => {
    const scene = (maxSpeed) => shipScene({ maxSpeed }, ['Ship.seek(vec(5000, 0))']);
    const game = start(scene(200));
    game.step(60);
    game.reload(start(scene(200)).project);
    expect(trace(game, 'Ship.steeringSpeed', 1)[0]).toBeCloseTo(200, 0);
    game.run('Ship.steering.maxSpeed = 50');
    expect(trace(game, 'Ship.steeringSpeed', 1)[0]).toBeCloseTo(50);
  });

  it('is seen to collide where it has moved to', () => {
    const nodes = Array.from({ length: 30 }, (_, at) => ({ type: 'Coin', x: 50 + at * 10 }));
    const events = [{ on: 'Ship.collides(Coin)', do: ['Coin.destroy()'] }];
    const game = start(shipScene({}, ['Ship.seek(vec(400, 0))'], { nodes, events, types: { Coin: {} } }));
    game.step(150);
    expect(game.get('count(Coin)')).toBe(0);
  });

  it('stays finite with goals and limits at the edge of numbers', () => {
    const steering = {
      maxSpeed: 1e300,
      maxAcceleration: 1e300,
      maxTurnSpeed: 1e300,
      maxTurnAcceleration: 1e300,
      lookWhereYouGo: true,
    };
    const game = play(shipScene(steering, ['Ship.seek(vec(1e300, -1e300))', 'Ship.flock()']), 20);
    expect(game.get('[Ship.x, Ship.y, Ship.angle]').every(Number.isFinite)).toBe(true);
  });

  it('follows another provider for as long as that guides it', () => {
    const guiding = defineProvider({
      id: 'guiding',
      title: 'Guiding',
      help: '',
      moveOrder: MOVE_ORDER.navigation,
      move({ world, clock }) {
        for (const node of world.all) if (isSteered(node) && clock.tick <= 40) guide(node, node.x + 5, 0, 1000);
      },
    });
    const game = play(shipScene({}), 40, { providers: [guiding] });
    expect(game.get('Ship.steeringSpeed')).toBeGreaterThan(195);
    game.step(60);
    expect(game.get('Ship.steeringSpeed')).toBe(0);
  });
});
