import { graphBlocksOf, type GraphField, type GraphKind } from '../../engine/index.ts';
import { dialogues, KIND } from './conversation.ts';

const onlyIf: GraphField = { kind: 'conditions', name: 'if', title: 'Only if' };
const steps: GraphField = { kind: 'steps', name: 'do', title: 'Do' };
const help = 'An expression in braces is filled in, as in "You have {gold} coins".';

export const dialogueKind: GraphKind = {
  id: KIND,
  title: 'Dialogue',
  help: 'Passages of lines and choices. Each runs from top to bottom, and the dialogue ends when one runs out.',
  icon: 'messages-square',
  nodeTitle: 'Passage',
  self: 'given',
  blockTypes: [
    {
      id: 'say',
      title: 'Line',
      help: 'Shows what someone says, with the choices that directly follow it.',
      icon: 'message-square',
      fields: [
        { kind: 'template', name: 'speaker', title: 'Speaker' },
        { kind: 'template', name: 'text', title: 'Says', help, isLong: true },
        onlyIf,
      ],
    },
    {
      id: 'choice',
      title: 'Choice',
      help: 'Something the player can answer. One that leads nowhere goes on below the choices.',
      icon: 'list-tree',
      fields: [
        { kind: 'template', name: 'text', title: 'Answer', help },
        onlyIf,
        steps,
        { kind: 'slot', name: 'to', title: 'Go to', optional: true },
      ],
    },
    {
      id: 'action',
      title: 'Action',
      help: 'Runs steps. If they wait, so does the dialogue.',
      icon: 'zap',
      fields: [onlyIf, steps],
    },
    {
      id: 'jump',
      title: 'Jump',
      help: 'Goes on in another passage.',
      icon: 'corner-down-right',
      fields: [onlyIf, { kind: 'slot', name: 'to', title: 'Go to' }],
    },
    { id: 'end', title: 'End', help: 'Ends the dialogue here.', icon: 'circle-stop', fields: [onlyIf] },
  ],
  example: { Start: { blocks: [{ type: 'say', text: 'Hello!' }] } },

  events: (_, graph) =>
    graphBlocksOf(graph).flatMap(({ block, at }) => (block.do?.length ? [{ at, when: 'called' } as const] : [])),

  deadEnd: (name, { blocks = [] }) =>
    blocks.some((block) => !block.disabled)
      ? undefined
      : `"${name}" is a dead end: it is empty, so the dialogue breaks off there.`,

  position(game, name) {
    const { talk } = dialogues.of(game);
    return talk?.graph === name
      ? { node: talk.passage, block: talk.at || undefined, cameThrough: talk.cameThrough || undefined }
      : undefined;
  },
};
