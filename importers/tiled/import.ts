/** Turns an orthogonal map of the Tiled editor into a scene and a tileset. */
import type { FileContent } from '../../sheets/decode.ts';
import { entryOf, namesOf, withEntry } from '../../sheets/dictionary.ts';
import type { Project, Scene, SceneNode } from '../../sheets/project.ts';
import { TILE_MAP, type Tileset } from '../../providers/tiles/section.ts';
import { Catalog, solidityOf, type NumberedTileset } from './catalog.ts';
import { cellsOf, MAX_CELLS } from './cells.ts';
import { cssColor, fileNameOf, layerSchema, readAs, tilesetSchema, type TiledLayer, type TiledMap } from './format.ts';
import { uniqueNamer, namesInUse, withFreeNames } from '../names.ts';
import { nodeOfObject, variablesOf, type ImportContext } from './objects.ts';
import { readMap } from './read.ts';

/** The files that a map names, by their names without folders. */
export interface MapFiles {
  /** Returns a tileset as `parseTiledFile` reads it, or undefined if its file was not supplied. */
  tileset(fileName: string): Promise<unknown>;
  /** Returns the name of the asset made from an image file, or undefined if the file was not supplied. */
  image(fileName: string): string | undefined;
}

export interface ImportedMap {
  readonly project: Project;
  readonly scene: string;
  /** A sentence for each kind of thing that the map has and the scene lacks. */
  readonly leftOut: readonly string[];
}

const MAX_EXAMPLES = 5;

async function tilesetsOf(map: TiledMap, companions: MapFiles): Promise<NumberedTileset[]> {
  const reading = map.tilesets.map(async (entry, index) => {
    const { firstgid, source } = entry;
    if (source === undefined) return { ...readAs(tilesetSchema, entry, `tileset ${index + 1}`), firstgid };
    const file = fileNameOf(source);
    const stored = await companions.tileset(file);
    if (stored === undefined)
      throw new Error(`Its tileset is in another file, “${file}”. Drop the map, that file and its image together.`);
    return { ...readAs(tilesetSchema, stored, `“${file}”`), firstgid };
  });
  return Promise.all(reading);
}

async function tileMapOf(
  layer: TiledLayer,
  map: TiledMap,
  { catalog, tileset, room }: ImportContext,
): Promise<SceneNode> {
  const { column, row, columns, rows, gids } = await cellsOf(layer, room);
  const solidity = solidityOf(layer.properties);
  const lines = Array.from({ length: rows }, (_, line) =>
    Array.from(gids.subarray(line * columns, (line + 1) * columns), (gid) => catalog.symbolOf(gid, solidity)).join(''),
  );
  return {
    x: (column + columns / 2) * map.tilewidth,
    y: (row + rows / 2) * map.tileheight,
    width: columns * map.tilewidth,
    height: rows * map.tileheight,
    behaviors: { [TILE_MAP]: { tileset, rows: lines } },
  };
}

/** Applies the settings of a layer and its enclosing groups to one of its nodes, since groups are flattened. */
function within(layer: TiledLayer, node: SceneNode): SceneNode {
  const opacity = (node.opacity ?? 1) * layer.opacity;
  return {
    ...(layer.tintcolor !== undefined && { tint: cssColor(layer.tintcolor) }),
    ...node,
    x: (node.x ?? 0) + layer.offsetx,
    y: (node.y ?? 0) + layer.offsety,
    ...(opacity !== 1 && { opacity }),
    ...(!layer.visible && { visible: false }),
  };
}

async function nodesOfLayer(layer: TiledLayer, map: TiledMap, context: ImportContext): Promise<SceneNode[]> {
  const { name, type, properties } = layer;
  const { leaveOut } = context;
  // A layer of an infinite map has no size until something is painted on it.
  if (type === 'tilelayer' && layer.chunks?.length === 0) {
    leaveOut('Endless layers with no tiles', name);
    return [];
  }
  if (type === 'tilelayer')
    return [
      {
        ...(name !== '' && { name }),
        ...(await tileMapOf(layer, map, context)),
        ...variablesOf(properties, leaveOut),
      },
    ];
  for (const property of namesOf(variablesOf(properties, leaveOut).variables))
    leaveOut('Properties of layers', property);
  if (type === 'group') return nodesOfLayers(layer.layers, `the group “${name}”`, map, context);
  if (type === 'objectgroup') return layer.objects.flatMap((object) => nodeOfObject(object, properties, context) ?? []);
  leaveOut(type === 'imagelayer' ? 'Image layers' : `Layers of the kind “${type}”`, name);
  return [];
}

async function nodesOfLayers(stored: readonly unknown[], owner: string, map: TiledMap, context: ImportContext) {
  const nodes: SceneNode[] = [];
  for (const [index, each] of stored.entries()) {
    const layer = readAs(layerSchema, each, `layer ${index + 1} of ${owner}`);
    if (layer.parallaxx !== 1 || layer.parallaxy !== 1) context.leaveOut('Parallax', layer.name);
    for (const node of await nodesOfLayer(layer, map, context)) nodes.push(within(layer, node));
  }
  return nodes;
}

function sentenceOf([what, places]: [string, Set<string>]): string {
  const names = [...places].filter((place) => place !== '').map((place) => `“${place}”`);
  const more = names.length > MAX_EXAMPLES ? ` and ${names.length - MAX_EXAMPLES} more` : '';
  return names.length === 0 ? `${what}.` : `${what}: ${names.slice(0, MAX_EXAMPLES).join(', ')}${more}.`;
}

/** Throws an error that tells the user why, if the map cannot be read. */
export async function importTiledMap(
  project: Project,
  name: string,
  content: FileContent,
  companions: MapFiles,
): Promise<ImportedMap> {
  const map = readMap(content);
  const omissions = new Map<string, Set<string>>();
  const leaveOut = (what: string, where: string) =>
    void omissions.set(what, (omissions.get(what) ?? new Set<string>()).add(where));
  function assetFor(file: string): string {
    const asset = companions.image(file) ?? file.replace(/\.[^.]*$/, '');
    if (!entryOf(project.assets, asset))
      leaveOut('Images that did not come with the map, which show once you add them', file);
    return asset;
  }
  const catalog = new Catalog(map, await tilesetsOf(map, companions), assetFor, leaveOut);
  const tilesetName = uniqueNamer(namesOf(project.tilesets))(name);
  const nodes = await nodesOfLayers(map.layers, 'the map', map, {
    project,
    catalog,
    tileset: tilesetName,
    leaveOut,
    room: { cells: MAX_CELLS },
  });

  const inUse = namesInUse(project);
  for (const property of map.properties.filter((each) => inUse.has(each.name)))
    leaveOut('Properties of the map whose names the project uses already', property.name);
  const own = variablesOf(
    map.properties.filter((each) => !inUse.has(each.name)),
    leaveOut,
  );
  const scene: Scene = {
    ...(map.backgroundcolor !== undefined && { background: cssColor(map.backgroundcolor) }),
    ...own,
    nodes: withFreeNames(nodes, project, namesOf(own.variables)),
  };
  const tileset: Tileset = { tiles: Object.fromEntries(catalog.tiles) };
  // A scene runs the sheet of its own name, so it must not take the name of one that is there.
  const sceneName = uniqueNamer([...namesOf(project.scenes), ...namesOf(project.sheets)])(name);
  return {
    project: {
      ...project,
      tilesets: withEntry(project.tilesets, tilesetName, tileset),
      scenes: withEntry(project.scenes, sceneName, scene),
    },
    scene: sceneName,
    leftOut: Array.from(omissions, sentenceOf),
  };
}
