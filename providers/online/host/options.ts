import { isObject } from '../../../engine/index.ts';

/** A part of the Web Storage interface. */
export interface TokenStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/**
 * What a host passes to `game.connect` or `mount` as `online`. The game follows changes to its fields.
 *
 * @example
 * game.connect({ online: { server: 'http://127.0.0.1:7540', name: 'Ada' } });
 */
export interface OnlineOptions {
  /** In place of the project's. */
  server?: string;
  /** For a new player. */
  name?: string;
  /** Where the player's token is kept. By default localStorage, and where there is none, memory. */
  storage?: TokenStorage;
}

const isOptions = (options: unknown): options is OnlineOptions => isObject(options);

export function optionsFrom(options: unknown): OnlineOptions {
  return isOptions(options) ? options : {};
}

/** The token for one game on one server, so that no other server is ever shown it. */
export class KeptToken {
  private readonly key: string;
  private readonly options: OnlineOptions;
  private token: string | undefined;

  constructor(options: OnlineOptions, server: string, game: string) {
    this.options = options;
    this.key = `playsheet-online/${game}/${server.replace(/\/+$/, '')}`;
  }

  get(): string | undefined {
    return this.token ?? this.use((storage) => storage.getItem(this.key)) ?? undefined;
  }

  set(token: string): void {
    this.token = token;
    this.use((storage) => storage.setItem(this.key, token));
  }

  /** Another tab may have stored a newer one, which stays. */
  forget(): void {
    const token = this.get();
    this.token = undefined;
    this.use((storage) => storage.getItem(this.key) === token && storage.removeItem(this.key));
  }

  /** Where storage is missing, blocked or full, the player lasts as long as the page. */
  private use<Result>(work: (storage: TokenStorage) => Result): Result | undefined {
    try {
      return work(this.options.storage ?? localStorage);
    } catch {
      return undefined;
    }
  }
}
