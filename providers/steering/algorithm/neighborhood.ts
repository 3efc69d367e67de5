import { cos, sin, type Point } from '../../../engine/index.ts';
import { VELOCITY_X, VELOCITY_Y, X, Y, type Neighbors } from './neighbors.ts';

/** Its multiples spread evenly round a circle. */
const GOLDEN_ANGLE = 137.50776405003785;
/** Bodies whose squared distance is less than this are on one spot. */
const ONE_SPOT = 1e-12;
const PUSH_ON_ONE_SPOT = 8;

/** All that separation, cohesion and alignment need to know of an agent's neighbours, summed up in one pass. */
export class Neighborhood {
  count = 0;
  radius = 0;
  /** From the agent to the middle of its neighbours. */
  offsetX = 0;
  offsetY = 0;
  /** Their mean velocity. */
  velocityX = 0;
  velocityY = 0;
  /** Away from those within its personal space. Each adds nothing at the edge, and 1.5 halfway in. */
  pushX = 0;
  pushY = 0;

  survey({ x, y }: Point, { count, found, bodies }: Neighbors, radius: number, space: number, self: number): this {
    const squaredSpace = space * space;
    let offsetX = 0;
    let offsetY = 0;
    let velocityX = 0;
    let velocityY = 0;
    let pushX = 0;
    let pushY = 0;
    let onOneSpot = 0;
    for (let each = 0; each < count; each++) {
      const at = found[each] ?? 0;
      const across = (bodies[at + X] ?? 0) - x;
      const down = (bodies[at + Y] ?? 0) - y;
      offsetX += across;
      offsetY += down;
      velocityX += bodies[at + VELOCITY_X] ?? 0;
      velocityY += bodies[at + VELOCITY_Y] ?? 0;
      const squared = across * across + down * down;
      if (squared < ONE_SPOT) {
        onOneSpot++;
      } else {
        const push = (squaredSpace / squared - 1) * Number(squared < squaredSpace);
        pushX -= across * push;
        pushY -= down * push;
      }
    }

    const share = count > 0 ? 1 / count : 0;
    const perSpace = space > 0 ? 1 / space : 0;
    this.count = count;
    this.radius = radius;
    this.offsetX = offsetX * share;
    this.offsetY = offsetY * share;
    this.velocityX = velocityX * share;
    this.velocityY = velocityY * share;
    this.pushX = pushX * perSpace;
    this.pushY = pushY * perSpace;
    if (onOneSpot > 0 && space > 0) this.pushOffSpot(self);
    return this;
  }

  /** On one spot there is no "away", so each agent takes a direction of its own. */
  private pushOffSpot(self: number): void {
    this.pushX += cos(self * GOLDEN_ANGLE) * PUSH_ON_ONE_SPOT;
    this.pushY += sin(self * GOLDEN_ANGLE) * PUSH_ON_ONE_SPOT;
  }
}
