/** Tiled's layers as nodes. Groups are flattened, so each node gets what the groups round it say. */
import type { Point } from '../../engine/index.ts';
import { screenOf, type SceneNode } from '../../sheets/project.ts';
import { NO_TILE, TILE_MAP } from '../../providers/tiles/section.ts';
import { rounded, type Bounds } from '../outlines.ts';
import { readAs } from '../read-as.ts';
import type { Catalog } from './catalog.ts';
import { cellsOf, type CellBudget } from './cells.ts';
import { layerSchema, type TiledLayer, type TiledMap, type TiledProperties } from './format.ts';
import { draftOfObject, type Draft, type ObjectContext } from './objects.ts';
import { boxOfCells, onScreen } from './projection.ts';
import { isSolidity, propertiesOf, solidityOf } from './properties.ts';
import { isEmptyCell, type Sources } from './sources.ts';

export interface MapContext extends ObjectContext {
  readonly map: TiledMap;
  readonly path: string;
  readonly sources: Sources;
  readonly cellTiles: { readonly catalog: Catalog; readonly name: string };
  readonly room: CellBudget;
}

/** The nodes of one layer. */
export interface DraftLayer {
  readonly name: string;
  readonly parallax: Point;
  readonly drafts: readonly Draft[];
}

/** What a layer and the groups round it say together. */
interface Style {
  readonly offset: Point;
  readonly parallax: Point;
  readonly opacity: number;
  readonly visible: boolean;
  /** Red, green and blue, from 0 to 1. */
  readonly tint: readonly number[];
  readonly mode: string;
  readonly properties: TiledProperties;
}

const PLAIN: Style = {
  offset: { x: 0, y: 0 },
  parallax: { x: 1, y: 1 },
  opacity: 1,
  visible: true,
  tint: [1, 1, 1],
  mode: 'normal',
  properties: [],
};
const BLEND_MODES = new Map([
  ...'add multiply screen overlay darken lighten difference exclusion'.split(' ').map((mode) => [mode, mode] as const),
  ...Object.entries({
    'color-dodge': 'dodge',
    'color-burn': 'burn',
    'hard-light': 'hardLight',
    'soft-light': 'softLight',
  }),
]);
/** Nested groups could multiply a factor without end. */
const MOST_PARALLAX = 1000;

function styleOf(layer: TiledLayer, outer: Style, { classes, leaveOut }: MapContext): Style {
  const { tintcolor = '#ffffff', mode, name } = layer;
  const digits = /^#([\da-f]{6}|[\da-f]{8})$/i.exec(tintcolor)?.[1];
  if (digits === undefined) leaveOut('Tints that are no colour, which Tiled ignores too', name);
  if (mode !== 'normal' && !BLEND_MODES.has(mode)) leaveOut('Blend modes that are not known here', mode);
  const [alpha = 1, ...tint] = (digits?.padStart(8, 'f').match(/../g) ?? []).map(
    (pair) => Number.parseInt(pair, 16) / 255,
  );
  const factor = (value: number) => rounded(Math.max(-MOST_PARALLAX, Math.min(value, MOST_PARALLAX)), 6);
  return {
    offset: { x: outer.offset.x + layer.offsetx, y: outer.offset.y + layer.offsety },
    parallax: { x: factor(outer.parallax.x * layer.parallaxx), y: factor(outer.parallax.y * layer.parallaxy) },
    opacity: outer.opacity * layer.opacity * alpha,
    visible: outer.visible && layer.visible,
    tint: outer.tint.map((channel, at) => channel * (tint[at] ?? 1)),
    mode: mode === 'normal' ? outer.mode : mode,
    properties: [...outer.properties, ...propertiesOf(layer, classes, layer.class)],
  };
}

/** Tiled's layers line up when the view is on the map's parallax origin, and ours when the camera rests. */
function styled(node: SceneNode, style: Style, { project, map }: MapContext): SceneNode {
  const { offset, parallax } = style;
  const screen = screenOf(project);
  const opacity = rounded((node.opacity ?? 1) * style.opacity, 4);
  const tint = `#${style.tint
    .map((channel) =>
      Math.round(channel * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
  const mode = BLEND_MODES.get(style.mode);
  return {
    ...node,
    x: rounded((node.x ?? 0) + offset.x + (1 - parallax.x) * (screen.width / 2 - map.parallaxoriginx)),
    y: rounded((node.y ?? 0) + offset.y + (1 - parallax.y) * (screen.height / 2 - map.parallaxoriginy)),
    ...(tint !== '#ffffff' && { tint }),
    ...(opacity !== 1 && { opacity }),
    ...(!style.visible && { visible: false }),
    ...(mode !== undefined && { behaviors: { ...node.behaviors, blend: { mode } } }),
  };
}

function nodeIn({ x, y, width, height }: Bounds): SceneNode {
  return { x: x + width / 2, y: y + height / 2, width: rounded(width), height: rounded(height) };
}

async function tileMapOf(layer: TiledLayer, style: Style, context: MapContext): Promise<SceneNode | undefined> {
  const { projection, sources, cellTiles } = context;
  const { kind } = projection.lattice;
  const cells = await cellsOf(layer, context.room, kind === 'staggered' || kind === 'hexagonal');
  const { columns, rows, gids } = cells;
  if (columns * rows === 0) {
    context.leaveOut('Endless layers with no tiles', layer.name);
    return undefined;
  }
  const solidity = solidityOf(style.properties);
  const symbols = new Map<number, string>();
  function symbolOf(gid: number): string {
    let symbol = symbols.get(gid);
    if (symbol === undefined) {
      const use = isEmptyCell(gid) ? undefined : sources.tileOf(gid);
      symbols.set(gid, (symbol = use ? cellTiles.catalog.symbolOf(use, { cell: projection.cell, solidity }) : NO_TILE));
    }
    return symbol;
  }
  const lines = Array.from({ length: rows }, (_, row) =>
    Array.from(gids.subarray(row * columns, (row + 1) * columns), symbolOf).join(''),
  );
  return {
    ...nodeIn(boxOfCells(projection, cells)),
    behaviors: { [TILE_MAP]: { tileset: cellTiles.name, rows: lines } },
  };
}

/** An image that repeats has no end in Tiled. Here it reaches a screen beyond the map on each side. */
function imageNodeOf(layer: TiledLayer, { offset, parallax }: Style, context: MapContext): SceneNode | undefined {
  const { images, leaveOut, map, project } = context;
  if (!layer.image) return { shape: 'none', x: layer.x, y: layer.y };
  const { asset, size = { width: layer.imagewidth, height: layer.imageheight } } = images.of(layer, context.path);
  if (size.width * size.height === 0) {
    leaveOut('Image layers whose size is not known without their image', layer.name);
    return undefined;
  }
  const whole = boxOfCells(context.projection, { column: 0, row: 0, columns: map.width, rows: map.height });
  const screen = screenOf(project);
  function span(axis: 'x' | 'y', side: 'width' | 'height', repeats: boolean): [start: number, length: number] {
    const origin = axis === 'x' ? map.parallaxoriginx : map.parallaxoriginy;
    const seen = [0, whole[side]].map((place) => origin + (place - origin) * parallax[axis] - offset[axis]);
    const [from, to] = [Math.min(0, ...seen) - screen[side], Math.max(whole[side], ...seen) + screen[side]];
    const [first, last] = repeats ? [Math.floor(from / size[side]), Math.ceil(to / size[side])] : [0, 1];
    return [layer[axis] + first * size[side], (last - first) * size[side]];
  }
  const [[x, width], [y, height]] = [span('x', 'width', layer.repeatx), span('y', 'height', layer.repeaty)];
  const repeats = layer.repeatx || layer.repeaty;
  return { ...nodeIn({ x, y, width, height }), image: asset, ...(repeats && { behaviors: { pattern: {} } }) };
}

function objectsOf(layer: TiledLayer, style: Style, context: MapContext): Draft[] {
  const objects = layer.objects.map((stored, at) => {
    const object = context.sources.objectOf(stored, `object ${at + 1} of the layer “${layer.name}”`);
    return {
      object,
      key: `object ${object.id ?? `${at + 1} of ${layer.name}`}`,
      y: onScreen(context.projection, object).y,
    };
  });
  const stacked = layer.draworder === 'index' ? objects : objects.toSorted((one, other) => one.y - other.y);
  return stacked.map(({ object, key }) => ({ key, ...draftOfObject(object, style.properties, context) }));
}

async function draftsOf(layer: TiledLayer, style: Style, context: MapContext): Promise<Draft[]> {
  const { name, type } = layer;
  if (type === 'objectgroup') return objectsOf(layer, style, context);
  if (type !== 'tilelayer' && type !== 'imagelayer') {
    context.leaveOut(`Layers of the kind “${type}”`, name);
    return [];
  }
  const own = type === 'tilelayer' ? await tileMapOf(layer, style, context) : imageNodeOf(layer, style, context);
  const node = { ...(name !== '' && { name }), ...own, ...(layer.class !== '' && { groups: [layer.class] }) };
  const properties = propertiesOf(layer, context.classes, layer.class);
  return own ? [{ key: `layer ${layer.id ?? name}`, node, properties }] : [];
}

/** The layers of a map or a group, from the back to the front. */
export async function readLayers(stored: readonly unknown[], owner: string, context: MapContext, outer = PLAIN) {
  const layers: DraftLayer[] = [];
  for (const [index, each] of stored.entries()) {
    const layer = readAs(layerSchema, each, `layer ${index + 1} of ${owner}`);
    const { name, type } = layer;
    const style = styleOf(layer, outer, context);
    if (type === 'group' || type === 'objectgroup') {
      for (const property of layer.properties.filter((own) => !isSolidity(own)))
        context.leaveOut('Properties of groups and object layers', property.name);
      if (layer.class !== '') context.leaveOut('Classes of groups and object layers', layer.class);
    }
    if (type === 'group') {
      for (const inner of await readLayers(layer.layers, `the group “${name}”`, context, style)) layers.push(inner);
    } else {
      const drafts = await draftsOf(layer, style, context);
      const placed = drafts.map((draft) => ({ ...draft, node: styled(draft.node, style, context) }));
      if (placed.length > 0) layers.push({ name, parallax: style.parallax, drafts: placed });
    }
  }
  return layers;
}
