import { decodeText, type FileContent } from './decode.ts';
import { ProjectError, ReadError } from './diagnostic.ts';
import { isObject } from './dictionary.ts';
import { parseJsonText, type JsonText } from './json-text.ts';
import { withInfinitiesQuoted } from './json-tokens.ts';
import { locate } from './locate.ts';
import { FORMAT_VERSION, startSceneOf, type Project, type SheetFile } from './project.ts';
import type { RuleList } from './rules.ts';
import type { Section } from './sections.ts';
import { assertProjectWith, assertRuleList, assertSheetFile } from './validate.ts';

/** A file that has been read. Its `text` is what `locate` needs to give later diagnostics a line and column. */
export type Document = { text: string; hasComments: boolean } & (
  { kind: 'project'; project: Project } | { kind: 'sheet'; sheet: SheetFile } | { kind: 'rule list'; list: RuleList }
);

/** JavaScript moves a scene named "1" to the front, so the file's first scene is named outright. */
function keepingFirstScene(project: Project, { keyOrder }: JsonText): Project {
  const first = project.scenes && keyOrder.get(project.scenes)?.[0];
  if (first === undefined || project.start !== undefined || first === startSceneOf(project)) return project;
  return { ...project, start: first };
}

/** A rule list may come straight from Godot, which knows nothing of Playsheet's format version. */
function textOf(content: FileContent): string {
  const text = decodeText(content);
  return !text.includes('"playsheet"') && text.includes('"Rules"') ? withInfinitiesQuoted(text) : text;
}

/** Of a newer file only the version is read: the rest may be long, or in a syntax that is not known yet. */
function knownPartOf(text: string): string {
  const [head, version] = /^\s*\{\s*"playsheet"\s*:\s*(\d+)(?=\s*,)/.exec(text) ?? [];
  return Number(version) > FORMAT_VERSION ? `${head}}` : text;
}

/** Reads a file of any of Playsheet's kinds. Throws a `ReadError`. */
export function readDocument(content: FileContent, sections: readonly Section[]): Document {
  const text = knownPartOf(textOf(content));
  const json = parseJsonText(text);
  const { value, hasComments } = json;
  try {
    if (isObject(value) && 'events' in value && !('sheets' in value)) {
      assertSheetFile(value);
      return { kind: 'sheet', sheet: value, text, hasComments };
    }
    if (isObject(value) && 'Rules' in value && !('playsheet' in value)) {
      assertRuleList(value);
      return { kind: 'rule list', list: value, text, hasComments };
    }
    assertProjectWith(sections, value);
    return { kind: 'project', project: keepingFirstScene(value, json), text, hasComments };
  } catch (error) {
    throw error instanceof ProjectError ? new ReadError(locate(text, error.diagnostics)) : error;
  }
}
