import type * as v from 'valibot';
import { ProjectError, type Diagnostic } from './diagnostic.ts';
import { isObject } from './dictionary.ts';
import type { Graph } from './graphs.ts';
import { describeJson, mismatches, refusal } from './mismatches.ts';
import { FORMAT_VERSION, type EventBehavior, type Project, type SheetFile, type Step } from './project.ts';
import { ruleListSchema, type RuleList } from './rules.ts';
import { behaviorSchema, graphSchema, projectSchemaWith, sheetFileSchema, stepsSchema } from './schema.ts';
import type { Section } from './sections.ts';

function versionProblem(value: unknown): Diagnostic | undefined {
  if (!isObject(value)) return refusal('', `Expected a Playsheet project, in { }, but found ${describeJson(value)}.`);
  const version = value.playsheet;
  if (version === FORMAT_VERSION) return undefined;
  if (version === undefined) {
    return refusal('', `This is not a Playsheet file: it lacks "playsheet": ${FORMAT_VERSION}.`);
  }
  if (typeof version === 'number' && Number.isInteger(version) && version > FORMAT_VERSION) {
    const advice = `This Playsheet reads format ${FORMAT_VERSION}; update it to open the file.`;
    return refusal('/playsheet', `This file is in the newer format ${version}. ${advice}`);
  }
  return refusal('/playsheet', `Expected the format version, ${FORMAT_VERSION}, but found ${describeJson(version)}.`);
}

function refuseIfAny(diagnostics: Diagnostic[]): void {
  if (diagnostics.length > 0) throw new ProjectError(diagnostics);
}

function assertVersioned(schema: v.GenericSchema, value: unknown): void {
  const problem = versionProblem(value);
  refuseIfAny(problem ? [problem] : mismatches(schema, value));
}

/** Throws a `ProjectError` unless the value has a project's shape. Its lines are left to the checker. */
export function assertProjectWith(sections: readonly Section[], value: unknown): asserts value is Project {
  assertVersioned(projectSchemaWith(sections), value);
}

export function assertSheetFile(value: unknown): asserts value is SheetFile {
  assertVersioned(sheetFileSchema, value);
}

export function assertBehavior(value: unknown): asserts value is EventBehavior {
  refuseIfAny(mismatches(behaviorSchema, value));
}

export function assertRuleList(value: unknown): asserts value is RuleList {
  refuseIfAny(mismatches(ruleListSchema, value));
}

export function assertGraph(value: unknown): asserts value is Graph {
  refuseIfAny(mismatches(graphSchema, value));
}

export function assertSteps(value: unknown): asserts value is Step[] {
  refuseIfAny(mismatches(stepsSchema, value));
}
