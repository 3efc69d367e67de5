/** A project's `online`: which server it uses, under which name, and its leaderboards. */
import * as v from 'valibot';
import { defineSection, isObject, schema, type Dictionary, type Project } from '../../engine/index.ts';

declare module '../../engine/index.ts' {
  interface Project {
    online?: OnlineSettings;
  }
}

export const BOARD_ORDERS = ['highest', 'lowest'] as const;

export interface LeaderboardSettings {
  /** Which scores are best. By default the highest. */
  order?: (typeof BOARD_ORDERS)[number];
  /** The server replays each run and works the score out itself. */
  verified?: boolean;
  /** Where a verified run begins. By default the start scene. */
  scene?: string;
  /** The project's variables that keep their values when a verified run begins. Players can forge them. */
  keep?: string[];
}

export interface OnlineSettings {
  /** The game's name on the server. Games with different names share nothing. */
  game: string;
  server?: string;
  /** Whether the game connects as it starts, as it does by default, or only on `goOnline()`. */
  automatic?: boolean;
  leaderboards?: Dictionary<LeaderboardSettings>;
}

export const GAME_NAME = /^[\w.-]{1,64}$/;
export const GAME_NAME_RULE = 'up to 64 letters, digits, dots and dashes, with no spaces';
/** What the lines' inputs refer to. */
export const BOARDS = 'onlineLeaderboards';

const { described, text } = schema;

const board = schema.object('a leaderboard', {
  order: described(schema.oneOf(BOARD_ORDERS), 'Which scores are best.'),
  verified: described(schema.boolean, 'Whether the server replays each run and works the score out itself.'),
  scene: described(text, 'Where a verified run begins.'),
  keep: described(schema.list(text, 'names of variables'), 'Variables that a verified run does not reset.'),
});

export const settingsSchema = schema.object(
  'the online settings',
  {
    server: described(text, 'The address of the server, such as https://example.com.'),
    automatic: described(schema.boolean, 'Whether the game connects as it starts.'),
    leaderboards: schema.dictionary(board, 'leaderboards'),
  },
  { game: described(text, "The game's name on the server.") },
);

const isSettings = (value: unknown): value is OnlineSettings => v.is(settingsSchema, value);
const known = new WeakMap<object, boolean>();

/** An older project may keep something of its own under `online`, so the field is tested before it is read. */
export function onlineSettingsOf({ online }: Project): OnlineSettings | undefined {
  if (!isObject(online)) return undefined;
  if (!known.has(online)) known.set(online, isSettings(online));
  return known.get(online) ? online : undefined;
}

export const onlineSection = defineSection({
  key: 'online',
  before: 'tests',
  schema: described(schema.union([settingsSchema, schema.json], 'the online settings'), 'Players online.'),
  layout: {
    order: ['game', 'server', 'automatic', 'leaderboards'],
    defaults: { automatic: true },
    fields: {
      leaderboards: {
        each: {
          order: ['order', 'verified', 'scene', 'keep'],
          defaults: { order: 'highest', verified: false, keep: [] },
          compact: true,
        },
      },
    },
  },
  declarations: { 'leaderboards/*': BOARDS },
  references: { 'leaderboards/*/scene': 'scenes', 'leaderboards/*/keep/*': 'variables' },
});
