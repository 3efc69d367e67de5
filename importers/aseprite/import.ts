/**
 * Adds a sprite of Aseprite's to a project as an image with animations, or updates the one of an earlier import. Assets
 * and types note in their field `imported` what came from the file, so that what was added in the editor stays.
 */
import { entriesOf, entryOf, namesOf, withEntry, withoutEntry } from '../../sheets/dictionary.ts';
import type { Animation, Margins } from '../../sheets/looks.ts';
import { withValueAt } from '../../sheets/pointer.ts';
import { NODE_DEFAULTS, type Asset, type Dictionary, type NodeType, type Project } from '../../sheets/project.ts';
import { sizeProblemOf } from '../asset-size.ts';
import { blankBitmap, copyPixels, pngUrlOf, type Rectangle } from '../bitmap.ts';
import { madeFrom, noteOf, textsIn, type Marked } from '../marks.ts';
import { namesInUse, namesOfVariables, uniqueNamer } from '../names.ts';
import { Omissions } from '../omissions.ts';
import { bytesOf, stemOf, type FindFile, type GivenFile } from '../paths.ts';
import { animationsOf } from './animations.ts';
import { readSprite } from './render.ts';
import { readSheet } from './sheet.ts';
import { usesOfSlices, type SliceUses } from './slices.ts';
import { columnsFor, type Sprite } from './sprite.ts';

export interface SpriteFiles {
  /** Finds the image of an exported sheet. */
  readonly find: FindFile;
  /** The paths of the other files that are imported with it, none of which it is a later version of. */
  readonly others?: readonly string[];
}

export interface ImportedSprite {
  readonly project: Project;
  readonly asset: string;
  /** The type that has its pivot, hitbox and points, if it has any. */
  readonly type: string | undefined;
  /** Whether the asset was there already, from an earlier import. */
  readonly isUpdate: boolean;
  /** A sentence for each kind of thing that the sprite has and the project lacks. */
  readonly leftOut: readonly string[];
}

const MOST_CUTOUTS = 256;

/** One image with the same part of every frame. */
function sheetOf({ frames }: Sprite, part: Rectangle): Pick<Asset, 'data' | 'frameWidth' | 'frameHeight'> {
  const { width, height } = part;
  const columns = columnsFor(width, height, frames.length);
  const sheet = blankBitmap(columns * width, Math.ceil(frames.length / columns) * height);
  for (const [at, { bitmap }] of frames.entries())
    copyPixels(bitmap, part, sheet, (at % columns) * width, Math.floor(at / columns) * height);
  return { ...(frames.length > 1 && { frameWidth: width, frameHeight: height }), data: pngUrlOf(sheet) };
}

const endingOf = ({ loop }: Animation) => (loop === false ? 'once' : 'loop');

/** Animations that were made in the editor stay, and so does a choice made there of whether one loops. */
function mergedAnimations(before: Marked<Asset> | undefined, fresh: Dictionary<Animation>, count: number) {
  const endings = new Map(textsIn(noteOf(before ?? {}).animations));
  const own = entriesOf(before?.animations).filter(
    ([name, { frames }]) => !endings.has(name) && frames.every((frame) => frame < count),
  );
  const tagged = entriesOf(fresh).map(([name, animation]): [string, Animation] => {
    const old = entryOf(before?.animations, name);
    const isOverruled = old && endings.get(name) === endingOf(animation) && endingOf(old) !== endingOf(animation);
    return [name, isOverruled ? { ...animation, loop: old.loop !== false } : animation];
  });
  return Object.fromEntries([...own, ...tagged]);
}

interface Picture {
  readonly sprite: Sprite;
  readonly part: Rectangle;
  readonly margins: Margins | undefined;
  readonly animations: Dictionary<Animation>;
}

function withImage(
  project: Project,
  name: string,
  file: string,
  { sprite, part, margins, animations }: Picture,
): Project {
  const before = entryOf(project.assets, name);
  const {
    frameWidth: _width,
    frameHeight: _height,
    animations: _animations,
    margins: ownMargins,
    ...kept
  } = before ?? { kind: 'image' };
  const sheet = sheetOf(sprite, part);
  const problem = sizeProblemOf(sheet.data, withoutEntry(project.assets, name));
  if (problem) throw new Error(`Its image is too large, since ${problem}.`);
  const merged = mergedAnimations(before, animations, sprite.frames.length);
  const border = margins ?? (noteOf(before ?? {}).margins === true ? undefined : ownMargins);
  const endings = Object.fromEntries(entriesOf(animations).map(([tag, animation]) => [tag, endingOf(animation)]));
  const asset: Marked<Asset> = {
    ...kept,
    kind: 'image',
    ...sheet,
    ...(border !== undefined && { margins: border }),
    ...(namesOf(merged).length > 0 && { animations: merged }),
    imported: { file, ...(namesOf(endings).length > 0 && { animations: endings }), ...(margins && { margins: true }) },
  };
  return { ...project, assets: withEntry(project.assets, name, asset) };
}

/** A type that was resized in the editor keeps that size. */
function typeOf(
  before: Marked<NodeType>,
  file: string,
  { width, height }: Sprite,
  { fields, behaviors }: SliceUses,
): Marked<NodeType> {
  const note = noteOf(before);
  let type = before;
  for (const key of String(note.fields).split(' ')) {
    if (key === 'pivotX' || key === 'pivotY') type = withValueAt(type, [key], undefined);
    else if (entryOf(type.behaviors, key)) type = withValueAt(type, ['behaviors', key], undefined);
  }
  const size = { ...NODE_DEFAULTS, ...before };
  const isResized = note.width !== undefined && (size.width !== note.width || size.height !== note.height);
  const all = { ...type.behaviors, ...behaviors };
  return {
    ...type,
    ...(!isResized && { width, height }),
    ...fields,
    ...(namesOf(all).length > 0 && { behaviors: all }),
    imported: { file, width, height, fields: [...namesOf(fields), ...namesOf(behaviors)].join(' ') },
  };
}

/** Takes an .ase or .aseprite file, or a sheet's JSON. Throws an error that tells the user why, if it cannot be read. */
export function importAseprite(into: Project, file: GivenFile, files: SpriteFiles): ImportedSprite {
  const omissions = new Omissions();
  const { leaveOut } = omissions;
  const path = file.name;
  const sprite = /\.json$/i.test(path)
    ? readSheet(file, files.find, leaveOut)
    : readSprite(bytesOf(file.content), leaveOut);
  const stem = stemOf(path).trim() || 'Sprite';
  const freeName = uniqueNamer(namesOf(into.assets));
  const updated = madeFrom(into.assets, path, files.others);
  const asset = updated ?? freeName(stem);
  const earlierPath = noteOf(entryOf(into.assets, asset) ?? {}).file;
  const partMade = (parts: Dictionary<object> | undefined, suffix: string) =>
    typeof earlierPath === 'string'
      ? entriesOf(parts).find(([, part]) => noteOf(part).file === earlierPath + suffix)?.[0]
      : undefined;

  const [animations, uses] = [animationsOf(sprite, leaveOut), usesOfSlices(sprite, asset, leaveOut)];
  const whole = { x: 0, y: 0, width: sprite.width, height: sprite.height };
  let project = withImage(into, asset, path, { sprite, part: whole, margins: uses.margins, animations });
  const freeSlice = uniqueNamer([]);
  for (const [at, { name, bounds, margins }] of uses.cutouts.entries()) {
    const slice = freeSlice(name || 'slice');
    const suffix = ` (slice ${slice})`;
    if (at >= MOST_CUTOUTS || bounds.width > sprite.width || bounds.height > sprite.height)
      leaveOut(`Slices that are larger than the sprite, or come after the first ${MOST_CUTOUTS}`, name);
    else
      project = withImage(project, partMade(into.assets, suffix) ?? freeName(`${asset} ${slice}`), path + suffix, {
        sprite,
        part: bounds,
        margins,
        animations,
      });
  }

  const needsType = namesOf(uses.fields).length + namesOf(uses.behaviors).length > 0;
  const type =
    partMade(into.types, '') ??
    (needsType ? uniqueNamer([...namesInUse(into), ...namesOfVariables(into)])(stem) : undefined);
  if (type !== undefined) {
    const [animation] = namesOf(animations);
    const before = entryOf(into.types, type) ?? {
      image: asset,
      ...(animation !== undefined && { behaviors: { animator: { animation } } }),
    };
    project = { ...project, types: withEntry(project.types, type, typeOf(before, path, sprite, uses)) };
  }
  return { project, asset, type, isUpdate: updated !== undefined, leftOut: omissions.sentences };
}
