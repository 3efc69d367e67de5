import { expect, it } from 'vitest';
import { diagnosticsOf, onStart, play } from '../../engine/testing/games.ts';

function hero(bounds, events = [], health = 50, behaviors = {}) {
  const nodes = [{ name: 'Hero', variables: { health }, behaviors: { attributes: { bounds }, ...behaviors } }];
  const logging = ['depleted', 'filled'].map((id) => ({ on: `Hero.${id}('health')`, do: [`log += '${id} '`] }));
  return { variables: { log: '' }, nodes, events: [...events, ...logging] };
}
const outcome = '[Hero.health, log]';

it('stops at its minimum and says so once', () => {
  const game = play(hero({ health: {} }, [{ do: ["Hero.drain('health', 30)"] }]), 5);
  expect(game.get(outcome)).toEqual([0, 'depleted ']);
  expect(game.get("Hero.isDepleted('health')")).toBe(true);
});

it('notices a plain assignment before its rate heals it', () => {
  const game = play(hero({ health: { rate: 60 } }, [onStart('Hero.health -= 500')]), 2);
  expect(game.get(outcome)).toEqual([2, 'depleted ']);
});

it('refills at its rate, exactly to the top, and not in a pause', () => {
  expect(play(hero({ health: { max: 51, rate: 10 } }), 7).get(outcome)).toEqual([51, 'filled ']);
  expect(play(hero({ health: { rate: 10 } }, [onStart('pause()')]), 7).get(outcome)).toEqual([50, '']);
});

it('starts within its bounds, with no trigger', () => {
  expect(play(hero({ health: { max: 10 } }), 2).get(outcome)).toEqual([10, '']);
});

it('can be given another maximum', () => {
  const game = play(hero({ health: {} }, [onStart("Hero.setMaximum('health', 200)")]));
  expect(game.get("[Hero.fractionOf('health'), Hero.maximumOf('health')]")).toEqual([0.25, 200]);
  game.run("Hero.fill('health')");
  expect(game.get('Hero.health')).toBe(200);
});

it('bounds a consumable, which is kept when it would do nothing', () => {
  const events = [onStart("Hero.use('Potion')", "Hero.use('Potion')")];
  const parts = hero({ health: {} }, events, 90, { inventory: { items: { Potion: 2 } } });
  const game = play({ ...parts, items: { Potion: { consumable: { variable: 'health', amount: 25 } } } });
  expect(game.get("[Hero.health, log, Hero.itemCount('Potion')]")).toEqual([100, 'filled ', 1]);
});

it('has its mistakes found at their place', () => {
  const found = diagnosticsOf(hero({ helth: { max: 0, rat: 1 } }));
  expect(found.map(({ path, message }) => [path.split('bounds')[1], message])).toEqual([
    ['/helth/rat', 'An attribute has no "rat". Did you mean "rate"?'],
    ['/helth', 'The maximum of "helth" must be above its minimum, 0.'],
    ['/helth', `An attribute is one of the node's number variables, and it has no "helth". Did you mean "health"?`],
  ]);
});
