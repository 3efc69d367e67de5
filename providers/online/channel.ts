import * as v from 'valibot';
import { defineChannel, isObject, type GameContext, type Json } from '../../engine/index.ts';
import { isRelated } from './client/protocol.ts';
import { OnlineHost } from './host/host.ts';
import { answerSchema, type Answer, type Request } from './news.ts';
import { known, runs } from './state.ts';
import { announce } from './triggers.ts';

function takeRoom(game: GameContext, room: Exclude<Answer['room'], undefined>): string[] {
  const state = known.of(game);
  const before = state.room;
  if (!before && !room) return [];
  const values = new Map(room?.values.map(([name, value]) => [name, JSON.stringify(value ?? null)]));
  state.room = room && { ...room, values };
  const isOther = before?.code !== room?.code;
  return [...(isOther && before ? ['roomExited'] : []), ...(isOther && room ? ['roomEntered'] : []), 'roomChanged'];
}

/** Updates what the game knows, and gives the events that follow from the change. */
function take(game: GameContext, answer: Answer): string[] {
  const state = known.of(game);
  const { status, me, contacts, contact, found, transferCode, room, rows, board = '', ticket } = answer;
  const events: string[] = [];
  if (status && status !== state.status) {
    if (status === 'online') events.push('wentOnline');
    else if (status === 'offline' || state.status === 'online') events.push('wentOffline');
    state.status = status;
  }
  if (me) state.me = me;
  if (contacts) state.contacts = new Map(contacts.map((each) => [each.id, each]));
  if (contact && isRelated(contact)) state.contacts.set(contact.id, contact);
  else if (contact) state.contacts.delete(contact.id);
  if (me ?? contacts ?? contact) events.push('contactsChanged');
  if (found) state.found = found;
  if (transferCode !== undefined) state.transferCode = transferCode;
  if (room !== undefined) events.push(...takeRoom(game, room));
  if (rows) state.boards.set(board, rows);
  if (ticket && ticket.board === runs.of(game).wanted) Object.assign(runs.of(game), { granted: ticket, wanted: null });
  return events;
}

export const channel = defineChannel({
  id: 'online',
  open: (host) => new OnlineHost(host),
  receive(game, json) {
    const { success, output, issues } = v.safeParse(answerSchema, json);
    if (!success)
      return game.report(`An answer on the channel "online" is wrong at "${v.getDotPath(issues[0]) ?? ''}".`);
    for (const event of take(game, output)) announce(game, { event });
    if (output.event !== undefined && isObject(json)) announce(game, { ...json, event: output.event });
  },
});

const asJson: (text: string) => Json = JSON.parse;

export function request(game: GameContext, what: Request): void {
  game.send(channel, asJson(JSON.stringify(what)));
}
