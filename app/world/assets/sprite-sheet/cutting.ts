import type { Size } from '../../../../engine/internal.ts';
import { entriesOf, entryOf, namesOf } from '../../../../sheets/dictionary.ts';
import { valueAt } from '../../../../sheets/pointer.ts';
import type { Asset, Project } from '../../../../sheets/project.ts';
import { withValueAt } from '../../../core/document/update.ts';
import { changeNodes, placesWhere } from '../../nodes/places.ts';
import { effectiveValue, propertiesOf, withProperties } from '../../nodes/values.ts';

export interface Grid {
  readonly frame: Size;
  readonly columns: number;
  readonly rows: number;
}

export function gridOf({ frameWidth = Infinity, frameHeight = Infinity }: Asset, image: Size): Grid {
  const frame = { width: Math.min(frameWidth, image.width), height: Math.min(frameHeight, image.height) };
  return { frame, columns: Math.floor(image.width / frame.width), rows: Math.floor(image.height / frame.height) };
}

/** Nodes that had the whole image's size, or the old frame's, take the new frame's. */
export function cutInto(project: Project, name: string, before: Size, frame: Size): Project {
  const asset = { ...entryOf(project.assets, name), frameWidth: frame.width, frameHeight: frame.height };
  const fitted = placesWhere(project, (node) => {
    const { width, height } = propertiesOf(project, node);
    return node.image === name && width === before.width && height === before.height;
  });
  const resized = changeNodes(project, fitted, (node) => withProperties(project, node, frame));
  return withValueAt(resized, ['assets', name], asset);
}

/** Both ends included, in either direction. */
export function framesBetween(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => from + step * Math.sign(to - from));
}

/** Lines name an animation without its image, so a name that another image has too may mean that one. */
export function isOnOtherImage(project: Project, image: string, animation: string): boolean {
  return entriesOf(project.assets).some(
    ([other, { animations }]) => other !== image && namesOf(animations).includes(animation),
  );
}

/** Renames it on one image, and in the settings of the nodes that show that image. `settings` are those that name an animation. */
export function renameOnImage(
  project: Project,
  image: string,
  from: string,
  to: string,
  settings: readonly (readonly string[])[],
): Project {
  const animations = entriesOf(entryOf(project.assets, image)?.animations);
  const renamed = Object.fromEntries(animations.map(([name, animation]) => [name === from ? to : name, animation]));
  let result = withValueAt(project, ['assets', image, 'animations'], renamed);
  for (const path of settings) {
    const users = placesWhere(
      result,
      (node) => effectiveValue(project, node, ['image']) === image && valueAt(node, path) === from,
    );
    result = changeNodes(result, users, (node) => withValueAt(node, path, to));
  }
  return result;
}
