/** What the checker says about the parts of a sheet. Only the blocks that are asked about are inspected. */
import type { CheckedProject } from '../../../../engine/index.ts';
import type { BlockNotes, LineNotes } from '../../../../engine/internal.ts';
import { headLinesOf, type LineRole } from '../../../../sheets/blocks.ts';
import { isError, type Diagnostic } from '../../../../sheets/diagnostic.ts';
import { blockAt, itemKindAt, keyOf, lineAt, parentOf, topBlockOf } from '../../../../sheets/edits/places.ts';
import { fromPointer, withValueAt } from '../../../../sheets/pointer.ts';
import type { Block, Sheet } from '../../../../sheets/project.ts';
import { lineAmong, type LineContext } from '../../code/language/context.ts';
import type { NamesInScope } from '../forms/choices.ts';
import { headSentence } from '../sentences/head-sentence.ts';
import { sentenceOf } from '../sentences/sentence-of.ts';
import type { Sentence } from '../sentences/sentence.ts';
import type { SheetSource } from './home.ts';

export interface ShownLine {
  readonly text: string;
  readonly role: LineRole;
  readonly notes: LineNotes | undefined;
  readonly sentence: Sentence;
}

export class SheetNotes {
  readonly checked: CheckedProject;
  private readonly home: SheetSource;
  private readonly sheet: Sheet;
  /** While a new line is being typed, pointers lead into the draft and not into the document. */
  readonly isDraft: boolean;
  private readonly inspected = new Map<Block, BlockNotes>();
  private readonly diagnostics = new Map<string, Diagnostic[]>();

  /**
   * `sheet` may be an unsaved draft, to which the project's diagnostics do not apply. Each block is then checked by
   * itself.
   */
  constructor(checked: CheckedProject, home: SheetSource, sheet: Sheet, isDraft = false) {
    this.checked = checked;
    this.home = home;
    this.sheet = sheet;
    this.isDraft = isDraft;
    for (const diagnostic of isDraft ? [] : checked.diagnostics) {
      const pointer = home.pointerOf(diagnostic.path);
      if (pointer === undefined) continue;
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
    const sentence = sentenceOf(written.text, written.role, notes, this.checked);
    const owner = blockAt(this.sheet, parentOf(pointer));
    return { ...written, notes, sentence: owner ? headSentence(sentence, owner, keyOf(pointer)) : sentence };
  }

  runsFor(block: string): readonly string[] {
    return this.notesRound(block).runsFor.get(block.slice(topBlockOf(block).length)) ?? [];
  }

  contextAt(pointer: string): LineContext {
    const top = topBlockOf(pointer);
    const role = this.writtenAt(pointer)?.role ?? 'action';
    const { checked, home } = this;
    const path = fromPointer(pointer.slice(top.length));
    const inspect = (line: string) =>
      home.inspect(checked, withValueAt(blockAt(this.sheet, top) ?? {}, path, line), top);
    return lineAmong(home.environmentIn(checked), inspect, path, role);
  }

  surroundingsAt(pointer: string): NamesInScope {
    const { checked, home } = this;
    return {
      checked,
      sheet: home.sheet,
      environment: home.environmentIn(checked),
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
    if (!notes) this.inspected.set(top, (notes = this.home.inspect(this.checked, top, topBlockOf(pointer))));
    return notes;
  }
}
