#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../package.json';
import { checkCommand } from './check.ts';
import { convertCommand } from './convert.ts';
import { editCommand } from './edit.ts';
import { exportCommand } from './export.ts';
import { causeOf, codeOf, EXIT, Failure } from './failure.ts';
import { formatCommand } from './format.ts';
import { importCommand } from './import.ts';
import { printMessage } from './report.ts';
import { runCommand } from './run.ts';
import { testCommand } from './test.ts';
import { brainCommand, trainCommand } from './train.ts';
import { typesCommand } from './types/command.ts';

/** In milliseconds: how long a provider's own work may go on once the command has done its job. */
const GRACE = 2000;

function endAnyway(): void {
  // Output that a slow reader has yet to take keeps the process alive too, and must not be cut off.
  if (process.stdout.writableLength + process.stderr.writableLength > 0)
    return void setTimeout(endAnyway, GRACE).unref();
  printMessage('A provider has left a timer or a connection open. Ending without it.');
  process.exit();
}

function fail(error: unknown): void {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.fine : EXIT.wrongUsage;
    return;
  }
  printMessage(error instanceof Failure ? error.message : `Playsheet could not go on: ${causeOf(error)}`);
  process.exitCode = error instanceof Failure ? error.status : EXIT.projectFault;
}

// A reader such as `head` may stop listening before the output ends.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? process.exitCode : EXIT.wrongUsage));
}

const program = new Command('playsheet')
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();
for (const command of [
  editCommand,
  runCommand,
  checkCommand,
  testCommand,
  formatCommand,
  convertCommand,
  typesCommand,
  importCommand,
  exportCommand,
  trainCommand,
  brainCommand,
])
  program.addCommand(command.copyInheritedSettings(program));
await program.parseAsync().catch(fail);
const isServing = program.args[0] === editCommand.name() && !process.exitCode;
if (!isServing) setTimeout(endAnyway, GRACE).unref();
