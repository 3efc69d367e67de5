/** `playsheet/link`: the host's own objects as nodes. A game that does not import it carries none of it. */
import type { Game } from '../game.ts';
import { Link } from './link.ts';
import type { LinkOptions } from './options.ts';

/**
 * Links objects of the host to the nodes of a type, group or node name. Chosen properties are copied in before each
 * tick and out after it. Throws a `TypeError` for a name or a property that the project lacks.
 * @example
 * const enemies = link(game, 'Enemy', { both: ['x', 'y'], out: { hp: 'health' } });
 * enemies.add({ x: 0, y: 0, health: 0 });
 */
export function link<Item = object>(game: Game, name: string, options: LinkOptions<Item> = {}): Link<Item> {
  return new Link(game, name, options);
}

export type { Link, LinkOptions };
