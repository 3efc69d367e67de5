import type { Provider } from '../../../engine/index.ts';
import { collision } from '../../../providers/collision/index.ts';
import { dialogue } from '../../../providers/dialogue/index.ts';
import { keysAndPointer } from '../../../providers/input/index.ts';
import { inventory } from '../../../providers/inventory/index.ts';
import { math } from '../../../providers/math/index.ts';
import { node } from '../../../providers/node/index.ts';
import { pathfinding } from '../../../providers/pathfinding/index.ts';
import { states } from '../../../providers/states/index.ts';
import { steering } from '../../../providers/steering/index.ts';
import { system } from '../../../providers/system/index.ts';
import { text } from '../../../providers/text/index.ts';

/** What the first example needs, in the standard order. The others load at the first click or key, or when a project needs them. */
export const FIRST_PROVIDERS: readonly Provider[] = [
  system,
  keysAndPointer,
  node,
  collision,
  states,
  dialogue,
  steering,
  pathfinding,
  inventory,
  math,
  text,
];
