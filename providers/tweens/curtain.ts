/** The fade of the whole screen. It goes by ticks, so that it also works from a pause menu. */
import {
  action,
  defineState,
  input,
  TICKS_PER_SECOND,
  wait,
  type GameContext,
  type Sketch,
} from '../../engine/index.ts';
import { screenArea } from '../screen/service.ts';

export const curtain = defineState('curtain', 'game', () => ({
  from: 0,
  to: 0,
  ticks: 0,
  elapsed: 0,
  color: '#000000',
}));

/** The fade that this scene asked for last. It comes back with the scene, after another was shown over it. */
export const sceneFade = defineState('sceneFade', 'scene', (): { to: number | null; color: string } => ({
  to: null,
  color: '',
}));

function opacityOf(game: GameContext): number {
  const { from, to, ticks, elapsed } = curtain.of(game);
  return elapsed >= ticks ? to : from + ((to - from) * elapsed) / ticks;
}

function fadeTo(game: GameContext, to: number, ticks: number): void {
  Object.assign(curtain.of(game), { from: opacityOf(game), to, ticks, elapsed: 0 });
}

export const curtainInstructions = [
  action({
    id: 'fadeScreen',
    title: 'Fade the screen',
    help: 'Covers everything with a colour: 1 hides it all, and 0 shows it again. A new scene fades back in by itself.',
    sentence: 'Fade the screen to {opacity} in {seconds}[ with {color}]',
    icon: 'sun-moon',
    inputs: [
      input.number('opacity', { min: 0, max: 1, example: '1' }),
      input.number('seconds', { unit: 's', min: 0, example: '0.5' }),
      input.optional(
        input.text('color', { control: 'color', title: 'Colour', help: 'By default the last one, at first black.' }),
      ),
    ],
    run(game, opacity, seconds, color) {
      fadeTo(game, opacity, Math.round(seconds * TICKS_PER_SECOND));
      if (color !== undefined) curtain.of(game).color = color;
      Object.assign(sceneFade.of(game), { to: opacity, color: curtain.of(game).color });
    },
  }),
  wait({
    id: 'waitForFade',
    title: 'Wait for the screen to fade',
    help: 'Pauses these steps until the fade of the screen is over.',
    sentence: 'Wait for the screen to fade',
    icon: 'hourglass',
    inputs: [],
    until: (game) => curtain.of(game).elapsed >= curtain.of(game).ticks,
  }),
];

export function advanceCurtain(game: GameContext): void {
  const state = curtain.of(game);
  const own = sceneFade.of(game);
  if (own.to !== null && own.to !== state.to) Object.assign(state, own, { ticks: 0 });
  if (game.clock.sceneTick === 1 && state.to > 0) {
    fadeTo(game, 0, state.ticks);
    own.to = null;
  }
  state.elapsed = Math.min(state.ticks, state.elapsed + 1);
}

export function drawCurtain(game: GameContext, sketch: Sketch): void {
  const opacity = opacityOf(game);
  if (opacity === 0) return;
  const { left, top, right, bottom } = screenArea(game);
  sketch.box(left - 1, top - 1, right - left + 2, bottom - top + 2, curtain.of(game).color, opacity);
}
