import { defineBehavior, setting, type Behavior, type GameNode } from '../../../engine/index.ts';

export const interactable = {
  title: setting.text('title', {
    title: 'Called',
    default: '',
    help: 'What the prompt calls it, such as "the old lamp". Left empty, its item\'s title or its own name.',
  }),
  verb: setting.text('verb', {
    title: 'Default action',
    default: '',
    help: 'Such as "Talk to" or "Pull". Left empty, it follows from what the node is: a door has "Open" and "Close".',
  }),
  description: setting.text('description', { default: '', help: 'What a player who looks at it is told.' }),
  lockedHint: setting.text('lockedHint', {
    title: 'Locked hint',
    default: '',
    help: 'What the player is told while its Lock is shut. Left empty, the hint names the key.',
  }),
  holdTime: setting.number('holdTime', {
    title: 'Hold for',
    default: 0,
    unit: 's',
    min: 0,
    help: 'How long the button must be held, as for a crank. At 0 a press is enough.',
  }),
  walkFirst: setting.boolean('walkFirst', {
    title: 'Walk there first',
    default: true,
    help: 'Off, a click acts on it from anywhere, as for the moon.',
  }),
  standAt: setting.point('standAt', {
    title: 'Stand at',
    relative: true,
    default: { x: 0, y: 0 },
    help: "Where a walker stands to use it, measured from this node's centre. At 0, 0 anywhere within reach will do.",
  }),
  faceAngle: setting.number('faceAngle', {
    title: 'Face',
    default: -1,
    unit: '°',
    min: -1,
    max: 360,
    help: 'The way that a walker then turns: 0 is right, 90 down, 180 left and 270 up. At -1, toward this node.',
  }),
  enabled: setting.boolean('enabled', {
    title: 'Can be used',
    default: true,
    help: 'Off, or while the node is hidden, it gets no focus.',
  }),
};

export const interactableBehavior = defineBehavior({
  id: 'interactable',
  title: 'Interactable',
  help: 'The player can use this node, by a button or a click. That works its Door, Switch, Carryable or Pick-up, and starts your events. A Lock makes it need an item.',
  settings: Object.values(interactable),
});

export function has(node: GameNode, behavior: Behavior): boolean {
  return node.kind.behaviors.has(behavior.id);
}

export function isShown(node: GameNode | undefined): boolean {
  return !node || (node.get('visible') === true && isShown(node.parent));
}

export function isAvailable(thing: GameNode): boolean {
  return thing.alive && has(thing, interactableBehavior) && interactable.enabled.get(thing) && isShown(thing);
}
