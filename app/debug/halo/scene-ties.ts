/** Which node of the document each node of the running game was made from. The game itself does not know. */
import type { Game, GameNode } from '../../../engine/index.ts';
import { runtimeOf, type Runtime } from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { isWithin, toPointer } from '../../../sheets/pointer.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { nodesVersionOf } from '../../core/game/running.ts';
import { nodeAt } from '../../world/nodes/places.ts';
import { childrenOfType } from '../../../sheets/types.ts';

/** By the ids of live nodes. */
export type Places = ReadonlyMap<number, string>;

interface Visit {
  /** As it was when the scene began. */
  readonly project: Project;
  /** For each version of the scene's nodes that writing back has led to. */
  readonly versions: WeakMap<object, Places>;
}

const MOST_VISITS = 500;

/** In the order in which a game makes them: depth first, and a type's children before a node's own. */
export function placesMadeFrom(project: Project, list: string, nodes: readonly SceneNode[] = [], first = 0): string[] {
  return nodes.flatMap((node, index) => [
    `${list}/${first + index}`,
    ...childrenOfType(project, node.type ?? '').flatMap(({ node: child, path }) =>
      placesMadeFrom(project, toPointer(path.slice(0, -1)), [child], Number(path.at(-1))),
    ),
    ...placesMadeFrom(project, `${list}/${first + index}/children`, node.children),
  ]);
}

/** Later siblings of a node that is removed move up, and all within them. */
export function withoutPlace(places: Places, removed: string): Places {
  const list = removed.slice(0, removed.lastIndexOf('/') + 1);
  const gone = Number(removed.slice(list.length));
  const moveUp = (place: string): string =>
    list + place.slice(list.length).replace(/^\d+/, (index) => String(Number(index) - Number(Number(index) > gone)));
  const kept = [...places].filter(([, place]) => !isWithin(place, removed));
  return new Map(kept.map(([id, place]) => [id, place.startsWith(list) ? moveUp(place) : place]));
}

export function isMadeFrom({ kind }: GameNode, entry: SceneNode | undefined): entry is SceneNode {
  return entry !== undefined && entry.type === kind.type && entry.name === kind.name;
}

export class SceneTies {
  /** For copies made by hand: what their originals were made from. */
  readonly copies = new Map<number, SceneNode>();
  private readonly runtime: Runtime;
  private readonly visits = new Map<string, Visit>();

  constructor(game: Game) {
    this.runtime = runtimeOf(game);
  }

  /** Call it after every tick, to see each scene begin. */
  look(): Visit {
    const { project, scene, firstUnplacedId } = this.runtime;
    const key = `${firstUnplacedId} ${scene}`;
    const visit = this.visits.get(key) ?? { project, versions: new WeakMap() };
    this.visits.set(key, visit);
    if (this.visits.size > MOST_VISITS) this.visits.delete(this.visits.keys().next().value ?? '');
    return visit;
  }

  /**
   * Where each live node stands in the document. It is `undefined` if the scene has been edited, other than by writing
   * back, since the game began.
   */
  placesIn(project: Project): Places | undefined {
    const { scene: name = '', firstUnplacedId } = this.runtime;
    const visit = this.look();
    const [scene, began] = [entryOf(project.scenes, name), entryOf(visit.project.scenes, name)];
    if (!scene || !began) return undefined;
    if (nodesVersionOf(scene) !== nodesVersionOf(began)) return visit.versions.get(nodesVersionOf(scene));
    const places = placesMadeFrom(visit.project, toPointer(['scenes', name, 'nodes']), began.nodes);
    return new Map(places.map((place, index) => [firstUnplacedId - places.length + index, place]));
  }

  placeOf(project: Project, node: GameNode): string | undefined {
    const place = this.placesIn(project)?.get(node.id);
    return place !== undefined && isMadeFrom(node, nodeAt(project, place)) ? place : undefined;
  }

  noteWrittenBack(project: Project, places: Places): void {
    const scene = entryOf(project.scenes, this.runtime.scene ?? '');
    if (scene) this.look().versions.set(nodesVersionOf(scene), places);
  }
}

const tiesByGame = new WeakMap<Game, SceneTies>();

export function tiesOf(game: Game): SceneTies {
  const ties = tiesByGame.get(game) ?? new SceneTies(game);
  tiesByGame.set(game, ties);
  return ties;
}
