import { defineProvider } from '../../engine/index.ts';
import { drawing, drawingInstructions, drawings } from './drawing.ts';
import { shapeStyle } from './styled.ts';

export const shapes = defineProvider({
  id: 'shapes',
  title: 'Shapes',
  help: 'Rounded corners, strokes, gradients, arcs and polygons, and drawing from a sheet.',
  icon: 'shapes',
  behaviors: [shapeStyle, drawing],
  instructions: drawingInstructions,
  state: [drawings],
  nodeDestroyed: (game, node) => void drawings.of(game).byNode.delete(node),
});
