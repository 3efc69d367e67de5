/** Text that a provider has laid out, for `write` of a brush or a sketch. */
import type { ImageOptions } from './looks.ts';

/** One file of a font. */
export interface FontFile {
  /** The font's name, for the fault if the file is damaged. */
  readonly font: string;
  /** A `data:` URL in Base64. */
  readonly data: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** An image within a text, placed from the left end of its run's baseline. */
export interface TextImage {
  readonly asset: string;
  /** For a glyph of a bitmap font: its part of the image. Without it, the first frame is fitted into the box. */
  readonly source?: ImageOptions['source'];
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A stretch of a line in one style and direction. */
export interface TextRun {
  readonly text: string;
  /** The start of `text`, if only that is drawn yet. The run keeps the room of the whole. */
  readonly shown?: string;
  readonly width: number;
  readonly size: number;
  /** If empty, the block's. */
  readonly color: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly isRightToLeft: boolean;
  /** A character is taken from the first of these that has it, and otherwise from the host's Arial or its like. */
  readonly files: readonly FontFile[];
  /** Drawn in place of the text. */
  readonly images?: readonly TextImage[];
}

export interface TextLine {
  /** Where the line starts, is centred or ends, as `align` says. */
  readonly x: number;
  readonly align: 'left' | 'center' | 'right';
  readonly baseline: number;
  /** A line that comes out wider than this in the host is squeezed. */
  readonly room: number;
  /** From left to right. */
  readonly runs: readonly TextRun[];
}

export interface TextBlock {
  readonly lines: readonly TextLine[];
  readonly color: string;
  readonly outline?: { readonly width: number; readonly color: string };
  readonly shadow?: { readonly x: number; readonly y: number; readonly blur: number; readonly color: string };
}
