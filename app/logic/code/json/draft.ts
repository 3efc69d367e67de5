import { create } from 'zustand';
import { ProjectError, ReadError, type LocatedDiagnostic } from '../../../../sheets/diagnostic.ts';
import { parseJsonText } from '../../../../sheets/json-text.ts';
import { locate } from '../../../../sheets/locate.ts';
import { fromPointer, valueAt } from '../../../../sheets/pointer.ts';
import { editAt, getProject } from '../../../core/document/store.ts';
import { shareUnchanged } from '../../../core/document/update.ts';
import type { JsonFormat } from './format.ts';

export interface DraftState {
  /** Why the text is not applied; empty if it is. */
  readonly mistakes: readonly LocatedDiagnostic[];
  readonly hasComments: boolean;
  /** Whether the entry has changed in some other way while the text was not applied. */
  readonly isBehind: boolean;
}

const IN_STEP: DraftState = { mistakes: [], hasComments: false, isBehind: false };

/** Keeps one entry of the document and its JSON text in step. Text with a mistake is neither applied nor replaced. */
export class JsonDraft {
  pointer: string;
  text: string;
  readonly format: JsonFormat;
  readonly useState = create<DraftState>(() => IN_STEP);
  /** The entry as it was when the text last agreed with it. */
  private agreed: unknown;

  constructor(pointer: string, format: JsonFormat) {
    this.pointer = pointer;
    this.format = format;
    this.agreed = this.entry;
    this.text = format.print(this.agreed);
  }

  get entry(): unknown {
    return valueAt(getProject(), fromPointer(this.pointer));
  }

  get isApplied(): boolean {
    return this.useState.getState().mistakes.length === 0;
  }

  get step(): string {
    return `json ${this.pointer}`;
  }

  /** Takes what the user has typed, and applies it if it is valid. */
  type(text: string): void {
    this.text = text;
    const { format, entry } = this;
    try {
      const { value, hasComments } = parseJsonText(text);
      const next = shareUnchanged(entry, format.read(value));
      const isSame = next === entry || format.print(next) === format.print(entry);
      this.agreed = isSame ? entry : next;
      this.useState.setState({ ...IN_STEP, hasComments });
      if (!isSame) editAt(`Edit ${format.noun} as JSON`, fromPointer(this.pointer), next, { coalesce: this.step });
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      this.useState.setState({
        mistakes: error instanceof ReadError ? error.diagnostics : locate(text, error.diagnostics),
      });
    }
  }

  /** Catches up with a change that was made elsewhere. */
  follow(): void {
    const { entry } = this;
    if (entry === undefined) return;
    if (!this.isApplied) this.useState.setState({ isBehind: entry !== this.agreed });
    else if (entry !== this.agreed) this.reset();
  }

  /** Puts the entry's canonical text in place of what was typed. */
  reset(): void {
    this.agreed = this.entry;
    this.text = this.format.print(this.agreed);
    this.useState.setState(IN_STEP);
  }
}
