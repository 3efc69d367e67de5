import type { CheckedProject } from '../../../../engine/index.ts';
import type { BlockNotes, Environment } from '../../../../engine/internal.ts';
import { pointerOfHolder, type Holder } from '../../../../sheets/holders.ts';
import type { Block, Sheet } from '../../../../sheets/project.ts';
import { editAt, type EditOptions } from '../../../core/document/store.ts';

/** The part of the document that is being edited as a sheet: a sheet, a behavior, a type or a graph. */
export interface SheetSource {
  /** Absent for a graph. */
  readonly holder?: Holder;
  /** Absent if it is no sheet of the project. */
  readonly sheet?: string;
  /** From a pointer in the sheet to one in the document, and back. */
  pathOf(pointer: string): string;
  pointerOf(path: string): string | undefined;
  environmentIn(checked: CheckedProject): Environment;
  /** Explains a block as if it stood at the top-level pointer `top`. */
  inspect(checked: CheckedProject, block: Block, top: string): BlockNotes;
  write(label: string, sheet: Sheet, options?: EditOptions): void;
}

export function homeOf(holder: Holder): SheetSource {
  const { section, name } = holder;
  const prefix = pointerOfHolder(holder);
  return {
    holder,
    sheet: section === 'sheets' ? name : undefined,
    pathOf: (pointer) => prefix + pointer,
    pointerOf: (path) => (path.startsWith(`${prefix}/events`) ? path.slice(prefix.length) : undefined),
    environmentIn: (checked) => checked.environmentIn(holder),
    inspect: (checked, block) => checked.inspectIn(holder, block),
    write: (label, sheet, options) => editAt(label, [section, name], sheet, options),
  };
}

export function homeOfSheet(name: string): SheetSource {
  return homeOf({ section: 'sheets', name });
}
