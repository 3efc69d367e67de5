import { CircleAlert, FolderSearch } from 'lucide-react';
import { useMemo } from 'react';
import { describeMissingFile, filePlaces, type DataPlace } from '../../../sheets/assets/places.ts';
import { useProject } from '../../core/document/store.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import { Button } from '../../ui/button.tsx';
import { tell } from '../../ui/tell.tsx';
import { useFileProblems } from './file-assets.ts';
import { findMissingFiles } from './find-files.ts';
import { useSession } from './session.ts';

/** The uses of files that the project lacks. */
export function useMissingFiles(): DataPlace[] {
  const [assets, fonts] = [useProject((project) => project.assets), useProject((project) => project.fonts)];
  return useMemo(() => filePlaces({ assets, fonts }), [assets, fonts]);
}

/** Names the files that the project lacks. Everything else works meanwhile, and their paths are kept. */
export function MissingFiles({ places }: { places: readonly DataPlace[] }) {
  const isServed = useSession(({ saver }) => saver?.home.assets !== undefined);
  const { causes } = useFileProblems();
  const reasons = places.map((place) =>
    describeMissingFile(place, isServed ? causes.get(place.data) : 'it did not come with the project'),
  );
  const advice = isServed ? 'The editor takes a file up as soon as it is there.' : 'Choose the folder that has it.';
  return (
    <div className="notice notice-trouble" role="alert">
      <CircleAlert aria-hidden />
      <p>
        {reasons[0]} {advice}
      </p>
      {reasons.length > 1 && (
        <Button onClick={() => tell('Missing files', advice, reasons)}>Show all {reasons.length}</Button>
      )}
      <Button icon={FolderSearch} onClick={() => askForFiles({ webkitdirectory: true }, findMissingFiles)}>
        Find in a folder…
      </Button>
    </div>
  );
}
