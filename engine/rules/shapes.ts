import type { Member, RuleAction, RuleMatch } from '../provider/rules.ts';

/** How the built-in matches and actions are written, for error messages and help. */
export const CORE_SHAPES = {
  AND: '["AND", [matches]]',
  OR: '["OR", [matches]]',
  NOT: '["NOT", match]',
  DistinctVariables: '["DistinctVariables", [names]]',
  Expression: '["Expression", "condition"]',
  Do: '["Do", "action"]',
} as const;

function shapeOfMember({ name, kind, optional }: Member): string {
  const shape = kind === 'values' ? `[${name}]` : kind === 'assignments' || kind === 'parameters' ? `{${name}}` : name;
  return optional ? `<${shape}>` : shape;
}

export function shapeOfMatch({ id, data, members, reads }: RuleMatch): string {
  const parts = [
    `"${id}"`,
    data && '<?data>',
    ...members.map(shapeOfMember),
    '(path | ?wild, [groups])',
    reads && '(property | method, [inputs])',
  ];
  return `[${parts.filter(Boolean).join(', ')}]`;
}

export function shapeOfAction({ id, members }: RuleAction): string {
  return `[${[`"${id}"`, '(path | ?wild | [groups])', ...members.map(shapeOfMember)].join(', ')}]`;
}
