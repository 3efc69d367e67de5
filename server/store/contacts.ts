import { sql } from 'kysely';
import { NO_RELATIONSHIP } from '../../providers/online/client/protocol.ts';
import type { OnlineContact } from '../../providers/online/client/types.ts';
import { IS_ONLINE, readProfile, type Store } from './store.ts';

export interface VersionedContact {
  readonly contact: OnlineContact;
  readonly version: number;
}

interface Tie {
  id: string;
  name: string;
  version: number;
  online: number;
  tie: 'out' | 'in' | 'block';
  mutual: number;
  confirmed: number;
}

function withTie(contact: OnlineContact, { tie, mutual, confirmed }: Tie): OnlineContact {
  const kind = mutual ? 'mutual' : 'one-way';
  if (tie === 'block') return { ...contact, blocked: true, online: false };
  if (!confirmed) return tie === 'out' ? { ...contact, asked: kind } : { ...contact, asks: kind };
  return { ...contact, friend: mutual === 1, ...(tie === 'out' ? { following: true } : { follower: true }) };
}

/** All of a player's contacts, or just one. It is one statement, so each comes with the version that it had. */
export async function readContacts({ db }: Pick<Store, 'db'>, id: string, only?: string): Promise<VersionedContact[]> {
  const narrowed = (column: string) => (only === undefined ? sql`` : sql`and ${sql.ref(column)} = ${only}`);
  const { rows } = await sql<Tie>`
    select players.id, players.name, players.version, ${IS_ONLINE} as online, tie, mutual, confirmed
    from (
      select target_id as other, 'out' as tie, mutual, confirmed from subscriptions
        where subscriber_id = ${id} ${narrowed('target_id')}
      union all select subscriber_id, 'in', mutual, confirmed from subscriptions
        where target_id = ${id} ${narrowed('subscriber_id')}
      union all select blocked_id, 'block', 0, 0 from blocks where player_id = ${id} ${narrowed('blocked_id')}
    ) as ties join players on players.id = ties.other`.execute(db);
  const byId = new Map<string, VersionedContact>();
  for (const row of rows) {
    const bare = { id: row.id, name: row.name, online: row.online === 1, ...NO_RELATIONSHIP };
    byId.set(row.id, { contact: withTie(byId.get(row.id)?.contact ?? bare, row), version: row.version });
  }
  return [...byId.values()];
}

/** How one player stands to another, also if they are nothing to each other. */
export async function readContact(store: Pick<Store, 'db'>, id: string, other: string): Promise<VersionedContact> {
  const [found] = await readContacts(store, id, other);
  if (found) return found;
  const { player, version } = await readProfile(store, other);
  return { contact: { ...player, online: false, ...NO_RELATIONSHIP }, version };
}
