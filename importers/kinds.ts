/** Tells Tiled's and Aseprite's files from others. */
import { decodeText, type FileContent } from '../sheets/decode.ts';
import { ReadError } from '../sheets/diagnostic.ts';

/** A `part` is a tileset or a template, and a `sprite` may be the data of an exported sheet. */
export type ArtKind = 'map' | 'part' | 'tiledProject' | 'sprite';

const ENDINGS: [ArtKind, RegExp][] = [
  ['map', /\.(tmx|tmj)$/i],
  ['part', /\.(tsx|tsj|tx|tj)$/i],
  ['tiledProject', /\.tiled-project$/i],
  ['sprite', /\.(ase|aseprite)$/i],
];

export function kindByName(name: string): ArtKind | undefined {
  return ENDINGS.find(([, ending]) => ending.test(name))?.[0];
}

/** Whether only a file's content can tell. */
export function isVague(name: string): boolean {
  return /\.(json|xml)$/i.test(name);
}

/** It looks for keywords, so a truncated file counts too. */
export function kindByContent(content: FileContent): ArtKind | undefined {
  let text: string;
  try {
    text = decodeText(content);
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
  if (/"(playsheet|Rules)"\s*:/.test(text)) return undefined;
  if (/"frames"\s*:/.test(text) && /"spriteSourceSize"\s*:/.test(text)) return 'sprite';
  if (/<(template|objecttypes)>|"type"\s*:\s*"template"/.test(text)) return 'part';
  if (!/\b(tilewidth|compressionlevel)"?\s*[:=]/.test(text)) return undefined;
  return /"layers"\s*:|<map\b/.test(text) ? 'map' : 'part';
}
