import type { CheckedProject } from '../../../../engine/index.ts';
import type { BlockNotes, Environment } from '../../../../engine/internal.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import type { Block, Sheet } from '../../../../sheets/project.ts';
import { editAt, type EditOptions } from '../../../core/document/store.ts';

/** The part of the document that is being edited as a sheet: a sheet, or a graph. */
export interface SheetSource {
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

export function homeOfSheet(name: string): SheetSource {
  const prefix = toPointer(['sheets', name]);
  return {
    sheet: name,
    pathOf: (pointer) => prefix + pointer,
    pointerOf: (path) => (path.startsWith(`${prefix}/`) ? path.slice(prefix.length) : undefined),
    environmentIn: (checked) => checked.environmentOf(name),
    inspect: (checked, block) => checked.inspect(name, block),
    write: (label, sheet, options) => editAt(label, ['sheets', name], sheet, options),
  };
}
