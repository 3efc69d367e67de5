/** `playsheet/chunks`: a scene's nodes created within another scene, as a room or a piece of an endless level. */
import {
  action,
  condition,
  defineProvider,
  defineState,
  expression,
  input,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';

/** The nodes without a parent that each chunk began with. Chunks that were created under one name are one. */
const created = defineState('created', 'scene', () => ({ byName: new Map<string, GameNode[]>() }));

function nodesOf(game: GameContext, name: string): GameNode[] {
  const nodes = created.of(game).byName.get(name) ?? [];
  game.visit(nodes.length);
  return nodes.filter(({ alive }) => alive);
}

function createChunk(game: GameContext, scene: string, x: number, y: number, name: string | undefined): void {
  const { byName } = created.of(game);
  const nodes = game.createScene(scene, x, y);
  if (name === undefined) return;
  // An endless level would otherwise remember every chunk that it ever had.
  game.visit(byName.size + nodes.length);
  for (const [other, held] of byName) if (!held.some(({ alive }) => alive)) byName.delete(other);
  byName.set(name, [...nodesOf(game, name), ...nodes]);
}

const name = input.text('name', { help: 'The name that it was created under.' });

export const chunks = defineProvider({
  id: 'chunks',
  title: 'Scenes within scenes',
  help: "Creates a scene's nodes within the running one, as a room or a chunk of a level. Its sheet and variables stay behind.",
  icon: 'layout-grid',
  state: [created],
  instructions: [
    action({
      id: 'createChunk',
      title: "Create a scene's nodes here",
      help: 'Makes all that a scene places, with its top left corner at this place, and runs their "On created" events.',
      sentence: 'Create the nodes of {scene} at {x}, {y}[ as the chunk {name}]',
      inputs: [
        input.text('scene', { refers: 'scenes' }),
        input.number('x', { example: '0' }),
        input.number('y', { example: '0' }),
        input.optional(input.text('name', { help: 'To find or destroy these nodes later.' })),
      ],
      run: createChunk,
    }),
    action({
      id: 'destroyChunk',
      title: 'Destroy a chunk',
      help: 'Destroys what is left of the nodes that were created under a name.',
      sentence: 'Destroy the chunk {name}',
      inputs: [name],
      run(game, chunk) {
        for (const node of nodesOf(game, chunk)) game.destroy(node);
      },
    }),
    condition({
      id: 'hasChunk',
      title: 'A chunk is there',
      help: 'Whether any of the nodes that were created under a name is left.',
      sentence: 'The chunk {name} is there',
      inputs: [name],
      run: (game, chunk) => nodesOf(game, chunk).length > 0,
    }),
    expression({
      id: 'chunkNodes',
      title: 'Nodes of a chunk',
      help: 'A list of what is left of them, without their children.',
      sentence: 'the nodes of the chunk {name}',
      inputs: [name],
      returns: 'list',
      run: nodesOf,
    }),
  ],
});
