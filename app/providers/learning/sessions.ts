/** The trainings of this visit. They go on while other tabs are open, and what they find stays until it is kept or discarded. */
import { create } from 'zustand';
import type { FaultReport, Game } from '../../../engine/index.ts';
import { whyNotFit, withLearned } from '../../../providers/learning/agents/fit.ts';
import { brainNamed, brainsOf } from '../../../providers/learning/agents/section.ts';
import type { Learned } from '../../../providers/learning/learners/learned.ts';
import { USUAL_STEPS } from '../../../providers/learning/learners/options.ts';
import type { TrainingProgress } from '../../../providers/learning/training/training.ts';
import { printText } from '../../../sheets/lines/print.ts';
import type { Project } from '../../../sheets/project.ts';
import { useCustomProviders } from '../../core/document/custom-providers.ts';
import { getProject, useDocument, useProjectKey } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import { restartGame, useGame } from '../../core/game/running.ts';
import { useWatcher } from '../../core/game/watcher.ts';
import { editBrain } from './edits.ts';
import type { Report, Request } from './worker.ts';

export type CurvePoint = readonly [steps: number, reward: number];

export interface Session {
  readonly projectKey: string | undefined;
  readonly brain: string;
  readonly status: Report['status'] | 'starting' | 'stopping';
  /** It is there for as long as its training can go on. */
  readonly worker?: Worker;
  /** The document as it was when this run began. */
  readonly project: Project;
  readonly runs: number;
  /** The decisions of earlier runs, and those that this one is to add. */
  readonly stepsBefore: number;
  readonly planned: number;
  readonly progress?: TrainingProgress;
  readonly rewards: readonly CurvePoint[];
  readonly trials: readonly CurvePoint[];
  readonly best?: Learned;
  /** The last `best` that went into the project. */
  readonly kept?: Learned;
  readonly notes: readonly FaultReport[];
  readonly failure?: string;
}

const MOST_POINTS = 400;

const useSessions = create<{ all: readonly Session[] }>(() => ({ all: [] }));

const isOpen = ({ projectKey }: Session): boolean => projectKey === useProjectKey.getState().key;
const sessionOf = (brain: string): Session | undefined =>
  useSessions.getState().all.find((each) => isOpen(each) && each.brain === brain);

export const useSession = (brain: string): Session | undefined => useSessions(() => sessionOf(brain));

export const isBusy = (session: Session | undefined): boolean =>
  session !== undefined && session.status !== 'stopped' && session.status !== 'over';

export const hasNews = ({ best, kept }: Session): boolean => best !== undefined && best.data !== kept?.data;

function replace(old: Session | undefined, next: Session | undefined): void {
  useSessions.setState(({ all }) => ({ all: [...all.filter((each) => each !== old), ...(next ? [next] : [])] }));
}

const send = (worker: Worker | undefined, request: Request): void => worker?.postMessage(request);

let shown = new WeakMap<Game, Map<string, Learned>>();

/** Runs a line in the game beside the editor, so that time travel keeps it. Returns whether it could. */
function loadInGame(brain: string, learned: Learned | undefined): boolean {
  const { game } = useGame.getState();
  const { watcher } = useWatcher.getState();
  const playing = game && brainNamed(game.project, brain);
  if (!playing || !watcher || watcher.stop || (learned && whyNotFit(playing, learned))) return false;
  watcher.run(`loadBrain(${printText(brain)}, ${printText(learned ? JSON.stringify(learned) : '')})`);
  return true;
}

/** Lets the best so far play. A paused game is left alone, since its past may be being looked at. */
function showBest(): void {
  const { game, isPaused } = useGame.getState();
  if (!game || isPaused) return;
  const byBrain = shown.get(game) ?? new Map<string, Learned>();
  shown.set(game, byBrain);
  for (const session of useSessions.getState().all.filter(isOpen).filter(hasNews)) {
    const { brain, best } = session;
    if (best && byBrain.get(brain) !== best && loadInGame(brain, best)) byBrain.set(brain, best);
  }
}

function withPoint(points: readonly CurvePoint[], steps: number, reward: number | undefined): readonly CurvePoint[] {
  if (reward === undefined || points.at(-1)?.[0] === steps) return points;
  return [...(points.length < MOST_POINTS ? points : points.filter((_, place) => place % 2 === 0)), [steps, reward]];
}

function hear(worker: Worker, { status, scene, progress, best, notes = [], failure }: Report): void {
  const session = useSessions.getState().all.find((each) => each.worker === worker);
  if (!session) return;
  const { stepsBefore, rewards, trials } = session;
  if (status === 'over') worker.terminate();
  if (!session.progress && progress && isOpen(session) && useGame.getState().game?.scene !== scene) restartGame(scene);
  replace(session, {
    ...session,
    status: status === 'running' && session.status === 'stopping' ? 'stopping' : status,
    worker: status === 'over' ? undefined : worker,
    progress: progress ?? session.progress,
    rewards: withPoint(rewards, stepsBefore + (progress?.steps ?? 0), progress?.reward),
    trials: withPoint(trials, stepsBefore + (progress?.trial?.steps ?? 0), progress?.trial?.reward),
    best: best ?? session.best,
    notes,
    failure,
  });
  showBest();
}

/** Keeping changes only what was learned, after which the same training can go on. */
function isSameTask(one: Project, other: Project, brain: string): boolean {
  const taskOf = (project: Project): string =>
    JSON.stringify({ ...brainNamed(project, brain), learned: 0, earlier: 0 });
  const isSame = (key: string): boolean => key === 'brains' || Reflect.get(one, key) === Reflect.get(other, key);
  return Object.keys({ ...one, ...other }).every(isSame) && taskOf(one) === taskOf(other);
}

/** Goes on with a training that was stopped, or starts one from the best so far. */
export function train(name: string): void {
  const project = getProject();
  const [old, brain] = [sessionOf(name), brainNamed(project, name)];
  if (!brain || isBusy(old)) return;
  if (old?.worker && isSameTask(old.project, project, name)) {
    send(old.worker, 'go on');
    return replace(old, { ...old, status: 'running' });
  }
  old?.worker?.terminate();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<Report>) => hear(worker, data));
  worker.addEventListener('error', ({ message }) =>
    hear(worker, {
      status: 'over',
      failure: `The training could not run. ${message || 'Its script could not be loaded.'}`,
    }),
  );
  const session: Session = {
    projectKey: useProjectKey.getState().key,
    brain: name,
    status: 'starting',
    worker,
    project,
    runs: (old?.runs ?? 0) + 1,
    stepsBefore: (old?.stepsBefore ?? 0) + (old?.progress?.steps ?? 0),
    planned: brain.steps ?? USUAL_STEPS,
    rewards: old?.rewards ?? [],
    trials: old?.trials ?? [],
    best: old?.best,
    kept: old?.kept ?? brain.learned,
    notes: [],
  };
  replace(old, session);
  const start =
    old?.best && hasNews(old) ? withValueAt(project, ['brains', name], withLearned(brain, old.best)) : project;
  send(worker, {
    project: start,
    bundle: useCustomProviders.getState().bundle,
    brain: name,
    steps: session.planned,
    seed: String(session.runs),
  });
}

function stopSession(session: Session): void {
  send(session.worker, 'stop');
  replace(session, { ...session, status: 'stopping' });
}

export function stop(name: string): void {
  const session = sessionOf(name);
  if (session && isBusy(session)) stopSession(session);
}

export function keep(name: string): void {
  const session = sessionOf(name);
  const best = session?.best;
  if (!best) return;
  replace(session, { ...session, kept: best });
  editBrain('Keep what was learned', name, (brain) => withLearned(brain, best));
}

/** Drops a training that holds nothing which the project lacks. */
export function discardIfKept(name: string): void {
  const session = sessionOf(name);
  if (session && !hasNews(session) && !isBusy(session)) discard(name);
}

export function discard(name: string): void {
  const session = sessionOf(name);
  session?.worker?.terminate();
  replace(session, undefined);
  if (session && hasNews(session)) loadInGame(name, undefined);
}

/** A training follows a rename and an undone Keep, and stops if its brain or its project is gone. */
function followDocument(project: Project, before: Project): void {
  const added = brainsOf(project).filter(([name]) => !brainNamed(before, name));
  for (const session of useSessions.getState().all.filter(isOpen)) {
    const brain = brainNamed(project, session.brain);
    const [renamed] = !brain && brainNamed(before, session.brain) && added.length === 1 ? (added[0] ?? []) : [];
    if (renamed !== undefined) replace(session, { ...session, brain: renamed });
    else if (!brain && isBusy(session)) stopSession(session);
    else if (brain && brain.learned !== session.kept) replace(session, { ...session, kept: brain.learned });
  }
  // An edit of a brain may have made the game drop what it was shown.
  shown = new WeakMap();
}

useDocument.subscribe((now, before) => {
  if (now.opening === before.opening && now.project.brains !== before.project.brains)
    followDocument(now.project, before.project);
});
useProjectKey.subscribe(() =>
  useSessions
    .getState()
    .all.filter((each) => !isOpen(each) && isBusy(each))
    .forEach(stopSession),
);
// A new game gets its debugger a moment after it is made.
useGame.subscribe(() => setTimeout(showBest));
addEventListener('beforeunload', (event) => {
  if (useSessions.getState().all.some(hasNews)) event.preventDefault();
});
