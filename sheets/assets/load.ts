import type { Project } from '../project.ts';
import { dataUrlOf } from './data-url.ts';
import { describeMissingFile, filePlaces, filesOf, withContents } from './places.ts';

/** As many as a browser asks of one server at a time. Thousands at once would make it refuse some. */
const AT_ONCE = 6;

export async function forEachAtOnce<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const queue = items.values();
  async function workOn(): Promise<void> {
    for (const item of queue) await work(item);
  }
  await Promise.all(Array.from({ length: AT_ONCE }, workOn));
}

/** The project with the content of the files that it names. Rejects with an error that names each that `read` refused. */
export async function withFilesRead<Document extends Project>(
  project: Document,
  read: (path: string) => Uint8Array | Promise<Uint8Array>,
): Promise<Document> {
  const [contents, causes] = [new Map<string, string>(), new Map<string, string>()];
  await forEachAtOnce(filesOf(project), async (path) => {
    try {
      contents.set(path, dataUrlOf(path, await read(path)));
    } catch (error) {
      causes.set(path, (error instanceof Error ? error.message : String(error)).replace(/\.$/, ''));
    }
  });
  const missing = filePlaces(project).filter(({ data }) => causes.has(data));
  if (missing.length > 0)
    throw new Error(missing.map((place) => describeMissingFile(place, causes.get(place.data))).join('\n'));
  return withContents(project, contents);
}
