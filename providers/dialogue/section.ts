/** A project's `dialogueBox`: how the built-in box looks. */
import { defineSection, schema } from '../../engine/index.ts';

declare module '../../engine/index.ts' {
  interface Project {
    dialogueBox?: Partial<DialogueBox>;
  }
}

export interface DialogueBox {
  font: string;
  /** With 0 it follows from the screen's size. */
  textSize: number;
  /** Stretched behind the text in place of `color`, as a nine-patch if it has margins. */
  image: string;
  /** More room between the text and the edge, for a thick frame. */
  padding: number;
  color: string;
  textColor: string;
  speakerColor: string;
  highlightColor: string;
  /** Characters a second. With 0 a line shows at once. */
  speed: number;
  /** Whether lines and choices may hold markup. */
  markup: boolean;
  /** How a choice is written, with `{number}` and `{text}`. */
  choice: string;
  /** What asks the player to go on. If empty, an arrow does. */
  more: string;
}

export const DIALOGUE_BOX_DEFAULTS: DialogueBox = {
  font: '',
  textSize: 0,
  image: '',
  padding: 0,
  color: '#0f172a',
  textColor: '#f1f5f9',
  speakerColor: '#fbbf24',
  highlightColor: '#334155',
  speed: 0,
  markup: false,
  choice: '{number}. {text}',
  more: '',
};

const { described, text } = schema;

export const dialogueBoxSection = defineSection({
  key: 'dialogueBox',
  before: 'tests',
  schema: schema.object('the look of the dialogue box', {
    font: described(text, 'The name of a font.'),
    textSize: described(schema.between(0, 1000), "With 0 it follows from the screen's size."),
    image: described(text, 'An image asset for the box, usually a nine-patch.'),
    padding: schema.between(0, 1000),
    color: text,
    textColor: text,
    speakerColor: text,
    highlightColor: text,
    speed: described(schema.between(0, 1000), 'Characters a second. With 0 a line shows at once.'),
    markup: described(schema.boolean, 'Whether lines and choices may hold markup such as [b]bold[/b].'),
    choice: described(text, 'How a choice is written, with {number} and {text}.'),
    more: described(text, 'What asks the player to go on. If empty, an arrow does.'),
  }),
  layout: { order: Object.keys(DIALOGUE_BOX_DEFAULTS), defaults: { ...DIALOGUE_BOX_DEFAULTS } },
  references: { font: 'fonts', image: 'assets' },
  texts: ['choice', 'more'],
});
