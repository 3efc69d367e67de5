/** Turns a map of the Tiled editor into a scene, a tileset and images, or updates those of an earlier import. */
import { entriesOf, entryOf, isArray, namesOf, withEntry } from '../../sheets/dictionary.ts';
import { withValueAt } from '../../sheets/pointer.ts';
import type { Project, Scene, SceneNode } from '../../sheets/project.ts';
import { resolvedType } from '../../sheets/types.ts';
import { TILE_MAP, type Tileset } from '../../providers/tiles/section.ts';
import { madeFrom, noteOf, textsIn, type Marked } from '../marks.ts';
import { namesInUse, namesOfVariables, uniqueNamer } from '../names.ts';
import { Omissions } from '../omissions.ts';
import { stemOf, type FindFile, type GivenFile } from '../paths.ts';
import { Catalog } from './catalog.ts';
import { MAX_CELLS } from './cells.ts';
import { Images } from './images.ts';
import { readLayers, type DraftLayer, type MapContext } from './layers.ts';
import type { Draft } from './objects.ts';
import { projectionOf } from './projection.ts';
import { cssColor, propertiesOf, variablesOf, type ValueContext } from './properties.ts';
import { readMap } from './read.ts';
import { classesOf, Sources } from './sources.ts';
import { EarlierNodes, mergedTileset } from './update.ts';
import { terrainsOf } from './wang.ts';

export interface MapFiles {
  /** Finds the tilesets, templates and images that the map names. Their paths start as the map's own does. */
  readonly find: FindFile;
  /** The `.tiled-project` that the map belongs to, which has the defaults of classes. */
  readonly tiledProject?: GivenFile | undefined;
  /** The paths of the other maps that are imported with it, none of which it is a later version of. */
  readonly others?: readonly string[];
}

export interface ImportedMap {
  readonly project: Project;
  readonly scene: string;
  /** Whether the scene was there already, from an earlier import. */
  readonly isUpdate: boolean;
  /** A sentence for each kind of thing that the map has and the scene lacks. */
  readonly leftOut: readonly string[];
}

/** Layers from Tiled lie this close to each other, so that they all stay between the project's own. */
const LAYER_GAP = 0.001;
const OF_OBJECTS = ' (objects)';

/**
 * Parallax needs a layer of the project, and so does all that must be drawn over one. Tiled's layers that follow each
 * other with the same parallax share one. The first that move with the scene stay in none, as new nodes do.
 */
function inLayers(project: Project, layers: readonly DraftLayer[], prefix: string) {
  const runs: DraftLayer[] = [];
  for (const layer of layers) {
    const last = runs.at(-1);
    if (last?.parallax.x !== layer.parallax.x || last.parallax.y !== layer.parallax.y) runs.push(layer);
    else runs[runs.length - 1] = { ...last, drafts: last.drafts.concat(layer.drafts) };
  }
  const plain = runs.findIndex(({ parallax }) => parallax.x === 1 && parallax.y === 1);
  const [freeName, freeKey] = [uniqueNamer([]), uniqueNamer([])];
  let all = project.layers;
  const drafts = runs.flatMap(({ name, parallax: { x, y }, drafts: own }, at): Draft[] => {
    const layer = at === plain ? undefined : freeName(`${prefix} ${name || 'layer'}`);
    if (layer !== undefined) {
      const { parallaxY: _, ...kept } = entryOf(all, layer) ?? {};
      const order = Number(((at - (plain < 0 ? runs.length : plain)) * LAYER_GAP).toFixed(3));
      all = withEntry(all, layer, { ...kept, order, parallax: x, ...(y !== x && { parallaxY: y }) });
    }
    return own.map((draft) => ({
      ...draft,
      key: freeKey(draft.key),
      node: { ...draft.node, ...(layer && { layer }) },
    }));
  });
  return { drafts, layers: all };
}

/** Gives the nodes their names and variables, and lays them over those that the scene has. */
function sceneOf(earlier: Scene, drafts: readonly Draft[], { project, map, classes, leaveOut }: MapContext): Scene {
  const inUse = namesInUse(project);
  const ofMap = propertiesOf(map, classes, map.class);
  for (const { name } of ofMap.filter((each) => inUse.has(each.name)))
    leaveOut('Properties of the map whose names the project uses already', name);
  const properties = ofMap.filter(({ name }) => !inUse.has(name));
  const variables = [...namesOfVariables(project), ...properties.map(({ name }) => name)];
  const before = new EarlierNodes(earlier.nodes ?? [], new Set(drafts.map(({ key }) => key)));
  const kept = drafts.map(({ key, node }) => before.keptName(key, node.name));
  const freeName = uniqueNamer([
    ...namesOf(project.types),
    ...variables,
    ...before.addedNames,
    ...kept.flatMap((name) => name ?? []),
  ]);
  const names = new Map(
    drafts.map(({ key, node }, at) => [key, kept[at] ?? (node.name === undefined ? undefined : freeName(node.name))]),
  );
  const values: ValueContext = {
    classes,
    leaveOut,
    nameOf(id) {
      const key = `object ${id}`;
      // A node that a property refers to needs a name, even if its object has none.
      if (names.has(key)) names.set(key, names.get(key) ?? freeName(`Object${id}`));
      return names.get(key) ?? '';
    },
  };
  const fresh = drafts.map(({ key, node, properties: own }) => ({
    key,
    node: {
      ...node,
      ...(node.groups && { groups: node.groups.map((group) => uniqueNamer(variables)(group)) }),
      ...variablesOf(own, values, resolvedType(project, node.type)?.variables),
    },
  }));
  const own = { ...earlier.variables, ...variablesOf(properties, values, earlier.variables).variables };
  return {
    ...earlier,
    ...(map.backgroundcolor !== undefined && { background: cssColor(map.backgroundcolor) }),
    ...(namesOf(own).length > 0 && { variables: own }),
    nodes: before.merged(fresh.map((each) => ({ ...each, name: names.get(each.key) }))),
  };
}

function withSymbols(node: SceneNode, renamers: ReadonlyMap<unknown, (text: string) => string>): SceneNode {
  const { tileset, rows } = entryOf(node.behaviors, TILE_MAP) ?? {};
  const renamed = renamers.get(tileset);
  return renamed && isArray(rows)
    ? withValueAt(
        node,
        ['behaviors', TILE_MAP, 'rows'],
        rows.map((row) => renamed(typeof row === 'string' ? row : '')),
      )
    : node;
}

/** Throws an error that tells the user why, if the map cannot be read. */
export async function importTiledMap(project: Project, file: GivenFile, files: MapFiles): Promise<ImportedMap> {
  const [map, path] = [readMap(file.content), file.name];
  const omissions = new Omissions();
  const { leaveOut } = omissions;
  const updated = madeFrom(project.scenes, path, files.others);
  const earlier: Marked<Scene> = (updated === undefined ? undefined : entryOf(project.scenes, updated)) ?? {};
  const { file: earlierPath, images: earlierImages } = noteOf(earlier);
  const stem = stemOf(path).trim() || 'Map';
  // A scene runs the sheet of its own name, so it must not take the name of one that is there.
  const name = updated ?? uniqueNamer([...namesOf(project.scenes), ...namesOf(project.sheets)])(stem);

  const projection = projectionOf(map);
  const images = new Images(project.assets, textsIn(earlierImages), files.find, leaveOut);
  const tileContext = { images, classes: classesOf(files.tiledProject, files.find), leaveOut };
  const freeTileset = uniqueNamer(namesOf(project.tilesets));
  function tilesFor(suffix: string, layout: Tileset) {
    const [known] =
      entriesOf(project.tilesets).find(
        ([, each]) => typeof earlierPath === 'string' && noteOf(each).file === earlierPath + suffix,
      ) ?? [];
    return {
      name: known ?? freeTileset(stem + suffix),
      catalog: new Catalog(layout.grid ?? 'square', tileContext),
      suffix,
      layout,
    };
  }
  const cellTiles = tilesFor('', projection.layout);
  const objectTiles = projection.lattice.kind === 'square' ? cellTiles : tilesFor(OF_OBJECTS, {});
  const sources = new Sources(path, map.tilesets, files.find, leaveOut);
  const context = {
    ...tileContext,
    project,
    map,
    path,
    projection,
    sources,
    cellTiles,
    objectTiles,
    room: { cells: MAX_CELLS },
  };

  const { drafts, layers } = inLayers(project, await readLayers(map.layers, 'the map', context), cellTiles.name);
  const terrains = terrainsOf(sources.tilesets, cellTiles.catalog, projection, leaveOut);
  for (const set of sources.tilesets)
    for (const property of set.properties) leaveOut('Properties of tilesets', property.name);

  let { tilesets } = project;
  const renamers = new Map<unknown, (text: string) => string>();
  for (const each of new Set([cellTiles, objectTiles])) {
    const { tiles, classNames } = each.catalog;
    const before = entryOf(tilesets, each.name);
    if (each !== cellTiles && !before && tiles.size === 0) continue;
    const fresh = {
      file: path + each.suffix,
      layout: each.layout,
      tiles,
      classNames,
      terrains: each === cellTiles ? terrains : undefined,
    };
    const { tileset, renamed } = mergedTileset(before, fresh);
    tilesets = withEntry(tilesets, each.name, tileset);
    if (before) renamers.set(each.name, renamed);
  }
  const scene: Marked<Scene> = {
    ...sceneOf(
      earlier,
      drafts.map((draft) => ({ ...draft, node: withSymbols(draft.node, renamers) })),
      context,
    ),
    imported: { file: path, images: Object.fromEntries(images.byFile) },
  };
  return {
    project: {
      ...project,
      ...(layers && { layers }),
      ...(tilesets && { tilesets }),
      scenes: withEntry(project.scenes, name, scene),
      ...(images.assets && { assets: images.assets }),
    },
    scene: name,
    isUpdate: updated !== undefined,
    leftOut: omissions.sentences,
  };
}
