/** Takes a picture of a game by playing its first moments, unseen and unheard. */
import { createChecker, createGame } from '../../../engine.ts';
import { mount } from '../../../engine/canvas/index.ts';
import { providersFor } from '../../../loader/library.ts';
import { standardProviders } from '../../../providers/standard.ts';
import { entriesOf } from '../../../sheets/dictionary.ts';
import { screenOf, type Project } from '../../../sheets/project.ts';
import { useCustomProviders } from '../../core/document/custom-providers.ts';

/** The longer side, in CSS pixels. */
const SIZE = 420;
/** Long enough for fades to end and the first enemies to come, unless the game is slow. */
const MOST_TICKS = 100;
const MOST_MS = 400;
/** A painter asks for an image or a font when it first draws it, and has it a moment later. */
const LOADING_MS = 80;

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function decoded(source: string): Promise<void> {
  return Object.assign(new Image(), { src: source })
    .decode()
    .catch(() => undefined);
}

/** Gives a `data:` URL. It throws if the project has errors. */
export async function drawGame(project: Project): Promise<string> {
  const providers = [...standardProviders, ...(await providersFor(project, useCustomProviders.getState().providers))];
  const game = createGame(createChecker({ providers }).check(project));
  const { width, height } = screenOf(project);
  const scale = SIZE / Math.max(width, height);
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = `position: fixed; top: 0; visibility: hidden; width: ${Math.round(width * scale)}px; height: ${Math.round(height * scale)}px`;
  try {
    const deadline = performance.now() + MOST_MS;
    for (let tick = 0; tick < MOST_TICKS && performance.now() < deadline; tick++) game.step();
    const player = mount(canvas, game, {
      keys: 'focus',
      muted: true,
      setsTitle: false,
      storage: false,
      connect: false,
      assets: false,
    });
    try {
      player.pause();
      await Promise.all(
        entriesOf(project.assets).flatMap(([, { kind, data }]) => (kind === 'image' ? decoded(data) : [])),
      );
      await pause(LOADING_MS);
      player.step(0);
      return canvas.toDataURL('image/webp', 0.85);
    } finally {
      player.dispose();
    }
  } finally {
    canvas.remove();
    game.dispose();
  }
}
