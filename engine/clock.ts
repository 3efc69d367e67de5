export const TICKS_PER_SECOND = 60;

/** A game's time. It moves only when the game is stepped. */
export class Clock {
  /** Counts ticks, and is 1 during the first. */
  tick = 0;
  /** Counts the ticks of this scene, and is 1 during the first. */
  sceneTick = 0;
  /** Game time is counted in ticks at normal speed, not in seconds, because whole numbers add up without rounding. */
  elapsed = 0;
  sceneElapsed = 0;
  timeScale = 1;
  paused = false;
  /** While a node is being moved, how fast time runs in its layer. At all other times it is 1. */
  layerScale = 1;

  /** How much game time passes in a tick, in ticks at normal speed. */
  get pace(): number {
    return this.paused ? 0 : this.timeScale * this.layerScale;
  }

  /** How much game time passes in a tick, in seconds. */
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
