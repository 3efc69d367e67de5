import {
  action,
  condition,
  defineBehavior,
  input,
  setting,
  trigger,
  type GameContext,
  type GameNode,
} from '../../../engine/index.ts';

const on = setting.boolean('on', { title: 'Is on', default: false });
const onVerb = setting.text('onVerb', { title: 'Verb while off', default: 'Switch on' });
const offVerb = setting.text('offVerb', { title: 'Verb while on', default: 'Switch off' });
/** The state that the triggers last reported. Comparing with it fires them when a sheet sets `on` directly. */
const wasOn = setting.boolean('wasOn', { default: false });

export const switchBehavior = defineBehavior({
  id: 'switch',
  title: 'Switch',
  help: 'Is on or off, like a lamp or a lever. Add Interactable for the player to flip it.',
  settings: [on, onVerb, offVerb],
  state: [wasOn],
  attach: (_, node) => wasOn.set(node, on.get(node)),
});

const inputs = [input.target(switchBehavior)] as const;

const switchedOn = trigger({
  id: 'switchedOn',
  title: 'On switched on',
  help: 'When a switch goes on, whatever the cause.',
  sentence: 'When {target} is switched on',
  icon: 'toggle-right',
  inputs,
});

const switchedOff = trigger({
  id: 'switchedOff',
  title: 'On switched off',
  help: 'When a switch goes off, whatever the cause.',
  sentence: 'When {target} is switched off',
  icon: 'toggle-left',
  inputs,
});

function setSwitch(game: GameContext, node: GameNode, isOn: boolean): void {
  on.set(node, isOn);
  if (wasOn.get(node) === isOn) return;
  wasOn.set(node, isOn);
  game.fire(isOn ? switchedOn : switchedOff, node);
}

export function flip(game: GameContext, node: GameNode): void {
  setSwitch(game, node, !on.get(node));
}

export function verbOfSwitch(node: GameNode): string {
  return (on.get(node) ? offVerb : onVerb).get(node);
}

export function watchSwitches(game: GameContext): void {
  for (const node of game.world.withBehavior(switchBehavior.id)) setSwitch(game, node, on.get(node));
}

export const switchInstructions = [
  switchedOn,
  switchedOff,
  condition({
    id: 'isOn',
    title: 'Switch is on',
    help: 'Holds while the switch is on.',
    sentence: '{target} is on',
    icon: 'toggle-right',
    inputs,
    run: (_, node) => on.get(node),
  }),
  action({
    id: 'switchOn',
    title: 'Switch on',
    help: 'Does nothing to a switch that is on.',
    sentence: 'Switch {target} on',
    icon: 'toggle-right',
    inputs,
    run: (game, node) => setSwitch(game, node, true),
  }),
  action({
    id: 'switchOff',
    title: 'Switch off',
    help: 'Does nothing to a switch that is off.',
    sentence: 'Switch {target} off',
    icon: 'toggle-left',
    inputs,
    run: (game, node) => setSwitch(game, node, false),
  }),
  action({
    id: 'flipSwitch',
    title: 'Flip a switch',
    help: 'Switches it on if it is off, and off if it is on.',
    sentence: 'Flip {target}',
    icon: 'toggle-right',
    inputs,
    run: flip,
  }),
];
