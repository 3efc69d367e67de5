/** `playsheet/engine`: the runtime and the provider API, with no providers. */
import { ProjectError, type Diagnostic } from '../sheets/diagnostic.ts';
import { assertProject } from '../sheets/validate.ts';
import { Checker } from './check/checker.ts';
import { Game, type GameOptions, type ProjectSource } from './game.ts';
import type { Provider } from './provider/provider.ts';

export interface CheckOptions {
  readonly providers?: readonly Provider[];
}

/** Throws a `ProjectError` if the project has errors. */
export function createGame(project: ProjectSource, options?: GameOptions): Game {
  return new Game(project, options);
}

/** A checker for one version after another of a project that is never changed in place, as in an editor. */
export function createChecker({ providers = [] }: CheckOptions = {}): Checker {
  return new Checker(providers);
}

/** Every error and warning that can be found without running the project. */
export function checkProject(project: object, options?: CheckOptions): Diagnostic[] {
  try {
    assertProject(project);
  } catch (error) {
    if (error instanceof ProjectError) return [...error.diagnostics];
    throw error;
  }
  return [...createChecker(options).check(project).diagnostics];
}

export { ProjectError, ReadError, type Diagnostic, type LocatedDiagnostic } from '../sheets/diagnostic.ts';
export type { DeviceChange, InputAction, PadStyle } from '../sheets/controls.ts';
export type { Item } from '../sheets/items.ts';
export type { Graph, GraphBlock, GraphNode } from '../sheets/graphs.ts';
export type { Animation, Layer } from '../sheets/looks.ts';
export type * from '../sheets/project.ts';
export type { Rule, RuleList } from '../sheets/rules.ts';
export type { Tile, Tileset } from '../sheets/tiles.ts';
export { parseProject } from '../sheets/read.ts';
export { formatProject } from '../sheets/write.ts';

export type { CheckedProject } from './check/checked-project.ts';
export type { Checker } from './check/checker.ts';
export type { Game, GameInput, GameOptions, ProjectSource } from './game.ts';
export type { NodeDescription, NodeHandle, NodeSummary, PlainValue } from './node-handle.ts';
export type { ReloadOptions } from './reload.ts';
export type { RuleExplanation, RuleVerdict } from './rules/explain.ts';
export { ruleEngine } from './rules/engine.ts';
export { watchRules, type RuleWatch } from './rules/watch.ts';
export type { Snapshot } from './snapshot/format.ts';
export { LIMITS } from './limits.ts';

export { defineBehavior, setting, type Behavior, type Setting } from './provider/behavior.ts';
export { command, type ConsoleCommand } from './provider/commands.ts';
export type { GameContext, Listener } from './provider/context.ts';
export type {
  GraphBlockType,
  GraphEvent,
  GraphField,
  GraphKind,
  GraphPosition,
  RunningGraph,
} from './provider/graphs.ts';
export { input, type Input, type InputOptions, type PerNode } from './provider/inputs.ts';
export { action, condition, expression, property, trigger, wait } from './provider/instructions.ts';
export type { Instruction, Trigger } from './provider/instructions.ts';
export type { Brush, Effect, ImageOptions, Look, SoundEffect, TypingEffect } from './provider/looks.ts';
export {
  defineProvider,
  MOVE_ORDER,
  type Checkpoints,
  type HaloButton,
  type Provider,
  type Sketch,
} from './provider/provider.ts';
export { member, ruleAction, ruleMatch, type Arbiter, type Ballot } from './provider/rules.ts';
export { defineState, type State } from './provider/state.ts';

export { areaSeenBy, backToFront, cameraForLayer, layerNameOf, layerOf, restingCamera } from './camera.ts';
export type { Area, Camera } from './camera.ts';
export { TICKS_PER_SECOND } from './clock.ts';
export { Fault, LimitFault, type FaultReport, type Trace, type TraceLevel } from './fault.ts';
export { isPadKey, KEY_NAMES, keyNamed, requireKey } from './keys.ts';
export { PRESS_POINT } from './pads.ts';
export { exp, log, pow } from './math/powers.ts';
export { Random } from './math/random.ts';
export { acos, asin, atan2, cos, hypot, sin, tan, wrapAngle } from './math/trigonometry.ts';
export { modulo, order } from './values/operators.ts';
export { checkIndex } from './values/parts.ts';
export { fromPlain, toPlain } from './values/plain.ts';
export { checkSize, checkTextLength, weightOf } from './values/size.ts';
export { toText } from './values/text.ts';
export { asFields, asList, asNumber, asPoint, asText, equals, typeOf, Vec } from './values/value.ts';
export type { Fields, List, Point, Value, ValueType } from './values/value.ts';
export { reparent } from './world/hierarchy.ts';
export type { NodeSet } from './world/node-set.ts';
export { GameNode } from './values/node.ts';
export type { World } from './world/world.ts';
