/** The lines of a test, which are checked as the console's are: in a scene, and in no event. */
import type { CheckedProject } from '../../../../engine/index.ts';
import { checkAction, checkHeader, CompilationUnit, type BlockNotes } from '../../../../engine/internal.ts';
import { valueAt } from '../../../../sheets/pointer.ts';
import { startSceneOf, type Project } from '../../../../sheets/project.ts';
import type { GameTest } from '../../../../sheets/tests.ts';
import { lineAmong, type LineContext } from '../../code/language/context.ts';

export type TestLineRole = 'action' | 'expression';

export function firstSceneOf(project: Project, { moment, scene }: GameTest): string | undefined {
  const saved = valueAt(moment, ['scene']);
  return typeof saved === 'string' ? saved : (scene ?? startSceneOf(project));
}

export function lineInScene(checked: CheckedProject, scene: string | undefined, role: TestLineRole): LineContext {
  const { environment } = checked.logicOf(scene);
  const inspect = (line: string): BlockNotes =>
    checked.notesOf((notes) => {
      const unit = new CompilationUnit(environment, notes);
      if (role === 'expression') checkHeader(unit, line, '', undefined, 'any', 'This');
      else checkAction(unit, line, '', { scope: undefined, someLevels: [], everyTick: false });
      return unit.remarks();
    });
  return lineAmong(environment, inspect, [], role);
}
