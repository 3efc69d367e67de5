import { createStore, useStore } from 'zustand';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import type { RuleList } from '../../../../sheets/rules.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { editAt, useDocument } from '../../../core/document/store.ts';
import type { SentencePart } from '../../events/sentences/sentence.ts';
import type { Gap, Outcome } from '../edits/edits.ts';
import { itemAround, placeOfRule, ruleOf } from '../edits/places.ts';
import { readRule, type Row, type RuleReading } from '../reading/read-rule.ts';

export interface RulesState {
  /** The selected item. */
  readonly cursor?: string;
  /** The line or the rule's name that is being typed. */
  readonly typing?: string;
  readonly chip?: { readonly item: string; readonly part: SentencePart; readonly element: Element };
  /** Where a drag would drop. */
  readonly drop?: Gap;
}

const NO_RULES: RuleList = { Rules: [] };

export const idOfItem = (item: string): string => `rules${item}`;

/** What the visual view of one list is showing. It outlives the view, which is mounted only while its tab is active. */
export class RulesSession {
  readonly name: string;
  readonly store = createStore<RulesState>(() => ({}));
  element: HTMLElement | undefined;
  /** Which of the projects that have been opened it belongs to. */
  readonly opening = useDocument.getState().opening;
  private scrollTop = 0;

  constructor(name: string) {
    this.name = name;
  }

  get pointer(): string {
    return toPointer(['rules', this.name]);
  }

  get list(): RuleList {
    const { project, opening } = useDocument.getState();
    return (opening === this.opening ? entryOf(project.rules, this.name) : undefined) ?? NO_RULES;
  }

  get state(): RulesState {
    return this.store.getState();
  }

  /** An undo may have taken away what was selected, and then it is the nearest item. */
  get cursor(): string | undefined {
    const { cursor } = this.state;
    return cursor === undefined ? undefined : itemAround(this.list, cursor);
  }

  read(item: string): { reading: RuleReading; row: Row | undefined } {
    const reading = readRule(getChecked(), this.name, this.list, placeOfRule(item));
    return { reading, row: reading.rows.find((row) => ruleOf(item) + row.pointer === item) };
  }

  readonly attach = (element: HTMLElement | null): void => {
    if (element) element.scrollTop = this.scrollTop;
    else this.store.setState({ chip: undefined });
    this.element = element ?? undefined;
  };

  rememberScroll(): void {
    this.scrollTop = this.element?.scrollTop ?? 0;
  }

  select(cursor: string | undefined): void {
    this.store.setState({ cursor });
  }

  /** Selects an item, and scrolls to it once it is drawn. */
  show(cursor: string | undefined): void {
    this.select(cursor);
    requestAnimationFrame(() => document.getElementById(idOfItem(cursor ?? ''))?.scrollIntoView({ block: 'nearest' }));
  }

  apply(label: string, { list, cursor }: Outcome, coalesce?: string): void {
    editAt(label, ['rules', this.name], list, { coalesce });
    this.show(cursor);
  }

  focus(): void {
    this.element?.focus({ preventScroll: true });
  }
}

const sessions = new Map<string, RulesSession>();

export function sessionOf(name: string): RulesSession {
  const earlier = sessions.get(name);
  const session = earlier?.opening === useDocument.getState().opening ? earlier : new RulesSession(name);
  sessions.set(name, session);
  return session;
}

export function useRulesState<Picked>(session: RulesSession, pick: (state: RulesState) => Picked): Picked {
  return useStore(session.store, pick);
}
