import type { GameContext } from './context.ts';

/**
 * - `session`: as `game`, but it is the player's rather than the game's, so loading a saved game leaves it alone. It may hold no node.
 * - `game`: held by snapshots; lasts as long as the game.
 * - `scene`: held by snapshots; starts anew with each scene.
 * - `cache`: not held; starts anew with each scene, restore and reload. It must never change a result.
 */
export type Lifetime = 'session' | 'game' | 'scene' | 'cache';

/**
 * Something that a provider keeps for each game. Snapshots save it as it is, so unless it is a cache it must be a plain
 * object of numbers, text, flags, arrays, typed arrays, plain objects, Maps, Sets, points and nodes, with no part held twice.
 */
export class State<Data extends object = object> {
  /** Its key in snapshots, within its provider. */
  readonly name: string;
  readonly lifetime: Lifetime;
  private readonly create: (game: GameContext) => Data;
  protected readonly byGame = new WeakMap<GameContext, Data>();

  constructor(name: string, lifetime: Lifetime, create: (game: GameContext) => Data) {
    this.name = name;
    this.lifetime = lifetime;
    this.create = create;
  }

  of(game: GameContext): Data {
    let data = this.byGame.get(game);
    if (!data) this.byGame.set(game, (data = this.create(game)));
    return data;
  }

  /** Starts anew. Fields that a snapshot lacks keep their first values, so a provider can gain fields. */
  reset(game: GameContext, saved?: object): void {
    this.byGame.delete(game);
    if (saved) Object.assign(this.of(game), saved);
  }
}

/**
 * Declares plain data that a provider keeps for each game. List the result under the provider's `state`. Except for a
 * cache, `create` must give the same whenever it is called.
 *
 * @example
 * const weather = defineState('weather', 'scene', () => ({ wind: 0 }));
 * weather.of(game).wind += 1;
 */
export function defineState<Data extends object>(
  name: string,
  lifetime: Lifetime,
  create: (game: GameContext) => Data,
): State<Data> {
  return new State(name, lifetime, create);
}
