import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { useDocument } from '../../core/document/store.ts';
import { inspect, useView } from '../../core/document/view.ts';
import { everyNode, nodeAt, typeNameAt } from './places.ts';

function placesByNode(project: Project): Map<SceneNode, string> {
  return new Map(everyNode(project).map(([place, node]) => [node, place]));
}

/**
 * Places count positions, which shift when nodes come and go, as by an undo. This keeps the same nodes selected, and lets
 * go of those that are gone.
 */
export function followNodes(places: readonly string[], before: Project, after: Project): readonly string[] {
  const isSettled = (place: string) =>
    typeNameAt(place) !== undefined || !nodeAt(before, place) || nodeAt(before, place) === nodeAt(after, place);
  if (places.every(isSettled)) return places;
  const [earlier, now] = [placesByNode(before), placesByNode(after)];
  return places.flatMap((place) => {
    const [was, is] = [nodeAt(before, place), nodeAt(after, place)];
    if (!was || isSettled(place)) return [place];
    const moved = now.get(was);
    if (moved !== undefined) return [moved];
    return is && !earlier.has(is) ? [place] : [];
  });
}

export function keepSelectionOnNodes(): void {
  useDocument.subscribe((now, before) => {
    if (now.project === before.project || now.opening !== before.opening) return;
    const { inspected } = useView.getState();
    const followed = followNodes(inspected, before.project, now.project);
    if (followed.join() === inspected.join()) return;
    const [section, name] = fromPointer(inspected[0] ?? '');
    inspect(...(followed.length > 0 ? followed : [toPointer([section ?? '', name ?? ''])]));
  });
}
