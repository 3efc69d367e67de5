import { entriesOf, namesOf, withEntry, withoutEntry } from '../../../sheets/dictionary.ts';
import { ASSET_LIMITS } from '../../../sheets/limits.ts';
import type { Asset, Project } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { changeNodes, placesWhere } from '../nodes/places.ts';
import { withoutOwnValue } from '../nodes/values.ts';

const MEGABYTE = 1024 * 1024;

export function kindOfFile({ type }: Pick<File, 'type'>): Asset['kind'] | undefined {
  if (type.startsWith('image/')) return 'image';
  return type.startsWith('audio/') || type === 'application/ogg' || type === 'video/ogg' ? 'sound' : undefined;
}

export function describeBytes(bytes: number): string {
  if (bytes >= MEGABYTE) return `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
  return `${Math.max(1, Math.round(bytes / 1024))} kB`;
}

/** The size of the file that an asset was made from. */
export function bytesOf({ data }: Pick<Asset, 'data'>): number {
  const start = data.indexOf(',') + 1;
  return Math.floor((data.length - start) * (data.slice(0, start).endsWith(';base64,') ? 0.75 : 1));
}

/** Why a file of this size cannot be added, if it cannot. */
export function sizeProblem(project: Project, bytes: number): string | undefined {
  const { fileBytes, projectBytes } = ASSET_LIMITS;
  if (bytes > fileBytes)
    return `It is ${describeBytes(bytes)}, and an asset can be at most ${describeBytes(fileBytes)}. Make it smaller and try again.`;
  const fontBytes = project.fonts ? 0.75 * JSON.stringify(project.fonts).length : 0;
  const total = entriesOf(project.assets).reduce((sum, [, asset]) => sum + bytesOf(asset), bytes + fontBytes);
  if (total <= projectBytes) return undefined;
  return `With it the project’s assets would be ${describeBytes(total)}, and they can be at most ${describeBytes(projectBytes)}. Delete some first.`;
}

/** Names the asset after its file. The same file is not added twice. */
export function addAsset(project: Project, fileName: string, asset: Asset): { project: Project; name: string } {
  const [same] = entriesOf(project.assets).find(([, other]) => other.data === asset.data) ?? [];
  if (same !== undefined) return { project, name: same };
  const name = freeName(fileName.replace(/\.[^.]*$/, '').trim() || asset.kind, namesOf(project.assets));
  return { project: { ...project, assets: withEntry(project.assets, name, asset) }, name };
}

export function usersOfImage(project: Project, name: string): string[] {
  return placesWhere(project, (node) => node.image === name);
}

/** Nodes that showed it go back to their shapes. */
export function deleteAsset(project: Project, name: string): Project {
  const cleared = changeNodes(project, usersOfImage(project, name), (node) =>
    withoutOwnValue(project, node, ['image']),
  );
  return { ...cleared, assets: withoutEntry(project.assets, name) };
}
