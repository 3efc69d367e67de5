/** What a verified run sends to the server: how it began, and the player's input. Nothing else may go into its replay. */
import type { DeviceChange, Dictionary, GameContext, Snapshot } from '../../engine/index.ts';

/** A test's step, without lines to run or values to expect. */
export interface RunStep {
  pointer?: [x: number, y: number];
  press?: string[];
  release?: string[];
  devices?: DeviceChange[];
  notices?: { topic: string; value: string | number | boolean }[];
  ticks?: number;
}

/** What the player brings into a run: keys that are down, the variables that the board keeps, and their settings. */
export type RunStart = Pick<Snapshot, 'input' | 'variables' | 'providers'>;

export interface RunRecording {
  readonly seed: string;
  /** Without it, nothing is held down and all settings are the defaults. */
  readonly start?: RunStart;
  readonly steps: readonly RunStep[];
  /** The state of the random numbers at the end. It ties the input to the seed, even in a game that draws none. */
  readonly check: string;
}

/** The notices that come from the player's own devices and window. Stored values, clocks and servers are not among them. */
export const PLAYER_NOTICES: readonly string[] = [
  'mouseOut',
  'mouseCancelled',
  'wheel',
  'wheelAcross',
  'text',
  'caret',
  'submit',
  'leave',
  'keyPrint',
  'focus',
  'fullscreen',
  'window',
  'channel:language',
];

/** The session states that are a player's settings, by provider. A saved game could hold anything, so storage is not one. */
const SETTINGS: Dictionary<readonly string[]> = {
  screen: ['window'],
  window: ['window'],
  controls: ['players', 'keyPrints'],
  sound: ['volumes'],
  translations: ['choice'],
};

/** Picks from a snapshot, or from what a client claims, the parts that a run may begin with. */
export function runStartOf<Data>(
  { input, variables, providers }: Pick<Snapshot<Data>, 'input' | 'variables' | 'providers'>,
  keep: readonly string[],
): Pick<Snapshot<Data>, 'input' | 'variables' | 'providers'> {
  const settings = Object.entries(SETTINGS).map(([id, names]): [string, Dictionary<Data>] => [
    id,
    Object.fromEntries(Object.entries(providers[id] ?? {}).filter(([name]) => names.includes(name))),
  ]);
  return {
    input,
    variables: variables.filter(([name]) => keep.includes(name)),
    providers: Object.fromEntries(settings),
  };
}

/** This tick's input, as steps that run no tick. There are none if nothing came. */
export function stepsOfTick({ input }: GameContext): RunStep[] {
  const { keys = [], pointer, devices = [] } = input.reported ?? {};
  const notices = input.notices.filter(({ topic }) => PLAYER_NOTICES.includes(topic));
  let step: RunStep = pointer ? { pointer: [pointer.x, pointer.y] } : {};
  const steps = [step];
  for (const { key, down } of keys) {
    // A step presses before it releases, so a press after a release needs a step of its own.
    if (down && step.release) steps.push((step = {}));
    (down ? (step.press ??= []) : (step.release ??= [])).push(key);
  }
  if (devices.length > 0) step.devices = [...devices];
  if (notices.length > 0) step.notices = notices;
  return Object.keys(step).length > 0 ? steps : [];
}

/** Joins the steps of each tick into those of a whole run. */
export function joinSteps(ticks: readonly (readonly RunStep[])[]): RunStep[] {
  const steps: RunStep[] = [];
  for (const own of ticks) {
    steps.push(...(own.length > 0 || steps.length > 0 ? own.map((step) => ({ ...step })) : [{}]));
    const last = steps.at(-1);
    if (last) last.ticks = (last.ticks ?? 0) + 1;
  }
  return steps;
}
