/** A project's `fonts`. Each holds its own measures, so that text is laid out alike in every host. */
import { defineSection, schema, type Dictionary } from '../../engine/index.ts';

declare module '../../engine/index.ts' {
  interface Project {
    fonts?: Dictionary<Font>;
  }
}

/** Characters, or pairs of them, run together under the measure that they share, as in `{ "556": "0123456789" }`. */
export type Measures = Dictionary<string>;

/** One file of a font. Measures are in thousandths of the text size. */
export interface Face {
  bold?: boolean;
  italic?: boolean;
  ascent?: number;
  descent?: number;
  widths?: Measures;
  kerning?: Measures;
  /** The widths of Arabic letters at the start, in the middle and at the end of a joined group. */
  initial?: Measures;
  medial?: Measures;
  final?: Measures;
  /** A `data:` URL. A face without one shares the file of the face before it, as the weights of a variable font do. */
  data?: string;
}

/** A font whose glyphs are parts of images. Measures are in the images' pixels. */
export interface BitmapFont {
  /** The text size at which a pixel of the image is one of the scene. */
  size: number;
  /** From the top of a line to its baseline, and to the top of the next. */
  base: number;
  lineHeight: number;
  /** Names of image assets. */
  pages: string[];
  /** For each character: left, top, width, height, offset across, offset down, advance, and page. */
  glyphs: Dictionary<number[]>;
  kerning?: Measures;
}

export interface Font {
  /** It goes into exported pages with the font, as open licences ask. */
  license?: string;
  faces?: Face[];
  bitmap?: BitmapFont;
}

const { described, text, number, boolean } = schema;
const measures = schema.dictionary(text, 'characters by their measure');
const pixels = schema.between(1, 4096);

const face = schema.object('a face', {
  bold: boolean,
  italic: boolean,
  ascent: number,
  descent: number,
  widths: described(measures, 'Characters by their width, in thousandths of the text size.'),
  kerning: described(measures, 'Pairs of characters by what is added between them.'),
  initial: measures,
  medial: measures,
  final: measures,
  data: described(text, 'A TTF, OTF, WOFF or WOFF2 file, as a "data:" URL or a path within the project’s folder.'),
});

const bitmap = schema.object(
  'a bitmap font',
  { kerning: measures },
  {
    size: pixels,
    base: number,
    lineHeight: pixels,
    pages: schema.list(text, 'names of images'),
    glyphs: described(
      schema.dictionary(schema.list(number, 'numbers'), 'glyphs'),
      'For each character: left, top, width, height, offset across, offset down, advance, and page.',
    ),
  },
);

export const fontsSection = defineSection({
  key: 'fonts',
  before: 'assets',
  schema: described(
    schema.dictionary(schema.object('a font', { license: text, faces: schema.list(face, 'faces'), bitmap }), 'fonts'),
    'Fonts, with the measures by which text is laid out.',
  ),
  layout: {
    each: {
      order: ['license', 'faces', 'bitmap'],
      fields: {
        faces: {
          each: {
            order: ['bold', 'italic', 'ascent', 'descent', 'widths', 'kerning', 'initial', 'medial', 'final', 'data'],
            defaults: { bold: false, italic: false, kerning: {}, initial: {}, medial: {}, final: {} },
          },
        },
        bitmap: { order: ['size', 'base', 'lineHeight', 'pages', 'glyphs', 'kerning'], defaults: { kerning: {} } },
      },
    },
  },
  references: { '*/bitmap/pages/*': 'assets' },
});
