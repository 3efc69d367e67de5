import { entriesOf, isObject } from '../../sheets/dictionary.ts';
import { colorToGodot, pathToGodot } from '../../sheets/godot-literals.ts';
import type { Json } from '../../sheets/project.ts';
import type { Rule, RuleList } from '../../sheets/rules.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import { ruleLabel } from './check-list.ts';
import { choiceOf } from './members.ts';
import { parseRule } from './parse.ts';
import { matchesIn, type Action, type GivenMember, type Match, type Nodes } from './syntax.ts';

export interface GodotExport {
  readonly list: RuleList;
  /** The rules that use what the plugin lacks, and what that is. */
  readonly additions: readonly { readonly rule: number; readonly label: string; readonly uses: readonly string[] }[];
}

function memberJson({ member, value }: GivenMember): Json {
  if (member.kind === 'path' && typeof value === 'string') return pathToGodot(value);
  if (member.kind === 'choice') return member.choices?.indexOf(choiceOf(member, value) ?? '') ?? value;
  return value;
}

function nodesJson(nodes: Nodes): Json {
  if (nodes.kind === 'path') return pathToGodot(nodes.path);
  return nodes.kind === 'wildcard' ? `?${nodes.name}` : [...nodes.groups];
}

function matchJson(match: Match): Json {
  switch (match.kind) {
    case 'AND':
    case 'OR':
      return [match.kind, match.operands.map(matchJson)];
    case 'NOT':
      return [match.kind, matchJson(match.operand)];
    case 'DistinctVariables':
      return [match.kind, [...match.names]];
    case 'Expression':
      return [match.kind, match.line];
    case 'malformed':
      return match.json ?? null;
    case 'declared': {
      const { declaration, data, members, tester, reading } = match;
      const groups = tester.kind === 'wildcard' ? [[...tester.groups]] : [];
      const read = reading ? [reading.value, ...(reading.inputs ? [[...reading.inputs]] : [])] : [];
      return [
        declaration.id,
        ...(data ? [`?${data.value}`] : []),
        ...members.map(memberJson),
        nodesJson(tester),
        ...groups,
        ...read,
      ];
    }
  }
}

/** The plugin sets one property in an action, and takes a colour only as its own literal. */
function actionsJson(action: Action): Json[] {
  if (action.kind === 'malformed') return [action.json];
  if (action.kind === 'Do') return [[action.kind, action.line]];
  const start = [action.declaration.id, action.agent ? nodesJson(action.agent) : pathToGodot('.')];
  const [first, second] = action.members;
  if (first?.member.kind !== 'assignments' || second || !isObject(first.value))
    return [[...start, ...action.members.map(memberJson)]];
  return entriesOf<Json>(first.value).map(([property, value]) => {
    const color = typeof value === 'string' && /colou?r|modulate/i.test(property) ? colorToGodot(value) : undefined;
    return [...start, { [property]: color ?? value }];
  });
}

function additionsIn(rule: Rule, items: readonly (Match | Action)[]): string[] {
  const ids = items.flatMap((item) => {
    if (item.kind === 'Expression' || item.kind === 'Do') return [item.kind];
    return item.kind === 'declared' && !item.declaration.inGodot ? [item.declaration.id] : [];
  });
  return [
    ...new Set([...ids, ...(rule.name === undefined ? [] : ['a name']), ...(rule.disabled ? ['being disabled'] : [])]),
  ];
}

/** A list in the spellings that the Godot plugin reads. It means the same to Playsheet, and nothing is left out. */
export function exportForGodot(list: RuleList, vocabulary: Vocabulary): GodotExport {
  const parsed = list.Rules.map((rule) => ({ rule, ...parseRule(rule, vocabulary) }));
  return {
    list: {
      ...list,
      Rules: parsed.map(({ rule, condition, actions }) => ({
        ...rule,
        ...(rule.if !== undefined && { if: matchJson(condition) }),
        then: actions[0]?.pointer === '/then' ? rule.then : actions.flatMap(actionsJson),
      })),
    },
    additions: parsed
      .map(({ rule, condition, actions }, place) => ({
        rule: place,
        label: ruleLabel(rule, place),
        uses: additionsIn(rule, [...matchesIn(condition), ...actions]),
      }))
      .filter(({ uses }) => uses.length > 0),
  };
}
