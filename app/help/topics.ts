/** Finds the manual's place for a panel, a behavior or a line. */
import type { Behavior, CheckedProject, Instruction, Provider } from '../../engine/index.ts';
import { hasTarget, isMadeOfEvents } from '../../engine/internal.ts';
import { entryOf, isArray, isObject } from '../../sheets/dictionary.ts';
import { switchedOn } from '../../sheets/lines/syntax.ts';
import { tokenize } from '../../sheets/lines/tokens.ts';
import { fromPointer, valueAt } from '../../sheets/pointer.ts';
import { READY_MADE } from '../../sheets/ready-made/index.ts';
import { titleFrom } from '../../sheets/title.ts';
import type { HelpTopic } from '../core/shell/help.tsx';
import { chapterAt, CHAPTERS, PAGES, type Chapter } from './manual.ts';
import { BEHAVIORS, LANGUAGE, PANELS, PROVIDERS, REFERENCE } from './places.ts';

/** What the help shows: the declarations that were asked about, and beneath them a chapter, or else the contents. */
export interface Answer {
  readonly chapter: Chapter | undefined;
  readonly instructions?: readonly Instruction[];
  readonly behavior?: Behavior;
}

const GUIDE = CHAPTERS.filter(({ page }) => page.name !== REFERENCE && page.name !== 'README');

const keyOf = (name: string) =>
  titleFrom(name)
    .toLowerCase()
    .replace(/^the /, '')
    .replaceAll(/s\b|[^a-z\d]/g, '');

/** The page of that name, or else the highest heading. */
function chapterNamed(names: readonly string[], among = GUIDE): Chapter | undefined {
  const keys = names.map(keyOf);
  const page = PAGES.find(
    ({ name, chapters }) => keys.includes(keyOf(name)) && chapters.some((each) => among.includes(each)),
  );
  const headed = among.filter(({ title }) => keys.includes(keyOf(title)));
  return page?.chapters[0] ?? headed.toSorted((one, other) => one.depth - other.depth)[0];
}

/** How often a chapter has a name in code. */
function mentionsIn({ text }: Chapter, id: string): number {
  if (!text.includes(id)) return 0;
  const code = text.match(/```[^]*?```|`[^`\n]+`/g)?.join(' ') ?? '';
  return code.split(/[^\p{L}\p{N}_]+/u).filter((word) => word === id).length;
}

function mostMentions(among: readonly Chapter[], ids: readonly string[]): Chapter | undefined {
  const counted = among.map((chapter) => ({ chapter, count: ids.filter((id) => mentionsIn(chapter, id) > 0).length }));
  return counted.filter(({ count }) => count > 0).toSorted((one, other) => other.count - one.count)[0]?.chapter;
}

export function chapterOfPanel(name: string): Chapter | undefined {
  const bare = name.replace(/ tab$/, '');
  const place = entryOf(PANELS, name) ?? entryOf(PANELS, bare);
  return place === undefined ? chapterNamed([bare]) : chapterAt(place);
}

/** Nothing for a provider of the user's own, or one that no page speaks of. */
export function chapterOfProvider({ id, title, instructions = [], behaviors = [] }: Provider): Chapter | undefined {
  const place = entryOf(PROVIDERS, id);
  if (place !== undefined) return chapterAt(place);
  // A name of one word may stand in any page by chance.
  const telling = [...instructions, ...behaviors].flatMap((each) => (/[A-Z]/.test(each.id) ? each.id : []));
  return chapterNamed([id, title]) ?? mostMentions(GUIDE, telling) ?? referenceOf(title);
}

function referenceOf(title: string): Chapter | undefined {
  return CHAPTERS.find((chapter) => chapter.page.name === REFERENCE && chapter.title === title);
}

/** Where the reference lists a provider's lines, or a behavior's settings. */
export function chapterInReference(provider: Provider | undefined, behavior?: Behavior): Chapter | undefined {
  return (behavior && referenceOf(`The behavior ${behavior.id}`)) ?? (provider && referenceOf(provider.title));
}

/** The part of its provider's page that has its title or names it, starting from the provider's own heading. */
export function chapterOfDeclaration(
  provider: Provider | undefined,
  declaration: Instruction | Behavior,
): Chapter | undefined {
  const { id, title } = declaration;
  const place = 'role' in declaration ? undefined : entryOf(BEHAVIORS, id);
  const home = place === undefined ? provider && chapterOfProvider(provider) : chapterAt(place);
  if (!home || place !== undefined) return home ?? chapterAt(LANGUAGE.ownProvider);
  const { chapters } = home.page;
  // A page's introduction has samples that only use a line, so it comes last.
  const start = Math.max(1, chapters.indexOf(home));
  const inTurn = [...chapters.slice(start), ...chapters.slice(0, start)];
  const headed = inTurn.find((chapter) => keyOf(chapter.title) === keyOf(title));
  const naming = headed ?? inTurn.find((chapter) => mentionsIn(chapter, id) > 0);
  // A line that its provider's page passes over is still in the reference.
  return naming ?? ('role' in declaration ? chapterInReference(provider) : undefined) ?? home;
}

/** The providers' lines that a text calls, in the order in which they are written. */
export function instructionsIn(
  { vocabulary, symbols }: CheckedProject,
  line: string,
  isTrigger: boolean,
): Instruction[] {
  const tokens = tokenize(switchedOn(line));
  const found = tokens.flatMap(({ kind, value }, at) => {
    const [isCall, isTargeted] = [tokens[at + 1]?.value === '(', tokens[at - 1]?.value === '.'];
    if (kind !== 'name' || (!isCall && (!isTargeted || symbols.fieldOf(undefined, value).fields.length > 0))) return [];
    const fitting = vocabulary
      .named(value)
      .filter((each) => hasTarget(each) === isTargeted && (each.role === 'property') !== isCall);
    return fitting.find(({ role }) => (role === 'trigger') === isTrigger) ?? fitting[0] ?? [];
  });
  return [...new Set(found)];
}

/** A part of a rule as a line that calls the same things. */
function lineOfRulePart(json: unknown): string {
  if (!isArray(json)) return '';
  const [id, first, second] = json;
  if (id === 'NOT') return lineOfRulePart(first);
  if (id === 'Do' || id === 'Expression') return String(first);
  const method = [second, first].find((each) => typeof each === 'string' && /^\w+$/.test(each));
  return id === 'CallMethod' && typeof method === 'string' ? `self.${method}()` : '';
}

function placeOfForm(path: readonly string[], value: unknown): string {
  if (path[0] === 'rules')
    return path[4] === undefined ? LANGUAGE.rule : path[4] === 'if' ? LANGUAGE.match : LANGUAGE.ruleAction;
  if (!isObject(value)) return typeof value === 'string' ? LANGUAGE.line : LANGUAGE.block;
  if (path[0] === 'graphs') return LANGUAGE.graph;
  return 'function' in value ? LANGUAGE.function : 'on' in value || 'if' in value ? LANGUAGE.event : LANGUAGE.block;
}

function answerForLine(checked: CheckedProject, pointer: string): Answer {
  const path = fromPointer(pointer);
  const value = valueAt(checked.project, path);
  const line = typeof value === 'string' ? value : path[0] === 'rules' ? lineOfRulePart(value) : '';
  const instructions = instructionsIn(checked, line, path.at(-1) === 'on');
  const [first] = instructions;
  const chapter = first
    ? chapterOfDeclaration(checked.vocabulary.providerOf(first), first)
    : chapterAt(placeOfForm(path, value));
  return { chapter, instructions };
}

export function answerFor(checked: CheckedProject, topic: HelpTopic): Answer {
  if ('address' in topic) return { chapter: chapterAt(topic.address) };
  if ('panel' in topic) return { chapter: chapterOfPanel(topic.panel) ?? chapterOfPanel('editor') };
  if ('line' in topic) return answerForLine(checked, topic.line);
  const behavior = checked.vocabulary.behaviors.get(topic.behavior);
  if (behavior && !isMadeOfEvents(behavior))
    return { behavior, chapter: chapterOfDeclaration(checked.vocabulary.providerOf(behavior), behavior) };
  return {
    behavior,
    chapter: chapterAt(entryOf(READY_MADE, topic.behavior) ? LANGUAGE.readyMade : LANGUAGE.ownBehavior),
  };
}
