import type { PlayableGame } from '../playable-game.ts';
import type { Effect } from '../provider/looks.ts';

/** Keeps what a game stores in the browser's localStorage. Where that is blocked or full, the game still has its own copy. */
export class GameStorage {
  private readonly game: PlayableGame;
  private readonly prefix: string;
  private readonly written = new Map<string, string | null>();

  /** Tells the game what earlier visits left under this name. */
  constructor(game: PlayableGame, name: string) {
    this.game = game;
    // `encodeURIComponent` throws for half of a surrogate pair, so those are replaced.
    this.prefix = `playsheet/${encodeURIComponent(name.replace(/\p{Surrogate}/gu, '\ufffd'))}/`;
    const entries = this.read();
    if (entries.length > 0) game.input.notify('storage', JSON.stringify(Object.fromEntries(entries)));
  }

  /** Writes only what this game changed, so that a second tab's entries stay. */
  follow(effects: readonly Effect[]): void {
    for (const effect of effects) {
      if (effect.kind !== 'storage' || this.written.get(effect.key) === effect.text) continue;
      const { key, text } = effect;
      this.written.set(key, text);
      try {
        if (text === null) localStorage.removeItem(this.prefix + key);
        else localStorage.setItem(this.prefix + key, text);
      } catch {
        if (text !== null) this.game.input.notify('storageFailed', key);
      }
    }
  }

  private read(): [key: string, text: string | null][] {
    try {
      const own = Object.keys(localStorage).filter((key) => key.startsWith(this.prefix));
      return own.toSorted().map((key) => [key.slice(this.prefix.length), localStorage.getItem(key)]);
    } catch {
      return [];
    }
  }
}
