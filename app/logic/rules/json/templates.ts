import {
  CORE_SHAPES,
  shapeOfAction,
  shapeOfMatch,
  type RuleAction,
  type RuleMatch,
  type Vocabulary,
} from '../../../../engine/internal.ts';
import type { Json } from '../../../../sheets/project.ts';
import { ALWAYS } from '../edits/edits.ts';
import { SELF } from '../reading/offers.ts';

/** A kind of match or action, with one to start from. */
export interface Template {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly shape: string;
  readonly example: Json;
}

function core(id: keyof typeof CORE_SHAPES, member: Json, title: string, help: string): Template {
  return { id, title, help, shape: CORE_SHAPES[id], example: [id, member] };
}

export const CORE_TEMPLATES = {
  AND: core('AND', [], 'All of these', 'A group that holds when each of its conditions does.'),
  OR: core('OR', [], 'Any of these', 'A group that holds when at least one of its conditions does.'),
  NOT: core('NOT', ALWAYS, 'Not this', 'Holds when its condition does not.'),
  DistinctVariables: core(
    'DistinctVariables',
    [],
    'Are different nodes',
    'No two of these wildcards stand for the same node.',
  ),
  Expression: core(
    'Expression',
    'self.visible',
    'A condition as a line',
    'Any condition of a sheet. The running node is self.',
  ),
  Do: core('Do', 'print(self)', 'An action as a line', 'Any action of a sheet. The running node is self.'),
};

const examplesOf = ({ members }: RuleMatch | RuleAction): Json[] => members.map(({ example }) => example);

export function templatesOf(kind: 'match' | 'action', { ruleMatches, ruleActions }: Vocabulary): Template[] {
  const { Do, ...matches } = CORE_TEMPLATES;
  if (kind === 'action') {
    const declared = Array.from(ruleActions.values(), (action) => ({
      ...action,
      shape: shapeOfAction(action),
      example: [action.id, SELF, ...examplesOf(action)],
    }));
    return [...declared, Do];
  }
  const declared = Array.from(ruleMatches.values(), (match) => ({
    ...match,
    shape: shapeOfMatch(match),
    example: [match.id, ...examplesOf(match), SELF, ...(match.reads ? [match.data === 'text' ? 'text' : 'x'] : [])],
  }));
  return [...declared, ...Object.values(matches)];
}
