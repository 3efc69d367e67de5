import type { CheckedProject } from '../../../../engine/index.ts';
import { variableIn } from '../../../../engine/internal.ts';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { jsonSchemaOf } from '../../../../sheets/json-schema.ts';
import { toPointer, valueAt, type Path } from '../../../../sheets/pointer.ts';
import { writeRuleList } from '../../../../sheets/rules.ts';
import { assertRuleList } from '../../../../sheets/validate.ts';
import type { JsonFormat } from '../../code/json/format.ts';
import { lineInRule } from '../reading/read-rule.ts';
import { tintsOf } from '../reading/tints.ts';
import { completeRules } from './complete.ts';

/** The rule that a path leads into, and the id of the match or action whose member it is. */
function ruleAt({ project }: CheckedProject, name: string, path: Path) {
  const list = entryOf(project.rules, name);
  const rule = list?.Rules[Number(path[1])];
  return list && rule && { list, rule, idAbove: (levels: number) => valueAt(list, [...path.slice(0, -levels), 0]) };
}

export const RULES_FORMAT: JsonFormat = {
  noun: 'rule list',
  schema: jsonSchemaOf('rules'),
  print: (list) => `${writeRuleList(list)}\n`,
  read(json) {
    assertRuleList(json);
    return json;
  },
  contextOf(checked, name, path) {
    const found = path.at(-1) === 1 ? ruleAt(checked, name, path) : undefined;
    if (!found || found.idAbove(1) !== (path[2] === 'if' ? 'Expression' : 'Do')) return undefined;
    return lineInRule(checked, name, found.list, found.rule, toPointer(path.slice(2)));
  },
  tintOf(checked, name, { value, path }) {
    const found = ruleAt(checked, name, path);
    const variable = variableIn(value) ?? (found?.idAbove(2) === 'DistinctVariables' ? value : undefined);
    return found && variable !== undefined
      ? tintsOf(found.list, found.rule, checked.vocabulary).get(variable)
      : undefined;
  },
  complete: completeRules,
  commentAdvice: 'Give a rule a "name" for a note that stays.',
};
