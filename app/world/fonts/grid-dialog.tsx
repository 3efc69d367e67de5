import { useEffect, useMemo, useState } from 'react';
import { gridFont } from '../../../importers/fonts/grid.ts';
import { asLiteral } from '../../../providers/typography/service.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { useProject } from '../../core/document/store.ts';
import { AssetTools } from '../../core/shell/asset-tools.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { FieldRow } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { measureImage } from '../assets/read-asset.ts';
import { namesReferredTo } from '../fields/references.ts';
import { addWhenReady } from './commands.ts';
import { addFont } from './edits.ts';
import { FontSample } from './font-sample.tsx';

const LARGEST_CELL = 4096;
const NEW_DIGITS = { name: 'digits', size: { width: 60, height: 8 } };

/** Makes a bitmap font of an image that has a character in each cell of a grid. */
export function GridFontDialog({ onClose }: { onClose: () => void }) {
  const project = useProject((whole) => whole);
  const images = namesReferredTo(project, 'images');
  const [image, setImage] = useState(images.at(-1) ?? '');
  const [characters, setCharacters] = useState('0123456789');
  const [size, setSize] = useState({ width: 0, height: 0 });
  const data = entryOf(project.assets, image)?.data ?? '';
  useEffect(() => {
    let isCurrent = true;
    void measureImage(data)
      .catch(() => ({ width: 0, height: 0 }))
      .then((measured) => isCurrent && setSize(measured));
    return () => void (isCurrent = false);
  }, [data]);
  const font = useMemo(() => {
    const rows = characters.replace(/\n+$/, '').split('\n');
    const columns = rows.reduce((most, row) => Math.max(most, Array.from(row).length), 0);
    const [width, height] = [Math.floor(size.width / columns), Math.floor(size.height / rows.length)];
    const fits = Math.min(width, height) >= 1 && Math.max(width, height) <= LARGEST_CELL;
    return fits ? { bitmap: gridFont(image, rows, width, height) } : undefined;
  }, [image, characters, size]);

  function add(): void {
    onClose();
    if (font) void addWhenReady(() => Promise.resolve((before) => addFont(before, image, font)));
  }
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!font} onClick={add}>
        Add
      </Button>
    </>
  );
  const description =
    images.length > 0
      ? 'Type the characters as they stand in the image, a line for each row. A space skips a cell. White letters take any colour.'
      : 'It takes an image with a character in each cell of a grid.';
  return (
    <Dialog title="Make a font of an image" {...{ description, footer, onClose }} width={520}>
      <AssetTools hasWords label="Image" kind="image" value={image} newImage={NEW_DIGITS} onChoose={setImage} />
      {images.length > 0 && (
        <div className="grid-font">
          <FieldRow label="Image">
            <Select label="Image" value={image} options={images} onCommit={setImage} />
          </FieldRow>
          <img className="asset-preview" src={data} alt={image} />
          <textarea
            className="input"
            aria-label="Characters"
            rows={4}
            value={characters}
            onChange={(event) => setCharacters(event.target.value)}
          />
          {font && <FontSample font={font} text={asLiteral(characters)} height={90} assets={project.assets} />}
        </div>
      )}
    </Dialog>
  );
}
