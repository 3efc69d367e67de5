import { useGame } from '../../core/game/running.ts';
import { Dialog } from '../../ui/dialog.tsx';
import type { Variable } from '../../world/variables/variables.ts';
import { WhoChanged } from './who-changed.tsx';

export function WhoChangedDialog({ variable, onClose }: { variable: Variable; onClose: () => void }) {
  const { name, scene } = variable;
  const game = useGame((state) => state.game);
  return (
    <Dialog title={`Who changed ${name}?`} onClose={onClose}>
      {game && (scene ?? game.scene) === game.scene ? (
        <WhoChanged label={name} name={name} onGo={onClose} />
      ) : (
        <p>The running game does not have it now.</p>
      )}
    </Dialog>
  );
}
