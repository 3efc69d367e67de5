import { action, condition, expression, Fault, fromPlain, input, order } from '../../../engine/index.ts';
import type { GameContext } from '../../../engine/index.ts';
import { request } from '../channel.ts';
import type { OnlineContact, PlayerProfile } from '../client/types.ts';
import { known, profileOf } from '../state.ts';
import { idOf, jsonOf, pageInput, playerInput } from './inputs.ts';

const LISTS = new Map<string, (contact: OnlineContact) => boolean>([
  ['friends', ({ friend }) => friend],
  ['online friends', ({ friend, online }) => friend && online],
  ['following', ({ following }) => following],
  ['followers', ({ follower }) => follower],
  ['requests', ({ asks }) => asks !== null],
  ['sent requests', ({ asked }) => asked !== null],
  ['blocked', ({ blocked }) => blocked],
]);
const LIST_NAMES = [...LISTS.keys(), 'found', 'room'];

const listInputs = [
  input.text('list', { default: 'friends', choices: LIST_NAMES }),
  input.text('kind', { default: 'any', choices: ['any', 'mutual', 'one-way'], help: 'Friends are mutual.' }),
  input.number('perPage', { default: 0, min: 0, help: 'With 0 the list is whole.' }),
  pageInput,
] as const;
const LIST_OPTIONS = '[, only {kind}][, {perPage} to a page][, page {page}]';

type Listed = PlayerProfile & { mutual: boolean; seat: number };

function everyoneIn(game: GameContext, list: string): Listed[] {
  const { contacts, found, room } = known.of(game);
  const listed = ({ id, name, online }: PlayerProfile): Listed => {
    const { friend = false, asks, asked } = contacts.get(id) ?? {};
    const mutual = list === 'requests' ? asks === 'mutual' : list === 'sent requests' ? asked === 'mutual' : friend;
    return { id, name, online, mutual, seat: room?.players.find((each) => each.id === id)?.seat ?? 0 };
  };
  game.visit(contacts.size * 10);
  if (list === 'found') return found.map(listed);
  if (list === 'room') return room?.players.map(listed) ?? [];
  const belongs = LISTS.get(list);
  if (!belongs) throw new Fault(`There is no list of players "${list}". The lists are: ${LIST_NAMES.join(', ')}.`);
  const players = [...contacts.values()].filter(belongs).map(listed);
  return players.sort((a, b) => Number(b.online) - Number(a.online) || order(a.name, b.name) || order(a.id, b.id));
}

function playersIn(game: GameContext, list: string, kind: string, perPage: number, page: number): Listed[] {
  const players = everyoneIn(game, list).filter(({ mutual }) => kind === 'any' || mutual === (kind === 'mutual'));
  return perPage > 0 ? players.slice(Math.max(0, page - 1) * perPage, Math.max(1, page) * perPage) : players;
}

// prettier-ignore
const ACTIONS = [
  ['askToBeFriends', 'befriend', 'Ask to be friends', 'Ask {player} to be friends', "Once they accept, each gets the other's broadcasts. If they have asked too, it is settled at once."],
  ['askToFollow', 'follow', 'Ask to follow', 'Ask to follow {player}', 'Once they accept, this player gets their broadcasts, but not the other way round.'],
  ['acceptRequest', 'accept', 'Accept a request', 'Accept the request from {player}', 'Says yes to a player who asked to be friends or to follow.'],
  ['declineRequest', 'decline', 'Decline a request', 'Decline the request from {player}', 'Says no. They can ask again unless they are blocked.'],
  ['cancelRequest', 'cancel', 'Withdraw a request', 'Withdraw my request to {player}', 'Takes back a request that has had no answer yet.'],
  ['endRelationship', 'end', 'Unfriend or stop following', 'Unfriend or stop following {player}', 'A friendship ends for both. To be rid of a follower, block them.'],
  ['blockPlayer', 'block', 'Block a player', 'Block {player}', "Ends all between the two. They can then neither find nor ask each other, nor join each other's rooms."],
  ['unblockPlayer', 'unblock', 'Unblock a player', 'Unblock {player}', 'What the block ended does not come back.'],
] as const;

// prettier-ignore
const CONDITIONS = [
  ['isMyFriend', 'friend', 'A player is my friend', '{player} is my friend', 'Whether one asked to be friends and the other accepted.'],
  ['isFollowingPlayer', 'following', 'I follow a player', 'I follow {player}', 'Whether this player gets their broadcasts, as a friend or a follower.'],
  ['isMyFollower', 'follower', 'A player follows me', '{player} follows me', "Whether they get this player's broadcasts, as a friend or a follower."],
  ['hasRequestTo', 'asked', 'I have asked a player', 'my request to {player} is waiting', 'Whether a request to them has had no answer yet.'],
  ['hasRequestFrom', 'asks', 'A player has asked me', 'a request from {player} is waiting', 'Whether a request from them has had no answer yet.'],
  ['isPlayerBlocked', 'blocked', 'I have blocked a player', 'I have blocked {player}', 'A player is not told who has blocked them.'],
] as const;

export const playerLines = [
  action({
    id: 'findPlayers',
    title: 'Find players',
    help: "Looks for players by their id or the start of their name. They arrive in the list of players 'found'.",
    sentence: 'Find the players named {text}',
    inputs: [input.text('text')],
    run: (game, text) => request(game, { do: 'search', text }),
  }),
  ...ACTIONS.map(([id, what, title, sentence, help]) =>
    action({
      id,
      title,
      sentence,
      help,
      inputs: [playerInput],
      run: (game, player) => request(game, { do: what, player: idOf(player) }),
    }),
  ),
  action({
    id: 'broadcastMessage',
    title: 'Broadcast a message',
    help: 'Sends text or any other value to the friends and followers who are online now.',
    sentence: 'Broadcast {message} to my friends and followers',
    inputs: [input.any('message', { example: "'Hello'" })],
    run: (game, message) => request(game, { do: 'broadcast', value: jsonOf(message) }),
  }),
  ...CONDITIONS.map(([id, field, title, sentence, help]) =>
    condition({
      id,
      title,
      sentence,
      help,
      inputs: [playerInput],
      reads: 'state',
      run: (game, player) => Boolean(known.of(game).contacts.get(idOf(player))?.[field]),
    }),
  ),
  condition({
    id: 'isPlayerOnline',
    title: 'A player is online',
    help: 'For a player in any of the lists. For one who has only been found, it is as it was then.',
    sentence: '{player} is online',
    inputs: [playerInput],
    reads: 'state',
    run: (game, player) => profileOf(game, idOf(player))?.online ?? false,
  }),
  expression({
    id: 'nameOfPlayer',
    title: "A player's name",
    help: 'For a player in any of the lists, and otherwise empty text.',
    sentence: 'the name of {player}',
    inputs: [playerInput],
    returns: 'text',
    reads: 'state',
    run: (game, player) => profileOf(game, idOf(player))?.name ?? '',
  }),
  expression({
    id: 'listOfPlayers',
    title: 'List of players',
    help: 'Friends, followers, requests and the like, as records with id, name, online, mutual and seat. Those who are online come first.',
    sentence: `the list of players {list}${LIST_OPTIONS}`,
    inputs: listInputs,
    returns: 'list',
    reads: 'state',
    run: (game, ...which) => playersIn(game, ...which).map((player) => fromPlain(player)),
  }),
  expression({
    id: 'namesOfPlayers',
    title: 'Names of players',
    help: "The names in a list of players, each on a line of its own, ready for a node's text.",
    sentence: `the names in the list {list}${LIST_OPTIONS}`,
    inputs: listInputs,
    returns: 'text',
    reads: 'state',
    run: (game, ...which) =>
      playersIn(game, ...which)
        .map(({ name }) => name)
        .join('\n'),
  }),
];
