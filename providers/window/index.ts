import { action, defineProvider, defineState, input, property, trigger, type Effect } from '../../engine/index.ts';
import { requestInstructions, requests } from './requests.ts';

export type { WindowServices } from './requests.ts';

/** The cursors, by their CSS names. */
const CURSORS = [
  'default',
  'none',
  'pointer',
  'crosshair',
  'text',
  'move',
  'grab',
  'grabbing',
  'help',
  'wait',
  'not-allowed',
];

const page = defineState('window', 'session', () => ({
  title: '',
  cursor: 'default',
  isFullscreen: false,
  hasFocus: true,
}));

const focusLost = trigger({
  id: 'focusLost',
  title: 'On focus lost',
  help: 'When the player turns to another window or tab. It is a good moment to pause.',
  sentence: 'When the game loses focus',
  inputs: [],
});

const focusGained = trigger({
  id: 'focusGained',
  title: 'On focus gained',
  help: 'When the player comes back to the game.',
  sentence: 'When the game gains focus',
  inputs: [],
});

export const gameWindow = defineProvider({
  id: 'window',
  title: 'Window',
  help: 'Full screen, the title, the cursor, the focus, links and vibration.',
  icon: 'app-window',
  state: [page],
  channels: [requests],
  instructions: [
    focusLost,
    focusGained,
    action({
      id: 'setFullscreen',
      title: 'Set full screen',
      help: 'Browsers grant it only just after a click or a key.',
      sentence: 'Set full screen to {on}',
      icon: 'maximize',
      inputs: [input.boolean('on', { example: 'true' })],
      run(game, isOn) {
        page.of(game).isFullscreen = isOn;
      },
    }),
    action({
      id: 'setTitle',
      title: 'Set the title',
      help: "Of the game's window or tab. Empty text brings back its own.",
      sentence: 'Set the title to {title}',
      inputs: [input.text('title')],
      run(game, title) {
        page.of(game).title = title;
      },
    }),
    action({
      id: 'setCursor',
      title: 'Set the cursor',
      help: "For a cursor of your own, choose 'none' and put a node at the pointer.",
      sentence: 'Set the cursor to {cursor}',
      icon: 'mouse-pointer-2',
      inputs: [input.text('cursor', { choices: CURSORS, example: "'crosshair'" })],
      run(game, cursor) {
        page.of(game).cursor = cursor;
      },
    }),
    property({
      id: 'isFullscreen',
      title: 'The game is in full screen',
      help: 'It turns false when the player leaves full screen, or the browser refuses it.',
      sentence: 'the game is in full screen',
      inputs: [],
      returns: 'boolean',
      reads: 'state',
      run: (game) => page.of(game).isFullscreen,
    }),
    property({
      id: 'hasFocus',
      title: 'The game has focus',
      help: "Whether the game's window is the one that the player is using.",
      sentence: 'the game has focus',
      inputs: [],
      returns: 'boolean',
      reads: 'state',
      run: (game) => page.of(game).hasFocus,
    }),
    ...requestInstructions,
  ],
  sense(game) {
    for (const { topic, value } of game.input.notices) {
      const state = page.of(game);
      if (topic === 'fullscreen') state.isFullscreen = value === true;
      if (topic !== 'focus' || state.hasFocus === (value === true)) continue;
      state.hasFocus = value === true;
      game.fire(state.hasFocus ? focusGained : focusLost);
    }
  },
  effects(game) {
    const { title, cursor, isFullscreen } = page.of(game);
    const effects: Effect[] = [];
    if (title !== '') effects.push({ kind: 'title', text: title });
    if (cursor !== 'default') effects.push({ kind: 'cursor', cursor });
    if (isFullscreen) effects.push({ kind: 'fullscreen' });
    return effects;
  },
});
