import { kindOfFile } from '../assets/assets.ts';
import type { Feature } from '../shell/feature.ts';

const isTileset = ({ name }: File) => /\.(tsj|tsx)$/i.test(name);

export const tilesFeature: Feature = {
  fileReaders: [
    {
      takes: ({ name }) => /\.(tmj|tmx)$/i.test(name),
      comesWith: (file) => isTileset(file) || kindOfFile(file) === 'image',
      read: async (file, companions) => (await import('./tiled-files.ts')).openTiledMap(file, companions),
    },
    {
      takes: isTileset,
      read: () => Promise.reject(new Error('It is a tileset of Tiled. Drop it together with its map and its image.')),
    },
  ],
};
