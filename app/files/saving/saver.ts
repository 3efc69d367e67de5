import { messageOf } from '../../../engine/internal.ts';
import type { Project } from '../../../sheets/project.ts';
import { isSame } from './compare.ts';
import { NO_REVISION, type ProjectStore, type Stored } from './home.ts';

export type SaveStatus =
  | { state: 'saved' | 'saving' }
  /** The write did not work, and is tried again. */
  | { state: 'failed'; message: string }
  /** Saving would overwrite what someone else stored, so it waits for `keepMine` or `takeTheirs`. */
  | { state: 'conflict'; theirs: Stored }
  /** Saving would lose something that the editor cannot hold, so it waits for `keepMine`. */
  | { state: 'held'; message: string };

type ReplaceCause = 'saved' | 'followed' | 'merged' | 'overwritten' | 'given up';

export interface SaverHost {
  onStatus(status: SaveStatus): void;
  /** Puts a document that was changed elsewhere into the editor. Returns the document that the editor then holds. */
  adopt(project: Project, isMerged: boolean): Project;
  /** Both sides' edits of `base`, or `undefined` if they touch the same thing. */
  merge(base: Project, mine: Project, theirs: Project): Project | undefined;
  /** Told of a document that is being replaced, so that it can keep a copy. It never rejects. */
  onReplace(project: Project, cause: ReplaceCause): Promise<void>;
}

const SAVE_DELAY_MS = 250;
const RETRY_DELAY_MS = 3000;

/** Keeps one project and its home in step, and never writes over a change that it has not seen. */
export class Saver {
  readonly home: ProjectStore;
  readonly #host: SaverHost;
  readonly #stopWatching: () => void;
  #current: Project;
  /** The document that stands in the home under `#revision`. */
  #saved: Project | undefined;
  #revision = NO_REVISION;
  #writing: Project | undefined;
  #obstacle: SaveStatus | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #queue = Promise.resolve();
  #copiesUnderWay = 0;
  #isStopped = false;

  /** `project` is what the editor shows. Where that is not what is `stored`, it counts as an unsaved edit. */
  constructor(home: ProjectStore, stored: Stored, project: Project, host: SaverHost) {
    this.home = home;
    this.#host = host;
    this.#current = project;
    this.#settleOn(stored, stored.project);
    this.#stopWatching = home.watch(() => void this.#inTurn(() => this.#compare()));
    this.edited(project);
  }

  get isSaved(): boolean {
    return this.#current === this.#saved;
  }

  /** The documents that may turn out to be the stored one if the page closes now, while a write is under way. */
  get bases(): Project[] {
    return [this.#saved, this.#writing].filter((project) => project !== undefined);
  }

  get status(): SaveStatus {
    return this.#obstacle ?? { state: this.isSaved && this.#copiesUnderWay === 0 ? 'saved' : 'saving' };
  }

  edited(project: Project): void {
    this.#current = project;
    this.#schedule(SAVE_DELAY_MS);
    this.#host.onStatus(this.status);
  }

  /** Saves now. It never rejects: `status` says how it went. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return this.#inTurn(() => this.#write());
  }

  /** Saves even if nothing was edited, for a home that is to store the project in another form. */
  rewrite(): Promise<void> {
    // A write that is under way is still in the old form.
    void this.#inTurn(async () => void (this.#saved &&= { ...this.#saved }));
    return this.flush();
  }

  /** Reports a conflict: the open document is not based on what is stored. */
  conflictWith(theirs: Stored): void {
    this.#obstacle = { state: 'conflict', theirs };
    this.#saved = undefined;
    this.#host.onStatus(this.status);
  }

  /** Overwrites what the user was told about. If that has changed again since, it is a conflict again. */
  keepMine(): Promise<void> {
    if (this.#obstacle?.state === 'conflict') {
      const { project, revision } = this.#obstacle.theirs;
      if (project) void this.#keepCopy(project, 'overwritten');
      this.#revision = revision;
      this.#saved = undefined;
    }
    this.#obstacle = undefined;
    return this.flush();
  }

  takeTheirs(): void {
    if (this.#obstacle?.state !== 'conflict' || !this.#obstacle.theirs.project) return;
    void this.#keepCopy(this.#current, 'given up');
    this.#follow(this.#obstacle.theirs, this.#obstacle.theirs.project);
    this.#host.onStatus(this.status);
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    this.#stopWatching();
  }

  /** Later edits do not put a save off, so that a long drag is saved as it goes. */
  #schedule(delay: number): void {
    if (!this.isSaved && !this.#isStopped) this.#timer ??= setTimeout(() => void this.flush(), delay);
  }

  #inTurn(task: () => Promise<void>): Promise<void> {
    this.#queue = this.#queue.then(async () => {
      if (this.#isStopped) return;
      try {
        await task();
      } catch (error) {
        if (!this.isSaved && !this.#isWaitingForUser) this.#obstacle = { state: 'failed', message: messageOf(error) };
        this.#schedule(RETRY_DELAY_MS);
      }
      if (!this.#isStopped) this.#host.onStatus(this.status);
    });
    return this.#queue;
  }

  get #isWaitingForUser(): boolean {
    return this.#obstacle !== undefined && this.#obstacle.state !== 'failed';
  }

  async #write(): Promise<void> {
    if (this.#isWaitingForUser) return;
    if (this.isSaved) {
      this.#obstacle = undefined;
      return;
    }
    const project = this.#current;
    this.#writing = project;
    const revision = await this.home.write(project, this.#revision).finally(() => (this.#writing = undefined));
    if (revision === undefined) {
      await this.#compare();
    } else {
      if (this.#saved) void this.#keepCopy(this.#saved, 'saved');
      this.#settleOn({ revision, project }, project);
    }
    if (!this.#isWaitingForUser) this.#schedule(SAVE_DELAY_MS);
  }

  async #compare(): Promise<void> {
    const theirs = await this.home.read();
    if (this.#isStopped) return;
    if (theirs.revision === this.#revision) {
      // It may have come back, as a file does when git has finished with it.
      if (this.#obstacle?.state === 'conflict' && this.#saved) this.#settleOn(theirs, this.#saved);
    } else if (theirs.project && isSame(theirs.project, this.#current)) {
      this.#settleOn(theirs, this.#current);
    } else if (theirs.project && this.#saved && isSame(theirs.project, this.#saved)) {
      this.#settleOn(theirs, this.#saved);
    } else if (theirs.project && this.isSaved) {
      void this.#keepCopy(this.#current, 'followed');
      this.#follow(theirs, theirs.project);
    } else {
      this.#mergeOrAsk(theirs);
    }
    this.#schedule(SAVE_DELAY_MS);
  }

  #mergeOrAsk(theirs: Stored): void {
    const merged = theirs.project && this.#saved && this.#host.merge(this.#saved, this.#current, theirs.project);
    if (!merged) {
      this.#obstacle = { state: 'conflict', theirs };
      return;
    }
    void this.#keepCopy(this.#current, 'merged');
    this.#current = this.#host.adopt(merged, true);
    this.#settleOn(theirs, theirs.project);
  }

  /** "Saved" says that the page may be closed, so it waits for the copy. Later saves do not. */
  async #keepCopy(project: Project, cause: ReplaceCause): Promise<void> {
    this.#copiesUnderWay++;
    await this.#host.onReplace(project, cause);
    this.#copiesUnderWay--;
    if (!this.#isStopped) this.#host.onStatus(this.status);
  }

  #follow(theirs: Stored, project: Project): void {
    this.#current = this.#host.adopt(project, false);
    this.#settleOn(theirs, this.#current);
  }

  #settleOn(stored: Stored, saved: Project | undefined): void {
    this.#revision = stored.revision;
    this.#saved = saved;
    this.#obstacle = stored.project && stored.loss ? { state: 'held', message: stored.loss } : undefined;
  }
}
