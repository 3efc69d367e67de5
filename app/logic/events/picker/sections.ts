import { parseLine } from '../../../../sheets/lines/parse.ts';
import type { Choice, NamesInScope } from '../forms/choices.ts';
import { productOfLine } from '../forms/read-line.ts';
import type { StepKind, Recipe } from '../forms/recipe.ts';
import { entriesNamedBy, entriesOfNode, type Entry } from './entries.ts';
import { searchEntries } from './search-entries.ts';

/** What the list is narrowed to: a node, a group of recipes, or nothing. */
export interface Target {
  readonly label: string;
  readonly node?: Choice;
  readonly group?: string;
}

export const EVERYTHING: Target = { label: 'Everything' };

export interface PickerContent {
  readonly recipes: readonly Recipe[];
  readonly nodes: readonly Choice[];
  readonly recent: readonly string[];
  readonly surroundings: NamesInScope;
}

export type Section = readonly [heading: string, entries: readonly Entry[]];

const MOST_FOUND = 40;
const MOST_RECENT_SHOWN = 5;
const HEADINGS: Record<StepKind, string> = {
  trigger: 'When something happens',
  condition: 'While something is so',
  once: 'While something is so',
  action: 'Actions',
  event: 'Always',
  loop: 'Loops',
  include: 'Other sheets',
};

export function targetsOf({ recipes, nodes }: PickerContent): Target[] {
  const groups = [...new Set(recipes.map(({ group }) => group))];
  return [
    EVERYTHING,
    ...nodes.map((node) => ({ label: node.label, node })),
    ...groups.map((group) => ({ label: group, group })),
  ];
}

/** A query that is a line already can go in as it is. */
function asWritten(query: string, { recipes, surroundings }: PickerContent): Entry[] {
  const text = query.trim();
  if (!/[(=<>]/.test(text) || !parseLine(text).ok) return [];
  const product = productOfLine(text, surroundings.environment);
  if (!recipes.some((recipe) => recipe.product === product)) return [];
  const recipe: Recipe = {
    id: '',
    product,
    title: 'Use it as written',
    help: 'Adds this line just as you typed it.',
    sentence: '{line}',
    icon: 'text-cursor-input',
    group: '',
    slots: [],
    compose: () => ({ step: text, places: [] }),
  };
  return [{ recipe, values: [], subject: text }];
}

export function sectionsOf(offer: PickerContent, target: Target, query: string): Section[] {
  const { recipes, nodes, recent, surroundings } = offer;
  const entries: Entry[] = target.node
    ? entriesOfNode(recipes, target.node, surroundings)
    : recipes.filter(({ group }) => (target.group ?? group) === group).map((recipe) => ({ recipe, values: [] }));

  if (query.trim() !== '') {
    const named = target.node ? [] : entriesNamedBy(query, recipes, nodes, surroundings);
    const found = [...asWritten(query, offer), ...searchEntries([...entries, ...named], query, recent)];
    return found.length > 0 ? [['Best matches', found.slice(0, MOST_FOUND)]] : [];
  }
  const latest = recent.flatMap((id) => entries.filter(({ recipe }) => recipe.id === id)).slice(0, MOST_RECENT_SHOWN);
  const isActions = recipes[0]?.product === 'action';
  const headingOf = ({ recipe }: Entry): string => (isActions ? recipe.group : HEADINGS[recipe.product]);
  const sections = [...new Set(entries.map(headingOf))].map((heading): Section => [
    heading,
    entries.filter((entry) => headingOf(entry) === heading),
  ]);
  return latest.length > 0 && target === EVERYTHING ? [['Recent', latest], ...sections] : sections;
}
