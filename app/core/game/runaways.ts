/** Notices a game that would freeze the editor, and remembers it, so that the project does not freeze it again when it opens. */
import * as v from 'valibot';
import type { Game } from '../../../engine/index.ts';
import { runtimeOf } from '../../../engine/internal.ts';
import { followPlace } from '../../../sheets/edits/follow-place.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { preferences } from '../../ui/preferences.ts';

/** Why the editor has paused the game by itself. */
export interface AutoPause {
  readonly reason: string;
  /** A JSON pointer to the event at fault, in the project that the game runs. It is empty if no event stands out. */
  readonly path: string;
}

const SLOW_FRAME_MS = 1000;
/** One slow frame may be a level that is being generated. */
const SLOW_FRAMES_IN_A_ROW = 2;
/** An event that takes fewer steps and visits than this in a tick is not what makes a game slow. */
const LEAST_WORK_TO_BLAME = 1000;

/** Returns a function that takes each frame's time in milliseconds, and gives a reason to pause once they are too slow. */
export function slowFrameDetector(game: Game): (milliseconds: number) => AutoPause | undefined {
  let inARow = 0;
  return (milliseconds) => {
    inARow = milliseconds > SLOW_FRAME_MS ? inARow + 1 : 0;
    if (inARow < SLOW_FRAMES_IN_A_ROW) return undefined;
    inARow = 0;
    const { busiest, busiestWork } = runtimeOf(game).machine;
    const path = busiest && busiestWork >= LEAST_WORK_TO_BLAME ? busiest.path : '';
    const nodes = game.nodeCount.toLocaleString('en');
    return {
      path,
      reason: `Its frames take over a second each. It has ${nodes} ${game.nodeCount === 1 ? 'node' : 'nodes'}.`,
    };
  };
}

const STORAGE_KEY = 'autoPauses';
const MOST_REMEMBERED = 20;
const storedSchema = v.array(
  v.object({ project: v.string(), lines: v.string(), reason: v.string(), path: v.string() }),
);
type Stored = v.InferOutput<typeof storedSchema>;

function readStored(): Stored {
  try {
    return v.parse(storedSchema, JSON.parse(preferences.getItem(STORAGE_KEY) ?? '[]'));
  } catch {
    return [];
  }
}

function textsIn(part: unknown): string[] {
  if (typeof part === 'string' || typeof part === 'number' || part === true) return [String(part)];
  return typeof part === 'object' && part !== null ? Object.values(part).flatMap(textsIn) : [];
}

/** The lines of an event in a fixed order, since saving a project may reorder its fields. */
function linesAt(project: Project, path: string): string {
  return path === ''
    ? ''
    : textsIn(valueAt(project, fromPointer(path)))
        .toSorted()
        .join('\n');
}

/** A project is known again by its name and by the lines of the event, so one whose event was mended opens playing. */
function isFor(project: Project, stored: Stored[number]): boolean {
  return stored.project === (project.name ?? '') && stored.lines === linesAt(project, stored.path);
}

export function recallAutoPause(project: Project): AutoPause | undefined {
  const stored = readStored().findLast((each) => isFor(project, each));
  return stored && { reason: stored.reason, path: stored.path };
}

/** Replaces what is remembered of a project. Without a `pause`, the project will open playing. */
export function rememberAutoPause(project: Project, pause: AutoPause | undefined): void {
  const stored = readStored().filter((each) => !isFor(project, each));
  if (pause) stored.push({ ...pause, project: project.name ?? '', lines: linesAt(project, pause.path) });
  preferences.setItem(STORAGE_KEY, JSON.stringify(stored.slice(-MOST_REMEMBERED)));
}

/** The same pause after an edit, which may have moved its event. There is none if the edit changed the event. */
export function autoPauseAfterEdit(pause: AutoPause, before: Project, after: Project): AutoPause | undefined {
  const path = pause.path && followPlace(before, after, pause.path);
  return path !== undefined && linesAt(before, pause.path) === linesAt(after, path) ? { ...pause, path } : undefined;
}
