import * as v from 'valibot';
import { preferences } from '../../ui/preferences.ts';

const KEY = 'console-history';
const MOST_KEPT = 100;
const LONGEST = 2000;

/** The oldest first. They are read anew each time, so that two windows share them. */
export function typedLines(): string[] {
  try {
    return v.parse(v.array(v.string()), JSON.parse(preferences.getItem(KEY) ?? ''));
  } catch {
    return [];
  }
}

export function rememberLine(line: string): void {
  if (line.length > LONGEST) return;
  const lines = [...typedLines().filter((earlier) => earlier !== line), line];
  preferences.setItem(KEY, JSON.stringify(lines.slice(-MOST_KEPT)));
}
