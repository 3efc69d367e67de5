/** Collects the commands of providers and sheets. Each is shorthand for a call, so the checker validates them all. */
import { commentOf } from '../../../sheets/blocks.ts';
import { isObject } from '../../../sheets/dictionary.ts';
import { printName, printValue } from '../../../sheets/lines/print.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import { consoleOfferOf } from '../../../sheets/project.ts';
import type { ConsoleCommand } from '../../provider/commands.ts';
import type { Input } from '../../provider/inputs.ts';
import type { Provider } from '../../provider/provider.ts';
import type { Runtime } from '../../runtime.ts';
import { keyOfFunction, methodsOf } from '../../check/methods.ts';

export type CommandInput = Input & { /** The name that its node must be an instance of. */ readonly set?: string };

export interface Command {
  readonly name: string;
  readonly help: string;
  readonly hidden?: boolean;
  readonly inputs: readonly CommandInput[];
  /** The id of the action or the sheet's function that it calls, or its own code. */
  readonly calls: string | ConsoleCommand;
}

export interface CommandHelp {
  readonly name: string;
  /** Such as `give <node> <item> [count = 1]`. */
  readonly usage: string;
  readonly help: string;
}

export function isRequired(input: Input): boolean {
  return !input.optional && input.default === undefined;
}

export function describeInput(input: Input): string {
  const name = input.form === 'target' ? 'node' : input.name;
  const text = input.type === 'point' ? `${name}: x y, or a node` : name + (input.rest ? '…' : '');
  if (isRequired(input)) return `<${text}>`;
  return input.default === undefined || input.type === 'point'
    ? `[${text}]`
    : `[${text} = ${printValue(input.default)}]`;
}

export function helpOf({ name, inputs, help }: Command): CommandHelp {
  return { name, usage: [printName(name), ...inputs.map(describeInput)].join(' '), help };
}

export function fromCode(declared: ConsoleCommand): Command {
  return { ...declared, calls: declared };
}

export function providerCommands({ instructions = [], commands = [] }: Provider): Command[] {
  const actions = instructions.flatMap((each) =>
    each.role === 'action' && each.command
      ? [
          {
            ...each.command,
            help: `${each.command.title ?? each.title}. ${each.help}`,
            inputs: each.inputs,
            calls: each.id,
          },
        ]
      : [],
  );
  return [...actions, ...commands.map(fromCode)];
}

/** The functions of the running scene that their author has offered to the console. */
export function sheetCommands({ logic, project }: Runtime): Command[] {
  return [...logic.source.program.functions].flatMap(([key, { path, routine }]) => {
    const block = valueAt(project, fromPointer(path));
    if (!isObject(block) || !consoleOfferOf(block)) return [];
    // The function of a behavior or a type is called after its node.
    const method = methodsOf(logic.source.environment).find((each) => keyOfFunction(each) === key);
    const name = method?.name ?? key;
    const inputs = routine.inputs.map(({ name: input, type, set }, place): CommandInput => ({
      name: input,
      type,
      set,
      form: method && place === 0 ? 'target' : 'value',
    }));
    const help = commentOf(block) ?? 'A function of the project.';
    return [{ name, help, hidden: block.console === 'hidden', inputs, calls: name }];
  });
}
