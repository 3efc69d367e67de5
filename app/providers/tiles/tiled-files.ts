import { messageOf } from '../../../engine/internal.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { importTiledMap } from '../../../importers/tiled/import.ts';
import { parseTiledFile } from '../../../importers/tiled/read.ts';
import { addAsset, kindOfFile } from '../../world/assets/assets.ts';
import { readAsset } from '../../world/assets/read-asset.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { contentOf } from '../../core/files/content.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { tell } from '../../ui/tell.tsx';
import { toast } from '../../ui/toasts.tsx';

/** Some systems spell a file's name in another case, or with its accents apart. */
const plainName = (name: string) => name.normalize().toLowerCase();

function blame(file: File): (error: unknown) => never {
  return (error) => {
    throw new Error(`“${file.name}”, which came with it, cannot be read. ${messageOf(error)}`);
  };
}

function report(scene: string, leftOut: readonly string[]): void {
  tell(`Added the scene “${scene}”`, 'These parts of the map were left out.', leftOut);
}

/** The scene, its tileset and its images are one step of the history. Throws, and changes nothing, if it cannot be read. */
export async function openTiledMap(file: File, companions: readonly File[]): Promise<void> {
  const before = getProject();
  let project = before;
  const assets = new Map<string, string>();
  for (const image of companions.filter((each) => kindOfFile(each) === 'image')) {
    const added = addAsset(project, image.name, await readAsset(image, project).catch(blame(image)));
    assets.set(plainName(image.name), added.name);
    ({ project } = added);
  }
  const name = file.name.replace(/\.[^.]*$/, '').trim() || 'Map';
  const imported = await importTiledMap(project, name, await contentOf(file), {
    image: (wanted) => assets.get(plainName(wanted)),
    async tileset(wanted) {
      const found = companions.find((each) => plainName(each.name) === plainName(wanted));
      return found && contentOf(found).then(parseTiledFile).catch(blame(found));
    },
  });
  if (getProject() !== before) throw new Error('The project changed while the map was being read. Try again.');
  edit('Import map', () => imported.project);
  reveal({ path: toPointer(['scenes', imported.scene]) });
  if (imported.leftOut.length > 0) report(imported.scene, imported.leftOut);
  else toast(`Added the scene “${imported.scene}”.`);
}
