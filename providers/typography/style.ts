/** The settings of the text style, and the layout that follows from them. */
import {
  setting,
  toText,
  type GameContext,
  type GameNode,
  type Look,
  type Setting,
  type Value,
} from '../../engine/index.ts';
import { DIRECTIONS, MOST_CHARACTERS, type TextContent } from './clusters.ts';
import { layOut, LINE_SPACING, type TextLayout } from './layout.ts';
import { fillMarkup } from './markup.ts';

export const STYLE_ID = 'textStyle';

const flag = (name: string, help?: string, title?: string) => setting.boolean(name, { default: false, help, title });
const pixels = (name: string, initial: number, help: string) =>
  setting.number(name, { default: initial, unit: 'px', min: 0, help });
const color = (name: string, title: string, initial: string) =>
  setting.text(name, { default: initial, control: 'color', title });

export const style = {
  font: setting.text('font', { default: '', refers: 'fonts', help: 'Add one under Fonts on the left.' }),
  bold: flag('bold'),
  italic: flag('italic'),
  wrap: flag('wrap', "Breaks lines at the node's width."),
  shrink: flag('shrink', "Makes the text smaller until it fits the node's box.", 'Shrink to fit'),
  outline: pixels('outline', 0, 'How thick a line runs round the letters.'),
  outlineColor: color('outlineColor', 'Outline colour', '#000000'),
  shadowX: setting.number('shadowX', { default: 0, unit: 'px', title: 'Shadow across' }),
  shadowY: setting.number('shadowY', { default: 0, unit: 'px', title: 'Shadow down' }),
  shadowColor: color('shadowColor', 'Shadow colour', '#00000099'),
  shadowBlur: pixels('shadowBlur', 0, 'With a shadow that falls nowhere, it makes a glow.'),
  lineSpacing: setting.number('lineSpacing', { default: LINE_SPACING, unit: '×', min: 0 }),
  verticalAlign: setting.text('verticalAlign', {
    default: 'middle',
    choices: ['top', 'middle', 'bottom'],
    title: 'Vertically',
  }),
  padding: pixels('padding', 0, "Between the text and the node's edges."),
  minSize: setting.number('minSize', { default: 6, unit: 'px', min: 1, title: 'Smallest size' }),
  direction: setting.text('direction', {
    default: 'auto',
    choices: DIRECTIONS,
    help: 'Left to right, right to left, or as the first letter of each paragraph runs.',
  }),
  mirrorAlign: flag(
    'mirrorAlign',
    'Left and right change places in text that runs from right to left.',
    'Mirror alignment',
  ),
  markup: setting.text('markup', {
    default: '',
    isMultiline: true,
    help: 'Shown in place of the text. It knows [b], [i], [color=gold], [size=150%] and [img=coin]; {text} is the text, and {0} the first value.',
  }),
  values: setting.list('values', {
    default: [],
    help: 'For {0}, {1} and so on in the markup. They always show as they are.',
  }),
};

/** What layout needs of a node, in a game or in an editor. */
export type Lettered = Pick<Look, 'project' | 'get' | 'text' | 'textSize' | 'width' | 'height' | 'live'>;

export function defaultOf<Held extends Value>({ initial }: Setting<Held>): Held {
  return initial;
}

export function letteredOf(game: GameContext, node: GameNode): Lettered {
  const text = game.translate(toText(node.get('text')), node);
  const get: Look['get'] = node.kind.behaviors.has(STYLE_ID) ? (each) => each.get(node) : defaultOf;
  const { width, height } = node;
  return {
    project: game.project,
    live: { game, node },
    get,
    text,
    textSize: Number(node.get('textSize')),
    width,
    height,
  };
}

export function contentOf(node: Lettered): TextContent {
  const written = node.get(style.markup);
  const markup = (node.live?.game.translate(written, node.live.node) ?? written).slice(0, MOST_CHARACTERS);
  // A frame round the text goes with it. A bar or a text field also relies on this, to draw itself without its text.
  if (markup === '' || (node.text === '' && markup.includes('{text}')))
    return { text: node.text.slice(0, MOST_CHARACTERS) };
  const values = node
    .get(style.values)
    .slice(0, 1000)
    .map((value) => toText(value));
  return { text: fillMarkup(markup, node.text, values, MOST_CHARACTERS), isMarkup: true };
}

/** The node's box, less its padding. */
export function innerSizeOf(node: Lettered): { width: number; height: number } {
  const inner = (side: number): number => Math.max(0, Math.abs(side) - 2 * node.get(style.padding));
  return { width: inner(node.width), height: inner(node.height) };
}

export function layoutOf(node: Lettered): TextLayout {
  const [wrap, shrink] = [node.get(style.wrap), node.get(style.shrink)];
  return layOut(node.project, {
    ...contentOf(node),
    ...((wrap || shrink) && innerSizeOf(node)),
    font: node.get(style.font),
    bold: node.get(style.bold),
    italic: node.get(style.italic),
    direction: DIRECTIONS.find((each) => each === node.get(style.direction)),
    size: node.textSize,
    lineSpacing: node.get(style.lineSpacing),
    wrap,
    shrinkTo: shrink ? node.get(style.minSize) : undefined,
  });
}
