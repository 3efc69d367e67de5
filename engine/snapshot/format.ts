import * as v from 'valibot';
import { deviceChangeSchema } from '../../sheets/device-schema.ts';
import { PAD_STYLES } from '../../sheets/devices.ts';
import { isObject } from '../../sheets/dictionary.ts';
import type { Dictionary, Json } from '../../sheets/project.ts';
import type { Clock } from '../clock.ts';
import type { FaultReport } from '../fault.ts';
import { isValidChange, type SavedInput } from '../input.ts';
import type { LogicState } from '../run/logic-state.ts';
import type { ValueType } from '../values/value.ts';

export const SNAPSHOT_VERSION = 1;

/** A kind of node, with the values that most nodes of the kind hold. */
export interface SavedKind<Data> {
  type?: string;
  name?: string;
  groups: string[];
  variables: [name: string, type: ValueType][];
  behaviors: string[];
  graphs?: [behavior: string, graph: string][];
  /** By field key, where they differ from the field's own first value. */
  values: [key: string, value: Data][];
}

export interface SavedNode<Data> {
  id: number;
  /** An index into `kinds`. */
  kind: number;
  parent?: number;
  destroyed?: boolean;
  /** By field key, where they differ from the kind's. */
  values: [key: string, value: Data][];
}

/** A snapshot is a whole game's state as plain JSON. Treat it as opaque: only `restore` needs to know its parts. */
export interface Snapshot<Data = Json> {
  playsheetSnapshot: number;
  scene?: string;
  nextScene?: string;
  clock: Pick<Clock, 'tick' | 'sceneTick' | 'elapsed' | 'sceneElapsed' | 'timeScale' | 'paused'>;
  random: number[];
  input: SavedInput;
  variables: [name: string, value: Data][];
  nextId: number;
  firstUnplacedId: number;
  kinds: SavedKind<Data>[];
  nodes: SavedNode<Data>[];
  logic: LogicState<Data>;
  /** By provider id and state name. */
  providers: Dictionary<Dictionary<Data>>;
  faults: FaultReport[];
}

const number = v.pipe(v.number(), v.finite());
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const text = v.string();
const texts = v.array(text);
const data = v.unknown();
const entries = v.array(v.tuple([text, data]));
const rows = v.array(v.array(data));
const point = v.tuple([number, number]);
const place = v.object({ x: number, y: number });

const schema: v.GenericSchema<unknown, Snapshot<unknown>> = v.object({
  playsheetSnapshot: number,
  scene: v.optional(text),
  nextScene: v.optional(text),
  clock: v.object({
    tick: count,
    sceneTick: count,
    elapsed: number,
    sceneElapsed: number,
    timeScale: number,
    paused: v.boolean(),
  }),
  random: v.pipe(v.array(number), v.length(4)),
  input: v.object({
    notices: v.optional(v.array(v.object({ topic: text, value: v.union([text, v.number(), v.boolean()]) }))),
    held: texts,
    waiting: v.array(v.object({ key: text, down: v.boolean() })),
    pointer: point,
    waitingPointer: point,
    pads: v.optional(
      v.array(v.object({ pad: count, style: v.picklist(PAD_STYLES), values: v.array(v.tuple([text, number])) })),
    ),
    touches: v.optional(
      v.array(v.object({ id: number, start: place, at: place, isClaimed: v.boolean(), isLifted: v.boolean() })),
    ),
    waitingDevices: v.optional(v.array(v.pipe(deviceChangeSchema, v.check(isValidChange)))),
    mouse: v.optional(v.object({ at: v.nullable(point), isDown: v.boolean(), hasMoved: v.boolean() })),
    interrupted: v.optional(v.boolean()),
  }),
  variables: entries,
  nextId: count,
  firstUnplacedId: count,
  kinds: v.array(
    v.object({
      type: v.optional(text),
      name: v.optional(text),
      groups: texts,
      variables: v.array(v.tuple([text, v.picklist(['number', 'text', 'boolean', 'list', 'record', 'node'])])),
      behaviors: texts,
      graphs: v.optional(v.array(v.tuple([text, text]))),
      values: entries,
    }),
  ),
  nodes: v.array(
    v.object({
      id: count,
      kind: count,
      parent: v.optional(count),
      destroyed: v.optional(v.boolean()),
      values: entries,
    }),
  ),
  logic: v.object({
    groups: v.array(v.tuple([text, v.boolean()])),
    strikes: v.optional(v.array(v.tuple([text, count]))),
    blocks: v.array(
      v.object({
        block: text,
        firings: rows,
        memories: v.array(v.array(v.tuple([v.union([number, text]), count, number]))),
      }),
    ),
    threads: v.array(
      v.object({
        block: text,
        line: v.optional(text),
        branch: count,
        functions: texts,
        wait: text,
        remaining: number,
        awaited: v.array(data),
        marks: rows,
      }),
    ),
  }),
  providers: v.record(text, v.record(text, data)),
  faults: v.array(v.object({ message: text, path: text })),
});

/** Throws unless the data has a snapshot's shape. */
export function parseSnapshot(saved: unknown): Snapshot<unknown> {
  const version = isObject(saved) ? saved.playsheetSnapshot : undefined;
  if (typeof version !== 'number') throw new TypeError('It is not what snapshot() gives.');
  if (version !== SNAPSHOT_VERSION)
    throw new TypeError(`It is in format ${version}, and this Playsheet reads format ${SNAPSHOT_VERSION}.`);
  const { output, issues, success } = v.safeParse(schema, saved, { abortEarly: true });
  if (success) return output;
  throw new TypeError(`It is damaged at "${v.getDotPath(issues[0])}": ${issues[0].message}.`);
}
