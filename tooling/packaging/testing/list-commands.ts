/** The built command's subcommands, flags and choices, as its help gives them. */
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { manifestIn } from './entries.ts';

/** The entries under a heading of the help, each on one line. */
function sectionOf(help: string, heading: string): string[] {
  const body = help.split(`\n${heading}:\n`)[1]?.split('\n\n')[0] ?? '';
  return body
    .replace(/\n {3,}/g, ' ')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

export async function listCommands(root: string, ...words: string[]): Promise<string[]> {
  const program = join(root, manifestIn(root).bin.playsheet);
  const { stdout: help } = await promisify(execFile)(process.execPath, [program, ...words, '--help']);
  const command = ['playsheet', ...words].join(' ');
  const flags = sectionOf(help, 'Options').flatMap((option) => {
    const [names = ''] = option.split('  ');
    const choices = /\(choices: ("[^"]*"(?:, "[^"]*")*)/.exec(option)?.[1]?.split(', ') ?? [];
    return [names, ...choices.map((choice) => `${names} may be ${choice}`)].map((flag) => `  ${command} ${flag}`);
  });
  const subcommands = sectionOf(help, 'Commands')
    .map((line) => line.split(' ')[0]!)
    .filter((name) => name !== 'help');
  const theirs = await Promise.all(subcommands.map((name) => listCommands(root, ...words, name)));
  return ['', /^Usage: (.*)/.exec(help)![1]!.replace(' [options]', ''), ...flags, ...theirs.flat()];
}
