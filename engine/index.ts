/** The provider API, which is all of the engine that a provider may import. `engine.ts` makes `playsheet/engine` of it. */
export { ProjectError, ReadError, type Diagnostic, type LocatedDiagnostic } from '../sheets/diagnostic.ts';
export { versionOf as gameVersionOf } from '../sheets/about.ts';
export { MOST_PLAYERS as MAX_PLAYERS, type DeviceChange, type PadStyle } from '../sheets/devices.ts';
export { entriesOf, entryOf, isArray, isObject, namesOf } from '../sheets/dictionary.ts';
export {
  ANY_NODE as ANY_GRAPH_NODE,
  blockPointer as graphBlockPointer,
  blocksOf as graphBlocksOf,
  startNodeOf,
  textField as graphFieldText,
} from '../sheets/graphs.ts';
export type { Graph, GraphBlock, GraphNode, PlacedBlock as PlacedGraphBlock } from '../sheets/graphs.ts';
export type { JsonLayout } from '../sheets/json-layout.ts';
export { parseExpression } from '../sheets/lines/parse.ts';
export { printText as quoteText } from '../sheets/lines/print.ts';
export type { Expression as ExpressionSyntax } from '../sheets/lines/syntax.ts';
export {
  ANIMATION_DEFAULTS,
  framesPlayed,
  marginsOf,
  type Animation,
  type Layer,
  type Margins,
} from '../sheets/looks.ts';
export { toPointer, type Path as ProjectPath } from '../sheets/pointer.ts';
export type * from '../sheets/project.ts';
export { NODE_DEFAULTS, PROPERTY_DEFAULTS, SCREEN_DEFAULTS, screenOf, type Project } from '../sheets/project.ts';
export { nodesOf as declaredNodesOf, nodesWithBehavior } from '../sheets/refactor/walk.ts';
export type { Rule, RuleList } from '../sheets/rules.ts';
export type { Section } from '../sheets/sections.ts';
export { didYouMean } from '../sheets/suggest.ts';
export { titleFrom } from '../sheets/title.ts';
export { resolvedType } from '../sheets/types.ts';

export type { CheckedProject } from './check/checked-project.ts';
export type { Checker } from './check/checker.ts';
export type { Game, GameInput, GameOptions, ProjectSource } from './game.ts';
export type { NodeDescription, NodeHandle, NodeSummary, PlainValue } from './node-handle.ts';
export type { ReloadOptions } from './reload.ts';
export type { RuleExplanation, RuleVerdict } from './rules/explain.ts';
export { ruleEngine } from './rules/engine.ts';
export { watchRules, type RuleWatch } from './rules/watch.ts';
export { fromBase64, toBase64 } from './snapshot/base64.ts';
export { startAfresh } from './snapshot/fresh-start.ts';
export type { Snapshot } from './snapshot/format.ts';
export { enterSceneNow, resumeScene, stillOf } from './snapshot/suspend.ts';
export { LIMITS } from './limits.ts';

export { defineBehavior, setting, type Behavior, type Preset, type Setting } from './provider/behavior.ts';
export { defineChannel, type Channel, type ChannelEndpoint, type ChannelHost } from './provider/channel.ts';
export type { Connection } from './provider/connections.ts';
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
export type { Brush, CustomEffects, Effect, ImageOptions, Look, SoundEffect, TypingEffect } from './provider/looks.ts';
export {
  defineProvider,
  MOVE_ORDER,
  type Checkpoints,
  type HaloButton,
  type Provider,
  type Sketch,
} from './provider/provider.ts';
export { defineResource, type ResourceOptions } from './provider/resource.ts';
export { member, ruleAction, ruleMatch, type Arbiter, type Ballot } from './provider/rules.ts';
export { defineSection, schema } from './provider/section.ts';
export { sheetFunction, type SheetCallable } from './sheet-functions.ts';
export type { Context2D, DrawNodes, Stage, StagedNode, Surface } from './provider/stage.ts';
export type { FontFile, TextBlock, TextImage, TextLine, TextRun } from './provider/text-block.ts';
export { defineState, type State } from './provider/state.ts';

export { areaSeenBy, backToFront, cameraForLayer, depthOf, layerNameOf, layerOf, restingCamera } from './camera.ts';
export { isInViewport, sceneToScreen, screenToScene } from './camera.ts';
export type { Area, Camera } from './camera.ts';
export { TICKS_PER_SECOND } from './clock.ts';
export { Fault, LimitFault, type FaultReport, type Runaway, type Trace, type TraceLevel } from './fault.ts';
export { isPadKey, KEY_NAMES, keyNamed, requireKey, usPrintOf } from './keys.ts';
export type { Pointer, PointerChange, PointerId, Pointers } from './pointers.ts';
export { PRESS_POINT } from './pads.ts';
export { exp, log, pow } from './math/powers.ts';
export { Random } from './math/random.ts';
export { acos, asin, atan2, cos, hypot, sin, tan, wrapAngle } from './math/trigonometry.ts';
export { modulo, order } from './values/operators.ts';
export { checkIndex } from './values/parts.ts';
export type { ProjectTypes, TypedGame, TypedHandle } from './typed-game.ts';
export { fromPlain, toPlain } from './values/plain.ts';
export { checkSize, checkTextLength, weightOf } from './values/size.ts';
export { toText } from './values/text.ts';
export { asFields, asList, asNumber, asPoint, asText, equals, typeOf, Vec } from './values/value.ts';
export type { Fields, List, Point, Value, ValueType } from './values/value.ts';
export { reparent } from './world/hierarchy.ts';
export type { NodeSet } from './world/node-set.ts';
export { GameNode } from './values/node.ts';
export type { World } from './world/world.ts';
