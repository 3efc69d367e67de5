/** What the checker says about the parts of a sheet. Only the blocks that are asked about are inspected. */
import type { CheckedProject } from '../../../engine/check/checked-project.ts';
import type { BlockNotes, LineNotes } from '../../../engine/check/notes.ts';
import { headLinesOf, type LineRole } from '../../../sheets/blocks.ts';
import { isError, type Diagnostic } from '../../../sheets/diagnostic.ts';
import { blockAt, itemKindAt, keyOf, lineAt, parentOf, topBlockOf } from '../../../sheets/edits/places.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Block, Sheet } from '../../../sheets/project.ts';
import { lineInBlock, type LineContext } from '../../code/language/context.ts';
import type { Surroundings } from '../forms/choices.ts';
import { headSentence } from '../sentences/head-sentence.ts';
import { sentenceOf } from '../sentences/sentence-of.ts';
import type { Sentence } from '../sentences/sentence.ts';

export interface ShownLine {
  readonly text: string;
  readonly role: LineRole;
  readonly notes: LineNotes | undefined;
  readonly sentence: Sentence;
}

export class SheetNotes {
  readonly checked: CheckedProject;
  private readonly name: string;
  private readonly sheet: Sheet;
  private readonly isDraft: boolean;
  private readonly inspected = new Map<Block, BlockNotes>();
  private readonly diagnostics = new Map<string, Diagnostic[]>();

  /** `sheet` may be a draft of the checked one, whose paths then do not fit it, so each block is asked by itself. */
  constructor(checked: CheckedProject, name: string, sheet: Sheet, isDraft = false) {
    this.checked = checked;
    this.name = name;
    this.sheet = sheet;
    this.isDraft = isDraft;
    const prefix = toPointer(['sheets', name]);
    for (const diagnostic of isDraft ? [] : checked.diagnostics) {
      if (!diagnostic.path.startsWith(`${prefix}/`)) continue;
      const pointer = diagnostic.path.slice(prefix.length);
      const owner = itemKindAt(sheet, pointer) || this.writtenAt(pointer) ? pointer : parentOf(pointer);
      this.diagnostics.set(owner, [...this.diagnosticsAt(owner), diagnostic]);
    }
  }

  /** For a line, those in it; for a block, those in none of its lines. */
  diagnosticsAt(pointer: string): readonly Diagnostic[] {
    if (!this.isDraft) return this.diagnostics.get(pointer) ?? [];
    if (!this.writtenAt(pointer)) return [];
    const path = pointer.slice(topBlockOf(pointer).length);
    return this.notesRound(pointer).diagnostics.filter((diagnostic) => diagnostic.path === path);
  }

  errorsWithin(block: string): number {
    const inside = [...this.diagnostics].filter(([pointer]) => pointer.startsWith(`${block}/`));
    return inside.flatMap(([, diagnostics]) => diagnostics).filter(isError).length;
  }

  /** An event's line, or one that heads a loop or a function, such as `/events/0/repeat`. */
  lineAt(pointer: string): ShownLine | undefined {
    const written = this.writtenAt(pointer);
    if (!written) return undefined;
    const notes = this.notesRound(pointer).lines.get(pointer.slice(topBlockOf(pointer).length));
    const sentence = sentenceOf(written.text, written.role, notes, this.checked.vocabulary);
    const owner = blockAt(this.sheet, parentOf(pointer));
    return { ...written, notes, sentence: owner ? headSentence(sentence, owner, keyOf(pointer)) : sentence };
  }

  runsFor(block: string): readonly string[] {
    return this.notesRound(block).runsFor.get(block.slice(topBlockOf(block).length)) ?? [];
  }

  contextAt(pointer: string): LineContext {
    const top = topBlockOf(pointer);
    const role = this.writtenAt(pointer)?.role ?? 'action';
    return lineInBlock(
      this.checked,
      this.name,
      blockAt(this.sheet, top) ?? {},
      fromPointer(pointer.slice(top.length)),
      role,
    );
  }

  surroundingsAt(pointer: string): Surroundings {
    const { checked, name } = this;
    return {
      checked,
      sheet: name,
      environment: checked.environmentOf(name),
      scope: this.lineAt(pointer)?.notes?.scope ?? [],
    };
  }

  private writtenAt(pointer: string): { text: string; role: LineRole } | undefined {
    const kind = itemKindAt(this.sheet, pointer);
    if (kind === 'trigger' || kind === 'condition' || kind === 'action') {
      return { text: lineAt(this.sheet, pointer) ?? '', role: kind };
    }
    const owner = blockAt(this.sheet, parentOf(pointer));
    return owner && headLinesOf(owner).find(({ path }) => path[0] === keyOf(pointer));
  }

  private notesRound(pointer: string): BlockNotes {
    const top = blockAt(this.sheet, topBlockOf(pointer)) ?? {};
    let notes = this.inspected.get(top);
    if (!notes) this.inspected.set(top, (notes = this.checked.inspect(this.name, top)));
    return notes;
  }
}
