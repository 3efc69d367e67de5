/** The starter set. Its source is text and settings, from which the files are made when it loads. */
import { entriesOf, namesOf, withEntry } from '../../../../sheets/dictionary.ts';
import type { Project } from '../../../../sheets/project.ts';
import { titleFrom } from '../../../../sheets/title.ts';
import { freeName } from '../../../core/document/names.ts';
import { addAsset } from '../assets.ts';
import { CHARACTERS } from './characters.ts';
import { DEFENCES, SPACE } from './combat.ts';
import { PANELS } from './panels.ts';
import type { StarterItem } from './rows.ts';
import { BACKDROPS, SCENERY } from './scenery.ts';
import { SOUNDS } from './sounds.ts';
import { PICK_UPS, PROPS } from './things.ts';
import { TILESETS } from './tiles.ts';

export type { StarterItem };

export const STARTER_SET: readonly { title: string; items: readonly StarterItem[] }[] = [
  { title: 'characters', items: CHARACTERS },
  { title: 'pick-ups', items: PICK_UPS },
  { title: 'props', items: PROPS },
  { title: 'towers', items: DEFENCES },
  { title: 'ships and effects', items: SPACE },
  { title: 'scenery', items: [...SCENERY, ...BACKDROPS] },
  { title: 'panels that stretch', items: PANELS },
  { title: 'tiles', items: TILESETS },
  { title: 'sounds', items: SOUNDS },
];

/** Adds its asset, and for a sheet of tiles a tileset too. What the project has already is not added again. */
export function addStarterItem(
  before: Project,
  item: StarterItem,
): { project: Project; name: string; tileset?: string } {
  const { project, name: image } = addAsset(before, item.name, item.asset);
  if (!item.tileset) return { project, name: image };
  const [known] =
    entriesOf(project.tilesets).find(([, { tiles }]) => entriesOf(tiles).some(([, tile]) => tile.image === image)) ??
    [];
  if (known !== undefined) return { project, name: image, tileset: known };
  const tileset = freeName(titleFrom(item.name), namesOf(project.tilesets));
  const tiles = Object.fromEntries(entriesOf(item.tileset.tiles).map(([name, tile]) => [name, { ...tile, image }]));
  const tilesets = withEntry(project.tilesets, tileset, { ...item.tileset, tiles });
  return { project: { ...project, tilesets }, name: image, tileset };
}
