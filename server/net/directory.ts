/** Which of this process's connections each piece of news is for. */
import { CLOSE, isRelated, NO_RELATIONSHIP } from '../../providers/online/client/protocol.ts';
import type { OnlineContact, OnlinePlayer, PlayerProfile } from '../../providers/online/client/types.ts';
import { readContacts } from '../store/contacts.ts';
import { hasToken } from '../store/players.ts';
import { readProfile, type Actor, type News, type Store } from '../store/store.ts';
import { frameOf, frameOfJson, type Wire } from './frames.ts';

const MOST_ENDED_KEPT = 200;
const SIGNED_OUT = 'This player has been deleted, or signed out on another device.';

/** A contact's relationship and their profile change apart, so each has its version. */
interface Known {
  contact: OnlineContact;
  tieVersion: number;
  profileVersion: number;
}

/** Sets of viewers by a player's id. */
class Index {
  private readonly sets = new Map<string, Set<Viewer>>();

  of(id: string): Iterable<Viewer> {
    return this.sets.get(id) ?? [];
  }

  put(id: string, viewer: Viewer, belongs: boolean): void {
    const set = this.sets.get(id);
    if (belongs) this.sets.set(id, (set ?? new Set<Viewer>()).add(viewer));
    else if (set?.delete(viewer) && set.size === 0) this.sets.delete(id);
  }
}

/** A signed-in connection, with what it has been told. */
export class Viewer implements Actor {
  readonly id: string;
  readonly game: string;
  readonly tokenHash: string;
  readonly wire: Wire;
  /** Closes the connection, once the request that it is working on has had its reply. */
  readonly signOut: (code: number, reason: string) => void;
  me: OnlinePlayer;
  version = -1;
  readonly contacts = new Map<string, Known>();
  /** The versions at which contacts lately ended, so that older news cannot bring them back. */
  readonly ended = new Map<string, number>();
  /** News that came while its state was being read. */
  backlog: News[] | undefined;

  constructor({ id, game }: Actor, tokenHash: string, wire: Wire, signOut: Viewer['signOut']) {
    this.id = id;
    this.game = game;
    this.me = { id, name: '' };
    this.tokenHash = tokenHash;
    this.wire = wire;
    this.signOut = signOut;
  }

  get followerCount(): number {
    let count = 0;
    for (const { contact } of this.contacts.values()) if (contact.follower) count++;
    return count;
  }
}

export class Directory {
  private readonly byPlayer = new Index();
  private readonly byContact = new Index();
  private readonly byFollowed = new Index();
  private readonly loading = new Set<Viewer>();

  /** Reads a viewer's state and sends it whole. News that comes meanwhile is applied afterwards, if it is newer. */
  async sync(store: Store, viewer: Viewer): Promise<void> {
    viewer.backlog = [];
    this.loading.add(viewer);
    this.byPlayer.put(viewer.id, viewer, true);
    try {
      if (!(await hasToken(store, viewer.tokenHash))) return viewer.signOut(CLOSE.unauthorized, SIGNED_OUT);
      const { player, version } = await readProfile(store, viewer.id);
      const contacts = await readContacts(store, viewer.id);
      this.forgetContacts(viewer);
      for (const each of contacts)
        this.keep(viewer, { contact: each.contact, tieVersion: each.version, profileVersion: each.version });
      Object.assign(viewer, { me: { id: player.id, name: player.name }, version });
      viewer.wire.send(frameOf({ push: 'sync', me: viewer.me, contacts: contacts.map(({ contact }) => contact) }));
    } finally {
      const { backlog } = viewer;
      viewer.backlog = undefined;
      this.loading.delete(viewer);
      for (const news of backlog) this.tell(viewer, news);
    }
  }

  remove(viewer: Viewer): void {
    this.byPlayer.put(viewer.id, viewer, false);
    this.forgetContacts(viewer);
  }

  deliver(news: Exclude<News, { kind: 'resync' }>): void {
    if (news.kind === 'broadcast') {
      const frame = frameOfJson(news.json);
      for (const { wire } of this.byFollowed.of(news.from)) wire.send(frame);
    } else if (news.kind === 'room') {
      const { room, sequence, change } = news;
      const frame = frameOf({ push: 'room', room, sequence, change });
      for (const id of news.to) for (const { wire } of this.byPlayer.of(id)) wire.send(frame);
    } else for (const viewer of this.audienceOf(news)) this.tell(viewer, news);
  }

  /** Whose contacts are still being read is not known, so they all hear about every player. */
  private audienceOf(news: Extract<News, { kind: 'contact' | 'profile' | 'deleted' | 'signedOut' }>): Iterable<Viewer> {
    if (news.kind === 'contact') return this.byPlayer.of(news.to);
    const id = news.kind === 'profile' ? news.player.id : news.player;
    return new Set([...this.byPlayer.of(id), ...this.byContact.of(id), ...this.loading]);
  }

  private tell(viewer: Viewer, news: News): void {
    if (viewer.backlog) viewer.backlog.push(news);
    else if (news.kind === 'contact') this.takeTie(viewer, news.contact, news.version);
    else if (news.kind === 'profile') this.takeProfile(viewer, news.player, news.version);
    else if (news.kind === 'signedOut') {
      if (news.hashes.includes(viewer.tokenHash)) viewer.signOut(CLOSE.unauthorized, SIGNED_OUT);
    } else if (news.kind === 'deleted') {
      const known = viewer.contacts.get(news.player);
      if (news.player === viewer.id) viewer.signOut(CLOSE.unauthorized, SIGNED_OUT);
      else if (known) this.takeTie(viewer, { ...known.contact, ...NO_RELATIONSHIP }, Infinity);
    }
  }

  private takeTie(viewer: Viewer, fresh: OnlineContact, version: number): void {
    const known = viewer.contacts.get(fresh.id);
    if (version <= (known?.tieVersion ?? viewer.ended.get(fresh.id) ?? -1)) return;
    const { name, online } = known && known.profileVersion > version ? known.contact : fresh;
    const contact = { ...fresh, name, online: online && !fresh.blocked };
    this.keep(viewer, { contact, tieVersion: version, profileVersion: Math.max(version, known?.profileVersion ?? 0) });
    // Someone who is blocked by a stranger must not hear of it.
    if (known || isRelated(contact)) viewer.wire.send(frameOf({ push: 'contact', contact }));
  }

  private takeProfile(viewer: Viewer, { id, name, online }: PlayerProfile, version: number): void {
    if (id === viewer.id && version > viewer.version) {
      viewer.version = version;
      if (name !== viewer.me.name) viewer.wire.send(frameOf({ push: 'me', me: (viewer.me = { id, name }) }));
    }
    const known = viewer.contacts.get(id);
    if (!known || version <= known.profileVersion) return;
    const contact = { ...known.contact, name, online: online && !known.contact.blocked };
    const isNews = name !== known.contact.name || contact.online !== known.contact.online;
    Object.assign(known, { contact, profileVersion: version });
    if (isNews) viewer.wire.send(frameOf({ push: 'contact', contact }));
  }

  private keep(viewer: Viewer, known: Known): void {
    const { id, following } = known.contact;
    const { contacts, ended } = viewer;
    const stays = isRelated(known.contact);
    this.byContact.put(id, viewer, stays);
    this.byFollowed.put(id, viewer, following);
    ended.delete(id);
    if (stays) return void contacts.set(id, known);
    contacts.delete(id);
    const [oldest = id] = ended.set(id, known.tieVersion).keys();
    if (ended.size > MOST_ENDED_KEPT) ended.delete(oldest);
  }

  private forgetContacts(viewer: Viewer): void {
    for (const id of viewer.contacts.keys()) {
      this.byContact.put(id, viewer, false);
      this.byFollowed.put(id, viewer, false);
    }
    viewer.contacts.clear();
  }
}
