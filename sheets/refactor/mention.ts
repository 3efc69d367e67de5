import type { Span } from '../lines/syntax.ts';
import { valueAt, type Path } from '../pointer.ts';

/**
 * Something that has a name. Its `kind` is `nodes` (a type, group or named node), `variables`, `nodeVariables`,
 * `functions`, `locals`, `settings`, `eventGroups`, `signals`, or a part of the project such as `scenes`.
 */
export interface Named {
  readonly kind: string;
  readonly name: string;
  /**
   * The scopes in which the name is valid, such as the types that have a variable. Two mentions of one kind and name mean
   * the same thing if they share a scope, directly or through other mentions.
   */
  readonly ties: readonly string[];
}

/** A place in a project that names something. */
export interface Mention extends Named {
  readonly path: Path;
  /**
   * - `key`: the last key of `path`.
   * - `value`: the whole text that `path` leads to.
   * - `implied`: nothing that is written, as when a scene runs the sheet of its own name.
   * - A span: those characters of the text, or of the last key, with the way to write a name there.
   */
  readonly form:
    | 'key'
    | 'value'
    | 'implied'
    | { readonly span: Span; readonly print: (name: string) => string; readonly isInKey?: boolean };
  readonly declares?: boolean;
  /** Deleting the thing also fixes or removes this mention, so there is no need to warn of it. */
  readonly goesWithIt?: boolean;
  /** Only the running game can tell whether it means this, so it is listed but never rewritten. */
  readonly unsure?: boolean;
}

/** The tie of a name that holds in the whole project. */
export const EVERYWHERE: readonly string[] = [''];

/** The kind of what an input or a setting `refers` to. */
export function kindReferredTo(section: string): string {
  return ['types', 'groups', 'pathNodes'].includes(section) ? 'nodes' : section;
}

export function spanOf({ form }: Mention): Span | undefined {
  return typeof form === 'object' ? form.span : undefined;
}

/** The line of which a mention is a span. */
export function lineOf(project: unknown, { form, path }: Mention): unknown {
  if (typeof form !== 'object') return undefined;
  return form.isInKey ? path.at(-1) : valueAt(project, path);
}

/** The mentions that mean this thing, without those of other things that have the same name. */
export function mentionsMeaning(thing: Named, mentions: readonly Mention[]): Mention[] {
  const namesakes = mentions.filter(({ kind, name }) => kind === thing.kind && name === thing.name);
  const ties = new Set(thing.ties);
  const isTied = (mention: Mention) => mention.ties.some((tie) => ties.has(tie));
  for (let known = 0; known < ties.size;) {
    known = ties.size;
    for (const mention of namesakes) {
      if (!mention.unsure && isTied(mention)) for (const tie of mention.ties) ties.add(tie);
    }
  }
  return namesakes.filter(isTied);
}
