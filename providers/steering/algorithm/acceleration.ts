/**
 * What behaviors write into. Each adds its wish, or leaves it alone if it has nothing to do.
 * Wishes are not limited until `advance`, so an urgent one outweighs a mild one.
 */
export class Acceleration {
  x = 0;
  y = 0;
  /** Degrees per second, per second. */
  turn = 0;
  /** Whether any behavior had something to do. Holding still on a goal is something, though it adds nothing. */
  isActive = false;

  add(x: number, y: number, turn = 0): void {
    this.x += x;
    this.y += y;
    this.turn += turn;
    this.isActive = true;
  }

  /** Adds another's wish, if it has one, and says whether it did. */
  addWeighted({ x, y, turn, isActive }: Acceleration, weight: number): boolean {
    if (isActive) this.add(x * weight, y * weight, turn * weight);
    return isActive;
  }

  clear(): void {
    this.x = this.y = this.turn = 0;
    this.isActive = false;
  }
}
