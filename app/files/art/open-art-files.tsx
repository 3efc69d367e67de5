import { messageOf } from '../../../engine/internal.ts';
import { importBatch, type BatchResult } from '../../../importers/batch.ts';
import type { ArtKind } from '../../../importers/kinds.ts';
import { fileNameOf, findAmong, type GivenFile } from '../../../importers/paths.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { contentOf } from '../../core/files/content.ts';
import { refuseFile } from '../../core/files/open-files.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { countOf } from '../../ui/count-of.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { tell } from '../../ui/tell.tsx';
import { toast } from '../../ui/toasts.tsx';
import { keepReport } from '../godot/last-report.ts';
import { ReportDialog } from '../godot/report-dialog.tsx';

const UNCHANGED = 'Your project has not been changed.';
/** What a map or a sheet may name, besides the kinds that are known. */
const NAMED = /\.(png|jpe?g|webp|gif|bmp|svg|json|xml)$/i;

const pathOf = (file: File) => file.webkitRelativePath || file.name;

function report({ outcomes, refusals }: BatchResult): void {
  const [first, second] = outcomes;
  const notes = outcomes.flatMap(({ file, leftOut }) => leftOut.map((message) => ({ file, message })));
  const title = first
    ? second
      ? `Imported ${countOf(outcomes.length, 'file')}`
      : first.summary
    : 'Nothing was imported';
  if (notes.length + refusals.length === 0) return toast(`${title}.`);
  const description = first ? 'These parts did not come over as they were.' : UNCHANGED;
  const refused = refusals.map(({ file, error }) => ({ file, message: messageOf(error) }));
  const show = () =>
    showDialog((close) => <ReportDialog {...{ title, description, notes }} refusals={refused} onClose={close} />);
  keepReport(show);
  show();
}

async function importAll(files: readonly File[], kinds: readonly (ArtKind | undefined)[]): Promise<readonly File[]> {
  const wanted = files
    .map((file, at) => ({ file, kind: kinds[at] }))
    .filter(({ file, kind }) => (kind ?? NAMED.test(file.name)) && !file.webkitRelativePath.includes('/.'))
    .toSorted((one, other) => (pathOf(one.file) < pathOf(other.file) ? -1 : 1));
  const given = await Promise.all(
    wanted.map(async (each) => ({ ...each, name: pathOf(each.file), content: await contentOf(each.file) })),
  );
  const ofKind = (kind: ArtKind) => given.filter((each) => each.kind === kind);
  const [maps, sprites] = [ofKind('map'), ofKind('sprite')];
  if (maps.length + sprites.length === 0)
    throw new Error(
      'There is no map or sprite here. A tileset or a template of Tiled comes together with its map and its images.',
    );

  const used = new Set<GivenFile | undefined>();
  function finder() {
    const find = findAmong(given);
    return (path: string) => {
      const found = find(path);
      used.add(found);
      return found;
    };
  }
  const before = getProject();
  const result = await importBatch(before, { maps, sprites, tiledProjects: ofKind('tiledProject'), finder });
  if (getProject() !== before) throw new Error('The project changed while the files were being read. Try again.');
  const [[refusal], shown] = [
    result.refusals,
    result.outcomes.find(({ place }) => place[0] === 'scenes') ?? result.outcomes[0],
  ];
  if (shown) {
    edit(maps.length > 0 ? 'Import map' : 'Import sprite', () => result.project);
    reveal({ path: toPointer(shown.place) });
  }
  if (refusal && maps.length + sprites.length === 1) refuseFile(new File([], fileNameOf(refusal.file)), refusal.error);
  else report(result);
  const isSpent = (file: File) =>
    given.some((each) => each.file === file && (each.kind !== undefined || used.has(each)));
  return refusal ? [] : files.filter((file) => file.webkitRelativePath === '' && !isSpent(file));
}

/**
 * Adds or updates all the maps and sprites among the files, as one step of the history. `kinds` has the kind of each file.
 * Returns those that were given one by one and had no part in it.
 */
export function openArtFiles(
  files: readonly File[],
  kinds: readonly (ArtKind | undefined)[],
): Promise<readonly File[]> {
  return importAll(files, kinds).catch((error: unknown) => {
    tell('Nothing was imported', UNCHANGED, [messageOf(error)]);
    return [];
  });
}
