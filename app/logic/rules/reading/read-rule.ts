import type { CheckedProject } from '../../../../engine/index.ts';
import {
  checkRuleList,
  inspectRule,
  ruleLabel,
  type Action,
  type BlockNotes,
  type LineNotes,
  type Match,
  type RuleSyntax,
} from '../../../../engine/internal.ts';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import { inline } from '../../../../sheets/json-layout.ts';
import { fromPointer, isWithin, withValueAt } from '../../../../sheets/pointer.ts';
import type { Rule, RuleList } from '../../../../sheets/rules.ts';
import type { LineContext } from '../../code/language/context.ts';
import { ICONS, sentenceOf } from '../../events/sentences/sentence-of.ts';
import { tinted, type Tints } from '../../events/sentences/sentence.ts';
import {
  callOf,
  declaredParts,
  joined,
  keyword,
  variablePart,
  words,
  type RulePart,
  type Wording,
} from './declared-sentence.ts';
import { setsAtPath } from './node-sets.ts';
import { tintsOf } from './tints.ts';

type Core = Exclude<Match, { kind: 'NOT' }> | Action;

interface RuleSentence {
  readonly parts: readonly RulePart[];
  readonly icon: string;
}

/** A match or an action as the editor shows it. */
export interface Row {
  /** From the rule. It takes in the `NOT`s round the core. */
  readonly pointer: string;
  readonly core: Core;
  readonly negations: number;
  /** Whether it is the match that introduces its wildcard. */
  readonly isSearch: boolean;
  readonly sentence: RuleSentence;
  readonly operands: readonly Row[];
  /** For an `Expression` or a `Do`. */
  readonly line?: { readonly text: string; readonly pointer: string; readonly notes: LineNotes | undefined };
}

export interface RuleReading {
  readonly rule: Rule;
  readonly syntax: RuleSyntax;
  readonly tints: Tints;
  readonly condition: Row;
  readonly actions: readonly Row[];
  /** All of them, each group before its operands. */
  readonly rows: readonly Row[];
}

const GROUP_WORDS = { AND: ['All', 'Not all'], OR: ['Any', 'None'] } as const;

function sentenceOfCore(
  core: Core,
  isNegated: boolean,
  wording: Wording,
  notes: BlockNotes,
  checked: CheckedProject,
): RuleSentence {
  const not = isNegated ? [keyword('not ')] : [];
  switch (core.kind) {
    case 'AND':
    case 'OR': {
      if (core.operands.length === 0 && core.pointer === '/if' && core.kind === 'AND')
        return { parts: [keyword('Never'), words(': it has no condition')], icon: ICONS.unknown };
      const parts = [keyword(GROUP_WORDS[core.kind][isNegated ? 1 : 0]), words(' of these')];
      return { parts, icon: core.kind === 'OR' ? ICONS.either : 'list-checks' };
    }
    case 'DistinctVariables': {
      const names = core.names.map((name, place) => [variablePart(name, 1, wording.tints, `/1/${place}`)]);
      return {
        parts: [...joined(names, ' and '), words(' are '), ...not, words('different nodes')],
        icon: 'equal-not',
      };
    }
    case 'Expression':
    case 'Do': {
      if (core.kind === 'Expression' && core.line === 'true')
        return { parts: [keyword(isNegated ? 'Never' : 'Always')], icon: 'refresh-cw' };
      const role = core.kind === 'Do' ? 'action' : 'condition';
      const plain = sentenceOf(core.line, role, notes.lines.get(`${core.pointer}/1`), checked);
      const { parts, icon } = tinted(plain, wording.tints);
      const own = parts.map((part) =>
        part.kind === 'node' && part.text === 'self' ? { ...part, set: wording.self } : part,
      );
      return { parts: isNegated ? [...not, words('('), ...own, words(')')] : own, icon };
    }
    case 'declared': {
      const { parts = declaredParts(core, wording, isNegated), instruction } = callOf(core, wording) ?? {};
      const icon = instruction && (instruction.icon ?? checked.vocabulary.providerOf(instruction)?.icon);
      return { parts, icon: icon ?? core.declaration.icon ?? 'box' };
    }
    case 'malformed': {
      const text = core.json === undefined ? 'no condition' : inline(core.json);
      return { parts: [...not, { kind: 'code', text, span: { start: 0, end: text.length } }], icon: ICONS.unknown };
    }
  }
}

function flattened(row: Row): Row[] {
  return [row, ...row.operands.flatMap(flattened)];
}

/** `list` need not be the project's own, so drafts can be read too. */
export function readRule(checked: CheckedProject, name: string, list: RuleList, place: number): RuleReading {
  const rule = list.Rules[place] ?? {};
  const notes = inspectRule(checked, name, rule);
  const tints = tintsOf(list, rule, checked.vocabulary);
  const environment = checked.environmentOfRules(name);
  const [self, otherSelf] = setsAtPath(checked.symbols, name, '.');

  /** Adds to `bound` the wildcards that the item finds. */
  function rowOf(item: Match | Action, bound: Set<string>): Row {
    let [core, negations] = [item, 0];
    for (; core.kind === 'NOT'; negations++) core = core.operand;
    const wording = { environment, tints, bound, self: otherSelf === undefined ? self : undefined };
    const { parts, icon } = sentenceOfCore(core, negations % 2 === 1, wording, notes, checked);
    const doubled = Array.from({ length: negations - (negations % 2) }, () => keyword('not '));

    const isSearch = 'tester' in core && core.tester.kind === 'wildcard' && !bound.has(core.tester.name);
    const inner = negations > 0 ? new Set(bound) : bound;
    const isOr = core.kind === 'OR';
    const branches = ('operands' in core ? core.operands : []).map((operand) => {
      const own = isOr ? new Set(inner) : inner;
      return { row: rowOf(operand, own), own };
    });
    for (const found of isOr ? branches.flatMap(({ own }) => [...own]) : []) inner.add(found);
    if ('tester' in core && core.tester.kind === 'wildcard') inner.add(core.tester.name);

    const pointer = `${core.pointer}/1`;
    return {
      pointer: item.pointer,
      core,
      negations,
      isSearch,
      sentence: { parts: [...doubled, ...parts], icon },
      operands: branches.map(({ row }) => row),
      line: 'line' in core ? { text: core.line, pointer, notes: notes.lines.get(pointer) } : undefined,
    };
  }

  const { syntax } = notes;
  const bound = new Set<string>();
  const condition = rowOf(syntax.condition, bound);
  const actions = syntax.actions.map((action) => rowOf(action, bound));
  return { rule, syntax, tints, condition, actions, rows: [...flattened(condition), ...actions] };
}

/** The innermost row that a pointer from the rule leads to or into. */
export function rowAround({ rows }: RuleReading, pointer: string): Row | undefined {
  return rows.findLast((row) => isWithin(pointer, row.pointer));
}

/** A list's diagnostics name their rule, which goes without saying beside it. Their paths then lead from the rule. */
export function withinRule(diagnostics: readonly Diagnostic[], pointer: string, rule: Rule): Diagnostic[] {
  const label = `${ruleLabel(rule, Number(fromPointer(pointer).at(-1)))}: `;
  return diagnostics
    .filter(({ path }) => isWithin(path, pointer))
    .map(({ path, message, ...rest }) => ({
      ...rest,
      path: path.slice(pointer.length),
      message: message.startsWith(label) ? message.slice(label.length) : message,
    }));
}

/** What is wrong with a rule that is not in the list yet, its paths included. */
export function diagnosticsOfDraft(checked: CheckedProject, name: string, rule: Rule): Diagnostic[] {
  const enabled = { ...rule, disabled: false };
  const { remarks } = checkRuleList(checked.environmentOfRules(name), name, { Rules: [enabled] });
  return withinRule(remarks.diagnostics, '/Rules/0', enabled);
}

/** The member of a row's core that a pointer from the rule leads into. */
export function memberAt({ core }: Row, pointer: string): number | undefined {
  const [at] = isWithin(pointer, core.pointer) ? fromPointer(pointer.slice(core.pointer.length)) : [];
  return at === undefined ? undefined : Number(at);
}

/** The diagnostics as the row's sentence can place them. */
export function underlinesOf(row: Row, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const at =
      row.core.kind === 'declared' || row.core.kind === 'DistinctVariables'
        ? memberAt(row, diagnostic.path)
        : undefined;
    return at === undefined ? diagnostic : { ...diagnostic, span: { start: at, end: at + 1 } };
  });
}

/** `pointer` leads from the rule to the text of an `Expression` or a `Do`. */
export function lineInRule(
  checked: CheckedProject,
  name: string,
  list: RuleList,
  rule: Rule,
  pointer: string,
): LineContext {
  return {
    role: isWithin(pointer, '/if') ? 'condition' : 'action',
    environment: checked.environmentOfRules(name),
    tints: tintsOf(list, rule, checked.vocabulary),
    notesOf(line) {
      const { lines, diagnostics } = inspectRule(checked, name, withValueAt(rule, fromPointer(pointer), line));
      return { notes: lines.get(pointer), diagnostics: diagnostics.filter(({ path }) => path === pointer) };
    },
  };
}
