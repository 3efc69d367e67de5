import {
  action,
  condition,
  defineProvider,
  didYouMean,
  entriesOf,
  entryOf,
  expression,
  Fault,
  input,
  namesOf,
  property,
  TICKS_PER_SECOND,
  wait,
  type DrawNodes,
  type GameContext,
  type Stage,
  type StagedNode,
} from '../../engine/index.ts';
import { layerRuns, withScratch } from '../compositing/service.ts';
import { amountOf, changes, dtOf, FASTEST, isVisible, type Amount } from './state.ts';

/** The scene editor shows even a hidden layer this much, as it does a hidden node. */
const FAINTEST_IN_EDITOR = 0.25;

const layerInput = input.text('layer', { refers: 'layers' });
const secondsInput = input.number('seconds', { default: 0, unit: 's', min: 0 });

function known({ project }: GameContext, layer: string): string {
  if (entryOf(project.layers, layer)) return layer;
  throw new Fault(`There is no layer "${layer}".${didYouMean(layer, namesOf(project.layers))}`);
}

function changesOf(game: GameContext, layer: string) {
  const { byName } = changes.of(game);
  const changed = byName.get(known(game, layer)) ?? {};
  byName.set(layer, changed);
  return changed;
}

function ramping(amount: Amount) {
  return (game: GameContext, layer: string, to: number, seconds: number): void => {
    const from = amountOf(game.project, game, layer, amount);
    const changed = changesOf(game, layer);
    const ticks = Math.round(seconds * TICKS_PER_SECOND);
    // A line that runs on every tick must not start the same change over and over.
    if (changed[amount]?.to !== to || changed[amount].ticks !== ticks)
      changed[amount] = { from, to, ticks, elapsed: 0 };
  };
}

/** The layer is drawn over a copy of what lies behind it, so that its blend modes and darkness fade with it. */
function drawFaded({ surface }: Stage, nodes: readonly StagedNode[], opacity: number, next: DrawNodes): void {
  const { canvas } = surface.context;
  withScratch(surface, canvas, (copy) => {
    copy.drawImage(canvas, 0, 0);
    surface.drawOn(copy, 0, 0, () => next(nodes));
    surface.stamp(copy.canvas, 0, 0, opacity);
  });
}

export const layers = defineProvider({
  id: 'layers',
  title: 'Layers',
  help: 'Hiding, fading and slowing whole layers.',
  icon: 'layers',
  state: [changes],
  instructions: [
    action({
      id: 'hideLayer',
      title: 'Hide a layer',
      help: 'Its nodes are not drawn and its buttons cannot be clicked, but they still move and collide.',
      sentence: 'Hide the layer {layer}',
      icon: 'eye-off',
      inputs: [layerInput],
      run: (game, layer) => void (changesOf(game, layer).visible = false),
    }),
    action({
      id: 'showLayer',
      title: 'Show a layer',
      help: 'Shows a layer that was hidden.',
      sentence: 'Show the layer {layer}',
      icon: 'eye',
      inputs: [layerInput],
      run: (game, layer) => void (changesOf(game, layer).visible = true),
    }),
    action({
      id: 'fadeLayer',
      title: 'Fade a layer',
      help: 'Fades it as one picture: 0 is invisible and 1 solid. The fade goes on in a pause.',
      sentence: 'Fade the layer {layer} to {opacity}[ in {seconds}]',
      icon: 'blend',
      inputs: [layerInput, input.number('opacity', { min: 0, max: 1, example: '0' }), secondsInput],
      run: ramping('opacity'),
    }),
    action({
      id: 'setLayerTimeScale',
      title: 'Slow or speed up a layer',
      help: 'Scales the movement, tweens, animations and particles of its nodes: 0.5 is slow motion, and 0 stops them.',
      sentence: 'Run the layer {layer} at {scale} speed[, changing over {seconds}]',
      icon: 'gauge',
      inputs: [layerInput, input.number('scale', { unit: '×', min: 0, max: FASTEST, example: '0.5' }), secondsInput],
      run: ramping('timeScale'),
    }),
    wait({
      id: 'waitForLayer',
      title: 'Wait for a layer',
      help: 'Pauses these steps until the layer has finished fading and changing its speed.',
      sentence: 'Wait for the layer {layer}',
      icon: 'hourglass',
      inputs: [layerInput],
      until(game, layer) {
        const { opacity, timeScale } = changes.of(game).byName.get(known(game, layer)) ?? {};
        return [opacity, timeScale].every((ramp) => !ramp || ramp.elapsed >= ramp.ticks);
      },
    }),
    condition({
      id: 'isLayerVisible',
      title: 'Layer is visible',
      help: 'Whether the layer is not hidden, whatever its opacity.',
      sentence: 'the layer {layer} is visible',
      icon: 'eye',
      inputs: [layerInput],
      run: (game, layer) => isVisible(game.project, game, known(game, layer)),
    }),
    expression({
      id: 'layerOpacity',
      title: 'Opacity of a layer',
      help: 'From 0 to 1.',
      sentence: 'the opacity of the layer {layer}',
      inputs: [layerInput],
      returns: 'number',
      run: (game, layer) => amountOf(game.project, game, known(game, layer), 'opacity'),
    }),
    expression({
      id: 'layerTimeScale',
      title: 'Time scale of a layer',
      help: "How fast time runs in it, as a multiple of the game's.",
      sentence: 'the time scale of the layer {layer}',
      inputs: [layerInput],
      returns: 'number',
      run: (game, layer) => amountOf(game.project, game, known(game, layer), 'timeScale'),
    }),
    property({
      id: 'layerDt',
      title: "dt in a node's layer",
      help: 'The seconds that pass for this node in a tick. Multiply its speeds by this, and they follow a slowed layer.',
      sentence: "the dt of {target}'s layer",
      inputs: [input.target()],
      returns: 'number',
      run: dtOf,
    }),
  ],
  isUsedBy: (project) =>
    entriesOf(project.layers).some(([, layer]) => (layer.visible ?? layer.opacity ?? layer.timeScale) !== undefined),
  sense(game) {
    for (const { opacity, timeScale } of changes.of(game).byName.values())
      for (const ramp of [opacity, timeScale]) if (ramp && ramp.elapsed < ramp.ticks) ramp.elapsed++;
  },
  compose(stage, nodes, next) {
    const { project, live } = stage;
    function opacityOf(layer: string): number {
      const opacity = isVisible(project, live?.game, layer) ? amountOf(project, live?.game, layer, 'opacity') : 0;
      return live ? opacity : Math.max(FAINTEST_IN_EDITOR, opacity);
    }
    if (namesOf(project.layers).every((layer) => opacityOf(layer) === 1)) return next(nodes);
    for (const [opacity, run] of layerRuns(nodes, opacityOf)) {
      if (opacity === 1) next(run);
      else if (opacity > 0) drawFaded(stage, run, opacity, next);
    }
  },
});
