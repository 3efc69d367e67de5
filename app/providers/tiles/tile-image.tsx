import type { NamedTile } from '../../../providers/tiles/grid.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { withValueAt, type Path } from '../../../sheets/pointer.ts';
import type { Asset } from '../../../sheets/project.ts';
import { edit, useProject } from '../../core/document/store.ts';
import { AssetTools } from '../../core/shell/asset-tools.tsx';
import { FieldRow } from '../../ui/fields.tsx';
import { gridOf } from '../../world/assets/sprite-sheet/cutting.ts';
import { pngSize } from '../../world/nodes/image-look.ts';

/** The frame of its image in which a tile's picture starts. */
function frameOfTile(asset: Asset | undefined, [left, top] = [0, 0, 0, 0]): number | undefined {
  const size = asset && pngSize(asset.data);
  if (!size) return undefined;
  const { frame, columns } = gridOf(asset, size);
  return Math.floor(top / frame.height) * columns + Math.floor(left / frame.width);
}

export function TileImageRow({ path, tile }: { path: Path; tile: NamedTile }) {
  const { image = '' } = tile;
  const asset = useProject((project) => entryOf(project.assets, image));

  /** Of an image that has frames, it shows the first. */
  function choose(name: string, coalesce?: string): void {
    if (name === image) return;
    edit(
      'Change tile',
      (project) => {
        const { frameWidth, frameHeight } = entryOf(project.assets, name) ?? {};
        const source = frameWidth && frameHeight ? [0, 0, frameWidth, frameHeight] : undefined;
        return withValueAt(withValueAt(project, [...path, 'image'], name), [...path, 'source'], source);
      },
      { coalesce },
    );
  }
  return (
    <FieldRow label="Image">
      <span className="field inspector-text truncated">{image || 'None'}</span>
      <AssetTools
        label="Tile image"
        kind="image"
        value={image}
        frame={frameOfTile(asset, tile.source)}
        newImage={{ name: tile.name }}
        onChoose={choose}
      />
    </FieldRow>
  );
}
