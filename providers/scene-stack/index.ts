import {
  action,
  defineProvider,
  defineState,
  didYouMean,
  enterSceneNow,
  Fault,
  input,
  namesOf,
  property,
  resumeScene,
  startAfresh,
  stillOf,
  trigger,
  type Checkpoints,
  type Effect,
  type GameContext,
  type Value,
} from '../../engine/index.ts';
import { isOverAnother, stack } from './stack.ts';

/** Each one holds a whole scene, so a sheet that shows one on every tick must meet a limit. */
const DEEPEST = 8;

interface Request {
  show: string | null;
  close: { value: Value } | null;
  restart?: true;
}

/** What this tick has asked for. A change of scene drops it, so `goToScene` wins. */
const request = defineState('request', 'scene', (): Request => ({
  show: null,
  close: null,
}));

const backdrops = defineState('backdrops', 'cache', (): { effects?: Effect[] } => ({}));

const sceneInput = input.text('scene', { refers: 'scenes' });

const sceneClosed = trigger({
  id: 'sceneClosed',
  title: 'On scene closed',
  help: 'When a scene that was shown over this one has closed. What it gave back is event.value.',
  sentence: 'When a scene over this one closes[: {scene}]',
  inputs: [input.optional(sceneInput)],
  gives: [input.any('value')],
});

function show(game: GameContext, cover: string, checkpoints: Checkpoints): void {
  const state = stack.of(game);
  const { below } = state;
  // A checkpoint that held those beneath it too would double in size with each scene.
  state.below = [];
  try {
    const suspended = { scene: game.scene ?? '', checkpoint: checkpoints.take(), cover };
    enterSceneNow(game, cover);
    below.push(suspended);
  } finally {
    state.below = below;
  }
}

function close(game: GameContext, value: Value): void {
  const suspended = stack.of(game).below.pop();
  if (!suspended) return;
  backdrops.reset(game);
  resumeScene(game, suspended.checkpoint);
  game.fire(sceneClosed, suspended.cover, value);
}

/** A change of scene ends all that waited. A restart from a pause menu means the level beneath it, not the menu. */
function leaveAll(game: GameContext): void {
  const below = stack.of(game).below.splice(0);
  const [lowest] = below;
  if (lowest && game.scene === below.at(-1)?.cover) enterSceneNow(game, lowest.scene);
}

function backdropsOf(game: GameContext): Effect[] {
  const cache = backdrops.of(game);
  if (cache.effects) return cache.effects;
  // If an edit has made one unreadable, that is reported once and not tried again in every frame.
  cache.effects = [];
  for (const { checkpoint } of stack.of(game).below)
    cache.effects.push({ kind: 'backdrop', game: stillOf(game, checkpoint) });
  return cache.effects;
}

export const sceneStack = defineProvider({
  id: 'scene-stack',
  title: 'Scenes over scenes',
  help: 'Pause menus, shops and questions that are shown over the running scene.',
  icon: 'picture-in-picture-2',
  state: [stack, request, backdrops],
  instructions: [
    sceneClosed,
    action({
      id: 'showScene',
      title: 'Show a scene over this one',
      help: 'At the end of this tick. This scene stands still and stays in view, while the other runs its own sheet.',
      sentence: 'Show the scene {scene} over this one',
      inputs: [sceneInput],
      run(game, scene) {
        const scenes = namesOf(game.project.scenes);
        if (!scenes.includes(scene))
          throw new Fault(`There is no "${scene}" among the scenes.${didYouMean(scene, scenes)}`);
        if (stack.of(game).below.length >= DEEPEST)
          throw new Fault(`At most ${DEEPEST} scenes can be shown over one another.`);
        request.of(game).show = scene;
      },
    }),
    action({
      id: 'closeScene',
      title: 'Close this scene',
      help: 'At the end of this tick, the scene beneath goes on from where it stood. With none beneath, nothing happens.',
      sentence: 'Close this scene[ and give back {value}]',
      inputs: [input.optional(input.any('value'))],
      run(game, value) {
        if (isOverAnother(game)) request.of(game).close = { value: value ?? null };
      },
    }),
    action({
      id: 'restartGame',
      title: 'Restart the game',
      help: 'At the end of this tick, the game begins again in its first scene, and every variable has its first value. Stored values and saved games stay.',
      sentence: 'Restart the game',
      icon: 'rotate-ccw',
      inputs: [],
      run(game) {
        request.of(game).restart = true;
      },
    }),
    property({
      id: 'sceneBelow',
      title: 'Scene beneath',
      help: 'The name of the scene that this one is shown over, or empty text.',
      sentence: 'the scene beneath',
      inputs: [],
      returns: 'text',
      refers: 'scenes',
      reads: 'state',
      run: (game) => stack.of(game).below.at(-1)?.scene ?? '',
    }),
  ],
  sense(game) {
    if (game.input.notices.some(({ topic }) => topic === 'window')) backdrops.reset(game);
  },
  betweenTicks(game, checkpoints) {
    if (game.clock.sceneTick === 0) return leaveAll(game);
    const { show: cover, close: closing, restart } = request.of(game);
    // The seed is drawn, so that the next game differs and a replay still agrees.
    if (restart) return startAfresh(game, { seed: game.random.next() }, () => {});
    if (cover === null && !closing) return;
    request.reset(game);
    if (closing) close(game, closing.value);
    if (cover !== null) show(game, cover, checkpoints);
  },
  effects: backdropsOf,
});
