import {
  action,
  condition,
  Fault,
  input,
  property,
  Vec,
  wait,
  type GameContext,
  type GameNode,
} from '../../../engine/index.ts';
import { inventoryOf } from '../../inventory/service.ts';
import { interactableBehavior, isAvailable } from '../things/interactable.ts';
import { pointAndClickBehavior } from './behaviors.ts';
import { hasItem, progressOf, promptOf } from './interactions.ts';
import { actorOf, actors, firstFacingOf, knownActor, showHint, type Actor, type Interaction } from './state.ts';
import * as triggers from './triggers.ts';
import { itemInput, target, thingInput, verbInput } from './triggers.ts';
import { approach, breakOff, face, walkTo } from './walking.ts';

function send(game: GameContext, node: GameNode, deed: Interaction): void {
  if (isAvailable(deed.thing)) approach(game, node, deed.thing, deed);
}

function knownItem(game: GameContext, item: string): string {
  if (!inventoryOf(game).catalog.find(item)) throw new Fault(`There is no "${item}" among the items.`);
  return item;
}

function textOfActor(
  description: { id: string; title: string; help: string; sentence: string; refers?: string },
  read: (game: GameContext, node: GameNode, actor: Actor) => string,
) {
  return property({
    ...description,
    inputs: [target],
    returns: 'text',
    run(game, node) {
      const actor = knownActor(game, node);
      return actor ? read(game, node, actor) : '';
    },
  });
}

const acting = [
  triggers.interacts,
  triggers.doesVerb,
  triggers.usesItemOn,
  triggers.usesAnyItemOn,
  triggers.refused,
  action({
    id: 'interactWith',
    title: 'Interact with',
    help: "Does the thing's default action, or the one that you name, as a click would. A node with Point and click or a Navigator walks there first.",
    sentence: '{target} interacts with {thing}[ by {verb}]',
    inputs: [target, thingInput, input.optional(verbInput)],
    run: (game, node, thing, verb = '') => send(game, node, { thing, verb, item: '' }),
  }),
  action({
    id: 'useItemOn',
    title: 'Use an item on a thing',
    help: 'Uses an item from the inventory on a thing, as the player would. A key opens its lock.',
    sentence: '{target} uses {item} on {thing}',
    icon: 'hand-helping',
    inputs: [target, itemInput, thingInput],
    run: (game, node, item, thing) => send(game, node, { thing, verb: '', item: knownItem(game, item) }),
  }),
  action({
    id: 'chooseVerb',
    title: 'Choose the next action',
    help: 'The next press or click does this instead of the default action. For buttons such as "Push" and "Talk to". Empty text takes it back.',
    sentence: "{target}'s next action is {verb}",
    icon: 'list-checks',
    inputs: [target, verbInput],
    run: (game, node, verb) => void Object.assign(actorOf(game, node), { verb, item: '' }),
  }),
  action({
    id: 'chooseItem',
    title: 'Choose an item to use',
    help: 'The next press or click uses this item on the thing, if the node has it. Empty text takes it back.',
    sentence: '{target} gets {item} ready to use',
    icon: 'hand-helping',
    inputs: [target, itemInput],
    run(game, node, item) {
      const isHeld = item !== '' && hasItem(game, node, knownItem(game, item));
      Object.assign(actorOf(game, node), { verb: '', item: isHeld ? item : '' });
    },
  }),
  textOfActor(
    {
      id: 'chosenVerb',
      title: 'Chosen action',
      help: 'The action that is chosen for the next press or click, or empty text.',
      sentence: "{target}'s chosen action",
    },
    (_game, _node, { verb }) => verb,
  ),
  textOfActor(
    {
      id: 'chosenItem',
      title: 'Chosen item',
      help: 'The item that the next press or click would use, or empty text.',
      sentence: "{target}'s chosen item",
      refers: 'items',
    },
    (_game, _node, { item }) => item,
  ),
];

const focusing = [
  triggers.focuses,
  triggers.unfocuses,
  condition({
    id: 'isFocusedOn',
    title: 'Has a thing in focus',
    help: 'Whether the button or a click would use this thing now.',
    sentence: '{target} has {thing} in focus',
    icon: 'focus',
    inputs: [target, thingInput],
    run: (game, node, thing) => knownActor(game, node)?.focus === thing,
  }),
  property({
    id: 'focus',
    title: 'Thing in focus',
    help: 'The node that the button or a click would use now, or none.',
    sentence: "the thing in {target}'s focus",
    icon: 'focus',
    inputs: [target],
    returns: 'node',
    run: (game, node) => knownActor(game, node)?.focus ?? null,
  }),
  textOfActor(
    {
      id: 'prompt',
      title: 'Prompt',
      help: 'What the button or a click would do now, such as "Open the gate", or empty text.',
      sentence: "{target}'s prompt",
    },
    promptOf,
  ),
  action({
    id: 'showHint',
    title: 'Show a hint',
    help: 'Shows a remark over the node, for long enough to read unless you give a time. The game goes on.',
    sentence: '{target} remarks {text}[ for {seconds}]',
    icon: 'message-circle',
    inputs: [
      target,
      input.text('text', { example: "'Hmm.'" }),
      input.optional(input.number('seconds', { unit: 's', min: 0, max: 3600 })),
    ],
    run: showHint,
  }),
  textOfActor(
    {
      id: 'hint',
      title: 'Hint',
      help: 'The remark that is shown over the node, or empty text.',
      sentence: "{target}'s hint",
    },
    (_game, _node, { hint }) => hint,
  ),
];

const holding = [
  triggers.startsHolding,
  triggers.letsGo,
  property({
    id: 'holdProgress',
    title: 'Hold progress',
    help: 'How much of its "Hold for" time a thing has been worked, from 0 to 1. Turn a crank by it.',
    sentence: 'how far {target} has been worked',
    icon: 'timer',
    inputs: [input.target(interactableBehavior)],
    returns: 'number',
    run(game, thing) {
      const workers = [...actors.of(game).byNode.values()].filter(({ hold }) => hold?.thing === thing);
      return Math.max(0, ...workers.map(progressOf));
    },
  }),
];

const walking = [
  action({
    id: 'walkTo',
    title: 'Walk to',
    help: 'The node walks to a place, as after a click there.',
    sentence: '{target} walks to {place}',
    icon: 'footprints',
    inputs: [input.target(pointAndClickBehavior), input.point('place', { example: 'pointer' })],
    run: (game, node, { x, y }) => walkTo(game, node, new Vec(x, y)),
  }),
  action({
    id: 'stopInteracting',
    title: 'Stop walking and interacting',
    help: 'The node stands still, and gives up what it was going to do or working at.',
    sentence: '{target} stops what it is doing',
    icon: 'circle-stop',
    inputs: [target],
    run: (game, node) => breakOff(game, node, actorOf(game, node)),
  }),
  condition({
    id: 'isWalking',
    title: 'Is walking somewhere',
    help: 'Holds while the node goes to a place or a thing that it was sent to.',
    sentence: '{target} is walking somewhere',
    icon: 'footprints',
    inputs: [target],
    run: (game, node) => Boolean(knownActor(game, node)?.walk),
  }),
  wait({
    id: 'waitForWalk',
    title: 'Wait for a walk to end',
    help: 'Pauses these steps until the node has got there and done what it went for, or has given up.',
    sentence: 'Wait until {target} has got there',
    icon: 'hourglass',
    inputs: [target],
    until: (game, node) => !knownActor(game, node)?.walk && !knownActor(game, node)?.hold,
  }),
  property({
    id: 'facing',
    title: 'Facing',
    help: 'The way that a node which interacts last moved or turned: 0 is right, 90 down, 180 left and 270 up.',
    sentence: 'the way {target} faces',
    icon: 'compass',
    inputs: [target],
    returns: 'number',
    run: (game, node) => knownActor(game, node)?.facing ?? firstFacingOf(node),
    set: (game, angle, node) => face(node, actorOf(game, node), angle),
  }),
];

export const actorInstructions = [...acting, ...focusing, ...holding, ...walking];
