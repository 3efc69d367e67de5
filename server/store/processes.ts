/** Each process notes that it is alive, so that the others can tell when its players are no longer online. */
import { change, type Store } from './store.ts';

const SILENCE_MS = 10_000;

export async function registerProcess({ db }: Store, id: string): Promise<void> {
  await db.insertInto('processes').values({ id, seen_at: Date.now() }).execute();
}

/** False if the others have taken this process for dead. */
export async function noteAlive({ db }: Store, id: string): Promise<boolean> {
  const update = db.updateTable('processes').set({ seen_at: Date.now() }).where('id', '=', id).returning('id');
  return (await update.executeTakeFirst()) !== undefined;
}

/** Its players go offline. It may have stored changes that it never announced, so all sessions read their state again. */
export function removeProcess(store: Store, id: string): Promise<void> {
  return change(store, async ({ db, news }) => {
    await db
      .updateTable('players')
      .set((eb) => ({ seen_at: Date.now(), version: eb('version', '+', 1) }))
      .where('id', 'in', db.selectFrom('connections').select('player_id').where('process_id', '=', id))
      .execute();
    if (await db.deleteFrom('processes').where('id', '=', id).returning('id').executeTakeFirst())
      news.push({ kind: 'resync' });
  });
}

export async function removeSilentProcesses(store: Store, since = Date.now() - SILENCE_MS): Promise<void> {
  const silent = store.db.selectFrom('processes').select('id').where('seen_at', '<', since);
  for (const { id } of await silent.execute()) await removeProcess(store, id);
}
