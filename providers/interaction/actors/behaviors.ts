/** The two ways to play: walking up to things and pressing a button, or clicking on them. */
import { defineBehavior, setting, type GameNode, type Setting, type Value } from '../../../engine/index.ts';
import { has } from '../things/interactable.ts';

function commonSettings(defaults: { verb: string; triesKeys: boolean }) {
  return {
    verb: setting.text('verb', {
      title: 'Default action',
      default: defaults.verb,
      help: 'For things that have none of their own.',
    }),
    lookVerb: setting.text('lookVerb', {
      title: 'Looking action',
      default: 'Look at',
      help: "The action that tells a thing's description and changes nothing.",
    }),
    reach: setting.number('reach', {
      default: 24,
      unit: 'px',
      min: 0,
      help: 'The widest gap between this node and a thing that it uses.',
    }),
    triesKeys: setting.boolean('triesKeys', {
      title: 'Tries its keys',
      default: defaults.triesKeys,
      help: 'On, a lock opens if its key is in the inventory. Off, the player has to use the key on it.',
    }),
    noEffectHint: setting.text('noEffectHint', {
      title: 'Wrong item hint',
      default: 'That does not work.',
      help: 'What the player is told on using an item where no lock and no event wants it.',
    }),
    noWayHint: setting.text('noWayHint', {
      title: 'No way hint',
      default: 'There is no way to get there.',
      help: 'What the player is told when the node cannot walk to a thing.',
    }),
    noRoomHint: setting.text('noRoomHint', {
      title: 'No room hint',
      default: 'There is no room for it.',
      help: 'What the player is told when a thing cannot be put down, or does not fit in the inventory.',
    }),
    showsPrompt: setting.boolean('showsPrompt', {
      title: 'Shows prompts',
      default: true,
      help: 'Off, no prompt and no hint is drawn, so that you can put them in labels of your own.',
    }),
    enabled: setting.boolean('enabled', {
      title: 'Takes input',
      default: true,
      help: 'Switch it off for a cutscene. Your events can still send the node about.',
    }),
  };
}

export const interactor = {
  action: setting.text('action', { title: 'Button', default: 'interact', refers: 'inputActions' }),
  player: setting.number('player', { default: 0, min: 0, max: 4, help: 'From 1 to 4, or 0 for anyone.' }),
  ...commonSettings({ verb: 'Use', triesKeys: true }),
};

export const interactorBehavior = defineBehavior({
  id: 'interactor',
  title: 'Interactor',
  help: 'For a player who walks up to things. The nearest Interactable gets the focus and a prompt, and a button uses it.',
  settings: Object.values(interactor),
});

export const pointAndClick = {
  doubleClick: setting.boolean('doubleClick', {
    title: 'Double click',
    default: false,
    help: "On, one click only walks to a thing, and a double click does the thing's default action.",
  }),
  speed: setting.number('speed', {
    default: 160,
    unit: 'px/s',
    min: 0,
    help: 'It walks straight. With a Navigator it goes around solids, at the speed set there. At 0 it acts from where it is.',
  }),
  turns: setting.text('turns', {
    title: 'Turns by',
    default: 'flip',
    choices: ['flip', 'angle', 'none'],
    help: 'flip mirrors it and its children when it faces left. angle rotates it, for a view from above.',
  }),
  showsItems: setting.boolean('showsItems', {
    title: 'Shows items',
    default: true,
    help: 'Shows its Inventory as a bar. The player clicks an item, and then a thing to use it on or an item to combine it with.',
  }),
  ...commonSettings({ verb: 'Look at', triesKeys: false }),
};

export const pointAndClickBehavior = defineBehavior({
  id: 'pointAndClick',
  title: 'Point and click',
  help: 'For the hero of an adventure. A click walks there, or to an Interactable and uses it. A right click looks at it.',
  settings: Object.values(pointAndClick),
});

type Common = ReturnType<typeof commonSettings>;

/** Reads a setting that both behaviors share. A node with neither can still interact, and gets the default. */
export function sharedSetting<Held extends Value>(node: GameNode, pick: (common: Common) => Setting<Held>): Held {
  if (has(node, pointAndClickBehavior)) return pick(pointAndClick).get(node);
  return has(node, interactorBehavior) ? pick(interactor).get(node) : pick(interactor).initial;
}
