import { action, defineBehavior, defineProvider, expression, input, toText } from '../../engine/index.ts';
import { checkTypography } from './check.ts';
import { drawStyled, overhangOf } from './draw.ts';
import type { TextLayout } from './layout.ts';
import { fontsSection } from './section.ts';
import { layoutOf, letteredOf, style, STYLE_ID } from './style.ts';
import { advanceTypewriters, shownIn, typewriter, typewriterInstructions } from './typewriter.ts';

export type { BitmapFont, Face, Font, Measures } from './section.ts';

const textStyle = defineBehavior({
  id: STYLE_ID,
  title: 'Text style',
  help: "A font, bold, italic, an outline and a shadow for the node's text; wrapping, shrinking to fit, and markup.",
  settings: Object.values(style),
  drawsOutsideBox: true,
  drawsStill: true,
  overhang: overhangOf,
  draw: (brush, look) => drawStyled(brush, look, shownIn(look)),
});

const target = input.target(textStyle);

function measure(id: string, title: string, help: string, sentence: string, read: (layout: TextLayout) => number) {
  return expression({
    id,
    title,
    help: `${help} It goes by the project's fonts, so it is the same on every device.`,
    sentence,
    inputs: [target],
    returns: 'number',
    run(game, node) {
      const layout = layoutOf(letteredOf(game, node));
      game.visit(layout.clusters.length);
      return read(layout);
    },
  });
}

export const typography = defineProvider({
  id: 'typography',
  title: 'Text style',
  help: 'Fonts, wrapping, markup and the typewriter.',
  icon: 'case-sensitive',
  behaviors: [textStyle, typewriter],
  sections: [fontsSection],
  instructions: [
    action({
      id: 'setMarkup',
      title: 'Show text with markup',
      help: "Such as 'Well done, [b]{0}[/b]!'. The values fill {0}, {1} and so on, and always show as they are. Empty markup brings back the plain text.",
      sentence: 'Show {markup} on {target}[ with {values}]',
      inputs: [
        target,
        input.text('markup', { example: "'[b]{0}[/b]'" }),
        input.optional(input.rest(input.any('values'))),
      ],
      run(_, node, markup, values = []) {
        style.values.set(
          node,
          values.map((value) => toText(value)),
        );
        style.markup.set(node, markup);
      },
    }),
    measure(
      'textWidth',
      'Width of the text',
      'That of its longest line.',
      'the width of the text of {target}',
      ({ width }) => width,
    ),
    measure(
      'textHeight',
      'Height of the text',
      'That of all its lines.',
      'the height of the text of {target}',
      ({ height }) => height,
    ),
    measure(
      'textLineCount',
      'Lines of the text',
      'How many there are after wrapping.',
      'the number of lines of {target}',
      ({ lines }) => lines.length,
    ),
    measure(
      'fittedTextSize',
      'Fitted text size',
      'The text size after shrinking to fit.',
      'the fitted text size of {target}',
      ({ size }) => size,
    ),
    ...typewriterInstructions,
  ],
  settle: advanceTypewriters,
  check: checkTypography,
});
