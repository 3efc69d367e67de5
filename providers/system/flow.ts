import {
  action,
  condition,
  gameVersionOf,
  input,
  property,
  toText,
  trigger,
  type Instruction,
} from '../../engine/index.ts';
import { grownSize } from '../screen/service.ts';

const title = input.text('title', { refers: 'eventGroups', title: 'Group' });

const TRACES = [
  ['print', 'info', 'Print', 'Writes values to the console.'],
  ['printDetail', 'debug', 'Print a detail', 'Writes values to the console, at a level that is easy to filter out.'],
  ['printWarning', 'warning', 'Print a warning', 'Writes values to the console as a warning.'],
  [
    'printError',
    'error',
    'Print an error',
    'Writes values to the console as an error. It is no fault, and changes nothing.',
  ],
] as const;

const jump = (id: string, ends: 'loop' | 'round', heading: string, help: string): Instruction => ({
  ...action({ id, title: heading, help, sentence: heading, icon: 'repeat', run: () => undefined }),
  ends,
});

export const flowInstructions = [
  trigger({
    id: 'start',
    title: 'On start',
    help: 'Once, in the first tick of the scene.',
    sentence: 'When the scene starts',
    inputs: [],
    poll: ({ clock }) => clock.sceneTick === 1,
  }),
  action({
    id: 'goToScene',
    command: { name: 'load' },
    title: 'Go to a scene',
    help: "At the end of this tick. The project's variables keep their values: “Restart the game” puts those back too.",
    sentence: 'Go to the scene {scene}',
    icon: 'door-open',
    inputs: [input.text('scene', { refers: 'scenes' })],
    run: (game, scene) => game.changeScene(scene),
  }),
  action({
    id: 'restartScene',
    command: { name: 'reload' },
    title: 'Restart the scene',
    help: "At the end of this tick. The project's variables keep their values: “Restart the game” puts those back too.",
    sentence: 'Restart the scene',
    icon: 'rotate-ccw',
    inputs: [],
    run: (game) => (game.scene === undefined ? undefined : game.changeScene(game.scene)),
  }),
  property({
    id: 'scene',
    title: 'Scene name',
    help: 'The name of the running scene.',
    sentence: "the scene's name",
    inputs: [],
    returns: 'text',
    refers: 'scenes',
    reads: 'state',
    run: (game) => game.scene ?? '',
  }),
  property({
    id: 'gameVersion',
    title: 'Game version',
    help: 'The version that the project has, such as 1.2.0, for a title screen. Empty if it has none.',
    sentence: "the game's version",
    inputs: [],
    returns: 'text',
    reads: 'state',
    run: ({ project }) => gameVersionOf(project),
  }),
  ...(['width', 'height'] as const).map((side) =>
    property({
      id: side === 'width' ? 'screenWidth' : 'screenHeight',
      title: `Screen ${side}`,
      help: `The ${side} of the game's screen, in pixels, as far as it has grown.`,
      sentence: `the screen's ${side}`,
      inputs: [],
      returns: 'number',
      reads: 'state',
      run: (game) => grownSize(game)[side],
    }),
  ),
  action({
    id: 'activate',
    title: 'Switch a group of events on',
    help: 'From the next event on.',
    sentence: 'Switch the group {title} on',
    icon: 'toggle-right',
    inputs: [title],
    run: (game, group) => game.setGroupActive(group, true),
  }),
  action({
    id: 'deactivate',
    title: 'Switch a group of events off',
    help: 'From the next event on. Its events miss their firings, and its waits and "every" clocks stand still.',
    sentence: 'Switch the group {title} off',
    icon: 'toggle-left',
    inputs: [title],
    run: (game, group) => game.setGroupActive(group, false),
  }),
  condition({
    id: 'isActive',
    title: 'A group of events is on',
    help: 'Whether the group, and every group round it, is switched on.',
    sentence: 'The group {title} is on',
    icon: 'toggle-right',
    inputs: [title],
    reads: 'state',
    run: (game, group) => game.isGroupActive(group),
  }),
  jump('breakLoop', 'loop', 'Stop the loop', 'Breaks out of the innermost loop, and goes on after it.'),
  jump(
    'continueLoop',
    'round',
    'Skip to the next round',
    "Leaves out the rest of this round's steps, and continues the innermost loop.",
  ),
  action({
    id: 'toggle',
    title: 'Toggle true and false',
    help: 'Makes true false, and false true.',
    sentence: 'Toggle {flag}',
    icon: 'toggle-left',
    inputs: [input.booleanVariable('flag')],
    run: (_, flag) => !flag,
  }),
  ...TRACES.map(([id, level, heading, help]) =>
    action({
      id,
      title: heading,
      help: `${help} Several values get a space between them.`,
      sentence: `${heading}${id === 'print' ? '' : ':'} {values}`,
      icon: 'terminal',
      inputs: [input.rest(input.any('values', { example: "'Hello'" }))],
      run(game, values) {
        const text = values.map(toText).join(' ');
        game.visit(text.length);
        game.print(text, level);
      },
    }),
  ),
];
