/** Plays a recorded run again. All of a recording is a stranger's word, and only its input and settings are let in. */
import * as v from 'valibot';
import { beginStep } from '../../engine/debug/index.ts';
import { keyNamed, type CheckedProject, type Game, type Snapshot } from '../../engine/index.ts';
import { parseSnapshot } from '../../engine/internal.ts';
import { createChecker, createGame, ProjectError } from '../../index.ts';
import { providersFor } from '../../loader/library.ts';
import type { RunTicket } from '../../providers/online/client/types.ts';
import { PLAYER_NOTICES, runStartOf } from '../../providers/online/recording.ts';
import { beginRun, boardOf } from '../../providers/online/runs.ts';
import { known, runs } from '../../providers/online/state.ts';
import { deviceChangeSchema } from '../../sheets/device-schema.ts';
import { isArray, isObject } from '../../sheets/dictionary.ts';
import type { Project } from '../../sheets/project.ts';
import { messageOf, refuse } from '../refusal.ts';

/** No hand changes more keys in a sixtieth of a second, and a game may count each press. */
const MOST_KEY_CHANGES_IN_A_TICK = 32;
const MOST_IN_A_STEP = 1000;
const DIFFERS = "The server may have another version of the game, or the run depended on more than the player's input.";

const number = v.pipe(v.number(), v.finite());
const few = <Item extends v.GenericSchema>(item: Item) =>
  v.optional(v.pipe(v.array(item), v.maxLength(MOST_IN_A_STEP)));

const recordingSchema = v.strictObject({
  seed: v.string(),
  check: v.string(),
  start: v.optional(v.strictObject({ input: v.unknown(), variables: v.unknown(), providers: v.unknown() })),
  steps: v.array(
    v.strictObject({
      pointer: v.optional(v.strictTuple([number, number])),
      press: few(v.string()),
      release: few(v.string()),
      devices: few(deviceChangeSchema),
      notices: few(v.strictObject({ topic: v.string(), value: v.union([v.string(), number, v.boolean()]) })),
      ticks: v.optional(v.pipe(number, v.integer(), v.minValue(0))),
    }),
  ),
});

type Recording = v.InferOutput<typeof recordingSchema>;

function reject(reason: string): never {
  return refuse('unverified', reason);
}

function readRecording(text: string, { seed, ticks }: RunTicket): Recording {
  const data: unknown = JSON.parse(text);
  const steps = isObject(data) && isArray(data.steps) ? data.steps : [];
  if (steps.some((step) => isObject(step) && 'run' in step))
    reject('This recording runs lines of its own. It may hold only input.');
  const { success, output, issues } = v.safeParse(recordingSchema, data, { abortEarly: true });
  if (!success) reject(`This recording has something other than input at "${v.getDotPath(issues[0]) ?? ''}".`);
  if (output.seed !== seed) reject('This recording is of another run, with another seed.');
  let [total, changes] = [0, 0];
  for (const { press = [], release = [], devices = [], notices = [], ticks: own = 0 } of output.steps) {
    const foreign = notices.find(({ topic }) => !PLAYER_NOTICES.includes(topic));
    if (foreign) reject(`This recording has a notice, "${foreign.topic.slice(0, 40)}", that is not a player's input.`);
    const lifts = devices.filter((each) => ('control' in each ? each.value === 0 : 'at' in each && !each.at));
    changes += press.length + release.length + lifts.length;
    if (changes > MOST_KEY_CHANGES_IN_A_TICK) reject('This recording presses more keys in a tick than a player can.');
    if (own > 0) [total, changes] = [total + own, 0];
  }
  if (total > ticks) reject('This run lasts longer than the server allows.');
  return output;
}

function isPlausible({ waiting, notices, waitingDevices, held, pads = [] }: Snapshot<unknown>['input']): boolean {
  const isIdle = waiting.length === 0 && !notices && !waitingDevices;
  const isSane = pads.every(({ values }) =>
    values.every(([key, amount]) => keyNamed(key) && amount >= 0 && amount <= 1),
  );
  return isIdle && isSane && held.length <= MOST_IN_A_STEP;
}

/** The client's game went back to a new game's state too, so both have come by way of a restore. */
function startOf(checked: CheckedProject, ticket: RunTicket, { start }: Recording): Game {
  const { scene, keep = [] } = boardOf(checked, ticket.board) ?? {};
  const game = createGame(checked, { seed: ticket.seed, scene });
  const fresh = game.snapshot();
  const { input, variables, providers } = runStartOf(parseSnapshot({ ...fresh, ...start }), keep);
  if (!isPlausible(input)) reject('This recording begins with input that no device gives.');
  const settings = Object.entries(providers).map(
    ([id, states]) => [id, { ...fresh.providers[id], ...states }] as const,
  );
  game.restore({
    ...fresh,
    input,
    variables: [...fresh.variables, ...variables],
    providers: { ...fresh.providers, ...Object.fromEntries(settings) },
  });
  known.of(game.context).status = 'online';
  beginRun(game.context, ticket);
  return game;
}

export async function checkedForReplay(project: Project): Promise<CheckedProject> {
  const checked = createChecker({ providers: await providersFor(project, []) }).check(project);
  if (!checked.ok) throw new ProjectError(checked.diagnostics.filter(({ severity }) => severity === 'error'));
  return checked;
}

/** Gives the score that the project's own sheets submit in the run's last tick. `afterTick` may throw to end the replay. */
export function replay(checked: CheckedProject, ticket: RunTicket, text: string, afterTick = (): void => {}): number {
  let game: Game | undefined;
  try {
    const recording = readRecording(text, ticket);
    game = startOf(checked, ticket, recording);
    for (const step of recording.steps) {
      beginStep(game, step);
      for (let left = step.ticks ?? 0; left > 0; left--) {
        if (!runs.of(game.context).current) reject(`The replay ended before the recording did. ${DIFFERS}`);
        game.step();
        afterTick();
      }
    }
    const { ended } = runs.of(game.context);
    if (!ended) reject(`The replay ended without submitting a score. ${DIFFERS}`);
    if (ended.check !== recording.check) reject(`The replay took another course than the recording claims. ${DIFFERS}`);
    return ended.score;
  } catch (error) {
    if (error instanceof Error && error.name === 'OnlineError') throw error;
    return reject(`This recording cannot be played. ${messageOf(error).slice(0, 200)}`);
  } finally {
    game?.dispose();
  }
}
