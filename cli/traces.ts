import { Option } from 'commander';
import type { Trace, TraceLevel } from '../index.ts';
import type { ProjectFile } from './project-file.ts';
import { onOneLine, printMessage } from './report.ts';

const LEVELS: readonly TraceLevel[] = ['debug', 'info', 'warning', 'error'];

export function traceOption(): Option {
  return new Option('--trace <LEVEL>', "print the game's messages from this level up, with place and tick").choices(
    LEVELS,
  );
}

export function describeTrace(file: ProjectFile, { level, tick, message, path }: Trace): string {
  return `${file.placeOf({ path })}: ${level}: tick ${tick}: ${onOneLine(message)}`;
}

export function tracePrinter(file: ProjectFile, least: TraceLevel): (trace: Trace) => void {
  return (trace) => {
    if (LEVELS.indexOf(trace.level) >= LEVELS.indexOf(least)) printMessage(describeTrace(file, trace));
  };
}
