// The workloads as a programmer would write them for speed: the limit for any interpreter.
import * as workloads from './workloads.js';

// As constants of this module, which V8 folds into the loops as it would not an import.
const { DT, FAR, LARGE, SMALL, THRESHOLDS } = workloads;

function move(node, side) {
  node.x += node.vx * DT;
  node.y += node.vy * DT;
  if (node.x < 0 || node.x > side) node.vx = -node.vx;
  if (node.y < 0 || node.y > side) node.vy = -node.vy;
}

function movers(world) {
  return () => {
    const { small, side } = world;
    for (let place = 0; place < small.length; place++) {
      const node = small[place];
      move(node, side);
      node.hp -= DT;
      if (node.hp > 0) continue;
      node.hp = 100;
      world.respawns++;
    }
  };
}

function wide({ small }) {
  return () => {
    for (let event = 0; event < THRESHOLDS.length; event++) {
      const threshold = THRESHOLDS[event];
      for (let place = 0; place < small.length; place++) {
        const node = small[place];
        if (node.hp > threshold) node.score += 1;
      }
    }
  };
}

const CELL = 64;

function collisions({ side, small: bullets, large: enemies }) {
  const columns = Math.ceil(side / CELL) + 4;
  const firstInCell = new Int32Array(columns * columns);
  const nextInCell = new Int32Array(enemies.length);
  const cellAt = (coordinate) => (coordinate / CELL + 2) | 0;
  const reach = (SMALL + LARGE) / 2;

  function oldestHitBy({ x, y }) {
    let oldest = enemies.length;
    for (let row = cellAt(y - reach); row <= cellAt(y + reach); row++) {
      for (let column = cellAt(x - reach); column <= cellAt(x + reach); column++) {
        for (let place = firstInCell[row * columns + column]; place >= 0; place = nextInCell[place]) {
          if (place < oldest && Math.abs(enemies[place].x - x) < reach && Math.abs(enemies[place].y - y) < reach)
            oldest = place;
        }
      }
    }
    return oldest;
  }

  return () => {
    for (let place = 0; place < bullets.length; place++) move(bullets[place], side);
    firstInCell.fill(-1);
    for (let place = 0; place < enemies.length; place++) {
      const enemy = enemies[place];
      move(enemy, side);
      const cell = cellAt(enemy.y) * columns + cellAt(enemy.x);
      nextInCell[place] = firstInCell[cell];
      firstInCell[cell] = place;
    }
    for (let place = 0; place < bullets.length; place++) {
      const bullet = bullets[place];
      const hit = bullet.x < -CELL ? enemies.length : oldestHitBy(bullet);
      if (hit === enemies.length) continue;
      enemies[hit].hp -= 1;
      bullet.x = bullet.y = FAR;
    }
  };
}

/**
 * Only for checking GDevelop's run, whose meaning differs: positions are top left corners, edges that touch collide, and
 * each enemy that is hit loses one point however many bullets hit it.
 */
export function collisionsAsInGDevelop({ side, small: bullets, large: enemies }) {
  const touches = (bullet, { x, y }) =>
    bullet.x <= x + LARGE && bullet.x + SMALL >= x && bullet.y <= y + LARGE && bullet.y + SMALL >= y;
  return () => {
    for (const node of [...bullets, ...enemies]) move(node, side);
    const spent = bullets.filter((bullet) => enemies.some((enemy) => touches(bullet, enemy)));
    for (const enemy of enemies) if (spent.some((bullet) => touches(bullet, enemy))) enemy.hp -= 1;
    for (const bullet of spent) bullet.x = bullet.y = FAR;
  };
}

export const BY_HAND = { movers, wide, collisions };
