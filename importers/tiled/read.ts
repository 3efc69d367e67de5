/** Reads Tiled's files, in XML and in every version of its JSON. */
import { decodeText, type FileContent } from '../../sheets/decode.ts';
import { isObject } from '../../sheets/dictionary.ts';
import { parseJsonText } from '../../sheets/json-text.ts';
import { readAs } from '../read-as.ts';
import { mapSchema, type TiledMap } from './format.ts';
import { inTodaysForm } from './old-json.ts';
import { tiledFromXml } from './xml.ts';

const FIRST_UNKNOWN_VERSION = 2;
const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal'];

/** A map or one of the files beside it, as today's Tiled writes it in JSON. Throws an error that tells the user why it cannot. */
export function parseTiledFile(content: FileContent): unknown {
  const text = decodeText(content);
  const value = /^\s*<(?!<)/.test(text) ? tiledFromXml(text) : inTodaysForm(parseJsonText(text).value);
  const version = isObject(value) ? value.version : undefined;
  if ((typeof version === 'string' || typeof version === 'number') && Number(version) >= FIRST_UNKNOWN_VERSION)
    throw new Error(`It is in Tiled's newer format ${version}. This Playsheet reads format 1; update it.`);
  return value;
}

export function readMap(content: FileContent): TiledMap {
  const value = parseTiledFile(content);
  if (isObject(value) && value.type === 'tileset') throw new Error('It is a tileset. Drop it together with its map.');
  const map = readAs(mapSchema, value, 'the map');
  if (!ORIENTATIONS.includes(map.orientation))
    throw new Error(`The map is ${map.orientation}. Orthogonal, isometric, staggered and hexagonal maps can be read.`);
  return map;
}
