import { fromPointer, valueAt } from '../sheets/pointer.ts';
import type { Project } from '../sheets/project.ts';
import type { FaultReport } from './fault.ts';

const MOST_KEPT = 1000;

/** A line's faults count as one, whatever values they name. */
function keyOf({ path, message }: FaultReport): string {
  return path || message;
}

/** The faults of a game so far, each once. */
export class FaultLog {
  /** Replaced, never changed, so that a view can tell by identity. */
  reports: readonly FaultReport[] = [];
  /** Shown every fault, new or not. It says whether it takes the fault for its own, which keeps it out of the log. */
  intercept: ((report: FaultReport) => boolean) | undefined;
  private keys = new Set<string>();

  /** Says whether the fault is new. */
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

  /** Drops the faults of lines that an edit has changed or moved. If they fail again they are reported anew. */
  keepUnchanged(before: Project, after: Project): void {
    const isUnchanged = ({ path }: FaultReport): boolean =>
      valueAt(before, fromPointer(path)) === valueAt(after, fromPointer(path));
    const kept = this.reports.filter((report) => report.path === '' || isUnchanged(report));
    if (kept.length < this.reports.length) this.replace(kept);
  }
}
