/** Tiled saves XML unless it is told otherwise. This gives a map or a tileset as the JSON that it would have saved. */
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { refuseFile } from '../../sheets/diagnostic.ts';
import { DOCUMENT_LIMITS } from '../../sheets/limits.ts';
import { positionsIn } from '../../sheets/locate.ts';
import { TOO_DEEP } from '../../sheets/mismatches.ts';

type Fields = Record<string, unknown>;

const NUMBERS =
  /^((tile)?(width|height)|(offset|parallax)?[xy]|(first)?gid|id|tilecount|columns|margin|spacing|rotation|opacity|pixelsize)$/;
const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['imagelayer', 'imagelayer'],
  ['group', 'group'],
]);

/** Parses a number. Other text is returned unchanged, so that an error message can quote it. */
function numberIn(text: string): number | string {
  return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
}

function attributesOf({ attributes }: XmlElement): Fields {
  const valueOf = (name: string, text: string) =>
    name === 'visible' ? text !== '0' && text !== 'false' : NUMBERS.test(name) ? numberIn(text) : text;
  return Object.fromEntries(Object.entries(attributes).map(([name, text]) => [name, valueOf(name, text)]));
}

function elementsIn(parent: XmlElement | undefined): XmlElement[] {
  return parent?.children.filter((child) => child instanceof XmlElement) ?? [];
}

const all = (parent: XmlElement | undefined, tag: string) => elementsIn(parent).filter(({ name }) => name === tag);
const first = (parent: XmlElement, tag: string) => all(parent, tag).at(0);

function propertyOf({ attributes, text: content }: XmlElement): Fields {
  const { name, type = 'string', value: text = content } = attributes;
  if (type === 'class' || type === 'list') return { name, type, value: {} };
  const value = type === 'bool' ? text === 'true' : type === 'int' || type === 'float' ? numberIn(text) : text;
  return { name, type, value };
}

function fieldsOf(element: XmlElement): Fields {
  return { ...attributesOf(element), properties: all(first(element, 'properties'), 'property').map(propertyOf) };
}

function objectOf(element: XmlElement): Fields {
  const text = first(element, 'text');
  return {
    ...fieldsOf(element),
    ellipse: first(element, 'ellipse') !== undefined,
    point: first(element, 'point') !== undefined,
    polygon: first(element, 'polygon')?.attributes,
    polyline: first(element, 'polyline')?.attributes,
    text: text && { ...attributesOf(text), text: text.text },
  };
}

function pictureOf(element: XmlElement): Fields {
  const image = first(element, 'image');
  const { source, width, height, trans } = image ? attributesOf(image) : {};
  return { image: source, imagewidth: width, imageheight: height, transparentcolor: trans };
}

function tileOf(element: XmlElement): Fields {
  const shapes = first(element, 'objectgroup');
  return {
    ...fieldsOf(element),
    ...pictureOf(element),
    animation: first(element, 'animation')?.attributes,
    objectgroup: shapes && { objects: all(shapes, 'object').map(objectOf) },
  };
}

function tilesetOf(element: XmlElement): Fields {
  const tiles = all(element, 'tile').map(tileOf);
  return { ...fieldsOf(element), ...pictureOf(element), tileoffset: first(element, 'tileoffset')?.attributes, tiles };
}

/** With no encoding, each cell is an element. */
function cellsIn(holder: XmlElement, encoding: string | undefined): unknown {
  if (encoding === undefined) return all(holder, 'tile').map(({ attributes }) => numberIn(attributes.gid ?? '0'));
  if (encoding !== 'csv') return holder.text;
  return (holder.text.match(/[^\s,]+/g) ?? []).map(numberIn);
}

function dataOf(data: XmlElement, isEndless: boolean): Fields {
  const { encoding, compression } = data.attributes;
  if (!isEndless) return { compression, data: cellsIn(data, encoding) };
  const chunks = all(data, 'chunk').map((chunk) => ({ ...attributesOf(chunk), data: cellsIn(chunk, encoding) }));
  return { compression, chunks };
}

function layersOf(parent: XmlElement, map: XmlElement): Fields[] {
  const { width, height, infinite } = attributesOf(map);
  return elementsIn(parent).flatMap((element) => {
    const type = LAYER_TYPES.get(element.name);
    if (type === undefined) return [];
    const data = first(element, 'data');
    const contents = { objects: all(element, 'object').map(objectOf), layers: layersOf(element, map) };
    return { width, height, ...fieldsOf(element), ...(data && dataOf(data, infinite === '1')), ...contents, type };
  });
}

function nestsWithin(element: XmlElement, room: number): boolean {
  return room > 0 && elementsIn(element).every((child) => nestsWithin(child, room - 1));
}

function refuseMistake(text: string, error: XmlError): never {
  const conflict = /^<{7}/m.exec(text);
  if (conflict)
    refuseFile(
      'This is the marker of a merge conflict. Resolve the conflict first.',
      positionsIn(text)(conflict.index),
    );
  const root = /<(map|tileset)\b/.exec(text)?.[1];
  if (root !== undefined && !text.includes(`</${root}>`))
    refuseFile('The file ends before its XML does. It may have been cut off.', positionsIn(text)(text.length));
  return refuseFile(`This is not well-formed XML: ${error.message.replace(/ \(line [^]*/, '')}.`, error);
}

function rootOf(text: string): XmlElement | null {
  try {
    return parseXml(text).root;
  } catch (error) {
    if (error instanceof XmlError) refuseMistake(text, error);
    // The parser recurses, and each browser has an error of its own for a full stack.
    return refuseFile(TOO_DEEP);
  }
}

/** Converts Tiled's XML to the form of its JSON. Throws a `ReadError` if the XML is malformed. */
export function tiledFromXml(text: string): Fields {
  // XML allows nothing before its declaration, and an editor may have left a blank line there.
  const root = rootOf(text.replace(/^\s*<\?xml[^>]*>/, (head) => head.replace(/[^\r\n]/g, ' ')));
  if (root?.name !== 'map' && root?.name !== 'tileset') refuseFile('This XML is no map or tileset of Tiled.');
  if (!nestsWithin(root, DOCUMENT_LIMITS.nesting)) refuseFile(TOO_DEEP);
  if (root.name === 'tileset') return { ...tilesetOf(root), type: 'tileset' };
  return { ...fieldsOf(root), layers: layersOf(root, root), tilesets: all(root, 'tileset').map(tilesetOf) };
}
