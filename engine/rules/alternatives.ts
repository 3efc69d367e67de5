import type { Match } from './syntax.ts';

/**
 * Counts the combinations of a condition's `OR` branches that bind variables. Each combination is compiled on its own.
 */
export function countAlternatives(match: Match): number {
  if (match.kind === 'AND') return match.operands.reduce((product, operand) => product * countAlternatives(operand), 1);
  if (match.kind !== 'OR' || !mayBind(match)) return 1;
  return match.operands.reduce((sum, operand) => sum + countAlternatives(operand), 0);
}

export function mayBind(match: Match, isBound: (name: string) => boolean = () => false): boolean {
  if (match.kind === 'AND' || match.kind === 'OR') return match.operands.some((operand) => mayBind(operand, isBound));
  if (match.kind === 'DistinctVariables') return !match.names.every(isBound);
  return (
    match.kind === 'declared' &&
    (match.data !== undefined || (match.tester.kind === 'wildcard' && !isBound(match.tester.name)))
  );
}
