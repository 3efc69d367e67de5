import { action, condition, defineProvider, input, property, wait, type GameContext } from '../../engine/index.ts';
import { boxSwitch, drawBox, handleBoxInput } from './box.ts';
import { dialogueKind } from './kind.ts';
import { dialogueBoxSection } from './section.ts';
import {
  advance,
  choose,
  dialogueInput,
  dialogues,
  ended,
  endTalk,
  KIND,
  proceed,
  shown,
  startTalk,
  wordsOf,
} from './conversation.ts';

export type { DialogueBox } from './section.ts';

export interface DialogueLine {
  readonly dialogue: string;
  readonly speaker: string;
  readonly text: string;
  readonly choices: readonly string[];
}

/**
 * Returns the line that waits for the player, for a host that draws its own dialogue box. Answer it with the actions
 * `advanceDialogue()` and `chooseInDialogue(n)`.
 * @example
 * const line = currentLine(game.context);
 * if (line) console.log(`${line.speaker}: ${line.text}`);
 */
export function currentLine(game: GameContext): DialogueLine | undefined {
  const { talk } = dialogues.of(game);
  if (talk?.awaits !== 'player') return undefined;
  return {
    dialogue: talk.graph,
    speaker: wordsOf(game, talk.speaker),
    text: wordsOf(game, talk.text),
    choices: talk.choices.map((choice) => wordsOf(game, choice.text)),
  };
}

const from = input.optional(input.text('from', { refers: 'graphNodes', graphKind: KIND, title: 'From the passage' }));

export const dialogue = defineProvider({
  id: 'dialogue',
  title: 'Dialogue',
  help: 'Conversations with choices, drawn as a graph. One runs at a time.',
  icon: 'messages-square',
  graphKinds: [dialogueKind],
  sections: [dialogueBoxSection],
  instructions: [
    ended,
    shown,
    condition({
      id: 'inDialogue',
      title: 'A dialogue is running',
      help: 'Whether this dialogue, or with no name any, has started and not yet ended.',
      sentence: 'A dialogue[ named {dialogue}] is running',
      inputs: [input.optional(dialogueInput)],
      reads: 'state',
      run(game, name) {
        const { talk } = dialogues.of(game);
        return talk !== undefined && (name === undefined || talk.graph === name);
      },
    }),
    action({
      id: 'startDialogue',
      title: 'Start a dialogue',
      help: 'Starts it, and ends any other. The game goes on meanwhile, unless you pause it.',
      sentence: 'Start the dialogue {dialogue}[ from {from}]',
      inputs: [dialogueInput, from],
      run: (game, name, passage) => startTalk(game, name, undefined, passage),
    }),
    action({
      id: 'startDialogue',
      title: 'Start a dialogue with a node',
      help: 'Starts it, and ends any other. Its lines know this node as "self".',
      sentence: '{target} starts the dialogue {dialogue}[ from {from}]',
      inputs: [input.target(), dialogueInput, from],
      run: (game, node, name, passage) => startTalk(game, name, node, passage),
    }),
    action({
      id: 'endDialogue',
      title: 'End the dialogue',
      help: 'Breaks it off.',
      sentence: 'End the dialogue',
      inputs: [],
      run: endTalk,
    }),
    wait({
      id: 'waitForDialogue',
      title: 'Wait for the dialogue to end',
      help: 'Pauses these steps while a dialogue is running.',
      sentence: 'Wait for the dialogue to end',
      icon: 'hourglass',
      inputs: [],
      until: (game) => dialogues.of(game).talk === undefined,
    }),
    action({
      id: 'advanceDialogue',
      title: 'Go to the next line',
      help: 'Goes past a line that has no choices, as the player would.',
      sentence: 'Go to the next line of the dialogue',
      inputs: [],
      run: advance,
    }),
    action({
      id: 'chooseInDialogue',
      title: 'Take a choice',
      help: 'Takes one of the choices that are shown, as the player would. The first is 0.',
      sentence: 'Take choice {index} in the dialogue',
      inputs: [input.number('index', { example: '0' })],
      run: choose,
    }),
    action({
      id: 'useDialogueBox',
      title: 'Use the ready dialogue box, or not',
      help: 'Without it nothing is drawn and no key is read, so that you can make your own.',
      sentence: 'Use the ready dialogue box: {on}',
      inputs: [input.boolean('on', { example: 'false' })],
      run(game, isOn) {
        boxSwitch.of(game).isOn = isOn;
      },
    }),
    ...(['speaker', 'text'] as const).map((part) =>
      property({
        id: part === 'speaker' ? 'dialogueSpeaker' : 'dialogueText',
        title: `The dialogue's ${part}`,
        help: `The ${part} of the line that is shown, or empty text.`,
        sentence: `the dialogue's ${part}`,
        inputs: [],
        returns: 'text',
        reads: 'state',
        run: (game) => currentLine(game)?.[part] ?? '',
      }),
    ),
    property({
      id: 'dialogueChoices',
      title: "The dialogue's choices",
      help: 'The texts of the choices that are shown.',
      sentence: "the dialogue's choices",
      inputs: [],
      returns: 'list',
      reads: 'state',
      run: (game) => [...(currentLine(game)?.choices ?? [])],
    }),
  ],
  state: [dialogues, boxSwitch],
  decide(game) {
    proceed(game);
    handleBoxInput(game);
  },
  draw: drawBox,
});
