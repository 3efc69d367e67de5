/** Tiled's objects as nodes. */
import { entryOf, withEntry } from '../../sheets/dictionary.ts';
import {
  TEXT_ALIGNMENTS,
  type Dictionary,
  type Project,
  type SceneNode,
  type VariableValue,
} from '../../sheets/project.ts';
import { TILE_MAP } from '../../providers/tiles/section.ts';
import { solidityOf, type Catalog, type LeaveOut } from './catalog.ts';
import type { CellBudget } from './cells.ts';
import { cssColor, ONE_WAY_PROPERTY, SOLID_PROPERTIES, type TiledObject, type TiledProperties } from './format.ts';

export interface ImportContext {
  readonly project: Project;
  readonly catalog: Catalog;
  /** The name that the new tileset will have. */
  readonly tileset: string;
  readonly leaveOut: LeaveOut;
  readonly room: CellBudget;
}

const POINT_SIZE = 16;

/** Converts custom properties to variables, except those about solidity. An existing variable keeps its type. */
export function variablesOf(
  properties: TiledProperties,
  leaveOut: LeaveOut,
  declared?: Dictionary<VariableValue>,
): { variables?: Dictionary<VariableValue> } {
  let variables: Dictionary<VariableValue> | undefined;
  for (const { name, type, value } of properties) {
    if (typeof value === 'boolean' && [...SOLID_PROPERTIES, ONE_WAY_PROPERTY].includes(name.toLowerCase())) continue;
    const isNumber = typeof value === 'number' && Number.isFinite(value);
    const isPlain = isNumber || typeof value === 'string' || typeof value === 'boolean';
    if (!isPlain || type === 'object') leaveOut('Properties that are not a number, text, true or false', name);
    else if (typeof (entryOf(declared, name) ?? value) !== typeof value)
      leaveOut('Properties whose variable holds another kind of value', name);
    else variables = withEntry(variables, name, type === 'color' ? cssColor(String(value)) : value);
  }
  return variables ? { variables } : {};
}

/** Returns the point that an object's x and y refer to, as fractions of its size from the top left. */
function anchorOf({ gid }: TiledObject, catalog: Catalog): [across: number, down: number] {
  if (gid === undefined) return [0, 0];
  const { objectalignment } = catalog.find(gid).set;
  const alignment = objectalignment === 'unspecified' ? 'bottomleft' : objectalignment;
  const share = (start: string, end: string) => (alignment.includes(start) ? 0 : alignment.includes(end) ? 1 : 0.5);
  return [share('left', 'right'), share('top', 'bottom')];
}

/** Tiled turns an object about its anchor, and a node turns about its centre. */
function placeOf(object: TiledObject, catalog: Catalog): SceneNode {
  const { x, y, width, height, rotation } = object;
  const [anchorX, anchorY] = anchorOf(object, catalog);
  const [across, down] = [(0.5 - anchorX) * width, (0.5 - anchorY) * height];
  const [cosine, sine] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  const tidy = (coordinate: number) => Math.round(coordinate * 1000) / 1000 + 0;
  return {
    x: tidy(x + across * cosine - down * sine),
    y: tidy(y + across * sine + down * cosine),
    ...(rotation !== 0 && { angle: rotation }),
    ...(width > 0 && height > 0 && { width, height }),
  };
}

/** Chooses the appearance of an object that matches none of the project's types. */
function looksOf(
  object: TiledObject,
  layer: TiledProperties,
  { catalog, tileset, leaveOut }: ImportContext,
): SceneNode {
  const { gid, text, width, height } = object;
  const solidity = solidityOf([...object.properties, ...layer]);
  if (gid !== undefined) {
    const rows = [catalog.symbolOf(gid, solidity, true)];
    const { own } = catalog.find(gid);
    const blocks = solidity.solid ?? solidityOf(own?.properties ?? []).solid ?? own?.objectgroup !== undefined;
    return { behaviors: { [TILE_MAP]: { tileset, ...(!blocks && { solid: false }), rows } } };
  }
  if (text) {
    const textAlign = TEXT_ALIGNMENTS.find((each) => each === text.halign) ?? 'left';
    return { shape: 'none', text: text.text, textSize: text.pixelsize, textColor: cssColor(text.color), textAlign };
  }
  if (width <= 0 || height <= 0) return { shape: 'none', width: POINT_SIZE, height: POINT_SIZE };
  if (object.ellipse && width !== height) leaveOut('The length of ellipses, which become circles', object.name);
  // Tiled's shapes mark places, and are no part of the picture.
  const marker: SceneNode = { visible: false, ...(object.ellipse && { shape: 'circle' }) };
  return solidity.solid ? { ...marker, behaviors: { solid: solidity.oneWay ? { oneWay: true } : {} } } : marker;
}

/** Early versions of Tiled give a tile object no size, since it had that of its tile. */
function withSize(object: TiledObject, catalog: Catalog): TiledObject {
  if (object.gid === undefined || (object.width > 0 && object.height > 0)) return object;
  return { ...object, ...catalog.sizeOf(object.gid) };
}

export function nodeOfObject(
  stored: TiledObject,
  layer: TiledProperties,
  context: ImportContext,
): SceneNode | undefined {
  const { project, catalog, leaveOut } = context;
  const { name, gid, template } = stored;
  const isPolygon = stored.polygon !== undefined || stored.polyline !== undefined;
  if (template !== undefined) leaveOut('Objects from templates, which Tiled can detach', name || template);
  else if (isPolygon) leaveOut('Polygons and polylines', name);
  if (template !== undefined || isPolygon) return undefined;

  const object = withSize(stored, catalog);
  const tile = gid === undefined ? undefined : catalog.find(gid).own;
  const className = object.type || object.class || tile?.type || tile?.class || '';
  const type = entryOf(project.types, className);
  return {
    ...(type && { type: className }),
    ...(name !== '' && name !== className && { name }),
    ...placeOf(object, catalog),
    ...(!type && looksOf(object, layer, context)),
    ...(!object.visible && { visible: false }),
    ...(!type && className !== '' && { groups: [className] }),
    ...variablesOf(object.properties, leaveOut, type?.variables),
  };
}
