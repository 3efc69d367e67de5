/** Mistakes in a project's tests. They are warnings, since the game runs without its tests. */
import { isError, type Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, namesOf } from '../../sheets/dictionary.ts';
import { toPointer, type Path } from '../../sheets/pointer.ts';
import { startSceneOf } from '../../sheets/project.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { STEP_FIELDS, TEST_FIELDS, type GameTest, type TestStep } from '../../sheets/tests.ts';
import { checkHeader } from '../check/blocks.ts';
import { noSuchEntry } from '../check/prefabs.ts';
import type { CheckedProject } from '../check/checked-project.ts';
import { checkCommand } from '../check/routines.ts';
import { CompilationUnit, type Environment } from '../check/unit.ts';
import { messageOf } from '../fault.ts';
import { Input } from '../input.ts';
import { requireKey } from '../keys.ts';
import { startOfTest } from './tests.ts';

const warning = (path: Path, message: string): Diagnostic => ({ severity: 'warning', message, path: toPointer(path) });

function refusalOf(path: Path, attempt: () => unknown): Diagnostic[] {
  try {
    attempt();
    return [];
  } catch (error) {
    return [warning(path, messageOf(error))];
  }
}

function unknownFields(owner: object, known: readonly string[], what: string, path: Path): Diagnostic[] {
  return Object.keys(owner)
    .filter((key) => !known.includes(key))
    .map((key) => warning([...path, key], `"${key}" means nothing in ${what}.${didYouMean(key, known)}`));
}

function checkExpression(environment: Environment, text: string): CompilationUnit {
  const unit = new CompilationUnit(environment);
  checkHeader(unit, text, '', undefined, 'any', 'This');
  return unit;
}

/**
 * The scene that a step runs in is known only when it is played, so a line passes if it checks in any. Otherwise the
 * first scene's errors are given.
 */
function errorsOfLine(scenes: readonly Environment[], check: (scene: Environment) => CompilationUnit): Diagnostic[] {
  const errorsIn = (scene: Environment): Diagnostic[] => check(scene).diagnostics.filter(isError);
  return scenes.some((scene) => errorsIn(scene).length === 0) ? [] : scenes.slice(0, 1).flatMap(errorsIn);
}

function checkStep(step: TestStep, path: Path, scenes: readonly Environment[]): Diagnostic[] {
  const keys = (['press', 'release'] as const).flatMap((field) =>
    (step[field] ?? []).flatMap((key, place) => refusalOf([...path, field, place], () => requireKey(key))),
  );
  const devices = (step.devices ?? []).flatMap((change, place) =>
    refusalOf([...path, 'devices', place], () => new Input().report(change)),
  );
  const actions = (step.run ?? []).flatMap((line, place) =>
    errorsOfLine(scenes, (scene) => checkCommand(scene, line).unit).map(({ message, span }) => ({
      ...warning([...path, 'run', place], message),
      span,
    })),
  );
  // The expression is a key in the JSON, and spans count within values, so the warning has no span.
  const expressions = namesOf(step.expect).flatMap((line) =>
    errorsOfLine(scenes, (scene) => checkExpression(scene, line)).map(({ message }) =>
      warning([...path, 'expect', line], message),
    ),
  );
  return [...unknownFields(step, STEP_FIELDS, 'a step', path), ...actions, ...keys, ...devices, ...expressions];
}

function checkStart(checked: CheckedProject, test: GameTest): Diagnostic[] {
  if (test.moment !== undefined)
    return checked.ok ? refusalOf(['moment'], () => startOfTest(checked, test).dispose()) : [];
  const scenes = namesOf(checked.project.scenes);
  if (test.scene === undefined || scenes.includes(test.scene)) return [];
  return [warning(['scene'], noSuchEntry('scenes', test.scene, scenes))];
}

/**
 * Finds what is wrong with a test without playing it. The paths lead from the test.
 * @example const warnings = checkTest(checked, { steps: [{ ticks: 1, expect: { score: 0 } }] });
 */
export function checkTest(checked: CheckedProject, test: GameTest): Diagnostic[] {
  const { project } = checked;
  const all = namesOf(project.scenes);
  const first = all.find((scene) => scene === test.scene) ?? startSceneOf(project);
  const scenes = [...new Set([first, ...all])].map((scene) => checked.logicOf(scene).environment);
  return [
    ...unknownFields(test, TEST_FIELDS, 'a test', []),
    ...checkStart(checked, test),
    ...(test.steps ?? []).flatMap((step, place) => checkStep(step, ['steps', place], scenes)),
  ];
}

/**
 * Finds what is wrong with all of a project's tests without playing them. The paths lead from the project.
 * @example for (const { message } of checkTests(createChecker().check(project))) console.warn(message);
 */
export function checkTests(checked: CheckedProject): Diagnostic[] {
  return entriesOf(checked.project.tests).flatMap(([name, test]) =>
    checkTest(checked, test).map((found) => ({ ...found, path: toPointer(['tests', name]) + found.path })),
  );
}
