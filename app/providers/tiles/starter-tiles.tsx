import { lazy, Suspense } from 'react';
import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import { edit } from '../../core/document/store.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { withTileset, type PlacedMap } from './edits.ts';
import { chooseTile } from './state.ts';

const Chooser = lazy(() => import('../../world/assets/chooser/chooser.tsx'));
const STEP = 'starter tiles';

/** Gives a map one of the starter set's tilesets. */
export function chooseStarterTiles(map: PlacedMap): void {
  showDialog((close) => {
    function choose(tileset: string): void {
      close();
      edit(
        'Change tileset',
        (project) => {
          chooseTile(entriesOf(entryOf(project.tilesets, tileset)?.tiles)[0]?.[1].symbol ?? '');
          return withTileset(project, map, tileset);
        },
        { coalesce: STEP },
      );
    }
    return (
      <Suspense>
        <Chooser title="Give this map starter tiles" onlyTilesets step={STEP} onChoose={choose} onClose={close} />
      </Suspense>
    );
  });
}
