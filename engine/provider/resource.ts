import { Fault } from '../fault.ts';
import { isAsync } from './async.ts';
import type { GameContext } from './context.ts';
import { State, type Lifetime } from './state.ts';

export interface ResourceOptions<Data extends object> {
  /** Its key in snapshots, within its provider. */
  readonly name: string;
  readonly lifetime: Lifetime;
  /** Called when the resource is first needed, which may be for a snapshot. So it must give the same at any tick. */
  create(this: void, game: GameContext): Data;
  /**
   * Gives the resource as anything that a plain state can hold. Typed arrays go into the snapshot as Base64, and are copied
   * at once, so a view of a module's memory will do. Only a `cache` can do without this and `restore`.
   */
  save?(this: void, data: Data, game: GameContext): unknown;
  /**
   * Makes the resource of what `save` gave, once the nodes are back. That may come from an old or damaged saved game. To
   * refuse it, throw: the game reports a fault and goes on with a new resource from `create`.
   */
  restore?(this: void, saved: unknown, game: GameContext): Data;
  /** Brings the resource in line with an edited project, after `game.reload`. A `cache` is disposed of instead. */
  reload?(this: void, data: Data, game: GameContext): void;
  /** Called once for each result of `create` or `restore`, when it is replaced or its game ends. */
  dispose?(this: void, data: Data): void;
}

/** A resource is state that is not plain data, such as a world in a WebAssembly module. It saves and frees itself. */
export class Resource<Data extends object = object> extends State<Data> {
  private readonly options: ResourceOptions<Data>;
  private readonly endedGames = new WeakSet<GameContext>();

  constructor(options: ResourceOptions<Data>) {
    super(options.name, options.lifetime, (game) => {
      // Nothing would ever free it.
      if (this.endedGames.has(game)) throw new Fault('This game has been disposed of.');
      return options.create(game);
    });
    this.options = options;
  }

  override reset(game: GameContext, held?: object): void {
    const old = this.byGame.get(game);
    this.byGame.delete(game);
    try {
      if (old) this.options.dispose?.(old);
    } finally {
      const restored = held && 'saved' in held ? this.options.restore?.(held.saved, game) : undefined;
      if (restored) this.byGame.set(game, restored);
    }
  }

  /** What a snapshot holds of it, which is what `reset` takes. */
  save(game: GameContext): object {
    return { saved: this.options.save?.(this.of(game), game) };
  }

  reload(game: GameContext): void {
    const data = this.byGame.get(game);
    if (data) this.options.reload?.(data, game);
  }

  end(game: GameContext): void {
    this.endedGames.add(game);
    this.reset(game);
  }
}

/**
 * Declares state that is not plain data. List the result under the provider's `state`, and read it with `of(game)`.
 *
 * @example
 * const world = defineResource({
 *   name: 'world',
 *   lifetime: 'scene',
 *   create: () => new World(),
 *   save: (data) => data.toBytes(),
 *   restore: (bytes) => World.fromBytes(bytes),
 *   dispose: (data) => data.free(),
 * });
 */
export function defineResource<Data extends object>(options: ResourceOptions<Data>): State<Data> {
  const { name, lifetime, save, restore } = options;
  if (lifetime !== 'cache' && !(save && restore))
    throw new Error(`The resource "${name}" needs "save" and "restore", since snapshots hold it.`);
  if (Object.values(options).some(isAsync))
    throw new Error(`The resource "${name}" cannot have async functions, since a tick never waits.`);
  return new Resource(options);
}
