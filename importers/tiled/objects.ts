/** Tiled's objects as nodes. */
import type { Point } from '../../engine/index.ts';
import { entryOf, namesOf } from '../../sheets/dictionary.ts';
import { NODE_DEFAULTS, TEXT_ALIGNMENTS, type NodeType, type Project, type SceneNode } from '../../sheets/project.ts';
import { resolvedType } from '../../sheets/types.ts';
import { TILE_MAP } from '../../providers/tiles/section.ts';
import { asHitbox, boundsOf, rounded, roundedPoint, sharesOf, type Bounds } from '../outlines.ts';
import { flipped } from '../tiles.ts';
import { DIAGONAL, flipsOf, pictureOf, type Catalog, type Picture, type TileContext } from './catalog.ts';
import type { TiledObject, TiledProperties } from './format.ts';
import { onScreen, slanted, type Projection } from './projection.ts';
import { classOf, cssColor, propertiesOf, solidityOf, type Solidity } from './properties.ts';
import { LINE_THICKNESS, outlineOf } from './shapes.ts';
import type { FullObject, TileUse } from './sources.ts';

export interface ObjectContext extends TileContext {
  readonly project: Project;
  readonly projection: Projection;
  /** Has square cells, whatever the map has. */
  readonly objectTiles: { readonly catalog: Catalog; readonly name: string };
}

/** A node that lacks its variables, since those may name nodes that are still to come. */
export interface Draft {
  /** Such as "object 12". It is the same when the map is imported again. */
  readonly key: string;
  readonly node: SceneNode;
  readonly properties: TiledProperties;
}

/** What an object shows, and the box that it fills, from the object's place and before it is turned. */
interface Form {
  readonly box: Bounds | undefined;
  readonly looks: SceneNode;
}

const POINT_SIZE = 16;
const VERTICAL_ALIGNMENTS = new Map(Object.entries({ top: 'top', center: 'middle', bottom: 'bottom' }));

const solidBehavior = ({ solid, oneWay }: Solidity): SceneNode['behaviors'] =>
  solid ? { solid: { ...(oneWay && { oneWay }) } } : undefined;
const withBehaviors = (behaviors: NonNullable<SceneNode['behaviors']>) =>
  namesOf(behaviors).length > 0 && { behaviors };

function tileBoxOf(object: TiledObject, { set }: TileUse, { source }: Picture, { lattice }: Projection): Bounds {
  const [, , ownWidth, ownHeight] = source;
  // Early versions of Tiled give a tile object no size, since it had that of its tile.
  const room = object.width > 0 && object.height > 0 ? object : { width: ownWidth, height: ownHeight };
  const usual = lattice.kind === 'isometric' ? 'bottom' : 'bottomleft';
  const alignment = set.objectalignment === 'unspecified' ? usual : set.objectalignment;
  const share = (start: string, end: string) => (alignment.includes(start) ? 0 : alignment.includes(end) ? 1 : 0.5);
  const scales = [room.width / ownWidth, room.height / ownHeight] as const;
  const [across, down] = set.fillmode === 'preserve-aspect-fit' ? [Math.min(...scales), Math.min(...scales)] : scales;
  const [width, height] = [ownWidth * across, ownHeight * down];
  return {
    x: set.tileoffset.x * across + (0.5 - share('left', 'right')) * room.width - width / 2,
    y: set.tileoffset.y * down + (0.5 - share('top', 'bottom')) * room.height - height / 2,
    width,
    height,
  };
}

/** A whole image is the node's own. Any other tile is a map of one cell, which keeps its frames and its shapes. */
function tileLooksOf(use: TileUse, picture: Picture, solidity: Solidity, context: ObjectContext): SceneNode {
  const own = use.set.byId.get(use.id);
  const asset = entryOf(context.images.assets, picture.image);
  const isCut = asset?.frameWidth !== undefined || asset?.frameHeight !== undefined;
  const isPlain = !own?.animation.length && !own?.shapes.length && (use.flags & DIAGONAL) === 0;
  if (picture.isWhole && isPlain && !isCut)
    return { image: picture.image, ...flipsOf(use.flags), ...withBehaviors({ ...solidBehavior(solidity) }) };
  const { catalog, name } = context.objectTiles;
  const symbol = catalog.symbolOf(use, { cell: undefined, solidity });
  const blocks = catalog.isSolid(symbol);
  return { behaviors: { [TILE_MAP]: { tileset: name, ...(!blocks && { solid: false }), rows: [symbol] } } };
}

function textLooksOf({ name }: TiledObject, text: NonNullable<TiledObject['text']>, context: ObjectContext): SceneNode {
  const { wrap, bold, italic, fontfamily, halign } = text;
  const { leaveOut, project } = context;
  const font = namesOf(project.fonts).find((each) => each.toLowerCase() === fontfamily.toLowerCase());
  if (font === undefined && !/^sans.?serif$/i.test(fontfamily))
    leaveOut('Fonts that the project lacks. Add them, and import the map again', fontfamily);
  if (text.underline || text.strikeout || !text.kerning || halign === 'justify')
    leaveOut(
      'Underlining, striking out, justifying and switching off kerning in texts',
      name || text.text.slice(0, 20),
    );
  const verticalAlign = VERTICAL_ALIGNMENTS.get(text.valign) ?? 'top';
  const textStyle = {
    ...(font !== undefined && { font }),
    ...(bold && { bold }),
    ...(italic && { italic }),
    ...(wrap && { wrap }),
    ...(verticalAlign !== 'middle' && { verticalAlign }),
  };
  return {
    text: text.text,
    textSize: text.pixelsize,
    textColor: cssColor(text.color),
    textAlign: TEXT_ALIGNMENTS.find((each) => each === halign) ?? 'left',
    behaviors: { textStyle },
  };
}

/** A line that blocks gets a thin solid for each of its stretches. */
function solidsAlong(points: readonly Point[], solidity: Solidity): SceneNode[] {
  return points.slice(1).flatMap((to, at) => {
    const from = points[at] ?? to;
    const width = rounded(Math.hypot(to.x - from.x, to.y - from.y));
    // It is never upside down, so that a ledge holds what comes from above whichever way it was drawn.
    const angle = rounded((Math.atan((to.y - from.y) / (to.x - from.x)) * 180) / Math.PI);
    const middle = roundedPoint({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    const behaviors = { ...solidBehavior(solidity) };
    return width > 0 ? [{ ...middle, width, height: LINE_THICKNESS, ...(angle !== 0 && { angle }), behaviors }] : [];
  });
}

function shapeFormOf(object: TiledObject, solidity: Solidity, { projection, leaveOut }: ObjectContext): Form {
  const isSlanted = projection.lattice.kind === 'isometric';
  const outline = outlineOf(object).map((corner) => (isSlanted ? slanted(corner, projection.cell) : corner));
  const box = boundsOf(outline);
  if (!box) return { box, looks: { shape: 'none' } };
  const solid = solidBehavior(solidity);
  const isFree = object.polygon !== undefined || object.polyline !== undefined;
  if (!isFree && !isSlanted && !(object.ellipse && object.width !== object.height)) {
    const behaviors = { ...(object.capsule && { hitbox: { shape: 'capsule' } }), ...solid };
    return { box, looks: { ...(object.ellipse && { shape: 'circle' }), ...withBehaviors(behaviors) } };
  }
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const points = outline.map(({ x, y }) => ({ ...roundedPoint({ x: x - middle.x, y: y - middle.y }) }));
  const path = { ...(object.polygon && { closed: true }), points };
  const fitted = object.polyline ? undefined : asHitbox(sharesOf(outline, box));
  if (!fitted) {
    const [width, height] = [Math.max(1, box.width), Math.max(1, box.height)];
    const thick = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
    const children = solid && { children: solidsAlong(points, solidity) };
    return { box: thick, looks: { shape: 'none', behaviors: { path }, ...children } };
  }
  if (!fitted.isExact)
    leaveOut('The exact hitbox of polygons that cross themselves or have over 64 corners', object.name);
  const hitbox = { shape: 'polygon', corners: fitted.corners.map((corner) => ({ ...corner })) };
  return {
    box,
    looks: { ...(object.ellipse && { shape: 'circle' }), behaviors: { hitbox, ...(isFree && { path }), ...solid } },
  };
}

/** A node of one of the project's types looks as that says, and takes only its flips, its text and its outline. */
function formOf(object: FullObject, isTyped: boolean, solidity: Solidity, context: ObjectContext): Form {
  const { tile, text, width, height } = object;
  const picture = tile && pictureOf(tile, context);
  if (tile && picture) {
    const { flipX, flipY } = flipsOf(tile.flags & ~DIAGONAL);
    const flips = {
      ...(flipX && { flipX }),
      ...(flipY && { flipY }),
      ...withBehaviors({ ...solidBehavior(solidity) }),
    };
    const box = tileBoxOf(object, tile, picture, context.projection);
    return { box, looks: isTyped ? flips : tileLooksOf(tile, picture, solidity, context) };
  }
  const hasSize = width > 0 && height > 0;
  if (text) {
    const looks = { ...(!isTyped && { shape: 'none' as const }), ...textLooksOf(object, text, context) };
    return { box: hasSize ? { x: 0, y: 0, width, height } : undefined, looks };
  }
  // An object whose tile is missing still stands on its place.
  if (object.gid && hasSize)
    return { box: { x: 0, y: -height, width, height }, looks: isTyped ? {} : { visible: false } };
  const { box, looks } = shapeFormOf(object, solidity, context);
  const { shape: _, ...outline } = looks;
  if (isTyped) return { box, looks: outline };
  // Tiled's shapes mark places, and are no part of the picture.
  return { box, looks: box ? { visible: false, ...looks } : { ...looks, width: POINT_SIZE, height: POINT_SIZE } };
}

/** Tiled turns an object about its place, and a node turns about its pivot. */
function placeOf(object: TiledObject, { box, looks }: Form, type: NodeType, projection: Projection): SceneNode {
  const { pivotX = 0.5, pivotY = 0.5, scale = 1, flipX, flipY } = { ...NODE_DEFAULTS, ...type, ...looks };
  const share = (pivot: unknown, isFlipped: boolean) =>
    typeof pivot !== 'number' ? 0.5 : isFlipped ? 1 - pivot : pivot;
  const pivot = box && { x: box.x + box.width * share(pivotX, flipX), y: box.y + box.height * share(pivotY, flipY) };
  const [origin, offset] = [onScreen(projection, object), flipped(pivot ?? { x: 0, y: 0 }, { angle: object.rotation })];
  const unscaled = (length: number) => rounded(length / (scale > 0 ? scale : 1));
  return {
    ...roundedPoint({ x: origin.x + offset.x, y: origin.y + offset.y }),
    ...(object.rotation !== 0 && { angle: object.rotation }),
    ...(box && { width: unscaled(box.width), height: unscaled(box.height) }),
  };
}

/** `ofLayer` are the properties of its layer and the groups round that. */
export function draftOfObject(
  object: FullObject,
  ofLayer: TiledProperties,
  context: ObjectContext,
): Omit<Draft, 'key'> {
  const { name, tile, opacity } = object;
  const ofTile = tile?.set.byId.get(tile.id);
  const className = classOf(object) || classOf(ofTile);
  const type = resolvedType(context.project, className);
  const properties = [
    ...propertiesOf({ properties: ofTile?.properties ?? [] }, context.classes, className),
    ...object.properties,
  ];
  const form = formOf(object, type !== undefined, solidityOf(type ? properties : [...ofLayer, ...properties]), context);
  const node: SceneNode = {
    ...(type && { type: className }),
    ...(name !== '' && name !== className && { name }),
    ...placeOf(object, form, type ?? {}, context.projection),
    ...form.looks,
    ...(opacity !== 1 && { opacity }),
    ...(!object.visible && { visible: false }),
    ...(!type && className !== '' && { groups: [className] }),
  };
  return { node, properties };
}
