import type { Json } from '../../sheets/project.ts';
import type { Rule } from '../../sheets/rules.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { describeJson } from '../../sheets/mismatches.ts';
import type { RuleMatch } from '../provider/rules.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import { firstFit, isTexts, type ReportMistake, type Cursor } from './cursor.ts';
import { CORE_SHAPES, shapeOfAction, shapeOfMatch } from './shapes.ts';
import { variableIn, type Action, type Match, type Nodes, type RuleSyntax } from './syntax.ts';

const isText = (json: Json | undefined): json is string => typeof json === 'string';
const isList = (json: Json | undefined): json is Json[] => Array.isArray(json);

function reportUnknownId(
  json: Json | undefined,
  pointer: string,
  what: 'match' | 'action',
  known: readonly string[],
  report: ReportMistake,
): void {
  const id = isList(json) ? json[0] : undefined;
  const found =
    json === undefined ? 'there is none' : isList(json) ? 'this list does not' : `found ${describeJson(json)}`;
  if (isText(id))
    report(`${pointer}/0`, `There is no ${what} "${id}".${didYouMean(id, known) || ` There are ${known.join(', ')}.`}`);
  else
    report(
      pointer,
      `Expected ${what === 'match' ? 'a match' : 'an action'}: a list that starts with its id, such as ["${known.at(-1)}", …], but ${found}.`,
    );
}

function parseDeclaredMatch(
  items: readonly Json[],
  pointer: string,
  declaration: RuleMatch,
  report: ReportMistake,
): Match | undefined {
  const read = (cursor: Cursor, data?: { at: number; value: string }): Match => {
    const members = cursor.members(declaration.members);
    const tester = cursor.tester();
    return {
      kind: 'declared',
      pointer,
      declaration,
      data,
      members,
      tester,
      reading: declaration.reads ? cursor.reading() : undefined,
    };
  };
  const dataName = declaration.data && variableIn(items[1]);
  const withData =
    dataName === undefined ? [] : [(cursor: Cursor) => read(cursor, { at: cursor.at++, value: dataName })];
  return firstFit(items, pointer, shapeOfMatch(declaration), report, [...withData, read]);
}

function parseKnownMatch(
  items: readonly Json[],
  pointer: string,
  vocabulary: Vocabulary,
  report: ReportMistake,
): Match | undefined {
  const [id] = items;
  const core = (shape: string, way: (cursor: Cursor) => Match): Match | undefined =>
    firstFit(items, pointer, shape, report, [way]);
  const inner = (json: Json, within: string): Match => parseMatch(json, pointer + within, vocabulary, report);
  switch (id) {
    case 'AND':
    case 'OR':
      return core(CORE_SHAPES[id], (cursor) => {
        const operands = cursor.take('a list of matches', (json): json is Json[] => isList(json) && !isText(json[0]));
        return { kind: id, pointer, operands: operands.map((operand, place) => inner(operand, `/1/${place}`)) };
      });
    case 'NOT':
      return core(CORE_SHAPES.NOT, (cursor) => ({
        kind: id,
        pointer,
        operand: inner(cursor.take('a match', isList), '/1'),
      }));
    case 'DistinctVariables':
      return core(CORE_SHAPES[id], (cursor) => ({
        kind: id,
        pointer,
        names: cursor.take('a list of names', isTexts).map((name) => name.replace(/^\?/, '')),
      }));
    case 'Expression':
      return core(CORE_SHAPES[id], (cursor) => ({ kind: id, pointer, line: cursor.take('a line of text', isText) }));
    default: {
      const declaration = isText(id) ? vocabulary.ruleMatches.get(id) : undefined;
      if (declaration) return parseDeclaredMatch(items, pointer, declaration, report);
      reportUnknownId([...items], pointer, 'match', matchIds(vocabulary), report);
      return undefined;
    }
  }
}

function matchIds(vocabulary: Vocabulary): string[] {
  return ['AND', 'OR', 'NOT', 'DistinctVariables', ...vocabulary.ruleMatches.keys(), 'Expression'];
}

function parseMatch(json: Json | undefined, pointer: string, vocabulary: Vocabulary, report: ReportMistake): Match {
  if (!isList(json)) reportUnknownId(json, pointer, 'match', matchIds(vocabulary), report);
  return (
    (isList(json) ? parseKnownMatch(json, pointer, vocabulary, report) : undefined) ?? {
      kind: 'malformed',
      pointer,
      json,
    }
  );
}

function parseAction(json: Json, pointer: string, vocabulary: Vocabulary, report: ReportMistake): Action | undefined {
  const id = isList(json) ? json[0] : undefined;
  if (isList(json) && id === 'Do') {
    return firstFit<Action>(json, pointer, CORE_SHAPES.Do, report, [
      (cursor) => ({ kind: 'Do', pointer, line: cursor.take('a line of text', isText) }),
    ]);
  }
  const declaration = isText(id) ? vocabulary.ruleActions.get(id) : undefined;
  if (!isList(json) || !declaration) {
    reportUnknownId(json, pointer, 'action', [...vocabulary.ruleActions.keys(), 'Do'], report);
    return undefined;
  }
  const read = (cursor: Cursor, agent?: Nodes): Action => ({
    kind: 'declared',
    pointer,
    declaration,
    agent,
    members: cursor.members(declaration.members),
  });
  // The agent is optional. If the first member looks like one, parsing without it is not tried, so the error is about
  // the agent.
  const looksLikeAgent = !isText(json[1]) ? isList(json[1]) : /^[?^.]/.test(json[1]);
  const withAgent = (cursor: Cursor): Action => read(cursor, cursor.agent());
  return firstFit(json, pointer, shapeOfAction(declaration), report, looksLikeAgent ? [withAgent] : [withAgent, read]);
}

/** Parses a rule, and never throws. What does not fit is reported, and kept in the tree as `malformed`. */
export function parseRule(rule: Rule, vocabulary: Vocabulary, report: ReportMistake = () => {}): RuleSyntax {
  const condition = parseMatch(rule.if, '/if', vocabulary, report);
  const { then: actions = [] } = rule;
  if (!isList(actions) || isText(actions[0])) {
    report('/then', `"then" should be a list of actions, each a list itself, as in [${CORE_SHAPES.Do}].`);
    return { condition, actions: [{ kind: 'malformed', pointer: '/then', json: actions }] };
  }
  return {
    condition,
    actions: actions.map(
      (json, place) =>
        parseAction(json, `/then/${place}`, vocabulary, report) ?? {
          kind: 'malformed',
          pointer: `/then/${place}`,
          json,
        },
    ),
  };
}
