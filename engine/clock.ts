export const TICKS_PER_SECOND = 60;

/** A game's time. It moves only when the game is stepped. */
export class Clock {
  /** 1 during the first tick. */
  tick = 0;
  /** 1 during a scene's first tick. */
  sceneTick = 0;
  /** Game time, in ticks at normal speed: whole numbers add up without rounding. */
  elapsed = 0;
  sceneElapsed = 0;
  timeScale = 1;
  paused = false;

  /** How much game time passes in a tick, in ticks at normal speed. */
  get pace(): number {
    return this.paused ? 0 : this.timeScale;
  }

  /** The same in seconds. */
  get dt(): number {
    return this.pace / TICKS_PER_SECOND;
  }

  advance(): void {
    this.tick++;
    this.sceneTick++;
    this.elapsed += this.pace;
    this.sceneElapsed += this.pace;
  }

  /** A scene starts running and at normal speed, even if the last one was left from its pause menu. */
  startScene(): void {
    this.sceneTick = this.sceneElapsed = 0;
    this.timeScale = 1;
    this.paused = false;
  }
}
