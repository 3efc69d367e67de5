import { unzipSync } from 'fflate';
import { parseDocument } from '../../../providers/read-project.ts';
import { joinFiles } from '../../../sheets/assets/layout.ts';
import { isAssetPath, pathKey } from '../../../sheets/assets/paths.ts';
import { ASSET_LIMITS, DOCUMENT_LIMITS } from '../../../sheets/limits.ts';
import { contentOf } from '../../core/files/content.ts';
import { toast } from '../../ui/toasts.tsx';
import { contentsFor, pathOfFile } from '../saving/find-files.ts';
import { openAsNew } from '../saving/opening.ts';

const MOST_UNZIPPED = ASSET_LIMITS.projectBytes + DOCUMENT_LIMITS.fileBytes;

/** Opens a project's file with those of `files` that it names, as a new project in this browser. */
export async function openFolder(file: File, files: readonly File[]): Promise<void> {
  const opened = parseDocument(await contentOf(file));
  if (opened.kind !== 'project') throw new Error(`It holds one ${opened.kind}, not a project.`);
  const folder = pathOfFile(file).slice(0, -file.name.length);
  const exact = new Map(files.map((each) => [pathOfFile(each), each]));
  const loose = new Map(files.map((each) => [pathKey(pathOfFile(each)), each]));
  const contents = await contentsFor(opened.project, (path) => {
    const whole = folder + path.replace(/^\.\//, '');
    return exact.get(whole) ?? loose.get(pathKey(whole));
  });
  const comments = opened.hasComments ? ' Its comments were left out.' : '';
  if (await openAsNew(joinFiles(opened.project, contents).project))
    toast(`Opened ${file.name} as a new project in this browser.${comments}`);
}

/** The projects and assets in a zip file, as if its folder had been chosen. */
export async function filesInZip(zip: File): Promise<File[]> {
  const bytes = new Uint8Array(await contentOf(zip, MOST_UNZIPPED));
  let size = 0;
  let entries: Record<string, Uint8Array>;
  try {
    entries = unzipSync(bytes, {
      filter({ name, originalSize }) {
        // macOS adds a hidden twin of each file.
        const matters =
          isAssetPath(name.replaceAll('\\', '/')) || /(^|[/\\])[^./\\][^/\\]*\.playsheet\.jsonc?$/i.test(name);
        if (matters) size += originalSize;
        return matters && size <= MOST_UNZIPPED;
      },
    });
  } catch (cause) {
    throw new Error('It is damaged or cut off, or it is no zip file.', { cause });
  }
  if (size > MOST_UNZIPPED) throw new Error(`It holds more than ${MOST_UNZIPPED / 2 ** 20} MB.`);
  return Object.entries(entries).map(([name, content]) => {
    const path = name.replaceAll('\\', '/');
    const file = new File([new Uint8Array(content)], path.slice(path.lastIndexOf('/') + 1));
    return Object.defineProperty(file, 'webkitRelativePath', { value: path });
  });
}
