/** It stands apart from the player, so that an exported page carries no code for fetching files unless it has some. */
import { filesOf } from '../../sheets/assets/places.ts';
import { screenOf, type Project } from '../../sheets/project.ts';
import { messageOf } from '../fault.ts';
import type { PlayableGame } from '../playable-game.ts';
import { loadAssets } from './load-assets.ts';
import { Player, type Loader, type MountOptions } from './player.ts';

/** These are shares of the canvas's width. */
const BAR_WIDTH = 0.4;
const BAR_HEIGHT = 0.01;
const TEXT_SIZE = 0.022;
const MOST_LINES = 8;

/** Covers the canvas with a loading bar, or with what went wrong. */
function paintLoading(canvas: HTMLCanvasElement, project: Project, state: number | string): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const { width, height } = canvas;
  const box = (color: string, ...place: [number, number, number, number]): void => {
    context.fillStyle = color;
    context.fillRect(...place);
  };
  context.save();
  context.resetTransform();
  box(screenOf(project).background, 0, 0, width, height);
  box('#000000b0', 0, 0, width, height);
  if (typeof state === 'number') {
    const [left, top] = [(width * (1 - BAR_WIDTH)) / 2, (height - width * BAR_HEIGHT) / 2];
    box('#ffffff40', left, top, width * BAR_WIDTH, width * BAR_HEIGHT);
    box('#ffffff', left, top, width * BAR_WIDTH * state, width * BAR_HEIGHT);
  } else {
    const size = width * TEXT_SIZE;
    const lines = state.replaceAll(': ', ':\n').split('\n').slice(0, MOST_LINES);
    Object.assign(context, { fillStyle: '#ffffff', font: `${size}px sans-serif`, textAlign: 'center' });
    for (const [place, line] of lines.entries())
      context.fillText(line, width / 2, height / 2 + (place - lines.length / 2) * size * 1.5, width * 0.95);
  }
  context.restore();
}

function canReload(game: PlayableGame): game is PlayableGame & { reload(project: Project): void } {
  return 'reload' in game;
}

function loaderOf(canvas: HTMLCanvasElement, game: PlayableGame, { assets }: MountOptions): Loader | undefined {
  const { project } = game;
  if (assets === false || !canReload(game) || filesOf(project).length === 0) return undefined;
  return async (signal) => {
    const show = (state: number | string): void => {
      if (!signal.aborted) paintLoading(canvas, project, state);
    };
    show(0);
    try {
      const loaded = await loadAssets(project, { from: assets, onProgress: show, signal });
      // The host may have given the game another project meanwhile.
      if (!signal.aborted && !game.isDisposed && game.project === project) game.reload(loaded);
    } catch (error) {
      if (signal.aborted) return;
      show(messageOf(error));
      game.context.report(messageOf(error));
      throw error;
    }
  };
}

/**
 * Plays a game on a canvas: draws it, feeds it keys and pointers, and steps it 60 times a second. Size the canvas with
 * CSS; the game's screen is fitted into it. If the project keeps assets as files, a loading bar shows until they have come.
 * @example
 * const player = mount(document.querySelector('canvas'), createGame(project));
 * player.pause();
 */
export function mount(canvas: HTMLCanvasElement, game: PlayableGame, options: MountOptions = {}): Player {
  return new Player(canvas, game, options, loaderOf(canvas, game, options));
}
