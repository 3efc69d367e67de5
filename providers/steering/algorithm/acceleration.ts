/**
 * The output of steering behaviors. Each adds the acceleration that it wants, or nothing if it has nothing to do. The
 * sum is not limited until `advance`, so an urgent behavior outweighs a mild one.
 */
export class Acceleration {
  x = 0;
  y = 0;
  /** Degrees per second, per second. */
  turn = 0;
  /** Whether any behavior was active. One that holds still on its goal is active, although it adds nothing. */
  isActive = false;

  add(x: number, y: number, turn = 0): void {
    this.x += x;
    this.y += y;
    this.turn += turn;
    this.isActive = true;
  }

  /** Adds another acceleration times a weight, if that one is active. Returns whether it was. */
  addWeighted({ x, y, turn, isActive }: Acceleration, weight: number): boolean {
    if (isActive) this.add(x * weight, y * weight, turn * weight);
    return isActive;
  }

  clear(): void {
    this.x = this.y = this.turn = 0;
    this.isActive = false;
  }
}
