import { Button } from '../../ui/button.tsx';
import { titlesOf, useFetching } from './checked.ts';

/** At the foot of a list that heavy providers add to: which of them are on their way, and which are missing. */
export function FetchingNote() {
  const { waiting, failed } = useFetching();
  if (waiting.length + failed.length === 0) return null;
  return (
    <div className="fetching-note" role="status" aria-label="Fetching" data-failed={failed.length > 0 || undefined}>
      <p>
        {waiting.length > 0 && `Fetching ${titlesOf(waiting)}… `}
        {failed.length > 0 &&
          `${titlesOf(failed)} could not be fetched, so ${failed.length > 1 ? 'they are' : 'it is'} not in this list.`}
      </p>
      {/* A browser does not ask again for a script that has failed, until the page loads anew. */}
      {failed.length > 0 && <Button onClick={() => location.reload()}>Reload the editor</Button>}
    </div>
  );
}
