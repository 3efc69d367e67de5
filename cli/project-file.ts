import { createChecker, type CheckedProject, type Provider } from '../index.ts';
import { providersFor } from '../loader/library.ts';
import type { Layout } from '../sheets/assets/layout.ts';
import { isError, type Diagnostic } from '../sheets/diagnostic.ts';
import type { Span } from '../sheets/lines/syntax.ts';
import { locate, positionsIn, spansIn } from '../sheets/locate.ts';
import type { Project } from '../sheets/project.ts';
import { withAssetFiles } from '../loader/asset-files.ts';
import { EXIT, Failure } from './failure.ts';
import { readProjectFile } from './files.ts';
import { describeDiagnostics } from './report.ts';

type Place = Pick<Diagnostic, 'path' | 'span'>;

/** Reads a project with the files that it names. Fails if any of them cannot be read. */
export function readWholeProject(name: string): { project: Project; text: string; layout: Layout | undefined } {
  const { project: written, text } = readProjectFile(name);
  const { project, layout, missing } = withAssetFiles(name, written);
  if (missing.length > 0) throw new Failure(EXIT.projectFault, describeDiagnostics(name, locate(text, missing)));
  return { project, text, layout };
}

/** A project that can run, with the text that it was read from. */
export class ProjectFile {
  readonly name: string;
  readonly project: Project;
  readonly checked: CheckedProject;
  readonly text: string;
  /** Which files hold its assets, if it is a folder. */
  readonly layout: Layout | undefined;
  private finders: { spanOf: ReturnType<typeof spansIn>; positionOf: ReturnType<typeof positionsIn> } | undefined;

  /** Loads the heavy providers that the project uses. Fails if the file cannot be read or has errors. */
  static async open(name: string, ownProviders: readonly Provider[]): Promise<ProjectFile> {
    const { project, text, layout } = readWholeProject(name);
    const providers = await providersFor(project, ownProviders);
    return new ProjectFile(name, text, createChecker({ providers }).check(project), layout);
  }

  private constructor(name: string, text: string, checked: CheckedProject, layout: Layout | undefined) {
    this.name = name;
    this.text = text;
    this.layout = layout;
    this.project = checked.project;
    this.checked = checked;
    if (!this.checked.ok) throw new Failure(EXIT.projectFault, this.describe(this.checked.diagnostics.filter(isError)));
  }

  describe(diagnostics: readonly Diagnostic[]): string {
    return describeDiagnostics(this.name, locate(this.text, diagnostics));
  }

  /** Where a place begins and ends. */
  extentOf(place: Place): Record<keyof Span, { line: number; column: number }> {
    this.finders ??= { spanOf: spansIn(this.text), positionOf: positionsIn(this.text) };
    const { spanOf, positionOf } = this.finders;
    const { start, end } = spanOf(place);
    return { start: positionOf(start), end: positionOf(end) };
  }

  /** A place as `file:line:column`, or just the file's name if it concerns the whole project. */
  placeOf(place: Place): string {
    if (place.path === '') return this.name;
    const { line, column } = this.extentOf(place).start;
    return `${this.name}:${line}:${column}`;
  }
}
