/** What the game and its host say to each other through the channel. Recordings and tests hold the answers, so their shape stays. */
import * as v from 'valibot';
import type { Json } from '../../engine/index.ts';
import type { LeaderboardView } from './client/types.ts';
import type { RunStart, RunStep } from './recording.ts';

/** `none` is for a game that names no server, or that no host has connected, as in a test. */
export const STATUSES = ['none', 'connecting', 'online', 'offline'] as const;
export type Status = (typeof STATUSES)[number];

const text = v.string();
const flag = v.optional(v.boolean(), false);
const kind = v.optional(v.nullable(v.picklist(['mutual', 'one-way'])), null);
const player = { id: text, name: text };
const profile = v.object({ ...player, online: flag });
const contact = v.object({
  ...profile.entries,
  following: flag,
  follower: flag,
  friend: flag,
  asked: kind,
  asks: kind,
  blocked: flag,
});

/** Every field is optional. `event` names a trigger, and has what that gives beside it. */
export const answerSchema = v.object({
  status: v.optional(v.picklist(STATUSES)),
  me: v.optional(v.object(player)),
  contacts: v.optional(v.array(contact)),
  contact: v.optional(contact),
  found: v.optional(v.array(profile)),
  transferCode: v.optional(text),
  room: v.optional(
    v.nullable(
      v.object({
        code: text,
        size: v.number(),
        host: text,
        players: v.array(v.object({ ...profile.entries, seat: v.number() })),
        values: v.optional(v.array(v.tuple([text, v.unknown()])), []),
      }),
    ),
  ),
  rows: v.optional(v.array(v.object({ ...player, rank: v.nullable(v.number()), score: v.number() }))),
  ticket: v.optional(v.object({ id: text, board: text, seed: text, ticks: v.number() })),
  board: v.optional(text),
  event: v.optional(text),
});

export type Answer = v.InferOutput<typeof answerSchema>;

type WithPlayer = 'accept' | 'decline' | 'cancel' | 'end' | 'block' | 'unblock';

export type Request =
  | { do: 'goOnline' | 'goOffline' | 'makeTransferCode' | 'deletePlayer' | 'leaveRoom' }
  | { do: 'rename' | 'useTransferCode' | 'search' | 'joinRoom'; text: string }
  | { do: WithPlayer | 'befriend' | 'follow'; player: string }
  | { do: 'broadcast' | 'sendToRoom'; value: Json }
  | { do: 'createRoom' | 'findRoom'; size: number; kind: string }
  | { do: 'lockRoom'; locked: boolean }
  | { do: 'shareValue'; name: string; value: Json }
  | { do: 'submitScore'; board: string; score: number }
  | { do: 'fetchBoard'; board: string; view: LeaderboardView; count: number; page: number }
  | { do: 'startRun'; board: string }
  | RunRequest;

export type RunRequest =
  | { do: 'beginRun'; run: string; seed: string; start: RunStart }
  | { do: 'recordTick'; run: string; tick: number; steps: RunStep[] }
  | { do: 'finishRun'; run: string; board: string; score: number; check: string };
