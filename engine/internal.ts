/**
 * What the editor, the command line, the importers and exporting need of the engine beyond its public entries. The package
 * does not export this file, so these names may change in any release.
 */
export { CanvasPainter } from './canvas/canvas-painter.ts';
export { compose } from './canvas/compose.ts';
export { connectedGamepads, controlsOf } from './canvas/gamepads.ts';
export {
  areaAround,
  covers,
  into,
  isMuchLarger,
  meantAmong,
  mirrorOf,
  outlineOf,
  outOf,
  pivotOf,
  placeFigure,
  pointOn,
  RADIANS_PER_DEGREE,
  spaceOf,
  toScene,
  type Figure,
  type Pose,
  type Size,
  type View,
} from './canvas/geometry.ts';
export { requestFile } from './canvas/load-assets.ts';
export type { Drawing, Painter } from './canvas/painter.ts';
export { backgroundOf, Player } from './canvas/player.ts';
export { checkAction } from './check/actions.ts';
export { bindingsOf, checkBinding, leadOf, selfSetOf, type PlacedBinding } from './check/bindings.ts';
export { checkHeader, uncommented } from './check/blocks.ts';
export { entryNames, noSuchEntry } from './check/prefabs.ts';
export { arrange } from './check/call-inputs.ts';
export type { SymbolTable } from './check/symbol-table.ts';
export { Checker } from './check/checker.ts';
export { INVALID } from './check/conversion.ts';
export { summaryKey } from './check/functions.ts';
export { someWithin } from './check/homes.ts';
export { methodsNamed, methodsOf } from './check/methods.ts';
export { ownerOf } from './check/owners.ts';
export { EVENT_PREFIX } from './check/members.ts';
export type { NameRole, BlockNotes, LineNotes, Reference, Use } from './check/notes.ts';
export type { FunctionSummary, CheckedInput, Local, Method, Owner, Scope, Term, Typed } from './check/program.ts';
export { INPUT_TYPES } from './check/routines.ts';
export { checkAboutSelf, contextsOf, sectionExpressionsOf, type SectionExpression } from './check/sections.ts';
export { LineChecker } from './check/line-checker.ts';
export { CompilationUnit, type Environment } from './check/unit.ts';
export { timeAgo } from './debug/ago.ts';
export { enclosingBlocks, canRun } from './debug/enclosing-blocks.ts';
export { boundAt } from './debug/breakpoints.ts';
export { checkAs, checkLine } from './debug/console/lines.ts';
export { isByHand, linesOf } from './debug/replay-commands.ts';
export type { History } from './debug/history.ts';
export { ticksOf } from './debug/playback.ts';
export { snapshotAtStartOf, testRun } from './debug/tests.ts';
export { messageOf, SWITCHED_OFF } from './fault.ts';
export { FOLLOW_KEY } from './follow.ts';
export { drawersAmong, fieldsOfBehavior, isMadeOfEvents, namedFieldsOf, Setting } from './provider/behavior.ts';
export { PlayableGame } from './playable-game.ts';
export { providersIn, type BundleScript, type ProviderBundle } from './provider/bundle.ts';
export { isProvider } from './provider/provider.ts';
export { hasTarget } from './provider/instructions.ts';
export type { Member, RuleAction, RuleMatch } from './provider/rules.ts';
export { Vocabulary } from './provider/vocabulary.ts';
export { variableValues } from './reconcile.ts';
export { checkRuleList, ruleLabel } from './rules/check-list.ts';
export { exportForGodot } from './rules/godot-export.ts';
export { inspectRule } from './rules/inspect.ts';
export { propertySteps, spellingOf } from './rules/lowering.ts';
export { boundOf, choiceOf, constantOf } from './rules/members.ts';
export { parseRule } from './rules/parse.ts';
export { declaredRunners } from './rules/runners.ts';
export { CORE_SHAPES, shapeOfAction, shapeOfMatch } from './rules/shapes.ts';
export {
  matchesIn,
  variableIn,
  type Action,
  type DeclaredMatch,
  type GivenMember,
  type Match,
  type Nodes,
  type Reading,
  type RuleSyntax,
} from './rules/syntax.ts';
export { Runtime, runtimeOf, type RuntimeOptions } from './runtime.ts';
export { parseSnapshot, type SavedKind } from './snapshot/format.ts';
export { shared } from './values/size.ts';
export { BUILT_IN_FIELDS, variableField, type Field } from './world/fields.ts';
export { build, familyOf } from './world/hierarchy.ts';
export { fieldsOfKind, holdersOfBehavior, namesOfKind, type Prefab } from './world/kinds.ts';
