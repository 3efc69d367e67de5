/** Tiled saves tilesets as XML unless it is told otherwise. This gives one as the JSON that it would have saved. */

const NUMBERS = /^(tilewidth|tileheight|tilecount|columns|margin|spacing|id|x|y|width|height|rotation)$/;

function attributesOf(element: Element): Record<string, unknown> {
  return Object.fromEntries(
    Array.from(element.attributes)
      .filter(({ name }) => name !== 'visible')
      .map(({ name, value }) => [name, NUMBERS.test(name) ? Number(value) : value]),
  );
}

function childrenOf(element: Element | undefined, tag: string): Element[] {
  return Array.from(element?.children ?? []).filter(({ tagName }) => tagName === tag);
}

function propertyOf(element: Element) {
  const [type, text] = [element.getAttribute('type') ?? 'string', element.getAttribute('value') ?? element.textContent];
  const value = type === 'bool' ? text === 'true' : type === 'int' || type === 'float' ? Number(text) : text;
  return { name: element.getAttribute('name'), type, value };
}

/** What tilesets and their tiles both have. */
function commonPartsOf(element: Element) {
  const [image] = childrenOf(element, 'image');
  return {
    ...attributesOf(element),
    properties: childrenOf(childrenOf(element, 'properties')[0], 'property').map(propertyOf),
    image: image?.getAttribute('source') ?? undefined,
    imagewidth: Number(image?.getAttribute('width') ?? 0),
    imageheight: Number(image?.getAttribute('height') ?? 0),
    transparentcolor: image?.getAttribute('trans') ?? undefined,
  };
}

function tileOf(element: Element) {
  const [shapes] = childrenOf(element, 'objectgroup');
  const objects = childrenOf(shapes, 'object').map((shape) =>
    Object.assign(attributesOf(shape), { ellipse: childrenOf(shape, 'ellipse').length > 0 }),
  );
  return {
    ...commonPartsOf(element),
    animation: childrenOf(element, 'animation')[0],
    objectgroup: shapes && { objects },
  };
}

export function tilesetFromXml(text: string): unknown {
  const parsed = new DOMParser().parseFromString(text, 'application/xml');
  const root = parsed.documentElement;
  if (root.tagName !== 'tileset' || parsed.querySelector('parsererror')) throw new Error('It is not a whole tileset.');
  const tiles = childrenOf(root, 'tile').map(tileOf);
  return { ...commonPartsOf(root), tileoffset: childrenOf(root, 'tileoffset')[0], tiles };
}
