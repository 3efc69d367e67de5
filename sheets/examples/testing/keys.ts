export function tap(game, ...keys) {
  for (const key of keys) {
    game.input.press(key);
    game.input.release(key);
    game.step();
  }
}

/** Holds WASD until the Player is at each point in turn, or is gone. */
export function walk(game, points) {
  for (const [x, y] of points) {
    for (let ticks = 0; game.nodes('Player').length > 0; ticks++) {
      const [player] = game.nodes('Player');
      const keys = { A: player.x > x + 3, D: player.x < x - 3, W: player.y > y + 3, S: player.y < y - 3 };
      if (!Object.values(keys).includes(true)) break;
      if (ticks > 600) throw new Error(`The player is stuck at ${player.x}, ${player.y} on the way to ${x}, ${y}.`);
      for (const [key, isDown] of Object.entries(keys)) game.input[isDown ? 'press' : 'release'](key);
      game.step();
    }
  }
  game.input.releaseAll();
  game.step();
}
