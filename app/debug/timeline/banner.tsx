import { Button } from '../../ui/button.tsx';
import { takeOverCommand } from './commands.tsx';
import { useMode } from '../replay/mode.ts';
import './timeline.css';
import { recordCommand } from '../tests/save-commands.tsx';

/** Over the game, whenever it is not simply being played. */
export function TravelBanner() {
  const { kind, words } = useMode();
  if (kind === 'live') return null;
  const [label, { run }] = kind === 'recording' ? ['Stop', recordCommand(true)] : ['Take over', takeOverCommand];
  return (
    <div className="travel-banner" role="group" aria-label="Time travel" data-mode={kind}>
      <span className="travel-mode truncated">{words}</span>
      <Button onClick={run}>{label}</Button>
    </div>
  );
}
