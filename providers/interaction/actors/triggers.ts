import { input, trigger, type GameContext, type GameNode } from '../../../engine/index.ts';
import { interactableBehavior } from '../things/interactable.ts';
import { sharedSetting } from './behaviors.ts';
import { showHint } from './state.ts';

export const target = input.target();
export const thingInput = input.node('thing', { behavior: interactableBehavior });
export const itemInput = input.text('item', { refers: 'items' });
export const verbInput = input.text('verb', { title: 'Action', example: "'Look at'" });

export const interacts = trigger({
  id: 'interacts',
  title: 'On interaction',
  help: 'When a node does the default action of a thing: after any walking and holding, and not while it is locked. Which action that was is event.verb.',
  sentence: 'When {target} interacts with {thing}',
  inputs: [target, thingInput],
  gives: [verbInput],
  outlivesNodes: true,
});

export const doesVerb = trigger({
  id: 'interacts',
  title: 'On a named action',
  help: 'When a node does one action to a thing, such as "Look at" or "Push", whether or not that is its default.',
  sentence: 'When {target} does {verb} to {thing}',
  inputs: [target, thingInput, verbInput],
  outlivesNodes: true,
});

export const usesItemOn = trigger({
  id: 'usesItemOn',
  title: 'On item used on a thing',
  help: 'When a node uses this item on a thing. It keeps the item unless you take it.',
  sentence: 'When {target} uses {item} on {thing}',
  icon: 'hand-helping',
  inputs: [target, itemInput, thingInput],
  outlivesNodes: true,
});

export const usesAnyItemOn = trigger({
  id: 'usesItemOn',
  title: 'On any item used on a thing',
  help: 'When a node uses whichever item on a thing. Which is event.item.',
  sentence: 'When {target} uses any item on {thing}',
  icon: 'hand-helping',
  inputs: [target, thingInput],
  gives: [itemInput],
  outlivesNodes: true,
});

export const focuses = trigger({
  id: 'focuses',
  title: 'On a thing in focus',
  help: 'When a thing becomes the one that the button or a click would use. Good for a highlight.',
  sentence: 'When {target} focuses on {thing}',
  icon: 'focus',
  inputs: [target, thingInput],
});

export const unfocuses = trigger({
  id: 'unfocuses',
  title: 'On a thing out of focus',
  help: 'When a thing stops being the one that the button or a click would use.',
  sentence: 'When {target} loses its focus on {thing}',
  icon: 'focus',
  inputs: [target, thingInput],
});

export const startsHolding = trigger({
  id: 'startsHolding',
  title: 'On hold started',
  help: 'When a node begins on a thing that has a "Hold for" time.',
  sentence: 'When {target} starts working {thing}',
  icon: 'timer',
  inputs: [target, thingInput],
});

export const letsGo = trigger({
  id: 'letsGo',
  title: 'On hold broken off',
  help: 'When a node lets go of a thing, or leaves it, before its "Hold for" time is up.',
  sentence: 'When {target} lets go of {thing} too soon',
  icon: 'timer-off',
  inputs: [target, thingInput],
});

export const refused = trigger({
  id: 'interactionRefused',
  title: 'On interaction refused',
  help: "When a node cannot do what it tried. event.hint is what the player is told, and event.reason is 'locked', 'noEffect', 'noItem', 'noWay' or 'noRoom'.",
  sentence: 'When {target} gets nowhere with {thing}',
  icon: 'ban',
  inputs: [target, input.node('thing')],
  gives: [input.text('reason'), input.text('hint')],
});

export function refuseWith(game: GameContext, node: GameNode, thing: GameNode, reason: string, hint: string): void {
  showHint(game, node, hint);
  game.fire(refused, node, thing, reason, hint);
}

/** Refuses an interaction, and shows the hint that the actor has for that reason. */
export function refuse(
  game: GameContext,
  node: GameNode,
  thing: GameNode,
  reason: 'noEffect' | 'noWay' | 'noRoom',
): void {
  const hint = sharedSetting(node, (common) => common[`${reason}Hint`]);
  refuseWith(game, node, thing, reason, hint);
}
