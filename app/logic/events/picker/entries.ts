/** What the picker offers. */
import type { Environment } from '../../../../engine/internal.ts';
import { fold, wordsOf } from '../../../core/commands/search.ts';
import { BLOCK_RECIPES } from '../forms/block-recipes.ts';
import { functionRecipe, instructionRecipe, isTest } from '../forms/call-recipes.ts';
import { variableChoices, type Choice, type NamesInScope } from '../forms/choices.ts';
import { LINE_RECIPES } from '../forms/language-recipes.ts';
import { PROPERTY_RECIPES, setterRecipe } from '../forms/property-recipes.ts';
import { titleOf, type Draft, type StepKind, type Recipe } from '../forms/recipe.ts';
import { piecesOf } from '../sentences/template.ts';

export interface Entry extends Draft {
  /** The node or variable that fills the first field of the entry's form. */
  readonly subject?: string;
}

/** Triggers come first, since most events start with one. */
export function recipesFor(
  { vocabulary, functions }: Environment,
  products: readonly StepKind[],
  own: readonly Recipe[] = [],
): Recipe[] {
  const all = [
    ...LINE_RECIPES,
    ...own,
    ...PROPERTY_RECIPES,
    ...[...functions.values()].map((summary) => functionRecipe(summary, isTest(summary) ? 'condition' : 'action')),
    ...vocabulary.instructions.flatMap((instruction) =>
      [instructionRecipe(instruction, vocabulary) ?? [], setterRecipe(instruction, vocabulary) ?? []].flat(),
    ),
    ...BLOCK_RECIPES,
  ];
  return products.flatMap((product) => all.filter((recipe) => recipe.product === product));
}

function suits({ slots: [first] }: Recipe, { holds }: Choice): boolean {
  if (first?.form !== 'variable' && first?.form !== 'operand') return false;
  return first.type === 'any' || first.type === holds?.type;
}

/** All that applies to a node. Its variables and properties come first, since any node has them and they are used most. */
export function entriesOfNode(recipes: readonly Recipe[], node: Choice, surroundings: NamesInScope): Entry[] {
  const { symbols } = surroundings.environment;
  const { types } = symbols;
  const local = surroundings.scope.find(({ name }) => name === node.label);
  const set = local ? local.set : node.label;
  const variables = variableChoices(surroundings, node.value);
  return recipes.flatMap((recipe) => {
    const [first] = recipe.slots;
    const wanted = first?.form === 'target' ? first.set : undefined;
    if (wanted !== undefined && set !== undefined && !symbols.sharesInstances(set, wanted)) return [];
    if (first?.type === 'node' && (first.form !== 'newNode' || types.has(node.label)))
      return [{ recipe, values: [node.value], subject: node.label }];
    const variable = variables.find((choice) => suits(recipe, choice));
    return variable ? [{ recipe, values: [variable.value], subject: `${node.label}’s …` }] : [];
  });
}

function entriesOfVariable(recipes: readonly Recipe[], variable: Choice, subject: string): Entry[] {
  return recipes
    .filter((recipe) => suits(recipe, variable))
    .map((recipe) => ({ recipe, values: [variable.value], subject }));
}

/** The entry's sentence with its slots as words, such as "Destroy Enemy" or "Wait ‹seconds›". */
export function outlineOf({ recipe, subject }: Entry): string {
  const pieces = piecesOf(recipe.sentence, () => false).map((piece) => {
    if ('words' in piece) return piece.words;
    const slot = recipe.slots.find(({ name }) => name === piece.slot);
    if (subject !== undefined && slot === recipe.slots[0]) return subject;
    return `‹${slot ? titleOf({ ...slot, title: undefined }).toLowerCase() : piece.slot}›`;
  });
  return pieces.join('');
}

const MOST_SUBJECTS = 4;

/** Entries for the nodes and variables that a query names, as "destroy enemy" and "add score" do. */
export function entriesNamedBy(
  query: string,
  recipes: readonly Recipe[],
  nodes: readonly Choice[],
  surroundings: NamesInScope,
): Entry[] {
  const words = fold(query)
    .split(/[\s.]+/)
    .filter((word) => word.length > 1 || word === 'x' || word === 'y');
  const named = (choices: readonly Choice[]): Choice[] => {
    const exact = choices.filter(({ label }) => words.includes(fold(label).split('.').at(-1) ?? ''));
    const begun = choices.filter(({ label }) => words.some((word) => fold(label).startsWith(word)));
    const inPlural = choices.filter(({ label }) => wordsOf(query).includes(wordsOf(label).join(' ')));
    return [...new Set([...exact, ...inPlural, ...begun])].slice(0, MOST_SUBJECTS);
  };
  return [
    ...named(variableChoices(surroundings, '')).flatMap((variable) =>
      entriesOfVariable(recipes, variable, variable.label),
    ),
    ...named(nodes).flatMap((node) => [
      ...named(variableChoices(surroundings, node.value)).flatMap((variable) =>
        entriesOfVariable(recipes, variable, `${node.label} ${variable.label}`),
      ),
      ...entriesOfNode(recipes, node, surroundings),
    ]),
  ];
}
