import { loadLogic, saveLogic } from '../run/logic-state.ts';
import { Logic } from '../run/logic.ts';
import type { Supervisor, Work } from '../run/observers.ts';
import type { Runtime } from '../runtime.ts';
import type { Profiler } from './profiler.ts';
import type { Recorder } from './recorder.ts';
import type { Author } from './writers.ts';

/** Attaches the tracer and the profiler to a game and detaches them, so that the game pays only for what is in use. */
export class Instrumentation {
  profiler: Profiler | undefined;
  private readonly runtime: Runtime;
  private readonly recorder: Recorder;

  constructor(runtime: Runtime, recorder: Recorder) {
    this.runtime = runtime;
    this.recorder = recorder;
  }

  get isTracing(): boolean {
    return this.runtime.machine.tracer !== undefined;
  }

  get around(): Supervisor['around'] {
    return this.isTracing || this.profiler ? (kind, name, work) => this.supervise(kind, name, work) : undefined;
  }

  /** Switches tracing on or off. The logic is compiled again, since tracing is built into the compiled steps. */
  trace(isOn: boolean): void {
    const { runtime } = this;
    const tracer = isOn ? this.recorder : undefined;
    if (runtime.machine.tracer === tracer) return;
    const remembered = saveLogic(runtime.logic);
    runtime.machine.tracer = tracer;
    runtime.resetStates('cache');
    runtime.logic = new Logic(runtime.machine, runtime.logic.source);
    loadLogic(runtime.logic, remembered);
  }

  /** Attributes to this author every value that has changed since values were last compared. */
  credit(author: Author): void {
    if (this.isTracing) this.recorder.writers.compareAll(author, this.recorder.focused);
  }

  private supervise(kind: Work, name: string, work: () => void): void {
    if (this.profiler?.isInTick) this.profiler.measure(kind, name, work);
    else work();
    if (kind === 'provider') this.credit({ by: 'provider', id: name });
  }
}
