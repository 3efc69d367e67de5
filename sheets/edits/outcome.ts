import { fromPointer, withValueAt } from '../pointer.ts';
import type { Sheet } from '../project.ts';

/** A new sheet, and the items in it that an editor should select. */
export interface Edited {
  readonly sheet: Sheet;
  readonly selection: readonly string[];
}

/** An edit that cannot be made says why, in words for the user. */
export type Outcome = Edited | { readonly refusal: string };

/** Sets one value, or removes it if it is `undefined`. */
export function withValue(sheet: Sheet, pointer: string, value: unknown): Sheet {
  return withValueAt(sheet, fromPointer(pointer), value);
}
