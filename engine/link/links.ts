import type { HostLinks } from '../run/observers.ts';
import type { Runtime } from '../runtime.ts';
import type { GameNode } from '../values/node.ts';

/** All the links of one game, in the order in which they were made. */
export class Links implements HostLinks {
  /** Whether a tick or an action is running, which a replay will run again with all that it calls. */
  isAtWork = false;
  /** Replaced, never changed, since a link may be made or ended while they are gone through. */
  private all: readonly HostLinks[] = [];

  static of(runtime: Runtime): Links {
    return runtime.links instanceof Links ? runtime.links : (runtime.links = new Links());
  }

  add(link: HostLinks): void {
    this.all = [...this.all, link];
  }

  delete(link: HostLinks): void {
    this.all = this.all.filter((each) => each !== link);
  }

  copyIn(): void {
    for (const link of this.all) link.copyIn();
    this.isAtWork = true;
  }

  copyOut(): void {
    this.isAtWork = false;
    for (const link of this.all) link.copyOut();
  }

  destroyed(node: GameNode): void {
    for (const link of this.all) link.destroyed(node);
  }
}
