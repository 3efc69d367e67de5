import { fromPointer, valueAt } from '../sheets/pointer.ts';
import type { Project } from '../sheets/project.ts';
import { SWITCHED_OFF, type FaultReport } from './fault.ts';

const MOST_KEPT = 1000;

/** A line's faults count as one, whatever values they name. Being switched off counts apart from the fault that led to it. */
function keyOf({ path, message }: FaultReport): string {
  return message === SWITCHED_OFF ? `off ${path}` : path || message;
}

/** The faults of a game so far. Each is kept once, however often it happens. */
export class FaultLog {
  /** The list is replaced and never changed in place, so a view can notice new faults by comparing identities. */
  reports: readonly FaultReport[] = [];
  /** Called with every fault, new or not. If it returns true, it has dealt with the fault, which stays out of the log. */
  intercept: ((report: FaultReport) => boolean) | undefined;
  private keys = new Set<string>();

  /** Logs a fault, and returns whether it is new. */
  add(report: FaultReport): boolean {
    if (this.intercept?.(report) || this.keys.has(keyOf(report)) || this.keys.size >= MOST_KEPT) return false;
    this.keys.add(keyOf(report));
    this.reports = [...this.reports, report];
    return true;
  }

  replace(reports: readonly FaultReport[]): void {
    this.reports = reports.map(({ message, path }) => ({ message, path }));
    this.keys = new Set(reports.map(keyOf));
  }

  /**
   * Drops the faults of lines that an edit has changed or moved, which are reported anew if they fail again. `switchedOff`
   * has the pointers of the runaways that the edit leaves switched off.
   */
  keepUnchanged(before: Project, after: Project, switchedOff: readonly string[]): void {
    const isUnchanged = ({ path }: FaultReport): boolean =>
      valueAt(before, fromPointer(path)) === valueAt(after, fromPointer(path));
    const kept = this.reports.filter((report) =>
      report.message === SWITCHED_OFF ? switchedOff.includes(report.path) : report.path === '' || isUnchanged(report),
    );
    if (kept.length < this.reports.length) this.replace(kept);
    for (const path of switchedOff) this.add({ message: SWITCHED_OFF, path });
  }
}
