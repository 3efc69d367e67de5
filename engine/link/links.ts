import type { HostLinks } from '../run/observers.ts';
import type { Runtime } from '../runtime.ts';
import type { GameNode } from '../values/node.ts';

/** All the links of one game, in the order in which they were made. */
export class Links implements HostLinks {
  /**
   * True while a tick or an action is running. Changes made then are not recorded, since a replay will make them again.
   */
  isAtWork = false;
  /** The list is replaced and never changed in place, since a link may be added or removed during a loop over it. */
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
