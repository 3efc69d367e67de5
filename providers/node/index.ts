import { defineProvider } from '../../engine/index.ts';
import { familyInstructions } from './family.ts';
import { instanceInstructions } from './instances.ts';
import { created, destroyed, lifetimeInstructions } from './lifetime.ts';
import { movementInstructions } from './movement.ts';
import { pickInstructions } from './picks.ts';

export const node = defineProvider({
  id: 'node',
  title: 'Nodes',
  help: 'Creating, destroying, moving, counting and finding nodes, and their parents and children.',
  icon: 'box',
  instructions: [
    ...lifetimeInstructions,
    ...movementInstructions,
    ...pickInstructions,
    ...instanceInstructions,
    ...familyInstructions,
  ],
  nodeCreated: (game, made) => game.fire(created, made),
  nodeDestroyed: (game, gone) => game.fire(destroyed, gone),
});
