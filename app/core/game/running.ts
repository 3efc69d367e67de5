import { create } from 'zustand';
import { createGame } from '../../../engine.ts';
import type { CheckedProject, Game } from '../../../engine/index.ts';
import { messageOf, SWITCHED_OFF } from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { Project, Scene } from '../../../sheets/project.ts';
import { getChecked, useChecker } from '../document/checked.ts';
import { useDocument } from '../document/store.ts';
import { shareUnchanged } from '../document/update.ts';
import { autoPauseAfterEdit, recallAutoPause, rememberAutoPause, type AutoPause } from './runaways.ts';

interface RunningState {
  /** A restart makes a new one. There is none until the project has checked without errors. */
  game: Game | undefined;
  /** The last document that checked, which is what the game runs. */
  logic: CheckedProject | undefined;
  faults: Game['faults'];
  isPaused: boolean;
  /** Set from when the editor pauses a runaway game until the user plays on or edits its event. */
  autoPause: AutoPause | undefined;
  /** Whether the next click on the game picks a node. */
  isPicking: boolean;
  showsOverlays: boolean;
  isMuted: boolean;
  /** Why the game could not be made or could not take an edit, although the project checked. */
  failure: string | undefined;
}

const NO_GAME = {
  game: undefined,
  logic: undefined,
  faults: [],
  isPaused: false,
  autoPause: undefined,
  failure: undefined,
};

/** The game beside the editor. */
export const useGame = create<RunningState>(() => ({
  ...NO_GAME,
  isPicking: false,
  showsOverlays: false,
  isMuted: false,
}));

/** Stays the same for as long as a scene's nodes are not edited. */
export const nodesVersionOf = (scene: Scene): object => scene.nodes ?? scene;

let writtenBack = new WeakSet<object>();

/**
 * Marks an edit of a scene as one that only copies the running game's state into it, so that neither it nor its undo
 * restarts the game.
 */
export function keepGameBetween(before: Scene, after: Scene): void {
  writtenBack.add(nodesVersionOf(before)).add(nodesVersionOf(after));
}

function attempt(change: () => Partial<RunningState>): void {
  try {
    useGame.setState({ ...change(), failure: undefined });
  } catch (error) {
    useGame.setState({ failure: messageOf(error) });
  }
}

/** Pauses the game for a reason, or with none only forgets the reason. */
export function setAutoPause(autoPause: AutoPause | undefined): void {
  const { logic, isPaused } = useGame.getState();
  if (logic) rememberAutoPause(logic.project, autoPause);
  useGame.setState({ autoPause, isPaused: isPaused || autoPause !== undefined });
}

function start(logic: CheckedProject, scene?: string): void {
  attempt(() => {
    const game = createGame(logic, {
      scene: scene !== undefined && entryOf(logic.project.scenes, scene) ? scene : undefined,
    });
    writtenBack = new WeakSet();
    game.subscribe('fault', () => useGame.setState({ faults: [...game.faults] }));
    game.subscribe('runaway', ({ message, path, isSwitchedOff }) => {
      // A line that was typed into the console has no path, and runs only once.
      if (path === '') return;
      setAutoPause({ path, reason: isSwitchedOff ? `${message} ${SWITCHED_OFF}` : message });
    });
    return { game, logic, faults: [...game.faults] };
  });
}

/** Starts again, in the start scene unless another is named. */
export function restartGame(scene?: string): void {
  const checked = getChecked();
  const logic = checked.ok ? checked : useGame.getState().logic;
  if (logic) start(logic, scene);
}

/** Placed nodes are made when a scene begins, so only beginning it again can show a change to them. */
function needsRestart(scene: string | undefined, before: Project, after: Project): boolean {
  if (scene === undefined) return false;
  const [old, edited] = [entryOf(before.scenes, scene), entryOf(after.scenes, scene)];
  if ([old, edited].every((each) => each && writtenBack.has(nodesVersionOf(each)))) return false;
  return !edited || shareUnchanged(old?.nodes, edited.nodes) !== old?.nodes;
}

/** Every edit of a game with more nodes than this would take seconds, so one that ran away that far starts again. */
const MOST_NODES_TO_RELOAD = 20_000;

function takeDocument(): void {
  const checked = getChecked();
  const { game, logic, autoPause } = useGame.getState();
  if (!checked.ok || checked === logic) return;
  if (!game || !logic) {
    const left = recallAutoPause(checked.project);
    if (left) useGame.setState({ autoPause: left, isPaused: true });
    return start(checked);
  }
  if (autoPause) {
    const followed = autoPauseAfterEdit(autoPause, logic.project, checked.project);
    rememberAutoPause(logic.project, undefined);
    rememberAutoPause(checked.project, followed);
    useGame.setState({ autoPause: followed });
  }
  if ((autoPause && game.nodeCount > MOST_NODES_TO_RELOAD) || needsRestart(game.scene, logic.project, checked.project))
    return start(checked, game.scene);
  attempt(() => {
    game.reload(checked, { followEdits: true });
    return { logic: checked, faults: [...game.faults] };
  });
}

/** Hands each new document to the game, once for all the edits of one event. */
export function followDocument(): void {
  useGame.subscribe(({ game }, { game: old }) => {
    // The player and the debugger have to let go of it first.
    if (old && old !== game) setTimeout(() => old.dispose());
  });
  useChecker.subscribe(() => queueMicrotask(takeDocument));
  useDocument.subscribe((now, before) => {
    if (now.opening !== before.opening) useGame.setState(NO_GAME);
    if (now.project !== before.project || now.opening !== before.opening) queueMicrotask(takeDocument);
  });
}
