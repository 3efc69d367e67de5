/** Tiled saves XML unless it is told otherwise. This gives a map or a tileset as the JSON that it would have saved. */
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { refuseFile } from '../../sheets/diagnostic.ts';
import { DOCUMENT_LIMITS } from '../../sheets/limits.ts';
import { positionsIn } from '../../sheets/locate.ts';
import { TOO_DEEP } from '../../sheets/mismatches.ts';
import { wangSetOf } from './old-json.ts';

type Fields = Record<string, unknown>;

const NUMBERS =
  /^((tile)?(width|height)|(offset|parallax(origin)?)?[xy]|(first)?gid|(tile)?id|tilecount|columns|margin|spacing|rotation|opacity|pixelsize|hexsidelength|duration|probability)$/;
const FLAGS = /^(visible|repeat[xy]|wrap|bold|italic|underline|strikeout|kerning|[hv]flip|rotate)$/;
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
    FLAGS.test(name) ? text !== '0' && text !== 'false' : NUMBERS.test(name) ? numberIn(text) : text;
  return Object.fromEntries(Object.entries(attributes).map(([name, text]) => [name, valueOf(name, text)]));
}

function elementsIn(parent: XmlElement | undefined): XmlElement[] {
  return parent?.children.filter((child) => child instanceof XmlElement) ?? [];
}

const all = (parent: XmlElement | undefined, tag: string) => elementsIn(parent).filter(({ name }) => name === tag);
const first = (parent: XmlElement, tag: string) => all(parent, tag).at(0);

const listIn = (text: string) => text.split(',').map(numberIn);

function propertyOf(element: XmlElement): Fields {
  const {
    name,
    type = 'string',
    propertytype,
    default: usual = element.text,
    value: text = usual,
  } = element.attributes;
  const named = { name, type, propertytype };
  if (type === 'list') return { ...named, value: all(element, 'item').map(propertyOf) };
  if (type === 'class')
    return { ...named, value: Object.fromEntries(propertiesOf(element).map((member) => [member.name, member.value])) };
  const isNumber = type === 'int' || type === 'float' || type === 'object';
  return { ...named, value: type === 'bool' ? text === 'true' || text === '1' : isNumber ? numberIn(text) : text };
}

function propertiesOf(element: XmlElement): Fields[] {
  return all(first(element, 'properties'), 'property').map(propertyOf);
}

function fieldsOf(element: XmlElement): Fields {
  return { ...attributesOf(element), properties: propertiesOf(element) };
}

function attributesIn(parent: XmlElement, tag: string): Fields | undefined {
  const element = first(parent, tag);
  return element && attributesOf(element);
}

function pointsIn(element: XmlElement | undefined): Fields[] | undefined {
  const pairs = element && (element.attributes.points?.match(/\S+/g) ?? []);
  return pairs?.map(listIn).map(([x, y = '']) => ({ x, y }));
}

/** What an object does not have stays undefined, so that its template can give it. */
function objectOf(element: XmlElement): Fields {
  const text = first(element, 'text');
  const has = (tag: string) => first(element, tag) && true;
  return {
    ...fieldsOf(element),
    ellipse: has('ellipse'),
    capsule: has('capsule'),
    point: has('point'),
    polygon: pointsIn(first(element, 'polygon')),
    polyline: pointsIn(first(element, 'polyline')),
    text: text && { ...attributesOf(text), text: text.text },
  };
}

function pictureOf(element: XmlElement): Fields {
  const image = first(element, 'image');
  const { source, width, height, trans } = image ? attributesOf(image) : {};
  const embedded = image && first(image, 'data');
  const data = embedded && `data:;base64,${embedded.text}`;
  return { image: source ?? data, imagewidth: width, imageheight: height, transparentcolor: trans };
}

function tileOf(element: XmlElement): Fields {
  const shapes = first(element, 'objectgroup');
  const { terrain } = element.attributes;
  return {
    ...fieldsOf(element),
    ...pictureOf(element),
    terrain: terrain === undefined ? undefined : listIn(terrain),
    animation: all(first(element, 'animation'), 'frame').map(attributesOf),
    objectgroup: shapes && { objects: all(shapes, 'object').map(objectOf) },
  };
}

function wangSetIn(element: XmlElement): Fields {
  const wangtiles = all(element, 'wangtile').map(attributesOf);
  return {
    ...attributesOf(element),
    colors: all(element, 'wangcolor').map(attributesOf),
    wangtiles: wangtiles.map(({ tileid, wangid }) => ({
      tileid,
      wangid: typeof wangid === 'string' ? listIn(wangid) : [],
    })),
  };
}

function tilesetOf(element: XmlElement): Fields {
  const tiles = all(element, 'tile').map(tileOf);
  const terrains = all(first(element, 'terraintypes'), 'terrain').map(attributesOf);
  const wangsets = all(first(element, 'wangsets'), 'wangset').map(wangSetIn);
  return {
    ...fieldsOf(element),
    ...pictureOf(element),
    tileoffset: attributesIn(element, 'tileoffset'),
    grid: attributesIn(element, 'grid'),
    transformations: attributesIn(element, 'transformations'),
    tiles,
    wangsets: terrains.length > 0 ? [wangSetOf(terrains, tiles), ...wangsets] : wangsets,
  };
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
    return {
      width,
      height,
      ...fieldsOf(element),
      ...pictureOf(element),
      ...(data && dataOf(data, infinite === '1')),
      ...contents,
      type,
    };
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
  const root = /<(map|template|objecttypes|tileset)\b/.exec(text)?.[1];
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
export function tiledFromXml(text: string): unknown {
  // XML allows nothing before its declaration, and an editor may have left a blank line there.
  const root = rootOf(text.replace(/^\s*<\?xml[^>]*>/, (head) => head.replace(/[^\r\n]/g, ' ')));
  if (!root || !['map', 'tileset', 'template', 'objecttypes'].includes(root.name))
    refuseFile('This XML is no map or tileset of Tiled.');
  if (!nestsWithin(root, DOCUMENT_LIMITS.nesting)) refuseFile(TOO_DEEP);
  if (root.name === 'objecttypes')
    return all(root, 'objecttype').map((type) => ({
      ...attributesOf(type),
      properties: all(type, 'property').map(propertyOf),
    }));
  if (root.name === 'template')
    return { tileset: all(root, 'tileset').map(tilesetOf)[0], object: all(root, 'object').map(objectOf)[0] };
  if (root.name === 'tileset') return { ...tilesetOf(root), type: 'tileset' };
  return { ...fieldsOf(root), layers: layersOf(root, root), tilesets: all(root, 'tileset').map(tilesetOf) };
}
