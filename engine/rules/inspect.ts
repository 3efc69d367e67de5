import type { Rule } from '../../sheets/rules.ts';
import type { CheckedProject } from '../check/checked-project.ts';
import type { BlockNotes } from '../check/notes.ts';
import { checkRule } from './check.ts';
import { parseRule } from './parse.ts';
import type { RuleSyntax } from './syntax.ts';

/** Explains a rule as if it stood in a list. Its notes are on its `Expression` and `Do` lines. */
export function inspectRule(
  checked: CheckedProject,
  list: string,
  rule: Rule,
): BlockNotes & { readonly syntax: RuleSyntax } {
  const notes = checked.notesOf((own) => checkRule(checked.environmentOfRules(list), rule, own).remarks);
  return { ...notes, syntax: parseRule(rule, checked.vocabulary) };
}
