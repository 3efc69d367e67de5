/** Makes faces of font files. It loads on demand, since the reader of those files is large. */
import { fromBase64, toBase64 } from '../../../engine/index.ts';
import { DAMAGED_FONT, formatOfFont, readFontFacts } from '../../../importers/fonts/font-file.ts';
import { measureFace } from '../../../importers/fonts/measures.ts';
import type { Face } from '../../../providers/typography/section.ts';

const FAMILY = 'playsheet-measured';

type Bytes = Uint8Array<ArrayBuffer>;

export function bytesOfUrl(url: string): Bytes {
  return fromBase64(url.slice(url.indexOf(',') + 1));
}

async function load(bytes: Bytes, bold: boolean): Promise<FontFace> {
  return new FontFace(FAMILY, bytes, { weight: bold ? '700' : '400' }).load().catch(() => {
    throw new Error(DAMAGED_FONT);
  });
}

/** The browser sets the text, since it applies all of a font's rules as it will when the game is drawn. */
function measure(face: FontFace, codes: readonly number[]): Face {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) throw new Error('The browser has no memory for another canvas.');
  document.fonts.add(face);
  try {
    context.font = `${face.weight} 1000px ${FAMILY}`;
    context.textRendering = 'geometricPrecision';
    return measureFace(codes, (text) => context.measureText(text).width);
  } finally {
    document.fonts.delete(face);
  }
}

/** A variable font gives a regular and a bold face. Throws an error that tells the user why the file will not do. */
export async function readFont(bytes: Bytes): Promise<{ family: string; license: string | undefined; faces: Face[] }> {
  // The browser checks the file first, as it is made to withstand damaged ones.
  const regular = await load(bytes, false);
  const { family, license, bold, italic, hasWeights, ascent, descent, codes } = readFontFacts(bytes);
  const data = `data:font/${formatOfFont(bytes)};base64,${toBase64(bytes)}`;
  const faces: Face[] = [
    { bold, italic, ascent, descent, ...measure(bold ? await load(bytes, true) : regular, codes), data },
  ];
  if (hasWeights) faces.push({ bold: true, italic, ascent, descent, ...measure(await load(bytes, true), codes) });
  return { family, license: license || undefined, faces };
}
