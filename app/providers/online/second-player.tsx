import { X } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { createGame } from '../../../engine.ts';
import { mount } from '../../../engine/canvas/index.ts';
import type { CheckedProject } from '../../../engine/index.ts';
import { messageOf } from '../../../engine/internal.ts';
import { useGameReading } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';
import { IconButton } from '../../ui/button.tsx';
import './online.css';
import { describeStatus } from './status.ts';
import { optionsOfPlayer, useOnline } from './test-server.ts';

const READING_MS = 250;

/** Plays a game of its own, which follows the edits and the pauses of the first. Returns the function that ends it. */
function play(
  canvas: HTMLCanvasElement,
  logic: CheckedProject,
  scene: string | undefined,
  show: (text: string) => void,
) {
  const game = createGame(logic, { seed: 2, scene });
  const player = mount(canvas, game, {
    keys: 'focus',
    muted: true,
    setsTitle: false,
    assets: false,
    storage: `${logic.project.name ?? ''} (second player)`,
    connect: { online: optionsOfPlayer(2) },
  });
  let failure: string | undefined;
  const followPause = (isPaused: boolean): void => (isPaused ? player.pause() : player.resume());
  followPause(useGame.getState().isPaused);
  const stopFollowing = useGame.subscribe((now, before) => {
    if (now.isPaused !== before.isPaused) followPause(now.isPaused);
    if (!now.logic || now.logic === before.logic || now.game !== before.game) return;
    try {
      game.reload(now.logic, { followEdits: true });
    } catch (error) {
      failure = messageOf(error);
    }
  });
  const timer = setInterval(() => show(failure ?? game.faults.at(-1)?.message ?? describeStatus(game)), READING_MS);
  return () => {
    clearInterval(timer);
    stopFollowing();
    player.dispose();
    game.dispose();
  };
}

export function SecondPlayer() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const first = useGame((state) => state.game);
  const firstStatus = useGameReading(describeStatus);
  const [status, setStatus] = useState('');
  useEffect(() => {
    const { logic } = useGame.getState();
    if (!canvas.current || !first || !logic) return undefined;
    const stop = play(canvas.current, logic, first.scene, setStatus);
    return stop;
  }, [first]);
  return (
    <>
      <div className="online-second">
        <canvas ref={canvas} className="game-canvas" aria-label="Second player’s game" tabIndex={0} data-takes-keys />
      </div>
      <p className="online-caption">
        <span className="truncated">{firstStatus}</span>
      </p>
      <p className="online-caption">
        <span className="truncated" title={status}>
          {status}
        </span>
        <IconButton
          icon={X}
          label="Close the second player"
          onClick={() => useOnline.setState({ hasSecondPlayer: false })}
        />
      </p>
    </>
  );
}
