import { Fault, input, toPlain, type Json, type Value } from '../../../engine/index.ts';

export const playerInput = input.any('player', {
  example: "''",
  help: "A player's id, such as event.player or what was typed into a text field, or an item of a list of players.",
});

/** People type ids in any case. */
export function idOf(player: Value): string {
  const id = player instanceof Map ? player.get('id') : player;
  if (typeof id === 'string') return id.trim().toUpperCase();
  throw new Fault('A player is given by their id, which is text, or by an item of a list of players.');
}

export function jsonOf(value: Value): Json {
  return toPlain(value, () => {
    throw new Fault('A node cannot be sent. Send its position or its variables.');
  });
}

export const pageInput = input.number('page', { default: 1, min: 1 });
