import type { CheckedProject } from '../../../../engine/index.ts';
import { entriesOf } from '../../../../sheets/dictionary.ts';
import { inline } from '../../../../sheets/json-layout.ts';
import { fromPointer, valueAt } from '../../../../sheets/pointer.ts';
import type { Rule } from '../../../../sheets/rules.ts';
import type { Passage } from './passage.ts';
import { readRule, type Row } from '../../rules/reading/read-rule.ts';

/** Paths lead from the rule. Only lines and texts can be replaced: all else in a rule is a name, or its syntax. */
function passagesOfRow({ core, line, sentence: { parts } }: Row, rule: Rule): Passage[] {
  if (line) return [{ path: fromPointer(line.pointer), text: line.text, parts }];
  const path = fromPointer(core.pointer);
  const json = 'operands' in core ? core.kind : inline(valueAt(rule, path) ?? null);
  const texts = parts.flatMap(({ kind, pointer, text: shown }): Passage[] => {
    const own = kind === 'text' && pointer !== undefined ? [...path, ...fromPointer(pointer)] : undefined;
    const text = own && valueAt(rule, own);
    return own && typeof text === 'string' && shown === `“${text}”`
      ? [{ path: own, text, note: 'text in a rule' }]
      : [];
  });
  return [{ path, text: json, parts, isName: true, note: 'rule' }, ...texts];
}

export function* rulePassages(checked: CheckedProject): Generator<Passage> {
  for (const [name, list] of entriesOf(checked.project.rules)) {
    for (const [place, rule] of list.Rules.entries()) {
      const title = rule.name ? [{ path: ['name'], text: rule.name, note: 'name of a rule' }] : [];
      const rows = readRule(checked, name, list, place).rows.flatMap((row) => passagesOfRow(row, rule));
      for (const passage of [...title, ...rows])
        yield { ...passage, path: ['rules', name, 'Rules', place, ...passage.path] };
    }
  }
}
