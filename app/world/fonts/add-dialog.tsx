import { FolderOpen, Grid3x3 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { messageOf } from '../../../engine/internal.ts';
import type { Font } from '../../../providers/typography/section.ts';
import { identified, openFiles } from '../../core/files/open-files.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { showDialog } from '../../ui/dialogs.tsx';
import { CheckboxField } from '../../ui/fields.tsx';
import { toast } from '../../ui/toasts.tsx';
import { addWhenReady, FONT_FILES } from './commands.ts';
import { addFont } from './edits.ts';
import { FontSample } from './font-sample.tsx';
import { GridFontDialog } from './grid-dialog.tsx';
import { EXTRAS, extrasOf, sampleOf, STOCK_FONTS, stockFont, type StockFont } from './stock.ts';

const NO_FONT: Font = {};

function StockSample({ stock }: { stock: StockFont }) {
  const [font, setFont] = useState<Font>();
  useEffect(() => {
    // If its file cannot be fetched, the sample stays empty, and adding the font says why.
    sampleOf(stock).then(setFont, () => {});
  }, [stock]);
  return <FontSample font={font ?? NO_FONT} text={font ? 'Play 12' : ''} height={38} />;
}

function AddFontDialog({ onClose }: { onClose: () => void }) {
  const [chosen, setChosen] = useState<StockFont>(STOCK_FONTS[0]);
  const [extras, setExtras] = useState<readonly string[]>(['bold']);
  const closing = (next: () => void) => () => {
    onClose();
    next();
  };
  const add = () =>
    void addWhenReady(async () => {
      const font = await stockFont(chosen, extras);
      return (project) => addFont(project, chosen.name, font);
    }).catch((error: unknown) => toast(`“${chosen.name}” was not added. ${messageOf(error)}`, { tone: 'error' }));
  const chooseFiles = () =>
    askForFiles({ accept: `${FONT_FILES},.fnt,.xml,image/*`, multiple: true }, (files) =>
      identified(files).then(openFiles),
    );
  const footer = (
    <>
      <Button icon={FolderOpen} onClick={closing(chooseFiles)}>
        From files…
      </Button>
      <Button icon={Grid3x3} onClick={closing(() => showDialog((close) => <GridFontDialog onClose={close} />))}>
        From an image…
      </Button>
      <Button variant="primary" onClick={closing(add)}>
        Add {chosen.name}
      </Button>
    </>
  );
  const description =
    'These are free to use in any game, under the SIL Open Font License, which comes with them. Your own can be TTF, OTF, WOFF or WOFF2 files, or a BMFont file with its image.';
  return (
    <Dialog title="Add font" {...{ description, footer, onClose }} width={580}>
      <div className="stock-fonts" role="radiogroup" aria-label="Fonts">
        {STOCK_FONTS.map((stock) => (
          <label key={stock.id} className="stock-font">
            <input
              type="radio"
              name="stock-font"
              aria-label={stock.name}
              checked={stock === chosen}
              onChange={() => setChosen(stock)}
            />
            <StockSample stock={stock} />
            <span>
              <b>{stock.name}.</b> {stock.about}
            </span>
          </label>
        ))}
      </div>
      <div className="stock-extras" role="group" aria-label="Also take">
        {Object.entries(EXTRAS).map(([extra, label]) => {
          const isOffered = extrasOf(chosen).includes(extra);
          return (
            <CheckboxField
              key={extra}
              label={label}
              showLabel
              disabled={!isOffered}
              value={isOffered && extras.includes(extra)}
              onCommit={(isOn) => setExtras(isOn ? [...extras, extra] : extras.filter((each) => each !== extra))}
            />
          );
        })}
      </div>
    </Dialog>
  );
}

export function promptForFont(): void {
  showDialog((close) => <AddFontDialog onClose={close} />);
}
