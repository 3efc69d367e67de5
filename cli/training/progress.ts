import type { TrainingProgress } from '../../providers/learning/training/training.ts';
import { printMessage } from '../report.ts';

/** In milliseconds. A log gets a line for each tenth of the training too. */
const REDRAW_EVERY = 200;
const LOG_EVERY = 10_000;

const whole = (count: number): string => count.toLocaleString('en');
export const figure = (value: number): string => String(Number(value.toPrecision(4)));

/** Shows how a training goes: on one line of a terminal, or else in a line now and then. */
export class ProgressLine {
  private readonly started = performance.now();
  private shownAt = -Infinity;
  private shownTenth = 0;
  private isOpen = false;
  private readonly planned: number;

  constructor(planned: number) {
    this.planned = planned;
  }

  show({ steps, generation, reward, best }: TrainingProgress, isLast = false): void {
    const { isTTY, columns } = process.stderr;
    const now = performance.now();
    const share = Math.min(1, steps / this.planned);
    const isDue = now - this.shownAt >= (isTTY ? REDRAW_EVERY : LOG_EVERY) || Math.floor(share * 10) > this.shownTenth;
    if (!isLast && (!isDue || share === 1)) return;
    [this.shownAt, this.shownTenth] = [now, Math.floor(share * 10)];
    const parts = [
      `${String(Math.floor(share * 100)).padStart(3)}%`,
      `${whole(steps)} decisions`,
      generation !== undefined && `generation ${generation}`,
      reward !== undefined && `reward ${figure(reward)}`,
      best !== undefined && `best trial ${figure(best)}`,
      `${Math.round((now - this.started) / 1000)} s`,
    ];
    const line = parts.filter(Boolean).join('  ');
    if (!isTTY) return printMessage(line);
    process.stderr.write(`\r${line.slice(0, (columns || 80) - 1)}\u001B[K`);
    this.isOpen = true;
  }

  /** Prints a message on a line of its own. */
  say(message: string): void {
    printMessage(this.isOpen ? `\n${message}` : message);
    this.isOpen = false;
  }
}
