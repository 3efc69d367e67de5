/** The console's built-in commands, which only look at a game and need no provider. */
import { didYouMean } from '../../../sheets/suggest.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { TICKS_PER_SECOND } from '../../clock.ts';
import { Fault } from '../../fault.ts';
import { withCommas } from '../../limits.ts';
import { command, type ConsoleCommand } from '../../provider/commands.ts';
import { input } from '../../provider/inputs.ts';
import type { GameNode } from '../../values/node.ts';
import { describeInput, helpOf, type Command } from './commands.ts';

export interface ConsoleHost {
  /** Supplies the rate for the `fps` command, since the engine has no real-time clock. */
  readonly framesPerSecond?: () => number;
  /** Empties wherever the replies are shown. Without it there is no `clear`. */
  readonly clear?: () => void;
}

/** The `refers` of the input of `help`, which makes completion offer the names of commands. */
export const COMMAND_NAMES = 'commands';

const MOST_IN_TREE = 200;

const INTRODUCTION = [
  'Type an expression to see its value, an action to run it, or one of these commands.',
  'A node is a name or an id, such as #12. Put a sum in brackets, and a / before a command whose name the project uses.',
];

function describeNode({ kind, id, x, y }: GameNode): string {
  const names = kind.name === undefined ? (kind.type ?? 'Node') : kind.name + (kind.type ? ` (${kind.type})` : '');
  return `${names} #${id} at ${Math.round(x)}, ${Math.round(y)}`;
}

function treeOf(roots: readonly GameNode[]): string {
  const rows: string[] = [];
  let count = 0;
  function add(node: GameNode, depth: number): void {
    if (++count <= MOST_IN_TREE) rows.push('  '.repeat(depth) + describeNode(node));
    for (const child of node.children) add(child, depth + 1);
  }
  for (const root of roots) add(root, 0);
  if (count > MOST_IN_TREE)
    rows.push(`…and ${withCommas(count - MOST_IN_TREE)} more. Name a type to see only its nodes.`);
  return rows.join('\n') || 'There are no such nodes.';
}

function explain(found: Command): string {
  const remarks = found.inputs.flatMap((each) => {
    const remark = [each.help, each.choices && `One of ${each.choices.join(', ')}.`].filter(Boolean).join(' ');
    return remark ? [`${describeInput(each)}: ${remark}`] : [];
  });
  return [helpOf(found).usage, found.help, ...remarks].join('\n');
}

function overview(listed: readonly Command[]): string {
  const rows = listed.map(helpOf).map(({ usage, help }) => `${usage} – ${help.split(/(?<=\.)\s/)[0]}`);
  return [...INTRODUCTION, ...rows].join('\n');
}

export function builtInCommands(
  { framesPerSecond, clear }: ConsoleHost,
  all: () => readonly Command[],
): ConsoleCommand[] {
  const clearing = clear && command({ name: 'clear', help: 'Empty the console.', inputs: [], run: () => clear() });
  return [
    command({
      name: 'help',
      help: 'List the commands, or explain one.',
      inputs: [input.optional(input.text('command', { refers: COMMAND_NAMES }))],
      run(_, name) {
        const listed = all().filter(({ hidden }) => !hidden);
        if (name === undefined) return overview(listed);
        const found = all().find((each) => each.name === name);
        const names = listed.map((each) => each.name);
        if (!found) throw new Fault(`There is no command "${name}".${didYouMean(name, names)}`);
        return explain(found);
      },
    }),
    command({
      name: 'scenes',
      help: 'List the scenes.',
      inputs: [],
      run: ({ project, scene }) =>
        namesOf(project.scenes)
          .map((name) => (name === scene ? `${name} (running)` : name))
          .join('\n') || 'The project has no scenes.',
    }),
    command({
      name: 'tree',
      help: 'Print the nodes, with their children. A type, group or name leaves the others out.',
      inputs: [input.optional(input.set('nodes'))],
      run: ({ world }, set) => treeOf(set?.nodes() ?? world.all.nodes().filter(({ parent }) => !parent)),
    }),
    command({
      name: 'fps',
      help: 'Show the frames a second and the number of nodes.',
      inputs: [],
      run({ world, clock }) {
        const rate = framesPerSecond
          ? `${Math.round(framesPerSecond())} fps`
          : `No frames are counted here. A second is ${TICKS_PER_SECOND} ticks`;
        return `${rate}. Nodes: ${withCommas(world.all.count)}. Tick: ${withCommas(clock.tick)}. Time scale: ${clock.timeScale}.`;
      },
    }),
    ...(clearing ? [clearing] : []),
  ];
}
