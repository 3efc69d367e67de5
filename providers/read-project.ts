/** Reading files, with the standard sections. It stands apart from `sections.ts` so that the editor can load it late. */
import type { FileContent } from '../sheets/decode.ts';
import { refuseFile } from '../sheets/diagnostic.ts';
import type { Project } from '../sheets/project.ts';
import { readDocument, type Document } from '../sheets/read.ts';
import { FORMAT_1_SECTIONS } from './sections.ts';

/** Reads a project, a sheet or a rule list. Throws a `ReadError`. */
export function parseDocument(content: FileContent): Document {
  return readDocument(content, FORMAT_1_SECTIONS);
}

/**
 * Reads a project file. Throws a `ReadError`, whose `diagnostics` name line, column and cause.
 *
 * @example
 * const project = parseProject(readFileSync('game.playsheet.json'));
 */
export function parseProject(content: FileContent): Project {
  const document = parseDocument(content);
  if (document.kind === 'project') return document.project;
  return refuseFile(`This file holds one ${document.kind}, not a whole project. Add it to a project in the editor.`);
}
