import { kindOf } from '../../sheets/blocks.ts';
import { entryOf } from '../../sheets/dictionary.ts';
import { ANY_NODE } from '../../sheets/graphs.ts';
import { isSwitchedOff } from '../../sheets/lines/syntax.ts';
import { fromPointer, valueAt } from '../../sheets/pointer.ts';
import { messageOf, SWITCHED_OFF } from '../fault.ts';
import type { Runtime } from '../runtime.ts';
import type { GameNode } from '../values/node.ts';
import { timeAgo } from './ago.ts';
import { enclosingBlocks, canRun } from './enclosing-blocks.ts';
import { tryConditions } from './graph-conditions.ts';
import type { LiveBlock, Live } from './live.ts';
import type { EventRecord, Failure, EventStats } from './records.ts';
import { holdersOfBehavior } from '../world/kinds.ts';

export type Reason =
  | 'ran'
  | 'notAnEvent'
  | 'disabled'
  | 'notInScene'
  | 'groupOff'
  | 'notReached'
  | 'neverFired'
  | 'noSuchNode'
  | 'once'
  | 'conditionFailed'
  | 'notTried';

export interface Answer {
  readonly reason: Reason;
  /** One or two plain sentences. */
  readonly message: string;
  /** The line or block that is the cause, as a JSON pointer. */
  readonly path: string;
  /** The tick at which that happened, if there is one. */
  readonly tick?: number;
  /** For a condition: remarks such as "Enemy.hp is 3". */
  readonly saw?: readonly string[];
}

interface Question {
  readonly runtime: Runtime;
  readonly live: Live;
  readonly pointer: string;
  readonly node: GameNode | undefined;
  readonly quote: ((pointer: string) => string) | undefined;
}

function ago({ clock }: Runtime, tick: number): string {
  return timeAgo(clock.tick - tick);
}

function lastRun(runtime: Runtime, tick: number, forNode = ''): string {
  return tick > 0 ? ` It last ran${forNode} ${ago(runtime, tick)}.` : '';
}

/**
 * Returns "since tick N" unless the block has been watched since its scene began, in which case the answer can say
 * "never".
 */
function sinceWhen({ clock }: Runtime, { records: { since } }: LiveBlock): string | undefined {
  return since > clock.tick - clock.sceneTick ? `since tick ${since}` : undefined;
}

function lineAt({ runtime, quote }: Question, pointer: string): string {
  const text = quote?.(pointer) ?? valueAt(runtime.project, fromPointer(pointer));
  return typeof text === 'string' ? text : '';
}

function whySwitchedOff(question: Question): Answer | undefined {
  for (const { path, block } of enclosingBlocks(question.runtime.project, question.pointer)) {
    const which = path === question.pointer ? 'It' : 'A block round it';
    if (block.disabled === true) return { reason: 'disabled', message: `${which} is disabled.`, path };
    if (typeof block.on === 'string' && isSwitchedOff(block.on))
      return { reason: 'disabled', message: `${which} has its trigger switched off.`, path: `${path}/on` };
  }
  return undefined;
}

/** A behavior's events run only for the nodes that have it switched on. */
function whyNotSelf({ runtime, pointer, node }: Question): Answer | undefined {
  const [section, name = ''] = fromPointer(pointer);
  const behavior = section === 'behaviors' ? runtime.behaviors.get(name) : undefined;
  if (!behavior) return undefined;
  const holders = runtime.world.withBehavior(behavior.id);
  const on = runtime.world.named(holdersOfBehavior(behavior.id));
  const off = (who: string): Answer => ({
    reason: 'disabled',
    message: `${who} has ${name} switched off.`,
    path: pointer,
  });
  if (node?.kind.behaviors.has(behavior.id) && !node.layout.sets.includes(on)) return off(node.label);
  if (holders.count === 0) return { reason: 'noSuchNode', message: `No node has the behavior ${name}.`, path: pointer };
  return on.count === 0 ? off('Every node') : undefined;
}

function whyGroupIsOff({ runtime, pointer }: Question, { runner, frame }: LiveBlock): Answer | undefined {
  if (!runner || runner.isOn) return undefined;
  if (runner.watchdog.isSwitchedOff) return { reason: 'disabled', message: SWITCHED_OFF, path: frame.path };
  const { logic } = runtime;
  let group = logic.source.program.events.find(({ path }) => path === frame.path)?.group;
  while (group?.outer && (logic.switched.get(group.title) ?? group.active)) group = group.outer;
  return { reason: 'groupOff', message: `Its group "${group?.title}" is switched off.`, path: pointer };
}

/** A graph's blocks have their turn only while the game is at their node. */
function whyElsewhereInGraph({ runtime, pointer, node }: Question, ranAt: number): Answer | undefined {
  const [section, name = '', , place = ANY_NODE] = fromPointer(pointer);
  const kind = runtime.checked.vocabulary.graphKinds.get(entryOf(runtime.project.graphs, name)?.kind ?? '');
  if (section !== 'graphs' || place === ANY_NODE || !kind || (ranAt > 0 && ranAt === runtime.clock.tick))
    return undefined;
  const runners = runtime.world.all.nodes().filter((each) => each.kind.graphs.some(([, graph]) => graph === name));
  const own = runners.find((each) => each === node);
  const asked = kind.self === 'given' ? [undefined] : own ? [own] : runners;
  try {
    if (asked.some((each) => kind.position(runtime, name, each)?.node === place)) return undefined;
  } catch (error) {
    runtime.report(`The kind of graph "${kind.id}" failed: ${messageOf(error)}`);
    return undefined;
  }
  const where = `at the ${kind.nodeTitle.toLowerCase()} "${place}"`;
  return {
    reason: 'notReached',
    message: `${own ? `${own.label} is not` : 'Nothing is'} ${where}.${lastRun(runtime, ranAt)}`,
    path: pointer,
  };
}

function whyNotInGraph(question: Question, ranAt: number): Answer | undefined {
  const { runtime, pointer, node } = question;
  const verdict = ranAt === runtime.clock.tick && ranAt > 0 ? undefined : tryConditions(runtime, pointer, node);
  if (verdict?.is === 'unmet') {
    const { path, usesSelf, saw } = verdict;
    const forSelf = usesSelf && node ? ` for ${node.label}` : '';
    const values = saw.length > 0 ? `: ${saw.join(', ')}` : '';
    const message = `The condition ${lineAt(question, path)} does not hold${forSelf} now${values}.${lastRun(runtime, ranAt)}`;
    return { reason: 'conditionFailed', message, path, tick: runtime.clock.tick, saw };
  }
  const elsewhere = whyElsewhereInGraph(question, ranAt);
  if (elsewhere || !verdict || ranAt > 0) return elsewhere;
  if (verdict.is === 'met') return { reason: 'notTried', message: 'No condition holds it back now.', path: pointer };
  const why = verdict.lacksSelf ? 'is about self. Pick that node to be told whether it holds' : 'is a matter of chance';
  return { reason: 'notTried', message: `The condition ${lineAt(question, verdict.path)} ${why}.`, path: verdict.path };
}

function whyNoFiring(
  question: Question,
  found: LiveBlock,
  record: EventRecord,
  stats: EventStats | undefined,
): Answer | undefined {
  const { runtime, pointer, node } = question;
  const { runner } = found;
  const trigger = runner?.trigger;
  if (!trigger) return undefined;
  const path = `${pointer}/on`;
  const named = [...trigger.bound, ...trigger.levels].flatMap((level) => level?.set ?? []);
  const isAboutNode = node !== undefined && named.some((set) => node.is(set));
  if (isAboutNode ? (stats?.triedAt ?? 0) > 0 : record.triedAt > 0) return undefined;
  const empty = named.find((set) => runtime.world.named(set).count === 0);
  if (empty !== undefined)
    return { reason: 'noSuchNode', message: `There is no ${empty}, so its trigger cannot fire.`, path };
  if (runner.firings.length > 0)
    return { reason: 'notTried', message: 'Its trigger has just fired, and its turn comes in the next tick.', path };
  const forNode = isAboutNode ? ` for ${node.label}` : '';
  const since = sinceWhen(runtime, found);
  const verdict = since ? `has not fired${forNode} ${since}` : `has never fired${forNode}`;
  return { reason: 'neverFired', message: `Its trigger, ${lineAt(question, path)}, ${verdict}.`, path };
}

function whyNotReached(question: Question, { frame, within }: LiveBlock, record: EventRecord): Answer | undefined {
  const outer = enclosingBlocks(question.runtime.project, question.pointer).at(-2);
  if (within === '' || !outer || outer.path.length < frame.path.length) return undefined;
  const answer = whyNot({ ...question, pointer: outer.path });
  const isInElse = question.pointer.startsWith(`${outer.path}/else/`);
  if (record.triedAt > 0 && record.triedAt >= (answer.tick ?? 0)) return undefined;
  if (isInElse && answer.reason === 'ran')
    return { ...answer, reason: 'notReached', message: 'It is in the "else" of an event whose conditions held.' };
  const steps = 'they are waiting, have returned, or have ended the loop or its round';
  const isFor = kindOf(enclosingBlocks(question.runtime.project, question.pointer).at(-1)?.block ?? {}) === 'for';
  if (answer.reason === 'ran')
    return {
      ...answer,
      reason: 'notReached',
      message: `${isFor ? 'It had no items to go through, or the' : 'The'} steps before it have not got that far: ${steps}.`,
    };
  return { ...answer, message: `The block round it did not run. ${answer.message}` };
}

function howItFailed(question: Question, { frame }: LiveBlock, { path, about, saw, tick }: Failure): string {
  const forWhom = about.length > 0 ? ` for ${about.join(' and ')}` : '';
  const values = saw.length > 0 ? `: ${saw.join(', ')}` : '';
  return `${lineAt(question, frame.path + path)} failed${forWhom} ${ago(question.runtime, tick)}${values}.`;
}

function howItFared(question: Question, found: LiveBlock, record: EventRecord, stats: EventStats | undefined): Answer {
  const { runtime, pointer, node } = question;
  const { failure, nearestMiss, ranAt = 0, matchedAt = 0 } = stats ?? {};
  const latest = Math.max(ranAt, matchedAt, failure?.tick ?? 0);
  const forNode = node && stats !== record ? ` for ${node.label}` : '';
  if (record.emptyName !== undefined && record.triedAt > latest) {
    return { reason: 'noSuchNode', message: `There is no ${record.emptyName}.`, path: pointer, tick: record.triedAt };
  }
  if (latest > 0 && ranAt === latest)
    return { reason: 'ran', message: `It ran${forNode} ${ago(runtime, ranAt)}.`, path: pointer, tick: ranAt };
  if (latest > 0 && matchedAt === latest) {
    const since =
      ranAt > 0
        ? `it ran ${ago(runtime, ranAt)}, and its conditions have held ever since`
        : 'its conditions held in the tick before too';
    return { reason: 'once', message: `"Once" held it back${forNode}: ${since}.`, path: pointer, tick: matchedAt };
  }
  const kind = kindOf(enclosingBlocks(runtime.project, pointer).at(-1)?.block ?? {});
  if (!failure && kind === 'for' && runtime.clock.tick > found.records.since) {
    const message = `${lineAt(question, `${pointer}/in`)} has had no items to go through.`;
    return { reason: 'notReached', message, path: `${pointer}/in` };
  }
  if (!failure && node && record.failure) {
    const message = `It did not run for ${node.label}. To be told why, make that node the focus and run a tick.`;
    return { reason: 'notTried', message, path: pointer };
  }
  if (!failure)
    return {
      reason: 'notTried',
      message: `It has not been tried${forNode} yet. Run a tick.`,
      path: pointer,
    };
  // The nearest miss is told too: a player who has walked away from a locked door still wants to know that the key was
  // lacking.
  const cameNearer = nearestMiss && nearestMiss.tick > matchedAt && nearestMiss.order > failure.order;
  const message =
    `The condition ${howItFailed(question, found, failure)}` +
    (cameNearer ? ` When it came closest, ${howItFailed(question, found, nearestMiss)}` : '') +
    lastRun(runtime, ranAt, forNode);
  const { path, tick, saw } = failure;
  return { reason: 'conditionFailed', message, path: found.frame.path + path, tick, saw };
}

/**
 * Picks the stats to answer from. A condition that fails before the node is bound fails for all nodes, so then the
 * overall ones apply.
 */
function statsFor(record: EventRecord, node: GameNode | undefined): EventStats | undefined {
  if (!node) return record;
  const own = record.statsOf(node.id);
  const latest = Math.max(own?.matchedAt ?? 0, own?.failure?.tick ?? 0);
  const isAboutOthers = record.failure?.sets.some((set) => node.is(set));
  return record.failure && record.failure.tick > Math.max(latest, record.matchedAt) && !isAboutOthers ? record : own;
}

/** Answers "why did this not run?" in plain words, from what happened when the block last had a chance. */
export function whyNot(question: Question): Answer {
  const { runtime, live, pointer, node } = question;
  const block = enclosingBlocks(runtime.project, pointer).find(({ path }) => path === pointer)?.block;
  if (!block || !canRun(block)) {
    return { reason: 'notAnEvent', message: 'There is no event, loop or function here.', path: pointer };
  }
  const off = whySwitchedOff(question);
  if (off) return off;
  const found = live.find(pointer);
  if (!found) {
    const message = `The scene "${runtime.scene ?? ''}" does not run it.`;
    return whyNotInGraph(question, 0) ?? { reason: 'notInScene', message, path: pointer };
  }

  const record = found.records.event(found.within);
  if (node && record.sets.length > 0 && !record.sets.some((set) => node.is(set))) {
    return {
      reason: 'noSuchNode',
      message: `${node.label} is none of the nodes that it is about: ${record.sets.join(', ')}.`,
      path: pointer,
    };
  }
  if (record.triedAt === 0 && found.within === '' && !found.runner) {
    const since = sinceWhen(runtime, found);
    return {
      reason: 'notReached',
      message: `Nothing has called this function${since ? ` ${since}` : ''}.`,
      path: pointer,
    };
  }
  const own = record.sets.length > 0 ? node : undefined;
  return (
    whyGroupIsOff(question, found) ??
    (found.runner && record.ranAt !== runtime.clock.tick ? whyNotSelf(question) : undefined) ??
    whyNotInGraph(question, record.ranAt) ??
    (found.within === '' ? whyNoFiring(question, found, record, node && record.statsOf(node.id)) : undefined) ??
    whyNotReached(question, found, record) ??
    howItFared(question, found, record, statsFor(record, own))
  );
}
