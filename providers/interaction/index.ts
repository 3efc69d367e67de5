/** `playsheet/interaction`: using doors, switches and other things, by a button or by clicking. */
import { defineProvider, MOVE_ORDER } from '../../engine/index.ts';
import { collision } from '../collision/service.ts';
import { controls } from '../controls/service.ts';
import { interactorBehavior, pointAndClickBehavior } from './actors/behaviors.ts';
import { actorInstructions } from './actors/instructions.ts';
import { actors } from './actors/state.ts';
import { forget, moveActors, readPlayers, reviewActors } from './actors/tick.ts';
import { cursorEffects, drawActors } from './draw.ts';
import { carryableBehavior, carryingInstructions } from './actors/carrying.ts';
import { doorBehavior, doorInstructions, moveDoors, openOrClose } from './things/door.ts';
import { interactableBehavior } from './things/interactable.ts';
import { flip, switchBehavior, switchInstructions, watchSwitches } from './things/switch.ts';
import { applyZones, zoneBehavior } from './things/zone.ts';

export const interaction = defineProvider({
  id: 'interaction',
  title: 'Interaction',
  help: 'Things that the player uses, by a button or a click: prompts, switches, doors, crates and zones.',
  icon: 'hand',
  needs: [collision, controls],
  instructions: [...actorInstructions, ...switchInstructions, ...doorInstructions, ...carryingInstructions],
  haloButtons: [
    { title: 'Open or close', icon: 'door-open', behavior: doorBehavior, run: openOrClose },
    { title: 'Flip the switch', icon: 'toggle-right', behavior: switchBehavior, run: flip },
  ],
  behaviors: [
    interactableBehavior,
    interactorBehavior,
    pointAndClickBehavior,
    switchBehavior,
    doorBehavior,
    carryableBehavior,
    zoneBehavior,
  ],
  state: [actors],
  // This runs after everything that can move a carrier, and before the camera follows it.
  moveOrder: MOVE_ORDER.tweens + 20,
  sense: readPlayers,
  decide(game) {
    reviewActors(game);
    watchSwitches(game);
  },
  move(game) {
    moveActors(game);
    moveDoors(game);
    applyZones(game);
  },
  nodeDestroyed: forget,
  draw: drawActors,
  effects: cursorEffects,
});
