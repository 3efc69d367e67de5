import { CommandButton } from '../commands/command-button.tsx';
import { pauseCommand, restartCommand, stepCommand } from './feature.ts';
import './game.css';
import { useGameReading } from './player.ts';
import { useGame } from './running.ts';

function Tick() {
  const tick = useGameReading((game) => game.tick) ?? 0;
  return <span className="transport-tick">tick {tick.toLocaleString('en')}</span>;
}

export function Transport() {
  const { isPaused } = useGame();
  return (
    <div className="transport" role="group" aria-label="Game controls">
      <CommandButton command={pauseCommand(isPaused)} className="transport-play" />
      <CommandButton command={stepCommand} />
      <CommandButton command={restartCommand} />
      <Tick />
    </div>
  );
}
