import type { ProfilePart } from '../../../engine/debug/index.ts';
import type { Project } from '../../../engine/index.ts';
import { isObject } from '../../../sheets/dictionary.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import { describePlace, placeNameOf } from '../../core/document/problems.ts';

export const KIND_NAMES: Record<ProfilePart['kind'], string> = {
  event: 'Event',
  group: 'Group',
  rules: 'Rule list',
  provider: 'Provider',
  engine: 'Engine',
};

export interface Row extends ProfilePart {
  readonly title: string;
  /** Whether its name is a pointer into the project. */
  readonly hasPlace: boolean;
}

export interface Order {
  readonly by: 'title' | 'kind' | 'milliseconds';
  readonly descending: boolean;
}

function titleOf({ kind, name }: ProfilePart, project: Project, providerTitle: (id: string) => string): string {
  if (kind === 'engine') return 'The rest of the tick';
  if (kind === 'provider') return providerTitle(name);
  if (kind === 'rules') return fromPointer(name)[1] ?? '';
  const block = valueAt(project, fromPointer(name));
  if (kind === 'group' && isObject(block)) return `${String(block.group)} (${describePlace(name)})`;
  return placeNameOf(name, project).replace(/^./, (first) => first.toUpperCase());
}

const names = new Intl.Collator('en', { numeric: true });

export function rowsOf(parts: readonly ProfilePart[], project: Project, providerTitle: (id: string) => string): Row[] {
  return parts.map((part) => ({
    ...part,
    title: titleOf(part, project, providerTitle),
    hasPlace: part.kind !== 'provider' && part.kind !== 'engine',
  }));
}

/** Rows that are equal keep their order, which is by time. */
export function sorted(rows: readonly Row[], { by, descending }: Order): Row[] {
  const compare = (first: Row, second: Row): number => {
    if (by === 'milliseconds') return first.milliseconds - second.milliseconds;
    return by === 'kind'
      ? names.compare(KIND_NAMES[first.kind], KIND_NAMES[second.kind])
      : names.compare(first.title, second.title);
  };
  return rows.toSorted((first, second) => (descending ? compare(second, first) : compare(first, second)));
}

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

export function durationOf(milliseconds: number): string {
  return milliseconds >= 0.995 ? `${milliseconds.toFixed(1)} ms` : `${digits.format(milliseconds * 1000)} µs`;
}

/** A time that the clock cannot yet tell from none is given as its upper bound. */
export function timeOf({ milliseconds, margin }: Pick<ProfilePart, 'milliseconds' | 'margin'>): string {
  return milliseconds <= margin ? `< ${durationOf(milliseconds + margin)}` : durationOf(milliseconds);
}
