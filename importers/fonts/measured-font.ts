/** Makes a font of a file without a browser to set its text, so that the editor and the command line measure alike. */
import { create } from 'fontkit';
import type { Font } from '../../providers/typography/section.ts';
import { dataUrlOf } from '../media.ts';
import { formatOfFont, readFontFacts } from './font-file.ts';
import { measureFace } from './measures.ts';

/** Undefined if the file is damaged. Its one face serves as the regular one, whatever its weight. */
export function measuredFont(bytes: Uint8Array): Font | undefined {
  try {
    const { license, ascent, descent, codes } = readFontFacts(bytes);
    const font = create(bytes);
    if ('fonts' in font) return undefined;
    const measures = measureFace(codes, (text) => (font.layout(text).advanceWidth * 1000) / font.unitsPerEm);
    const data = dataUrlOf(`font/${formatOfFont(bytes)}`, bytes);
    return { ...(license && { license }), faces: [{ ascent, descent, ...measures, data }] };
  } catch {
    return undefined;
  }
}
