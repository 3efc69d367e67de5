import { describe, expect, it } from 'vitest';
import { diagnosticsOf, play } from '../../engine/testing/games.ts';
import { shipScene, start } from './testing/scenes.ts';

const RIGHT_AND_DOWN = ['Ship.seek(vec(1e6, 0))', 'Ship.arrive(vec(0, 1e6))'];
const headingOf = (game) => {
  game.step(90);
  return game.get('Ship.steeringSpeed == 0 ? none : round(angle(vec(0, 0), Ship.steeringVelocity))');
};

describe('a mix', () => {
  it.each([
    ['priority(seek, arrive)', 0],
    ['priority(arrive, seek)', 90],
    ['blend(seek, arrive)', 45],
    ['blend(seek, 3 * arrive)', 72],
    ['blend(seek * 3, arrive)', 18],
    ['blend(0.5 * blend(seek, seek), priority(flee, arrive, seek))', 45],
    ['priority(0 * seek, arrive)', 90],
  ])('%s heads at %s°', (mix, heading) => {
    expect(headingOf(start(shipScene({ mix }, RIGHT_AND_DOWN)))).toBe(heading);
  });

  it('is switched part by part and name by name', () => {
    const mix = 'priority(`both ways`: blend(seek, down: priority(arrive)), flee)';
    const game = play(
      shipScene({ mix }, [...RIGHT_AND_DOWN, 'Ship.flee(vec(0, 1e6))', "Ship.switchMixOff('down')"]),
      3,
    );
    const after = (action) => {
      game.run(action);
      return headingOf(game);
    };
    expect(headingOf(game)).toBe(0);
    expect(after("Ship.switchMixOn('down')")).toBe(45);
    expect(after("Ship.switchOff('seek')")).toBe(90);
    expect(after("Ship.switchMixOff('both ways')")).toBe(-90);
    expect(game.get("[Ship.isSteeredBy('flee'), Ship.isSteeredBy('arrive')]")).toEqual([true, false]);
    expect(after("Ship.switchOff('flee')")).toBe(null);
    expect(after("Ship.switchOn('flee')")).toBe(-90);
  });

  it('can be made by actions alone', () => {
    expect(headingOf(start(shipScene({}, ["Ship.prioritize('seek', 'arrive')", ...RIGHT_AND_DOWN])))).toBe(0);
    expect(headingOf(start(shipScene({}, ["Ship.blend('seek', 1, 'arrive', 3)", ...RIGHT_AND_DOWN])))).toBe(72);
    expect(headingOf(start(shipScene({}, ["Ship.blend('seek', 1e-9, 'arrive', 1)", ...RIGHT_AND_DOWN])))).toBe(90);
  });

  it('does not hand over to a lower part just because a higher one is content', () => {
    const game = start(shipScene({ wander: 1 }, ['Ship.arrive(vec(30, 0))']));
    game.step(200);
    expect(game.get('Ship.position')).toEqual({ x: 30, y: 0 });
  });

  it('turns by a lower part while a higher one moves it', () => {
    const game = start(
      shipScene({ mix: 'priority(seek, face)' }, ['Ship.seek(vec(1e6, 0))', 'Ship.face(vec(0, 1e6))']),
    );
    expect(headingOf(game)).toBe(0);
    expect(game.get('round(Ship.angle)')).toBe(90);
  });

  it.each([
    ['blend(seek, flea)', 'character 13: There is no part "flea". Did you mean "flee"?'],
    ['constructor', 'There is no part "constructor". There are: seek,'],
    ['blend(seek', 'In the mix, at character'],
    ['seek + flee', 'Expected a part'],
    ['seek * flee', 'A weight is a plain number'],
    ['4 * 4 * seek', 'A weight is a plain number'],
    ['11 * seek', 'at most 10'],
    ['blend(seek: flee)', '"seek" is a part already'],
  ])('%s is refused in a file', (mix, message) => {
    expect(diagnosticsOf(shipScene({ mix }))).toMatchObject([
      {
        severity: 'error',
        path: '/scenes/Main/nodes/0/behaviors/steering/mix',
        message: expect.stringContaining(message),
      },
    ]);
  });

  it('gives way to the usual order when a sheet spoils it', () => {
    const game = play(shipScene({}, ["Ship.steering.mix = 'blend('", 'Ship.seek(vec(1e6, 0))']), 3);
    expect(headingOf(game)).toBe(0);
    expect(game.faults).toMatchObject([{ message: expect.stringContaining('usual order in place of "blend("') }]);
  });

  it('refuses to switch what is not there', () => {
    const game = play(shipScene({ mix: 'blend(attack: seek)' }, ["Ship.switchMixOff('atack')"]));
    expect(game.faults[0].message).toBe('The steering mix names nothing "atack". Did you mean "attack"?');
    expect(diagnosticsOf(shipScene({}, ["Ship.switchOff('flea')"]))[0].message).toContain('Did you mean "flee"?');
  });
});
