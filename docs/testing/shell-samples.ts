import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { read } from './pages.ts';
import { expectOutput } from './texts.ts';

const { scripts } = JSON.parse(read('package.json'));

function start(command: string, folder: string) {
  const PATH = [join(folder, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  // npx would only find the same program, and take a second about it.
  const line = command.replaceAll('npx playsheet', 'playsheet');
  return spawn('bash', ['-c', `exec 2>&1\n${line}`], {
    cwd: folder,
    env: { ...process.env, PATH },
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 50_000,
  });
}

/** Installing, building and testing are what CI itself does, so of these only the scripts' names are checked. */
function checkNpm(command: string): void {
  for (const part of command.split('&&')) {
    const [program, verb, name] = part.trim().split(/\s+/);
    const known = ['ci', 'install', 'pack'].includes(verb) || Object.hasOwn(scripts, verb === 'run' ? name : verb);
    if (program !== 'npm' || !known) throw new Error(`"${part.trim()}" is none of npm's commands or our scripts.`);
  }
}

async function visitEditor(command: string, folder: string): Promise<void> {
  const server = start(`exec ${command.replace(/ #.*/, '')} --port 0`, folder);
  const exit = once(server, 'exit');
  try {
    let printed = '';
    for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
      printed += chunk;
      const [address] = /http:\/\/127\.0\.0\.1:\d+\S*/.exec(printed) ?? [];
      if (address && (await fetch(address)).ok) return;
      if (address) break;
    }
    throw new Error(`"${command}" serves no editor:\n${printed}`);
  } finally {
    server.kill();
    await exit;
  }
}

/** The commands of a sample. If it has `$` prompts, the lines beneath each are what it prints. */
function commandsOf(text: string): { command: string; shown?: string[] }[] {
  const joined = text.replaceAll(/\\\n\s*/g, '');
  if (!joined.startsWith('$ ')) return joined.split('\n').flatMap((command) => (command ? [{ command }] : []));
  return joined
    .split(/^\$ /m)
    .slice(1)
    .map((part) => part.trimEnd().split('\n'))
    .map(([command, ...shown]) => ({ command, shown }));
}

export async function runCommands(text: string, expectedStatus: number, folder: string): Promise<void> {
  for (const { command, shown } of commandsOf(text)) {
    if (command.startsWith('npm ')) checkNpm(command);
    else if (/^(npx )?playsheet edit\b/.test(command)) await visitEditor(command, folder);
    else {
      const child = start(command, folder);
      const [printed, [status]] = await Promise.all([textOf(child.stdout), once(child, 'exit')]);
      if (status !== expectedStatus) throw new Error(`"${command}" ends with ${status}:\n${printed}`);
      if (shown) expectOutput(printed, shown);
    }
  }
}
