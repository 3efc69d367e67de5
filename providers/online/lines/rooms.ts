import { action, condition, expression, fromPlain, input, property, typeOf, Vec } from '../../../engine/index.ts';
import type { GameContext, Value } from '../../../engine/index.ts';
import { request } from '../channel.ts';
import { known } from '../state.ts';
import { jsonOf } from './inputs.ts';

const size = input.number('size', { default: 2, min: 1, unit: 'players' });
const name = input.text('name', { example: "'turn'" });
const roomOf = (game: GameContext) => known.of(game).room;

/** Another player's game may have shared anything, so a value of the wrong type counts as none. */
function sharedValue(game: GameContext, key: string, fallback: Value): Value {
  const text = roomOf(game)?.values.get(key);
  if (text === undefined) return fallback;
  game.visit(text.length);
  const value = fromPlain(JSON.parse(text));
  if (!(fallback instanceof Vec)) return fallback === null || typeOf(value) === typeOf(fallback) ? value : fallback;
  const [x, y] = value instanceof Map ? [value.get('x'), value.get('y')] : [];
  return typeof x === 'number' && typeof y === 'number' ? new Vec(x, y) : fallback;
}

export const roomLines = [
  action({
    id: 'createRoom',
    title: 'Make a room',
    help: 'Makes a room and enters it. Only those who are told its code can join. A player is in one room at a time.',
    sentence: 'Make a room[ for {size}]',
    inputs: [size],
    run: (game, players) => request(game, { do: 'createRoom', size: players, kind: '' }),
  }),
  action({
    id: 'findRoom',
    title: 'Find any room',
    help: 'Joins strangers who wait in a room of this size and kind. If none do, it makes one for others to find.',
    sentence: 'Find any room[ for {size}][ of the kind {kind}]',
    inputs: [size, input.text('kind', { default: '', help: 'Keeps modes of play apart.' })],
    run: (game, players, kind) => request(game, { do: 'findRoom', size: players, kind }),
  }),
  action({
    id: 'joinRoom',
    title: 'Join a room by its code',
    help: 'Capitals and spaces in the code do not matter.',
    sentence: 'Join the room with the code {code}',
    inputs: [input.text('code')],
    run: (game, text) => request(game, { do: 'joinRoom', text }),
  }),
  action({
    id: 'leaveRoom',
    title: 'Leave the room',
    help: 'A room ends when its last player leaves.',
    sentence: 'Leave the room',
    run: (game) => request(game, { do: 'leaveRoom' }),
  }),
  action({
    id: 'lockRoom',
    title: 'Lock the room',
    help: 'Lets no one else in, even if a seat is free. Only the host can.',
    sentence: 'Lock the room[: {locked}]',
    inputs: [input.boolean('locked', { default: true })],
    run: (game, locked) => request(game, { do: 'lockRoom', locked }),
  }),
  action({
    id: 'sendToRoom',
    title: 'Send a message to the room',
    help: 'Sends text or any other value to all in the room, this player too. Make a move when its message arrives, and all games agree.',
    sentence: 'Send {message} to the room',
    inputs: [input.any('message', { example: "'Hello'" })],
    run: (game, message) => request(game, { do: 'sendToRoom', value: jsonOf(message) }),
  }),
  action({
    id: 'shareValue',
    title: 'Share a value with the room',
    help: 'The room keeps it, also for those who come later. It changes for all once the server has it. Sharing none removes it.',
    sentence: 'Share {value} with the room as {name}',
    inputs: [name, input.any('value')],
    run: (game, key, value) => request(game, { do: 'shareValue', name: key, value: jsonOf(value) }),
  }),
  expression({
    id: 'sharedValue',
    title: 'Shared value',
    help: "One of the room's values. If there is none, or it is of another type, the fallback.",
    sentence: 'the shared {name}, or else {fallback}',
    inputs: [name, input.any('fallback', { example: '0' })],
    returns: 'any',
    reads: 'state',
    run: sharedValue,
  }),
  condition({
    id: 'isInRoom',
    title: 'I am in a room',
    help: 'It stays true through a short break in the connection.',
    sentence: 'I am in a room',
    reads: 'state',
    run: (game) => roomOf(game) !== null,
  }),
  condition({
    id: 'isRoomFull',
    title: 'The room is full',
    help: 'Whether every seat is taken.',
    sentence: 'the room is full',
    reads: 'state',
    run: (game) => (roomOf(game)?.players.length ?? 0) >= (roomOf(game)?.size ?? 1),
  }),
  condition({
    id: 'isRoomHost',
    title: "I am the room's host",
    help: 'The host is whoever has been in the room longest. Let them do what only one should, such as dealing cards.',
    sentence: "I am the room's host",
    reads: 'state',
    run: (game) => roomOf(game)?.host === known.of(game).me.id,
  }),
  property({
    id: 'myRoomCode',
    title: 'Code of my room',
    help: 'Six letters and digits by which others can join, or empty text outside a room.',
    sentence: 'the code of my room',
    returns: 'text',
    reads: 'state',
    run: (game) => roomOf(game)?.code ?? '',
  }),
  property({
    id: 'myRoomSeat',
    title: 'My seat in the room',
    help: '1 for the first player, 2 for the second and so on, or 0 outside a room. It stays until they leave.',
    sentence: 'my seat',
    returns: 'number',
    reads: 'state',
    run: (game) => roomOf(game)?.players.find(({ id }) => id === known.of(game).me.id)?.seat ?? 0,
  }),
  expression({
    id: 'playerInSeat',
    title: 'Player in a seat',
    help: 'Their id, or empty text if the seat is free.',
    sentence: 'the player in seat {seat}',
    inputs: [input.number('seat', { min: 1, example: '1' })],
    returns: 'text',
    reads: 'state',
    run: (game, wanted) => roomOf(game)?.players.find(({ seat }) => seat === wanted)?.id ?? '',
  }),
];
