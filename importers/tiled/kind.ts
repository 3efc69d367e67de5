import { decodeText, type FileContent } from '../../sheets/decode.ts';
import { ReadError } from '../../sheets/diagnostic.ts';

/** Recognizes Tiled's files among other .json and .xml files. It looks for keywords, so a truncated file counts too. */
export function tiledKindOf(content: FileContent): 'map' | 'tileset' | undefined {
  let text: string;
  try {
    text = decodeText(content);
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
  const isTiled = /\b(tilewidth|compressionlevel)"?\s*[:=]/.test(text) && !/"(playsheet|Rules)"\s*:/.test(text);
  if (!isTiled) return undefined;
  return /"layers"\s*:|<map\b/.test(text) ? 'map' : 'tileset';
}
