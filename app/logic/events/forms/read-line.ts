import {
  arrange,
  methodsNamed,
  uncommented,
  type Environment,
  type FunctionSummary,
  type LineNotes,
  type Reference,
} from '../../../../engine/internal.ts';
import { parseLine } from '../../../../sheets/lines/parse.ts';
import { printLine } from '../../../../sheets/lines/print.ts';
import { isComparison, isSwitchedOff, switchedOn, type Call, type Line } from '../../../../sheets/lines/syntax.ts';
import { testOfAny } from '../sentences/writer.ts';
import { functionRecipe, instructionRecipe, isTest, productOf } from './call-recipes.ts';
import { assignmentRecipe, COMPARE, EITHER, IS_TRUE, LET, RETURN } from './language-recipes.ts';
import { methodRecipe } from './owner-recipes.ts';
import type { Draft, Recipe } from './recipe.ts';

export type LineProduct = 'trigger' | 'condition' | 'action';

/** What a line must be, going by its words alone, as when it is pasted. */
export function productOfLine(text: string, environment: Environment): LineProduct {
  const { vocabulary, functions } = environment;
  const parsed = parseLine(switchedOn(text));
  if (!parsed.ok) return 'action';
  const { syntax } = parsed;
  if (syntax.kind === 'assignment' || syntax.kind === 'let' || syntax.kind === 'return') return 'action';
  if (syntax.kind !== 'call') return 'condition';
  const summary = (syntax.target && methodsNamed(environment, syntax.id.name)[0]) ?? functions.get(syntax.id.name);
  if (summary) return isTest(summary) ? 'condition' : 'action';
  const [product] = vocabulary.named(syntax.id.name).flatMap((instruction) => productOf(instruction) ?? []);
  return product === 'trigger' || product === 'condition' ? product : 'action';
}

function draftOfCall(call: Call, notes: LineNotes, { vocabulary }: Environment): Draft | undefined {
  const use = notes.uses.find(({ span }) => span.start === call.id.start);
  if (!use) return undefined;
  const product = notes.role === 'action' ? 'action' : 'condition';
  const ofFunction = ({ owner, ...summary }: FunctionSummary): Recipe =>
    owner ? methodRecipe({ ...summary, owner }, product) : functionRecipe(summary, product);
  const recipe = 'function' in use ? ofFunction(use.function) : instructionRecipe(use.instruction, vocabulary);
  if (!recipe) return undefined;
  const { given, problem } = arrange(call, recipe.slots);
  const textAt = (slot: number): string[] =>
    given.flatMap(({ place, value }) => (place === slot ? printLine(value) : []));
  return problem ? undefined : { recipe, values: recipe.slots.map((_, slot) => textAt(slot).join(', ')) };
}

function draftOf(line: Line, notes: LineNotes, environment: Environment): Draft | undefined {
  switch (line.kind) {
    case 'assignment':
      return { recipe: assignmentRecipe(line.operator), values: [printLine(line.place), printLine(line.value)] };
    case 'let':
      return { recipe: LET, values: [printLine(line.name), printLine(line.value)] };
    case 'return':
      return { recipe: RETURN, values: [line.value ? printLine(line.value) : ''] };
    case 'call':
      return draftOfCall(line, notes, environment);
    default:
  }
  if (notes.role !== 'condition') return undefined;
  if (line.kind === 'unary' && line.operator === 'not') {
    const test = testOfAny(line.operand, notes);
    // The form can turn it back into "none" only if that test brings in its own name, and no other.
    const isNew = ({ kind, name }: Reference) => kind === 'nodes' && !notes.scope.some((local) => local.name === name);
    const names = new Set(notes.references.filter(isNew).map(({ name }) => name));
    const isForNone = test?.target?.kind === 'name' && names.size === 1 && names.has(test.target.name);
    const draft = draftOf(isForNone ? test : line.operand, notes, environment);
    return draft && !draft.isInverted ? { ...draft, isInverted: true, isForNone } : undefined;
  }
  if (line.kind !== 'binary') return { recipe: IS_TRUE, values: [printLine(line)] };
  const [left, right] = [printLine(line.left), printLine(line.right)];
  if (isComparison(line.operator)) return { recipe: COMPARE, values: [left, line.operator, right] };
  return line.operator === 'or' ? { recipe: EITHER, values: [left, right] } : undefined;
}

/** The form of a line, filled in. A line that has none can only be typed. */
export function draftOfLine(text: string, notes: LineNotes | undefined, environment: Environment): Draft | undefined {
  const parsed = parseLine(isSwitchedOff(text) ? uncommented(text) : text);
  return parsed.ok && notes ? draftOf(parsed.syntax, notes, environment) : undefined;
}
