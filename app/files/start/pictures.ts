/** The start page's pictures. They are kept in a database of their own, which may be lost at no cost but time. */
import { Dexie, type EntityTable } from 'dexie';
import type { Project } from '../../../sheets/project.ts';
import { drawGame } from './draw-game.ts';

export interface Pictured {
  readonly key: string;
  /** A picture of another version is drawn anew. */
  readonly version: string;
  readonly load: () => Promise<Project>;
}

class Pictures extends Dexie {
  declare pictures: EntityTable<{ key: string; version: string; url: string }, 'key'>;

  constructor() {
    super('playsheet-pictures');
    this.version(1).stores({ pictures: 'key' });
  }
}

const database = new Pictures();
const ignore = () => undefined;

/** One game is drawn at a time, so that the page answers in between. */
let queue: Promise<unknown> = Promise.resolve();

/** Shows the picture that is kept, and then a new one if that is out of date. A game with errors keeps its last. */
export async function showPicture(
  { key, version, load }: Pictured,
  show: (url: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const kept = await database.pictures.get(key).catch(ignore);
  if (kept) show(kept.url);
  if (kept?.version === version) return;
  async function draw(): Promise<void> {
    if (signal.aborted) return;
    const url = await drawGame(await load());
    show(url);
    await database.pictures.put({ key, version, url });
  }
  await (queue = queue.then(draw).catch(ignore));
}

export const keyOfProject = (id: string): string => `project ${id}`;

/** A project that is deleted leaves no picture behind. */
export function keepPicturesOf(ids: readonly string[]): void {
  const kept = new Set(ids.map(keyOfProject));
  const stale = database.pictures
    .where('key')
    .startsWith(keyOfProject(''))
    .and(({ key }) => !kept.has(key));
  stale.delete().catch(ignore);
}
