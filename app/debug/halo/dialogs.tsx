import { setPaused } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { WriteBackDialog } from './write-back-dialog.tsx';

/** Pauses the game, and gives what lets it go on if it was running. */
export function holdGame(): () => void {
  const { isPaused } = useGame.getState();
  setPaused(true);
  return () => setPaused(isPaused);
}

export function showWriteBack(id: number): void {
  const { game } = useGame.getState();
  if (!game) return;
  const release = holdGame();
  showDialog((close) => (
    <WriteBackDialog
      game={game}
      id={id}
      onClose={() => {
        close();
        release();
      }}
    />
  ));
}
