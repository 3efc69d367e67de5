import { decodeText, type FileContent } from '../../sheets/decode.ts';
import { ReadError } from '../../sheets/diagnostic.ts';

/** Tells Tiled's files from others that end in .json or .xml. It goes by a few words, so it knows a cut-off one too. */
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
