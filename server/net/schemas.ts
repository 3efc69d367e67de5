/** The shape of every request. Fields that a schema does not list are dropped. */
import * as v from 'valibot';
import { PART_LENGTH, type CallName, type InputOf } from '../../providers/online/client/protocol.ts';
import { LEADERBOARD_VIEWS } from '../../providers/online/client/types.ts';
import { GAME_NAME, GAME_NAME_RULE } from '../../providers/online/section.ts';
import type { Json } from '../../sheets/project.ts';
import type { Limits } from '../limits.ts';
import { refuse } from '../refusal.ts';

const LONGEST_NAME = 32;
const MOST_PAGES = 200;

/** Control characters, halves of characters, and the marks that reverse the text around them. */
const UNFIT = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202A-\u202E\u2066-\u2069]/u;
const VISIBLE = /[^\p{Z}\p{M}\p{Cf}\p{Default_Ignorable_Code_Point}]/u;

function line(what: string, longest: number) {
  return v.pipe(
    v.string(`${what} must be text.`),
    v.check(
      (text) => text.length <= 2 * longest && Array.from(text).length <= longest,
      `${what} has at most ${longest} characters.`,
    ),
    v.check((text) => !UNFIT.test(text), `${what} must be one line of text, with no control characters.`),
  );
}

const whole = (what: string, least: number, most: number) => {
  const rule = `${what} must be a whole number from ${least} to ${most}.`;
  return v.pipe(v.number(rule), v.integer(rule), v.minValue(least, rule), v.maxValue(most, rule));
};

/** For what people type: capitals, spaces and dashes do not matter. */
const code = (what: string) =>
  v.pipe(
    line(what, 64),
    v.transform((text) => text.toUpperCase().replace(/[\s-]/g, '')),
  );

const name = v.pipe(
  v.string('A name must be text.'),
  v.transform((text) => text.slice(0, 1000).normalize('NFC').trim()),
  line('A name', LONGEST_NAME),
  v.regex(VISIBLE, 'A name cannot be empty.'),
);
const flag = v.boolean('Expected true or false.');
const player = code("A player's id");
const id = line('An id', 64);
const page = v.optional(whole('A page', 0, MOST_PAGES));
const score = v.pipe(v.number('A score must be a number.'), v.finite('A score must be a number.'));
const board = line("A leaderboard's name", 200);
/** It has come from JSON.parse. `jsonWithin` checks its size. */
const value = v.custom<Json>(() => true);
const nothing = v.object({});
const which = v.union(
  [v.object({ player }), v.object({ subscription: id })],
  "Expected a player's id or a subscription.",
);
const filter = v.object({ confirmed: v.optional(flag), mutual: v.optional(flag), player: v.optional(player), page });
const wish = { size: v.optional(whole("A room's size", 1, 1000)), kind: v.optional(line("A room's kind", 64)) };

export const envelopeSchema = v.object({ id: v.number(), call: v.string(), input: v.unknown() });

const SCHEMAS: { [Name in CallName]: v.GenericSchema<unknown, InputOf<Name>> } = {
  hello: v.object({
    version: v.number(),
    game: v.pipe(v.string('A game must be named.'), v.regex(GAME_NAME, `A game's name has ${GAME_NAME_RULE}.`)),
    token: v.optional(v.string('A token must be text.')),
    transferCode: v.optional(code('A transfer code')),
    name: v.optional(name),
  }),
  ping: nothing,
  rename: v.object({ name }),
  makeTransferCode: nothing,
  signOutOthers: nothing,
  deletePlayer: nothing,
  search: v.object({ text: v.pipe(line('A search', 64), v.trim(), v.nonEmpty('A search cannot be empty.')), page }),
  player: v.object({ player }),
  subscribe: v.object({ player, mutual: v.optional(flag) }),
  confirm: which,
  decline: which,
  cancel: which,
  unsubscribe: which,
  block: v.object({ player }),
  unblock: v.object({ player }),
  subscriptions: filter,
  subscribers: filter,
  broadcast: v.object({ value }),
  createRoom: v.object({ ...wish, public: v.optional(flag) }),
  findRoom: v.object(wish),
  joinRoom: v.object({ code: code("A room's code") }),
  readRoom: v.object({ after: v.optional(v.object({ room: id, sequence: whole('A place', 0, 2 ** 31 - 1) })) }),
  leaveRoom: nothing,
  lockRoom: v.object({ locked: flag }),
  sendToRoom: v.object({ value }),
  shareValue: v.object({ name: line("A value's name", 64), value }),
  submitScore: v.object({ board, score }),
  leaderboard: v.object({
    board,
    view: v.optional(v.picklist(LEADERBOARD_VIEWS, `A view is one of ${LEADERBOARD_VIEWS.join(', ')}.`)),
    count: v.optional(whole('A count', 1, 1_000_000)),
    page: v.optional(whole('A page', 0, 1_000_000)),
  }),
  startRun: v.object({ board }),
  uploadRun: v.object({
    run: id,
    offset: whole('An offset', 0, 2 ** 31),
    text: v.pipe(v.string(), v.maxLength(PART_LENGTH)),
  }),
  submitRun: v.object({ run: id, score: v.optional(score) }),
};

export const isCallName = (call: string): call is CallName => Object.hasOwn(SCHEMAS, call);

export function inputOf<Name extends CallName>(call: Name, input: unknown): InputOf<Name> {
  const { success, output, issues } = v.safeParse(SCHEMAS[call], input, { abortEarly: true });
  if (success) return output;
  const [{ message }] = issues;
  const isValibots = message.startsWith('Invalid');
  return refuse('invalid', isValibots ? `"${call}" needs a proper "${v.getDotPath(issues[0]) ?? 'input'}".` : message);
}

function nestsDeeper(data: unknown, room: number): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return room === 0 || Object.values(data).some((part) => nestsDeeper(part, room - 1));
}

/** The text of a value that a player sends to others. */
export function jsonWithin({ valueBytes, valueDepth }: Limits, data: Json): string {
  if (nestsDeeper(data, valueDepth)) refuse('tooLarge', `A value may nest at most ${valueDepth} levels deep.`);
  const json = JSON.stringify(data);
  const bytes = Buffer.byteLength(json);
  return bytes <= valueBytes
    ? json
    : refuse('tooLarge', `A value may have ${valueBytes} bytes, and this has ${bytes}.`);
}
