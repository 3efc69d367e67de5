import { Command } from 'commander';
import { blocksThatNeverRan, checkTest, runTest, type GameTest } from '../engine/debug/index.ts';
import type { TraceLevel } from '../index.ts';
import { describeBlock } from '../sheets/block-names.ts';
import { entriesOf } from '../sheets/dictionary.ts';
import { toPointer } from '../sheets/pointer.ts';
import { didYouMean } from '../sheets/suggest.ts';
import { EXIT, Failure, type ExitStatus } from './failure.ts';
import { repeated } from './options.ts';
import { ProjectFile } from './project-file.ts';
import { loadProviders, providerOption } from './providers/load.ts';
import { forEachFile, onOneLine, printMessage, printResult } from './report.ts';
import { describeTrace, traceOption, tracePrinter } from './traces.ts';

interface TestOptions {
  name?: string[];
  trace: TraceLevel;
  coverage: boolean;
  provider?: string[];
}

const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`;

/** Prints a test's result, and adds what it ran to `ran`. Says whether it passed. */
function playTest(file: ProjectFile, name: string, test: GameTest, trace: TraceLevel, ran: Set<string>): boolean {
  const root = toPointer(['tests', name]);
  const title = `${file.name}: ${onOneLine(name)}`;
  const mistakes = checkTest(file.checked, test);
  if (mistakes.length > 0) {
    printResult(`FAIL ${title} (not played)`);
    printResult(file.describe(mistakes.map((each) => ({ ...each, severity: 'error', path: root + each.path }))));
    return false;
  }

  const result = runTest(file.checked, test, { onTrace: tracePrinter(file, trace) });
  printResult(`${result.passed ? 'pass' : 'FAIL'} ${title} (${counted(result.ticks, 'tick')})`);
  const errors = [...result.faults, ...result.failures.map((failure) => ({ ...failure, path: root + failure.path }))];
  for (const error of errors.toSorted((one, other) => one.tick - other.tick))
    printResult(describeTrace(file, { ...error, level: 'error' }));
  for (const pointer of result.ran) ran.add(pointer);
  return result.passed;
}

function printNeverRan(file: ProjectFile, ran: ReadonlySet<string>): void {
  for (const path of blocksThatNeverRan(file.project, ran))
    printResult(`${file.placeOf({ path })}: never ran: ${onOneLine(describeBlock(file.project, path) ?? path)}`);
}

async function testFiles(names: readonly string[], options: TestOptions): Promise<ExitStatus> {
  const { name: wanted, trace, coverage } = options;
  const { providers } = await loadProviders(options.provider, 'node');
  const isWanted = (name: string): boolean =>
    wanted?.some((part) => name.toLowerCase().includes(part.toLowerCase())) ?? true;
  const known: string[] = [];
  const tally = { passed: 0, failed: 0 };
  const status = await forEachFile(names, async (fileName) => {
    const file = await ProjectFile.open(fileName, providers);
    const all = entriesOf(file.project.tests);
    if (all.length === 0) printMessage(`${fileName} has no tests.`);
    known.push(...all.map(([name]) => name));
    const ran = new Set<string>();
    const passes = all.filter(([name]) => isWanted(name)).map(([name, test]) => playTest(file, name, test, trace, ran));
    for (const hasPassed of passes) tally[hasPassed ? 'passed' : 'failed']++;
    if (coverage && ran.size + passes.filter(Boolean).length > 0) printNeverRan(file, ran);
    return passes.includes(false) ? EXIT.projectFault : EXIT.fine;
  });

  if (tally.passed + tally.failed > 0) printResult(`${tally.passed} passed, ${tally.failed} failed`);
  else if (wanted && status === EXIT.fine) {
    const hint = wanted.map((part) => didYouMean(part, known)).find(Boolean) ?? '';
    throw new Failure(EXIT.wrongUsage, onOneLine(`No test has "${wanted.join('" or "')}" in its name.${hint}`));
  }
  return status;
}

export const testCommand = new Command('test')
  .description("play a project's tests, and list what failed and what never ran")
  .argument('<FILE...>')
  .option('--name <TEXT>', 'only the tests with this in their name; may be repeated', repeated)
  .addOption(traceOption().default('warning'))
  .option('--no-coverage', 'do not list what never ran')
  .addOption(providerOption())
  .action(async (files: string[], options: TestOptions) => {
    process.exitCode = await testFiles(files, options);
  });
