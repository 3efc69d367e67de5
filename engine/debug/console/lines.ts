/** The console takes a line without being told whether it is an action or an expression. */
import { isError, type Diagnostic } from '../../../sheets/diagnostic.ts';
import { parseLine } from '../../../sheets/lines/parse.ts';
import type { Call, Line } from '../../../sheets/lines/syntax.ts';
import { checkAction } from '../../check/actions.ts';
import { checkHeader } from '../../check/blocks.ts';
import type { Scope } from '../../check/program.ts';
import { CompilationUnit, type Environment } from '../../check/unit.ts';
import { hasTarget } from '../../provider/instructions.ts';

export interface CheckedLine {
  readonly role: 'action' | 'expression';
  readonly syntax: Line | undefined;
  readonly errors: readonly Diagnostic[];
}

function isAction({ id, target }: Call, { functions, vocabulary }: Environment): boolean {
  const own = functions.get(id.name);
  if (own && (!target || own.inputs[0]?.type === 'node')) return own.changes || own.waits || !own.returns;
  const namesakes = vocabulary.named(id.name);
  const fitting = namesakes.filter((each) => hasTarget(each) === (target !== undefined));
  // An action that lacks its node, or has one too many, is still meant as an action.
  return (fitting.length > 0 ? fitting : namesakes).some(({ role }) => role === 'action' || role === 'wait');
}

/** Checks a text as an action or as an expression, and returns the errors. */
export function checkAs(
  role: CheckedLine['role'],
  unit: CompilationUnit,
  text: string,
  scope: Scope | undefined,
): Diagnostic[] {
  if (role === 'expression') checkHeader(unit, text, '', scope, 'any', 'This');
  else checkAction(unit, text, '', { scope, someLevels: [], everyTick: false });
  return unit.diagnostics.filter(isError);
}

/** At a breakpoint, `scope` has the names of the stopped event. */
export function checkLine(text: string, environment: Environment, scope?: Scope): CheckedLine {
  const parsed = parseLine(text);
  const syntax = parsed.ok ? parsed.syntax : undefined;
  const asAction = (): CheckedLine => ({
    role: 'action',
    syntax,
    errors: checkAs('action', new CompilationUnit(environment), text, scope),
  });
  if (syntax?.kind === 'let' || syntax?.kind === 'return') {
    const message = `"${syntax.kind}" belongs in an event or a function. A line of the console stands alone.`;
    return { role: 'action', syntax, errors: [{ severity: 'error', message, path: '', span: syntax }] };
  }
  if (!syntax || syntax.kind === 'assignment' || (syntax.kind === 'call' && isAction(syntax, environment)))
    return asAction();

  const errors = checkAs('expression', new CompilationUnit(environment), text, scope);
  // A misspelt call may be meant as an action or as an expression, so the error that has a suggestion is chosen.
  const hasHint = (found: readonly Diagnostic[]): boolean =>
    found.some(({ message }) => message.includes('Did you mean'));
  const other = syntax.kind === 'call' && errors.length > 0 && !hasHint(errors) ? asAction() : undefined;
  return other && hasHint(other.errors) ? other : { role: 'expression', syntax, errors };
}
