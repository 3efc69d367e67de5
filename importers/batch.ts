/** Adds several maps and sprites to a project, for the editor and the command line alike. */
import type { Project } from '../sheets/project.ts';
import { importAseprite } from './aseprite/import.ts';
import { sharedEnd, stepsOf, type FindFile, type GivenFile } from './paths.ts';
import { importTiledMap } from './tiled/import.ts';

export interface Batch {
  readonly maps: readonly GivenFile[];
  /** Aseprite's files, and the JSON of its sheets. */
  readonly sprites: readonly GivenFile[];
  readonly tiledProjects: readonly GivenFile[];
  /** Called once for each file. */
  readonly finder: () => FindFile;
}

export interface Outcome {
  readonly file: string;
  /** Such as `Updated the scene “Cave”`. */
  readonly summary: string;
  /** The path in the project of what it made. */
  readonly place: readonly string[];
  readonly leftOut: readonly string[];
}

export interface BatchResult {
  readonly project: Project;
  readonly outcomes: readonly Outcome[];
  readonly refusals: readonly { readonly file: string; readonly error: unknown }[];
}

/** The project whose folder shares most with the map's. */
function nearestTo({ name }: GivenFile, projects: readonly GivenFile[]): GivenFile | undefined {
  const nearness = (project: GivenFile) => sharedEnd(stepsOf(project.name).toReversed(), stepsOf(name).toReversed());
  return projects.toSorted(
    (one, other) => nearness(other) - nearness(one) || stepsOf(one.name).length - stepsOf(other.name).length,
  )[0];
}

/** Sprites come first, since a map's objects may be of their types. A file that cannot be read changes nothing. */
export async function importBatch(
  into: Project,
  { maps, sprites, tiledProjects, finder }: Batch,
): Promise<BatchResult> {
  let project = into;
  const outcomes: Outcome[] = [];
  const refusals: BatchResult['refusals'][number][] = [];
  const others = [...sprites, ...maps].map(({ name }) => name);
  for (const file of [...sprites, ...maps]) {
    try {
      const files = { find: finder(), others, tiledProject: nearestTo(file, tiledProjects) };
      const made = sprites.includes(file)
        ? importAseprite(project, file, files)
        : await importTiledMap(project, file, files);
      const what =
        'scene' in made
          ? `scene “${made.scene}”`
          : `image “${made.asset}”${made.type === undefined ? '' : ` and the type “${made.type}”`}`;
      const place = 'scene' in made ? ['scenes', made.scene] : ['assets', made.asset];
      outcomes.push({
        file: file.name,
        summary: `${made.isUpdate ? 'Updated' : 'Added'} the ${what}`,
        place,
        leftOut: made.leftOut,
      });
      ({ project } = made);
    } catch (error) {
      refusals.push({ file: file.name, error });
    }
  }
  return { project, outcomes, refusals };
}
