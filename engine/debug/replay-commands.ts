import { printName, printText, printValue } from '../../sheets/lines/print.ts';
import { messageOf } from '../fault.ts';
import type { GameContext } from '../provider/context.ts';
import type { HostChange } from '../run/observers.ts';
import type { Runtime } from '../runtime.ts';
import { decodeValue, encode } from '../snapshot/codec.ts';
import { toPlain } from '../values/plain.ts';
import type { Value } from '../values/value.ts';
import type { Field } from '../world/fields.ts';
import type { GameNode } from '../values/node.ts';
import { faultsOf } from './own-faults.ts';

/** A replay command is something that the host did between two ticks, recorded so that a replay can do it again. */
export interface ReplayCommand {
  /** The memory that it takes, roughly, in bytes. */
  readonly size: number;
  /** The name of the signal that it raises, if it is one. */
  readonly signal?: string;
  redo(runtime: Runtime): void;
  /**
   * Writes the command as sheet actions, for a recorded test. A change made through `Debugger.change` cannot be written
   * so.
   */
  lines?(): string[];
}

/** Replay commands in order. A string among them is an action that was run from the console. */
export type ReplayCommands = readonly (string | ReplayCommand)[];

const SIZE_OF_COMMAND = 300;
const SIZE_OF_VALUE = 16;

export function sizeOfCommands(commands: ReplayCommands = []): number {
  return commands.reduce((total, command) => total + (typeof command === 'string' ? command.length : command.size), 0);
}

export function linesOf(commands: ReplayCommands): string[] {
  return commands.flatMap((command) => (typeof command === 'string' ? command : (command.lines?.() ?? [])));
}

export function isByHand(command: string | ReplayCommand): boolean {
  return typeof command !== 'string' && !command.lines;
}

export function byHand(change: (game: GameContext) => void): ReplayCommand {
  return { size: SIZE_OF_COMMAND, redo: change };
}

/** Stands for a change that the host made without saying how. A replay cannot repeat it, and reports that. */
export const UNREPEATABLE = byHand(() => {
  throw new Error('For a change that every replay makes again, use an action in the console.');
});

/** Runs replay commands again. One that no longer fits the project is left out, and reported. */
export function redoAll(runtime: Runtime, commands: ReplayCommands): void {
  for (const command of commands) {
    try {
      if (typeof command === 'string') {
        const runner = runtime.logic.compileCommand(command);
        // The console showed this line's faults when it was typed, so they are not reported again.
        faultsOf(runtime, () => runner.takeTurn());
      } else {
        runtime.machine.beginTurn();
        command.redo(runtime);
      }
    } catch (error) {
      const what = typeof command === 'string' ? `The console's line "${command}"` : 'A change by the host';
      runtime.report(
        isByHand(command)
          ? `The replay left out a change by hand. ${messageOf(error)}`
          : `${what} no longer fits the project, so the replay left it out.`,
      );
    }
  }
}

function sizeOf(values: readonly Value[]): number {
  let size = SIZE_OF_COMMAND + values.length * SIZE_OF_VALUE;
  for (const value of values) if (typeof value !== 'number') size += JSON.stringify(encode(value)).length;
  return size;
}

/** A restore replaces every node, so those within a value are looked up again. */
function renewed({ world }: Runtime, value: Value): Value {
  return typeof value === 'object' ? decodeValue(encode(value), (id) => world.find(id) ?? world.nothing) : value;
}

function store(runtime: Runtime, node: GameNode | undefined, field: Field, value: Value): void {
  if (node?.layout.fields.some(({ key }) => key === field.key))
    runtime.world.store(node, field, renewed(runtime, value));
}

function textOf(value: Value): string {
  return printValue(toPlain(value, ({ id }) => id));
}

function assignment(owner: string, field: Field, value: Value): string {
  const isSetting = field.key.endsWith(`.${field.name}`);
  return `${owner}.${(isSetting ? field.key.split('.') : [field.name]).map(printName).join('.')} = ${textOf(value)}`;
}

/** Makes the replay command for a change by the host. Call it straight after the change. */
export function commandOf(change: HostChange): ReplayCommand {
  switch (change.kind) {
    case 'write': {
      const { field, ids, values } = change;
      return {
        size: sizeOf(values),
        redo: (runtime) => ids.forEach((id, at) => store(runtime, runtime.world.find(id), field, values[at] ?? null)),
        lines: () => ids.map((id, at) => assignment(`nodeWithId(${id})`, field, values[at] ?? null)),
      };
    }
    case 'create': {
      const { type, values, id } = change;
      const [x, y] = ['x', 'y'].map((axis) => textOf(values.find(([{ key }]) => key === axis)?.[1] ?? 0));
      const others = values.filter(([{ key }]) => key !== 'x' && key !== 'y');
      return {
        size: sizeOf(values.map(([, value]) => value)),
        redo: (runtime) =>
          runtime.create(type, 0, 0, (node) => values.forEach(([field, value]) => store(runtime, node, field, value))),
        lines: () => [
          `create(${printName(type)}, ${x}, ${y})`,
          ...others.map(([field, value]) => assignment(`nodeWithId(${id})`, field, value)),
        ],
      };
    }
    case 'destroy':
      return {
        size: SIZE_OF_COMMAND,
        redo: (runtime) => runtime.destroy(runtime.world.find(change.id) ?? runtime.world.nothing),
        lines: () => [`nodeWithId(${change.id}).destroy()`],
      };
    case 'emit': {
      const { name, value } = change;
      return {
        size: sizeOf([value]),
        signal: name,
        redo: (runtime) => runtime.emit(name, renewed(runtime, value)),
        lines: () => [`emit(${printText(name)}, ${textOf(value)})`],
      };
    }
  }
}
