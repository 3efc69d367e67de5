/** What a provider can add to rule lists, beyond the instructions that `CallMethod`, `Expression` and `Do` reach. */
import type { Json } from '../../sheets/project.ts';
import type { Value } from '../values/value.ts';
import type { GameNode } from '../values/node.ts';
import type { GameContext } from './context.ts';

export type MemberValue =
  number | string | GameNode | readonly string[] | readonly (readonly [string, string])[] | undefined;

export interface MemberOptions {
  readonly title?: string;
  readonly unit?: string;
  /** As for an input: `signals`, or a part of the project. */
  readonly refers?: string;
  /** Only the last members of an action may be left out. */
  readonly optional?: boolean;
}

/** One of a match's or an action's own members. */
export interface Member<Passed extends MemberValue = MemberValue> extends MemberOptions {
  readonly name: string;
  readonly kind: 'path' | 'bound' | 'text' | 'choice' | 'method' | 'value' | 'values' | 'assignments' | 'parameters';
  /** The value that it has in a match or an action that the editor has just added. */
  readonly example: Json;
  /** A file may give a choice by its place in this list. */
  readonly choices?: readonly string[];
  /** Never set: it carries the type that the code is handed. */
  readonly passes?: Passed;
}

function memberOf<Passed extends MemberValue>(kind: Member['kind']) {
  return (name: string, example: Json, options?: MemberOptions): Member<Passed> => ({
    ...options,
    name,
    kind,
    example,
  });
}

/**
 * The kinds of member that a rule's match or action can declare. A member is to them what an input is to an
 * instruction.
 *
 * @example
 * const members = [member.bound('min', 0), member.text('name', 'door')];
 */
export const member = {
  /** A number, "inf" or "-inf". */
  bound: memberOf<number>('bound'),
  text: memberOf<string>('text'),
  choice: (name: string, choices: readonly [string, ...string[]]): Member<string> => ({
    name,
    kind: 'choice',
    choices,
    example: choices[0],
  }),
  /** For matches: the node at a path. With none there, the match fails. */
  path: memberOf<GameNode>('path'),
  /** For actions, each as the text that it has in a line: a method's id, a value, several, and pairs of property and value. */
  method: memberOf<string>('method'),
  value: memberOf<string>('value'),
  values: memberOf<readonly string[]>('values'),
  assignments: memberOf<readonly (readonly [property: string, value: string])[]>('assignments'),
  /** A record that the Godot plugin needs and Playsheet does not. */
  parameters: memberOf<undefined>('parameters'),
};

type MemberValues<Members extends readonly Member[]> = {
  -readonly [Place in keyof Members]: Members[Place] extends Member<infer Passed> ? Passed : never;
};

interface Description<Members extends readonly Member[]> {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  /** With a slot for each member, and `{tester}` and `{reading}` for a match or `{agent}` for an action. */
  readonly sentence: string;
  readonly icon?: string;
  readonly members: Members;
  /** Whether the Godot plugin has it too. */
  readonly inGodot?: boolean;
}

interface MatchOptions {
  /** Whether it ends in a property or a method of the tester, whose value is its data. A node without it does not match. */
  readonly reads?: boolean;
  /** The type of its data, which a first member `?name` keeps. */
  readonly data?: 'number' | 'text' | 'any';
  /** What a wildcard with no groups ranges over: the running node's `children`, by default, or `all` nodes. */
  readonly ranges?: 'children' | 'all';
  /** It holds only for testers that touch the node at a path member or, given a bound, are within that distance. */
  readonly near?: { readonly path: string; readonly distance?: string };
  /** It holds exactly when its data lies between its first two members, or equals its first. Such tests are made faster. */
  readonly tests?: 'interval' | 'equality';
}

/** `[ID, <?data>, members…, path | ?wild, [groups] <, property | method, [args]>]` */
export interface RuleMatch extends Description<readonly Member[]>, MatchOptions {
  measure?(this: void, game: GameContext, tester: GameNode, ...members: MemberValue[]): Value;
  holds(this: void, game: GameContext, tester: GameNode, data: Value, ...members: MemberValue[]): boolean;
}

/**
 * Declares a match: a condition that rule lists can use.
 *
 * @example
 * ruleMatch({
 *   id: 'LeftOf',
 *   title: 'Left of',
 *   help: 'Whether the node is left of a line.',
 *   sentence: '{tester} is left of {x}',
 *   members: [member.bound('x', 0)],
 *   holds: (game, tester, data, x) => tester.x < x,
 * });
 */
export function ruleMatch<const Members extends readonly Member[]>(
  declaration: Description<Members> &
    MatchOptions & {
      /** Gives the data of a match that reads none. */
      measure?(game: GameContext, tester: GameNode, ...members: MemberValues<Members>): Value;
      holds(game: GameContext, tester: GameNode, data: Value, ...members: MemberValues<Members>): boolean;
    },
): RuleMatch {
  return declaration;
}

/** `[ID, path | ?wild | [groups], members…]` */
export interface RuleAction extends Description<readonly Member[]> {
  lines(this: void, agent: string, ...members: MemberValue[]): readonly string[];
}

/**
 * Declares an action for rule lists, as the sheet lines that it stands for.
 *
 * @example
 * ruleAction({
 *   id: 'Vanish',
 *   title: 'Vanish',
 *   help: 'Destroys the node.',
 *   sentence: '{agent} vanishes',
 *   members: [],
 *   lines: (agent) => [`${agent}.destroy()`],
 * });
 */
export function ruleAction<const Members extends readonly Member[]>(
  declaration: Description<Members> & {
    /** The action lines that it stands for, which are checked and run like a sheet's. `agent` is the node's name in them. */
    lines(agent: string, ...members: MemberValues<Members>): readonly string[];
  },
): RuleAction {
  return declaration;
}

/** The rules that an arbiter chooses among, for one node in one iteration. */
export interface Ballot {
  readonly node: GameNode;
  readonly count: number;
  /** Tests the rule's condition when it is called, so ask about no more rules than you need. */
  isSatisfied(rule: number): boolean;
  /** Names a rule by its content, so that it survives reordering. */
  keyOf(rule: number): string;
}

/** An arbiter decides which of a node's satisfied rules run in an iteration of its rule list. */
export interface Arbiter {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  /** Whether a satisfied rule always shuts out the later ones. */
  readonly takesFirst?: boolean;
  /** Gives the rule to run, or several in order, or none. It may draw random numbers, and change nothing else. */
  choose(game: GameContext, ballot: Ballot): number | readonly number[] | undefined;
  /** For an arbiter with a memory: told of each rule that is about to run. */
  remember?(game: GameContext, ballot: Ballot, rule: number): void;
}
