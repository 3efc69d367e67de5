/** Moves blocks of a sheet into a behavior or a type. */
import type { CheckedProject } from '../../../engine/index.ts';
import { Checker } from '../../../engine/internal.ts';
import { describeBlock } from '../../../sheets/block-names.ts';
import { isError } from '../../../sheets/diagnostic.ts';
import { entryOf, withEntry } from '../../../sheets/dictionary.ts';
import { blockAt } from '../../../sheets/edits/places.ts';
import { without } from '../../../sheets/edits/remove.ts';
import { eventsOf, pointerOfHolder, type Holder } from '../../../sheets/holders.ts';
import { parseLine } from '../../../sheets/lines/parse.ts';
import { printLine, printName } from '../../../sheets/lines/print.ts';
import { partsOf, PRECEDENCE, type Line } from '../../../sheets/lines/syntax.ts';
import { isWithin, toPointer, valueAt, withValueAt } from '../../../sheets/pointer.ts';
import type { Block, Project } from '../../../sheets/project.ts';
import { lineOf, spanOf, type Mention } from '../../../sheets/refactor/mention.ts';
import { rewritten, type Rewrite } from '../../../sheets/refactor/rewrite.ts';
import { topBlocksOf } from '../../../sheets/refactor/walk.ts';
import { withOwners } from '../../logic/events/forms/missing.ts';
import { bracketed } from '../../logic/events/forms/recipe.ts';
import { ownersOf } from '../../logic/mentions/line-mentions.ts';
import { meantBy, mentionAt } from '../../logic/search/names/uses.ts';
import { changeNodes, nodeAt } from '../nodes/places.ts';
import { isSameValue, namesIn, withoutOwnValue } from '../nodes/values.ts';
import { aboutSelf } from './about-self.ts';
import { addBehavior } from './edits.ts';

export type Moved = { project: Project } | { refusal: string };

/** Some top-level blocks of a sheet, as pointers from the sheet in reading order, and the name that is to become `self`. */
export interface Chosen {
  readonly sheet: string;
  readonly blocks: readonly string[];
  readonly subject: string;
}

function checkAgain(checked: CheckedProject, project: Project): CheckedProject {
  return project === checked.project ? checked : new Checker(checked.vocabulary).check(project);
}

const everyPartOf = (line: Line): Line[] => [line, ...partsOf(line).flatMap(everyPartOf)];

/** Turns `heal(Guard, 5)` into `Guard.heal(5)`, which is the only way to call a function of a behavior or a type. */
function withDot(project: Project, mention: Mention): Rewrite[] {
  const text = String(lineOf(project, mention));
  const parsed = parseLine(text.replace(/^(\s*)\/\//, '$1  '));
  const call = (parsed.ok ? everyPartOf(parsed.syntax) : []).find(
    (part) => part.kind === 'call' && !part.target && part.id.start === spanOf(mention)?.start,
  );
  const [first, second] = call?.kind === 'call' ? call.inputs : [];
  if (!call || !first || first.name) return [];
  const end = second
    ? first.value.end + (/^[\s)]*,\s*/.exec(text.slice(first.value.end))?.[0].length ?? 0)
    : call.end - 1;
  const head = `${bracketed(printLine(first.value), PRECEDENCE.postfix)}.${printName(mention.name)}(`;
  return [{ path: mention.path, part: { start: call.start, end }, text: head }];
}

function withDottedCalls(checked: CheckedProject, { sheet, blocks }: Chosen): Project {
  const rewrites = [...topBlocksOf(checked.project)].flatMap(({ block, path }) => {
    const pointer = toPointer(path);
    const isMoved =
      'function' in block && blocks.some((each) => isWithin(pointer, toPointer(['sheets', sheet]) + each));
    const declared = isMoved ? mentionAt(checked, { path: pointer }) : undefined;
    const calls = declared ? meantBy(checked, declared).filter(({ declares }) => !declares) : [];
    return calls.flatMap((mention) => withDot(checked.project, mention));
  });
  return rewrites.length > 0 ? rewritten(checked.project, rewrites) : checked.project;
}

/** `prepare` adds the behavior or the type to the project. A move that would change the events' meaning is refused. */
export function moveEvents(
  before: CheckedProject,
  chosen: Chosen,
  to: Holder,
  prepare: (project: Project) => Project,
): Moved {
  const { sheet: name, blocks, subject } = chosen;
  const checked = checkAgain(before, withDottedCalls(before, chosen));
  const sheet = entryOf(checked.project.sheets, name) ?? {};
  const moved: Block[] = [];
  for (const pointer of blocks) {
    const block = aboutSelf(checked, name, blockAt(sheet, pointer) ?? {}, subject);
    const place = describeBlock(checked.project, toPointer(['sheets', name]) + pointer) ?? 'a group or an include';
    if (!block)
      return { refusal: `Not all of ${place} is about one ${subject} at a time, so it cannot run once for each.` };
    moved.push(block);
  }
  const prepared = prepare(withValueAt(checked.project, ['sheets', name], without(sheet, blocks)));
  const project = withValueAt(prepared, [to.section, to.name, 'events'], [...eventsOf(prepared, to), ...moved]);
  const known = new Set(before.diagnostics.map(({ message }) => message));
  const fresh = checkAgain(before, project).diagnostics.find((each) => isError(each) && !known.has(each.message));
  return fresh ? { refusal: `That would cause an error: ${fresh.message}` } : { project };
}

/** Makes a behavior of some events, and gives it to the nodes that they were about. */
export function makeBehavior(checked: CheckedProject, chosen: Chosen, name: string): Moved {
  return moveEvents(checked, chosen, { section: 'behaviors', name }, (project) =>
    withOwners(addBehavior(project, name), chosen.subject, (node) => ({
      ...node,
      behaviors: withEntry(node.behaviors, name, {}),
    })),
  );
}

const placeOfOwner = ({ path }: Mention): string => toPointer(path.slice(0, -2));

/** The variables that nothing uses but a behavior, through `self`, and which can therefore be its settings. */
export function privateVariables(checked: CheckedProject, behavior: string, subject: string): Map<string, Mention[]> {
  const { project, symbols } = checked;
  const own = pointerOfHolder({ section: 'behaviors', name: behavior });
  const isOwnUse = (mention: Mention): boolean =>
    isWithin(toPointer(mention.path), own) &&
    /\bself\.$/.test(String(lineOf(project, mention)).slice(0, spanOf(mention)?.start));
  const isOwnValue = (mention: Mention): boolean =>
    mention.form === 'key' &&
    mention.path.at(-2) === 'variables' &&
    namesIn(project, nodeAt(project, placeOfOwner(mention)) ?? {}, 'behaviors').includes(behavior);
  const fields = symbols.kindsOf(subject).flatMap(({ variables }) => [...variables.values()]);
  return new Map(
    fields.flatMap(({ name, type }) => {
      const mentions = meantBy(checked, { kind: 'nodeVariables', name, ties: ownersOf(symbols, subject, name) });
      const isPrivate = mentions.some(isOwnUse) && mentions.every((each) => isOwnUse(each) || isOwnValue(each));
      return isPrivate && type !== 'node' && name !== 'enabled' ? [[name, mentions] as const] : [];
    }),
  );
}

/** Turns some of `privateVariables` into settings. The first value that is declared becomes the default. */
export function withVariablesAsSettings(
  project: Project,
  behavior: string,
  variables: ReadonlyMap<string, Mention[]>,
): Project {
  const rewrites = [...variables].flatMap(([name, mentions]) =>
    mentions.flatMap((mention): Rewrite[] => {
      const part = spanOf(mention);
      return part ? [{ path: mention.path, part, text: `${printName(behavior)}.${printName(name)}` }] : [];
    }),
  );
  let result = rewritten(project, rewrites);
  for (const [name, mentions] of variables) {
    const values = mentions.filter(({ form }) => form === 'key');
    const first = valueAt(project, values.find(({ declares }) => declares)?.path ?? []);
    result = withValueAt(result, ['behaviors', behavior, 'settings', name], first);
    for (const mention of values) {
      const value = valueAt(project, mention.path);
      result = changeNodes(result, [placeOfOwner(mention)], (node) => {
        const rest = withoutOwnValue(project, node, ['variables', name]);
        return mention.declares && isSameValue(value, first)
          ? rest
          : withValueAt(rest, ['behaviors', behavior, name], value);
      });
    }
  }
  return result;
}
