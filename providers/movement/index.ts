/** `playsheet/movement`: what moves nodes among solids, and what they can find out about those. */
import { action, defineProvider, input, MOVE_ORDER, property, Vec } from '../../engine/index.ts';
import { dtOf } from '../layers/service.ts';
import { collision, rigidBodiesOf } from '../collision/service.ts';
import { controls } from '../controls/service.ts';
import { bulletBehavior } from './bodies/bullet-behavior.ts';
import { spareMovers, withMover } from './bodies/mover.ts';
import { pushOut } from './bodies/overlaps.ts';
import { forgetWay, poses } from './bodies/poses.ts';
import { rayInstructions } from './bodies/rays.ts';
import { leaveFloor, riding } from './bodies/riding.ts';
import { slideNode } from './bodies/sliding.ts';
import { setVelocity, velocities, velocityOf } from './bodies/velocity.ts';
import { sideInstructions } from './contact-sides.ts';
import { bodyBehavior, moveBody } from './controllers/body.ts';
import { draggableBehavior, dragging, dragInstructions, senseDrags } from './controllers/dragging.ts';
import { ladderBehavior } from './controllers/ladders.ts';
import { platformerBehavior } from './controllers/platformer-behavior.ts';
import { platformerInstructions } from './controllers/platformer-instructions.ts';
import { drive, topDownBehavior } from './controllers/top-down.ts';
import { crowdBehavior, crowdMembers } from './crowd.ts';
import { scaled } from './geometry/vectors.ts';
import { beginScene, moveAll, pushesFor, settleAll, standAtOnce } from './move.ts';

export const solids = defineProvider({
  id: 'solids',
  title: 'Solids and rays',
  help: 'Floors and walls, the side of a contact, ray casts and line of sight.',
  icon: 'brick-wall',
  needs: [collision],
  instructions: [...sideInstructions, ...rayInstructions],
  state: [riding, poses, spareMovers, crowdMembers],
  sense: beginScene,
  // This runs after tweens, so that a rider is never a tick behind its platform.
  moveOrder: MOVE_ORDER.tweens + 10,
  move: settleAll,
  nodeCreated: standAtOnce,
  nodeDestroyed(game, node) {
    leaveFloor(game, node);
    poses.of(game).byNode.delete(node);
  },
});

export const movement = defineProvider({
  id: 'movement',
  title: 'Movement',
  help: 'Velocity, platformer and top-down movement, bullets, and drag and drop.',
  icon: 'footprints',
  needs: [solids, controls],
  behaviors: [
    platformerBehavior,
    topDownBehavior,
    bodyBehavior,
    bulletBehavior,
    draggableBehavior,
    ladderBehavior,
    crowdBehavior,
  ],
  instructions: [
    property({
      id: 'velocity',
      title: 'Velocity',
      help: 'Pixels a second to the right and down. Any node that is given one keeps moving by it.',
      sentence: "{target}'s velocity",
      inputs: [input.target()],
      returns: 'point',
      run(game, node) {
        const { x, y } = velocityOf(game, node);
        return new Vec(x + 0, y + 0);
      },
      set: (game, velocity, node) => setVelocity(game, node, velocity),
    }),
    action({
      id: 'moveAndSlide',
      title: 'Move and slide',
      help: 'Moves any node for one tick, so many pixels a second. Solids stop it, and it slides along them.',
      sentence: 'Slide {target} at {right} right and {down} down',
      inputs: [
        input.target(),
        input.number('right', { unit: 'px/s', example: '200' }),
        input.number('down', { unit: 'px/s', example: '0' }),
      ],
      run: (game, node, x, y) =>
        slideNode(game, node, scaled({ x, y }, dtOf(game, node)), { push: pushesFor(game).anyWay }),
    }),
    action({
      id: 'moveAndSlide',
      title: 'Move and slide by its velocity',
      help: 'Moves a body for one tick, now. Solids stop it, and take that part of its velocity. Switch the body off, or it moves by itself too.',
      sentence: 'Slide {target} by its velocity',
      inputs: [input.target(bodyBehavior)],
      run(game, node) {
        if (game.clock.dt === 0) return;
        withMover(game, node, (mover) => {
          pushOut(mover);
          moveBody(mover, pushesFor(game));
        });
      },
    }),
    action({
      id: 'teleport',
      title: 'Teleport',
      help: 'Puts a node at a place without sweeping along what is between, as a solid that is moved there would.',
      sentence: 'Teleport {target} to {place}',
      inputs: [input.target(), input.point('place', { example: 'pointer' })],
      run(game, node, { x, y }) {
        node.moveTo(x, y);
        leaveFloor(game, node);
        forgetWay(game, node);
        rigidBodiesOf(game)?.noteTeleport(game, node);
      },
    }),
    ...platformerInstructions,
    drive,
    ...dragInstructions,
  ],
  state: [velocities, dragging],
  sense: senseDrags,
  move: moveAll,
  nodeDestroyed: (game, node) => void velocities.of(game).byNode.delete(node),
});
