import { parseExpression } from '../../sheets/lines/parse.ts';
import type { Expression } from '../../sheets/lines/syntax.ts';
import type { Input } from '../provider/inputs.ts';
import { checkInputs } from './call-inputs.ts';
import { findInstruction } from './calls.ts';
import { NONE } from './lists.ts';
import { EVENT_PREFIX, requireBehavior } from './members.ts';
import { checkFreshName } from './names.ts';
import type { CheckedTrigger, CheckedInput, LoopLevel, Scope, Term } from './program.ts';
import { LineChecker } from './line-checker.ts';
import type { CompilationUnit } from './unit.ts';

/**
 * Checks an event's `on`, and returns the scope in which its conditions start. In a graph, a behavior or a type, `self` gets a loop unless
 * the firing binds it.
 */
export function checkTrigger(
  unit: CompilationUnit,
  text: string,
  path: string,
  self?: LoopLevel,
): { trigger?: CheckedTrigger; scope: Scope | undefined } {
  const checker = new LineChecker(unit, path, 'trigger', undefined, { levels: self ? [self] : [] });
  const failed = { scope: self && { local: self.local, outer: undefined } };
  const call = checker.parse(text, parseExpression);
  if (call && call.kind !== 'call') {
    checker.error(
      call,
      'A trigger looks like "keyPressed(\'Space\')". To test something on every tick, make it a condition.',
    );
  }
  if (call?.kind !== 'call') return failed;
  const { instruction, arranged } = findInstruction(checker, call, 'trigger');
  if (!arranged || instruction?.role !== 'trigger') return failed;

  const bound: (LoopLevel | undefined)[] = instruction.inputs.map(() => undefined);
  function bindFromFiring(input: Input, syntax: Expression, place: number): CheckedInput | undefined {
    if (input.type !== 'node') return undefined;
    const own = syntax.kind === 'alias' ? syntax.alias : syntax;
    if (own.kind === 'name' && bound.some((level) => level?.local.name === own.name)) {
      checker.error(
        syntax,
        `Both sides are "${own.name}", the same node. Give one a second name: "${own.name} as Other".`,
      );
    }
    const local = checkFreshName(checker, syntax, 'bound');
    if (!local) return { input, form: 'omitted' };
    bound[place] = { local, set: local.set };
    checker.scope = { local, outer: checker.scope };
    const term: Term = { op: 'local', type: 'node', set: local.set, local };
    if (input.behavior) requireBehavior(checker, term, input.behavior, syntax);
    return { input, form: 'term', term };
  }

  const isPolled = 'poll' in instruction;
  const { inputs } = checkInputs(checker, call, instruction, arranged, isPolled ? undefined : bindFromFiring);
  const told = isPolled ? [] : [...instruction.inputs, ...(instruction.gives ?? [])];
  const parts = told.map(({ name, type }) => unit.declare({ name: EVENT_PREFIX + name, type }));
  const levels = checker.binder.levels.filter(({ local }) => !bound.some((level) => level?.local.name === local.name));
  let { scope } = checker;
  parts.forEach((local, place) => {
    if (!bound[place]) scope = { local, outer: scope };
  });
  for (const { local } of levels) scope = { local, outer: scope };
  return {
    trigger: {
      path,
      instruction,
      inputs,
      bound,
      parts,
      levels,
      tests: NONE,
      memory: isPolled ? unit.memories++ : undefined,
    },
    scope,
  };
}
