import {
  INVALID,
  LineChecker,
  CompilationUnit,
  type Environment,
  type Local,
  type Scope,
  type Term,
} from '../../../../engine/internal.ts';
import { parseExpression } from '../../../../sheets/lines/parse.ts';
import { isSymbol, tokensOf } from './caret.ts';
import type { LineContext } from './context.ts';

/** The locals that a line can use, innermost first, with the second names that it gives itself. */
export function localsIn(line: string, context: LineContext): Local[] {
  const tokens = tokensOf(line);
  const secondNames = tokens.flatMap((token, index): Local[] => {
    const [set, name] = [tokens[index - 1]?.value, tokens[index + 1]];
    const isAlias = isSymbol(token, 'as') && name?.kind === 'name' && context.environment.symbols.names.has(set ?? '');
    return isAlias ? [{ name: name.value, type: 'node', set }] : [];
  });
  const all = [...secondNames, ...(context.notesOf(line).notes?.scope ?? [])];
  return all.filter((local, index) => all.findIndex((other) => other.name === local.name) === index);
}

/** Checks one expression by itself, whatever state the rest of its line is in. */
export function termOf(expression: string, locals: readonly Local[], environment: Environment): Term | undefined {
  const parsed = parseExpression(expression);
  if (!parsed.ok) return undefined;
  const scope = locals.reduceRight<Scope | undefined>((outer, local) => ({ local, outer }), undefined);
  const term = new LineChecker(new CompilationUnit(environment), '', 'expression', scope).checkTerm(parsed.syntax);
  return term === INVALID ? undefined : term;
}
