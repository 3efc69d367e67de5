import {
  fromPlain,
  input,
  trigger,
  type GameContext,
  type Input,
  type Trigger,
  type Value,
} from '../../engine/index.ts';
import { BOARDS } from './section.ts';
import { runs } from './state.ts';

const MOST_HELD = 500;

const who = [input.text('player', { help: "The player's id." }), input.text('name')];
const board = input.optional(input.text('board', { refers: BOARDS }));
const reason = input.text('reason');

type Given = Input<Value | undefined>;

function declare(
  id: string,
  [title, sentence, help]: [string, string, string],
  gives: Given[] = [],
  inputs: Given[] = [],
): Trigger<(Value | undefined)[]> {
  return trigger({ id, title, sentence, help, gives, inputs });
}

const WHO = 'event.player is their id, and event.name their name.';

// prettier-ignore
export const TRIGGERS = [
  declare('wentOnline', ['On going online', 'When the game goes online', 'When the game has reached its server, also after a break. Friends and the room are known by then.']),
  declare('wentOffline', ['On going offline', 'When the game goes offline', 'When the connection is lost, or the first attempt fails. The game keeps trying by itself.']),
  declare('onlineFailed', ['On something failing online', 'When something fails online', 'When the server refuses an action or cannot be reached. event.reason is a sentence for the player, and event.code a word such as full, notFound or offline.'], [reason, input.text('code')]),
  declare('transferCodeMade', ['On transfer code made', 'When a transfer code has been made', 'event.code is what to type on the other device.'], [input.text('code')]),

  declare('playersFound', ['On players found', 'When players have been found', "When a search is over. They are in the list of players 'found', which may be empty."]),
  declare('contactsChanged', ['On friends or requests changed', 'When friends or requests change', "When anything in the lists of friends, followers, requests or blocked players has changed, or this player's name. It is the moment to show them anew."]),
  declare('requestReceived', ['On request received', 'When a player asks to be friends or to follow', `Also on going online, for each request that waits. ${WHO} event.mutual is true for friends.`], [...who, input.boolean('mutual')]),
  declare('requestCancelled', ['On request cancelled', 'When a request is declined or withdrawn', `By either player. ${WHO}`], who),
  declare('requestAccepted', ['On request accepted', 'When a player accepts my request', WHO], who),
  declare('relationshipEnded', ['On friendship or following ended', 'When a friendship or following ends', `By either player. ${WHO}`], who),
  declare('broadcastReceived', ['On broadcast received', 'When a friend or someone I follow broadcasts', `event.message is what they sent. ${WHO}`], [...who, input.any('message')]),
  declare('playerCameOnline', ['On friend coming online', 'When a friend or someone I follow comes online', WHO], who),
  declare('playerWentOffline', ['On friend going offline', 'When a friend or someone I follow goes offline', WHO], who),

  declare('roomEntered', ['On entering a room', 'When I enter a room', 'Also on going online, if this player is still in one.']),
  declare('roomExited', ['On leaving a room', 'When I am out of the room', 'After leaving it, or after being away too long.']),
  declare('roomChanged', ['On room changed', 'When anything about the room changes', 'Its players, whether they are online, or a shared value; also on entering and leaving.']),
  declare('playerJoinedRoom', ['On player joining the room', 'When a player joins the room', WHO], who),
  declare('playerLeftRoom', ['On player leaving the room', 'When a player leaves the room', WHO], who),
  declare('roomMessageReceived', ['On room message', 'When a message comes to the room', `Everyone gets the messages in one order, their own too. event.message is what was sent. ${WHO}`], [...who, input.any('message')]),
  declare('sharedValueChanged', ['On shared value changed', 'When a shared value changes[: {name}]', 'Whoever set it. event.value is the new value.'], [input.any('value')], [input.optional(input.text('name'))]),

  declare('leaderboardLoaded', ['On leaderboard loaded', 'When a leaderboard has loaded[: {board}]', 'Its rows and its text can now be read.'], [], [board]),
  declare('scoreAccepted', ['On score accepted', 'When a score is accepted[ on {board}]', "event.rank is the place of the player's best score, or 0 if it is too far down. event.isBest tells whether this one is their best."], [input.number('score'), input.number('rank'), input.boolean('isBest')], [board]),
  declare('scoreRefused', ['On score refused', 'When a score is refused[ on {board}]', 'Also when it could not be sent. event.reason says why.'], [reason], [board]),
  declare('verifiedRunStarted', ['On verified run started', 'When a verified run starts[ for {board}]', 'In the first tick of the run, once the game has begun anew.'], [], [board]),
];

const byId = new Map(TRIGGERS.map((each) => [each.id, each]));
const EMPTY: Readonly<Record<string, Value>> = { text: '', number: 0, boolean: false };

/** A trigger's id, with its inputs and what it gives by their names. */
export type OnlineEvent = { readonly event: string } & Readonly<Record<string, unknown>>;

export function fire(game: GameContext, fields: OnlineEvent): void {
  const found = byId.get(fields.event);
  if (!found) return game.report(`There is no online event "${fields.event}".`);
  const values = [...found.inputs, ...(found.gives ?? [])].map(({ name, type }) => {
    const [value, empty] = [fromPlain(fields[name]), EMPTY[type]];
    return empty === undefined || typeof value === typeof empty ? value : empty;
  });
  game.fire(found, ...values);
}

/** The server's replay of a run hears nothing from outside, so the run itself must not either. Events wait for its end. */
export function announce(game: GameContext, event: OnlineEvent): void {
  const { current, held } = runs.of(game);
  if (!current && held.length === 0) fire(game, event);
  else if (held.push(JSON.stringify(event)) > MOST_HELD) held.shift();
}

const parseEvent: (text: string) => OnlineEvent = JSON.parse;

export function releaseHeld(game: GameContext): void {
  const { current, held } = runs.of(game);
  if (!current) for (const text of held.splice(0)) fire(game, parseEvent(text));
}
