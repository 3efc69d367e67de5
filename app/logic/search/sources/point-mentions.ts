import type { CheckedProject } from '../../../../engine/index.ts';
import { NAMED_POINTS } from '../../../../providers/points/service.ts';
import { entriesOf, isObject } from '../../../../sheets/dictionary.ts';
import { valueAt } from '../../../../sheets/pointer.ts';
import { EVERYWHERE, type Mention } from '../../../../sheets/refactor/mention.ts';
import { nodesWithBehavior } from '../../../../sheets/refactor/walk.ts';

/** A named point lists its places in single frames by the name of their image. */
export function* pointMentions({ project }: CheckedProject, name: string): Generator<Mention> {
  for (const { path, settings } of nodesWithBehavior(project, NAMED_POINTS)) {
    for (const [point, place] of entriesOf(isObject(settings.points) ? settings.points : {})) {
      if (valueAt(place, ['frames', name]) === undefined) continue;
      const at = [...path, 'behaviors', NAMED_POINTS, 'points', point, 'frames', name];
      yield { kind: 'assets', name, ties: EVERYWHERE, path: at, form: 'key' };
    }
  }
}
