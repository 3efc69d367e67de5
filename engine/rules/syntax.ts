/** A rule as a tree. Each part knows where it stands in the JSON, so that an editor can show and change it. */
import type { Json } from '../../sheets/project.ts';
import type { Member, RuleAction, RuleMatch } from '../provider/rules.ts';

/** A value together with `at`, its index in the JSON list of its match or action. */
export interface Part<Content> {
  readonly at: number;
  readonly value: Content;
}

export interface GivenMember extends Part<Json> {
  readonly member: Member;
}

/** Which nodes a match tests or an action is for. A tester's groups stand at `at + 1`. */
export type Nodes = { readonly at: number } & (
  | { readonly kind: 'path'; readonly path: string }
  | { readonly kind: 'wildcard'; readonly name: string; readonly groups: readonly string[] }
  | { readonly kind: 'groups'; readonly groups: readonly string[] }
);

/** A property, or a method with its inputs at `at + 1`. */
export interface Reading extends Part<string> {
  readonly inputs?: readonly Json[];
}

/** A match is one node of a rule's condition. Its `pointer` leads from the rule. */
export type Match = { readonly pointer: string } & (
  | { readonly kind: 'AND' | 'OR'; readonly operands: readonly Match[] }
  | { readonly kind: 'NOT'; readonly operand: Match }
  | { readonly kind: 'DistinctVariables'; readonly names: readonly string[] }
  | { readonly kind: 'Expression'; readonly line: string }
  | {
      readonly kind: 'declared';
      readonly declaration: RuleMatch;
      readonly data?: Part<string>;
      readonly members: readonly GivenMember[];
      readonly tester: Nodes & { kind: 'path' | 'wildcard' };
      readonly reading?: Reading;
    }
  | { readonly kind: 'malformed'; readonly json: Json | undefined }
);

export type DeclaredMatch = Match & { kind: 'declared' };

export type Action = { readonly pointer: string } & (
  | { readonly kind: 'Do'; readonly line: string }
  /** Without an agent, it is for the running node. */
  | {
      readonly kind: 'declared';
      readonly declaration: RuleAction;
      readonly agent?: Nodes;
      readonly members: readonly GivenMember[];
    }
  | { readonly kind: 'malformed'; readonly json: Json }
);

export interface RuleSyntax {
  readonly condition: Match;
  readonly actions: readonly Action[];
}

/** Returns the name in a `?name`, or `undefined` for any other value. */
export function variableIn(json: Json | undefined): string | undefined {
  return typeof json === 'string' && /^\?[^\s?]+$/.test(json) ? json.slice(1) : undefined;
}

export function* matchesIn(match: Match): Generator<Match> {
  yield match;
  if (match.kind === 'NOT') yield* matchesIn(match.operand);
  if (match.kind === 'AND' || match.kind === 'OR') for (const operand of match.operands) yield* matchesIn(operand);
}

/** The operands of nested `AND`s, in order. An empty `AND` stays, since it is false. */
export function conjunctsOf(match: Match): Match[] {
  return match.kind === 'AND' && match.operands.length > 0 ? match.operands.flatMap(conjunctsOf) : [match];
}
