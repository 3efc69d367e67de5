import { entriesOf } from '../sheets/dictionary.ts';
import { ASSET_LIMITS } from '../sheets/limits.ts';
import type { Asset, Dictionary } from '../sheets/project.ts';

const MEGABYTE = 2 ** 20;

/** Why a project cannot take this `data:` URL beside its assets, if it cannot. */
export function sizeProblemOf(data: string, assets: Dictionary<Asset> | undefined): string | undefined {
  const { fileBytes, projectBytes } = ASSET_LIMITS;
  const characters = entriesOf(assets).reduce((sum, [, asset]) => sum + asset.data.length, data.length);
  if (data.length * 0.75 > fileBytes) return `an asset can be at most ${fileBytes / MEGABYTE} MB`;
  return characters * 0.75 > projectBytes
    ? `a project's assets can be at most ${projectBytes / MEGABYTE} MB`
    : undefined;
}
