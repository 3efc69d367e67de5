import { useEffect, useState } from 'react';
import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import { ASSET_LIMITS } from '../../../sheets/limits.ts';
import type { Asset } from '../../../sheets/project.ts';
import type { Tile } from '../../../providers/tiles/section.ts';
import { edit, useProject } from '../../core/document/store.ts';
import { AssetTools } from '../../core/shell/asset-tools.tsx';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { CheckboxField, FieldRow, NumberField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { addTiles } from './edits.ts';
import { pictureOf, piecesOf, type Cut } from './pictures.ts';
import { Swatch } from './swatch.tsx';

const MOST_PIECES = 1024;
const MOST_SHOWN = 60;
const LEAST_SIDE = 4;
const NEW_SHEET = { name: 'tiles', size: { width: 64, height: 64 } };

function usePieces(asset: Asset | undefined, cut: Cut): NonNullable<Tile['source']>[] {
  const [found, setFound] = useState<{ asset: Asset; cut: Cut; pieces: NonNullable<Tile['source']>[] }>();
  useEffect(() => {
    let isWanted = true;
    async function find(from: Asset): Promise<void> {
      const picture = await pictureOf(from);
      if (isWanted && picture) setFound({ asset: from, cut, pieces: piecesOf(picture, cut, MOST_PIECES) });
    }
    if (asset) void find(asset);
    return () => void (isWanted = false);
  }, [asset, cut]);
  return found && found.asset === asset && found.cut === cut ? found.pieces : [];
}

interface CutProps {
  tileset: string;
  /** The width of the map's cells for their height. */
  proportion: number;
  close: () => void;
}

/** Adds a tile for each part of an image that is not blank. */
export function CutDialog({ tileset, proportion, close }: CutProps) {
  const assets = useProject((project) => project.assets);
  const images = entriesOf(assets).flatMap(([name, { kind }]) => (kind === 'image' ? [name] : []));
  const [image, setImage] = useState(images.at(-1) ?? '');
  const [cut, setCut] = useState<Cut>({ width: 16, height: 16, margin: 0, spacing: 0 });
  const pieces = usePieces(entryOf(assets, image), cut);
  const isTooMany = pieces.length > MOST_PIECES;
  const [keepsShape, setKeepsShape] = useState(true);
  /** In cells, for a picture that is as wide as one. */
  const height = Number(((cut.height / cut.width) * proportion).toFixed(4));
  const isTall = height > 1.05;
  const standing: Pick<Tile, 'box'> = isTall && keepsShape ? { box: [0, 1 - height, 1, height] } : {};

  function add(): void {
    edit('Add tiles', (project) =>
      addTiles(
        project,
        tileset,
        pieces.map((source, at) => [`${image} ${at + 1}`, { image, source, ...standing }]),
      ),
    );
    close();
  }
  const field = (label: string, part: keyof Cut, min: number) => (
    <NumberField
      label={label}
      unit="px"
      min={min}
      max={ASSET_LIMITS.imageSide}
      value={cut[part]}
      onCommit={(value) => setCut({ ...cut, [part]: Math.round(value) })}
    />
  );
  return (
    <Dialog
      title="Add tiles from an image"
      description="Each part of it that is not blank becomes a tile."
      onClose={close}
      footer={
        <Button variant="primary" disabled={pieces.length === 0 || isTooMany} onClick={add}>
          Add {isTooMany ? 'tiles' : countOf(pieces.length, 'tile')}
        </Button>
      }
    >
      <FieldRow label="Image">
        <Select label="Image" value={image} options={images} disabled={images.length === 0} onCommit={setImage} />
      </FieldRow>
      <AssetTools hasWords label="Image" kind="image" value={image} newImage={NEW_SHEET} onChoose={setImage} />
      <FieldRow label="Tile size">
        {field('Tile width', 'width', LEAST_SIDE)}
        {field('Tile height', 'height', LEAST_SIDE)}
      </FieldRow>
      <FieldRow label="Margin">{field('Margin', 'margin', 0)}</FieldRow>
      <FieldRow label="Spacing">{field('Spacing', 'spacing', 0)}</FieldRow>
      {isTall && (
        <CheckboxField
          label="Let them stand taller than a cell"
          showLabel
          value={keepsShape}
          onCommit={setKeepsShape}
        />
      )}
      {isTooMany && (
        <p className="field-problem" role="alert">
          That makes more than {MOST_PIECES} tiles. Try a larger tile size.
        </p>
      )}
      <div className="tiles-preview">
        {pieces.slice(0, MOST_SHOWN).map((source) => (
          <Swatch key={source.join()} tile={{ image, source }} />
        ))}
      </div>
    </Dialog>
  );
}
