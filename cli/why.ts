/** `run --why`: finds the event and the nodes that a user means, and words the answers. */
import { basename } from 'node:path';
import { debug } from '../engine/debug/index.ts';
import { noSuchEntry } from '../engine/internal.ts';
import type { Game, NodeHandle } from '../index.ts';
import { describeBlock, numberedBlocksOf } from '../sheets/block-names.ts';
import { entriesOf, entryOf, namesOf } from '../sheets/dictionary.ts';
import { blocksOf } from '../sheets/graphs.ts';
import { fromPointer, isWithin, toPointer, valueAt } from '../sheets/pointer.ts';
import type { Project } from '../sheets/project.ts';
import { didYouMean } from '../sheets/suggest.ts';
import { EXIT, Failure } from './failure.ts';
import type { ProjectFile } from './project-file.ts';
import { onOneLine } from './report.ts';
import { holdersOf, type Holder } from '../sheets/holders.ts';

const FORMS = 'Name an event by its number (7 or Main:7), a line of the file (line:42) or a JSON pointer.';
const MOST_NODES = 10;

const misuse = (message: string): Failure => new Failure(EXIT.wrongUsage, onOneLine(message));

/** Events are listed in reading order, so the last one that contains a place is the innermost. */
function allBlocksOf(project: Project): string[] {
  return [
    ...holdersOf(project).flatMap((holder) => numberedBlocksOf(project, holder)),
    ...entriesOf(project.graphs).flatMap(([name, graph]) =>
      blocksOf(graph).map(({ at }) => toPointer(['graphs', name]) + at),
    ),
  ];
}

/** Of a sheet, a behavior and a type that share a name, the first counts. */
function holderNamed(project: Project, name: string): Holder | undefined {
  return holdersOf(project).find((holder) => holder.name === name);
}

function byNumber(project: Project, sheet: string, number: number): string {
  const holder = holderNamed(project, sheet);
  if (!holder) throw misuse(noSuchEntry('sheets', sheet, namesOf(project.sheets)));
  const blocks = numberedBlocksOf(project, holder);
  const block = blocks[number - 1];
  if (block === undefined)
    throw misuse(`The ${holder.section.slice(0, -1)} "${sheet}" has no event ${number}: it has ${blocks.length}.`);
  return block;
}

function byLine(file: ProjectFile, line: number, column: number | undefined): string {
  const onLine = allBlocksOf(file.project)
    .map((path) => ({ path, ...file.extentOf({ path }) }))
    .filter(({ start, end }) => start.line <= line && line <= end.line);
  const found =
    column === undefined
      ? (onLine.find(({ start }) => start.line === line) ?? onLine.at(-1))
      : onLine.findLast(
          ({ start, end }) => (start.line < line || start.column <= column) && (line < end.line || column < end.column),
        );
  if (!found) throw misuse(`There is no event at line ${line} of ${file.name}.`);
  return found.path;
}

function byPointer(project: Project, pointer: string): string {
  const block = allBlocksOf(project).findLast((each) => isWithin(pointer, each));
  if (block === undefined || valueAt(project, fromPointer(pointer)) === undefined)
    throw misuse(`There is no event at ${pointer}.`);
  return block;
}

/** Gives the JSON pointer of the event that the user means. A bare number refers to the sheet of the scene that the game starts in. */
export function findEvent(file: ProjectFile, scene: string | undefined, words: string): string {
  const { project } = file;
  if (/^\d+$/.test(words)) {
    if (scene === undefined) throw misuse(`${file.name} has no scene, so it runs no events.`);
    return byNumber(project, entryOf(project.scenes, scene)?.sheet ?? scene, Number(words));
  }
  const [, sheet, number] = /^(.*):(\d+)$/s.exec(words) ?? [];
  if (sheet !== undefined && holderNamed(project, sheet)) return byNumber(project, sheet, Number(number));
  const [, where = '', line, column] = /^(.*?):(\d+)(?::(\d+))?$/s.exec(words) ?? [];
  if (where === 'line' || basename(where) === basename(file.name))
    return byLine(file, Number(line), column === undefined ? undefined : Number(column));
  if (words.startsWith('/')) return byPointer(project, words);
  if (sheet !== undefined) return byNumber(project, sheet, Number(number));
  throw misuse(`Cannot tell which event "${words}" is. ${FORMS}`);
}

/** The id in `12`, `#12` or `Guard #12`, which is how answers name a node. */
function idIn(node: string): number | undefined {
  const digits = /^(?:.*#)?(\d+)$/s.exec(node)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function requireNodeName({ checked }: ProjectFile, node: string): void {
  const { names } = checked.symbols;
  if (idIn(node) === undefined && !names.has(node))
    throw misuse(`There is no node, type or group "${node}".${didYouMean(node, names.keys())}`);
}

/** Takes a new game through the ticks and the answers that the first one had. */
export type Replay = (game: Game) => void;

export interface Inquiry {
  readonly file: ProjectFile;
  readonly events: readonly string[];
  readonly node: string | undefined;
  /** The game as it ended, and a way to begin it again. */
  readonly ended: Game;
  readonly start: () => Game;
  readonly replay: Replay;
}

/** Plays the game again with the debugger, once for each node, since only the focused node is sure to be explained. */
function answersFor({ file, events, start, replay }: Inquiry, node?: NodeHandle): string[] {
  const game = start();
  const watcher = debug(game, { history: { ticks: 0 } });
  watcher.focus = node?.id;
  replay(game);
  const about = node ? `, for ${node.name ?? node.type ?? 'node'} #${node.id}` : '';
  const answers = events.map((event) => {
    const { path, message } = watcher.why(event, node?.id);
    return `${file.placeOf({ path })}: ${onOneLine(`${describeBlock(file.project, event)}${about}: ${message}`)}`;
  });
  game.dispose();
  return answers;
}

/** A line for each event, and for each node. It begins with the place of the cause. */
export function answersTo(inquiry: Inquiry): string[] {
  const { file, events, node, ended } = inquiry;
  if (events.length === 0) return [];
  if (node === undefined) return answersFor(inquiry);
  const id = idIn(node);
  const nodes = id === undefined ? ended.nodes(node) : ended.nodes().filter((each) => each.id === id);
  if (nodes.length === 0)
    return [`${file.name}: There is no ${id === undefined ? onOneLine(node) : `node #${id}`} at tick ${ended.tick}.`];
  const more = nodes.length - MOST_NODES;
  return [
    ...nodes.slice(0, MOST_NODES).flatMap((each) => answersFor(inquiry, each)),
    ...(more > 0 ? [`…and ${more} more. Ask about one by its id.`] : []),
  ];
}
