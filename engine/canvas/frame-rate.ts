const RATE_WINDOW_MS = 500;

/** Frames a second, over the last half second. */
export class FrameRate {
  perSecond = 0;
  private since: number | undefined;
  private frames = 0;

  count(time: number): void {
    if (this.since === undefined) {
      this.since = time;
      return;
    }
    this.frames++;
    if (time - this.since < RATE_WINDOW_MS) return;
    this.perSecond = Math.round((this.frames * 1000) / (time - this.since));
    this.since = time;
    this.frames = 0;
  }

  interrupt(): void {
    this.since = undefined;
    this.frames = 0;
  }
}
