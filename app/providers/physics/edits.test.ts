import { expect, test } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { createGame } from '../../../index.ts';
import { physics } from '../../../providers/physics/index.ts';
import { addJoint, anchorNear } from './edits.ts';

const project = projectOf({ nodes: [{ name: 'Ball', x: 100.5, y: 100, z: 3, behaviors: { physics: {} } }] });
const ball = { x: 100.5, y: 100 };

test("an anchor is drawn to a body's pivot, and is otherwise in whole pixels", () => {
  expect(anchorNear(project, 'Main', { x: 104, y: 97 }, 8)).toEqual(ball);
  expect(anchorNear(project, 'Main', { x: 112.4, y: 97.7 }, 8)).toEqual({ x: 112, y: 98 });
});

test.each([
  ['hinge', ball, ball, 100],
  ['weld', ball, ball, 100],
  ['rope', { x: 100.5, y: 20 }, ball, 100],
  ['spring', { x: 100.5, y: 20 }, ball, 109],
  ['slider', ball, { x: 100.5, y: 160 }, 160],
])('a dragged %s holds the body in the game', (kind, from, to, rest) => {
  const edited = addJoint(project, 'Main', kind, { from, to }).project;
  const { starter } = physics.behaviors.find(({ id }) => id === `${kind}Joint`);
  expect(edited.scenes.Main.nodes[1]).toMatchObject({ ...starter, z: 4 });
  const game = createGame(edited, { providers: [physics] });
  game.step(60);
  expect(Math.abs(game.get('Ball.y') - rest)).toBeLessThan(3);
  game.dispose();
});
