/** Brings the document's scene in line with the running game, which goes on. */
import type { Game, GameNode } from '../../../engine/index.ts';
import { familyOf } from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer, withValueAt } from '../../../sheets/pointer.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { keepGameBetween } from '../../core/game/running.ts';
import { changeNodes, nodeAt, parentOf, removeNodes } from '../../world/nodes/places.ts';
import { ORIGIN } from '../../world/scene/layout.ts';
import { differencesOf, withDifferences, type Difference } from './differences.ts';
import { isMadeFrom, placesMadeFrom, tiesOf, withoutPlace, type Places } from './scene-ties.ts';

export type Plan =
  | { readonly refusal: string }
  | {
      /** Whether it is placed in the scene, is a child that a type gives all its nodes, or has no place yet. */
      readonly home: 'scene' | 'type' | 'none';
      /** The name of that scene or type. */
      readonly owner: string;
      readonly differences: readonly Difference[];
      readonly write: (chosen: readonly Difference[]) => void;
    };

const isInScene = (place: string | undefined): place is string => place?.startsWith('/scenes/') ?? false;

function commit(game: Game, label: string, project: Project, places: Places): void {
  const [before, after] = [getProject(), project].map(({ scenes }) => entryOf(scenes, game.scene ?? ''));
  if (before && after) keepGameBetween(before, after);
  tiesOf(game).noteWrittenBack(project, places);
  edit(label, () => project);
}

function planChange(
  project: Project,
  game: Game,
  node: GameNode,
  places: Places,
  place: string,
  entry: SceneNode,
): Plan {
  const [, owner = ''] = fromPointer(place);
  const [parentId] = [...places].find(([, each]) => each === parentOf(place)) ?? [];
  const parent = isInScene(place) ? (parentId === undefined ? ORIGIN : game.context.world.find(parentId)) : node.parent;
  if (!parent) return { refusal: `${node.label} has lost the parent that it has in the scene.` };
  const write = (chosen: readonly Difference[]): void => {
    const changed = changeNodes(project, [place], () => withDifferences(project, entry, chosen));
    commit(game, `Write back ${node.label}`, changed, places);
  };
  const differences = differencesOf(project, entry, game.context, node, parent);
  return { home: isInScene(place) ? 'scene' : 'type', owner, differences, write };
}

function planAddition(project: Project, game: Game, node: GameNode, places: Places): Plan {
  const { parent, kind, label } = node;
  const parentPlace = parent && tiesOf(game).placeOf(project, parent);
  if (parent && !isInScene(parentPlace))
    return { refusal: `${label} is part of ${parent.label}, which has no place in the scene. Write that back first.` };
  const copied = tiesOf(game).copies.get(node.id);
  const entry = isMadeFrom(node, copied) ? copied : { ...(kind.type !== undefined && { type: kind.type }) };
  const owner = game.scene ?? '';
  const list = parentPlace === undefined ? toPointer(['scenes', owner, 'nodes']) : `${parentPlace}/children`;
  const siblings =
    parentPlace === undefined ? entryOf(project.scenes, owner)?.nodes : nodeAt(project, parentPlace)?.children;

  function write(chosen: readonly Difference[]): void {
    const added = { ...withDifferences(project, entry, chosen) };
    const changed = withValueAt(project, fromPointer(list), [...(siblings ?? []), added]);
    const family = new Set(familyOf(node).map(({ id }) => id));
    const made = placesMadeFrom(changed, list, [added], siblings?.length).map(
      (place, at) => [node.id + at, place] as const,
    );
    commit(game, `Add ${label} to the scene`, changed, new Map([...places, ...made.filter(([id]) => family.has(id))]));
  }
  return {
    home: 'none',
    owner,
    differences: differencesOf(project, entry, game.context, node, parent ?? ORIGIN),
    write,
  };
}

export function planWriteBack(project: Project, game: Game, id: number): Plan {
  const node = game.context.world.find(id);
  const places = tiesOf(game).placesIn(project);
  if (!node) return { refusal: 'This node is gone.' };
  if (!places) return { refusal: 'The scene has been edited since this play of it began. Restart the game first.' };
  const place = tiesOf(game).placeOf(project, node);
  const entry = place === undefined ? undefined : nodeAt(project, place);
  return place !== undefined && entry
    ? planChange(project, game, node, places, place, entry)
    : planAddition(project, game, node, places);
}

/** For a node that the scene places: what removes it from there too. That gives false if it is no longer there. */
export function planRemoval(game: Game, node: GameNode): (() => boolean) | undefined {
  const { id, label } = node;
  if (!isInScene(tiesOf(game).placeOf(getProject(), node))) return undefined;
  return () => {
    const places = tiesOf(game).placesIn(getProject());
    const place = places?.get(id);
    if (!places || !isInScene(place)) return false;
    commit(game, `Remove ${label} from the scene`, removeNodes(getProject(), [place]), withoutPlace(places, place));
    return true;
  };
}
