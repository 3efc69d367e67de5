import { kindOfFile } from '../../world/assets/assets.ts';
import { contentOf } from '../../core/files/content.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { tilePainter } from './scene-tool.tsx';

const isMap = ({ name, type }: File) => /\.(tmj|tmx)$/i.test(name) || type === 'application/x-tiled-map';
const isTileset = ({ name, type }: File) => /\.(tsj|tsx)$/i.test(name) || type === 'application/x-tiled-tileset';

/** Tiled also saves as .json and .xml. A file from a dropped folder is left to what the folder is. */
async function identify(file: File): Promise<File> {
  if (!/\.(json|xml)$/i.test(file.name) || file.webkitRelativePath) return file;
  const [{ tiledKindOf }, content] = await Promise.all([import('../../../importers/tiled/kind.ts'), contentOf(file)]);
  const kind = tiledKindOf(content);
  return kind ? new File([file], file.name, { type: `application/x-tiled-${kind}` }) : file;
}

export const tilesFeature: Feature = {
  sceneTools: [tilePainter],
  fileReaders: [
    {
      identify,
      takes: isMap,
      comesWith: (file) => isTileset(file) || kindOfFile(file) === 'image',
      read: async (file, companions) => (await import('./tiled-files.ts')).openTiledMap(file, companions),
    },
    {
      takes: isTileset,
      read: () => Promise.reject(new Error('It is a tileset of Tiled. Drop it together with its map and its image.')),
    },
  ],
};
