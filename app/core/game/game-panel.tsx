import { CircleAlert } from 'lucide-react';
import {
  lazy,
  Suspense,
  useEffect,
  useRef,
  useState,
  type ComponentProps,
  type CSSProperties,
  type PointerEvent,
} from 'react';
import { createPortal } from 'react-dom';
import { nameOf } from '../../../sheets/about.ts';
import { isError } from '../../../sheets/diagnostic.ts';
import { entriesOf, namesOf } from '../../../sheets/dictionary.ts';
import { screenOf } from '../../../sheets/project.ts';
import { CommandButton } from '../commands/command-button.tsx';
import { useChecked } from '../document/checked.ts';
import { showProblems } from './visit-problems.ts';
import { fromFeatures } from '../shell/feature.ts';
import { useProject } from '../document/store.ts';
import { HelpButton } from '../shell/help.tsx';
import { usePanels } from '../shell/panels.ts';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { useIsTouch } from '../../ui/touch/device.ts';
import { enlargeCommand, muteCommand, overlaysCommand, ownWindowCommand, pickCommand } from './feature.ts';
import './game.css';
import { closeOwnWindow, shareFonts, useOwnWindow } from './own-window.ts';
import { framesPerSecond, pickNode, setPaused, useAfterDraw, useGameReading, usePlayer } from './player.ts';
import { revealRunning } from './reveal-running.ts';
import type { AutoPause } from './runaways.ts';
import { restartGame, useGame } from './running.ts';

function Readings() {
  const isPaused = useGame((state) => state.isPaused);
  const text = useGameReading(
    (game) => `${isPaused ? 'paused' : `${framesPerSecond()} fps`} · ${countOf(game.nodeCount, 'node')}`,
  );
  return <span className="game-readings truncated">{text}</span>;
}

/** Says why the game is not running the document as it stands, if it is not. */
function Obstacle() {
  const errors = useChecked().diagnostics.filter(isError).length;
  const { game, failure, autoPause } = useGame();
  if (errors === 0 && !failure) return autoPause && <AutoPauseNotice pause={autoPause} />;
  const action =
    errors > 0 ? (
      <Button onClick={showProblems}>Show {countOf(errors, 'error')}</Button>
    ) : (
      <Button onClick={() => restartGame()}>Restart</Button>
    );
  if (!game) {
    return (
      <div className="game-blocked">
        <EmptyState icon={CircleAlert} title="The game cannot start yet" actions={action}>
          {errors > 0 ? 'It starts as soon as the errors are mended.' : failure}
        </EmptyState>
      </div>
    );
  }
  return (
    <div className="game-stale" role="status">
      <p>
        {errors > 0 ? 'Running the last version that had no errors.' : `The game could not take that edit: ${failure}`}
      </p>
      {action}
    </div>
  );
}

/** Says why the editor has paused the game. */
function AutoPauseNotice({ pause: { reason, path } }: { pause: AutoPause }) {
  return (
    <div className="game-stale game-auto-pause" role="alert">
      <p>
        <strong>The game was paused to keep the editor working.</strong> {reason}
      </p>
      {path !== '' && <Button onClick={() => revealRunning(path)}>Show the event</Button>}
      <Button onClick={() => setPaused(false)}>Play anyway</Button>
    </div>
  );
}

function EmptySceneHint() {
  const isEmpty = useGameReading((game) => game.nodeCount === 0 && namesOf(game.project.types).length === 0);
  const hasScenes = useGame(({ logic }) => namesOf(logic?.project.scenes).length > 0);
  const advice = hasScenes ? 'Add a type on the left, and drag it into the scene.' : 'Add a scene on the left.';
  return isEmpty && <p className="game-empty">There is nothing to see yet. {advice}</p>;
}

/** The largest box of the screen's shape that fits its container. */
function useCanvasSize(): CSSProperties {
  const shape = useGame(({ logic }) => (logic ? screenOf(logic.project).width / screenOf(logic.project).height : 1));
  const grows = useGame(({ logic }) => logic?.project.screen?.grows === true);
  return grows
    ? { width: '100cqw', height: '100cqh' }
    : { width: `min(100cqw, ${100 * shape}cqh)`, height: `min(100cqh, ${100 / shape}cqw)` };
}

const usePicks = (): boolean => useGame((state) => state.isPaused || state.isPicking);

function GameCanvas({ style, ...props }: ComponentProps<'canvas'>) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const hasGame = useGame((state) => state.game !== undefined);
  const picks = usePicks();
  usePlayer(canvas);

  function pick(event: PointerEvent): void {
    if (!picks && !event.altKey) return;
    // This click is not the player's, so the game does not get it.
    event.stopPropagation();
    pickNode(event.nativeEvent);
  }

  return (
    <canvas
      ref={canvas}
      className="game-canvas"
      style={{ ...useCanvasSize(), ...style }}
      hidden={!hasGame}
      aria-label="Running game"
      tabIndex={0}
      data-takes-keys
      data-picks={picks || undefined}
      data-main-focus
      onPointerDownCapture={pick}
      {...props}
    />
  );
}

function InOwnWindow({ own }: { own: Window }) {
  const name = useProject(nameOf);
  const isPaused = useGame((state) => state.isPaused);
  useAfterDraw(() => shareFonts(own));
  useEffect(() => {
    Object.assign(own.document, { title: isPaused ? `${name} (paused)` : name });
  }, [own, name, isPaused]);
  useEffect(() => {
    const focusGame = () => own.document.querySelector('canvas')?.focus();
    focusGame();
    own.addEventListener('click', focusGame);
    return () => own.removeEventListener('click', focusGame);
  }, [own]);
  return (
    <div className="game-blocked">
      <EmptyState
        title="The game is in its own window"
        actions={<Button onClick={closeOwnWindow}>Bring it back</Button>}
      />
      {createPortal(<GameCanvas style={{ outline: 'none' }} />, own.document.body)}
    </div>
  );
}

const TouchKeys = lazy(() => import('./touch-keys.tsx'));

export function GamePanel() {
  const [hasFocus, setHasFocus] = useState(false);
  const isEnlarged = usePanels((panels) => panels.isGameEnlarged);
  const own = useOwnWindow((state) => state.own);
  const hasGame = useGame((state) => state.game !== undefined);
  const showsOverlays = useGame((state) => state.showsOverlays);
  const isMuted = useGame((state) => state.isMuted);
  const hasSounds = useGame(({ logic }) => entriesOf(logic?.project.assets).some(([, { kind }]) => kind === 'sound'));
  const isPicking = useGame((state) => state.isPicking);
  const hint = usePicks() ? 'Click to inspect' : hasFocus ? 'Tab to leave' : 'Click to play';
  const isTouch = useIsTouch();
  const size = useCanvasSize();
  return (
    <>
      <div className="bar game-bar">
        <h2 className="bar-title">Game</h2>
        {hasGame && !own && <span className="game-hint truncated">{hint}</span>}
        <Readings />
        <span className="bar-tools">
          {hasSounds && <CommandButton command={muteCommand(isMuted)} />}
          <CommandButton command={pickCommand(isPicking)} />
          <CommandButton command={overlaysCommand(showsOverlays)} />
          <CommandButton command={ownWindowCommand(own !== undefined)} />
          {!own && <CommandButton command={enlargeCommand(isEnlarged)} />}
          <HelpButton topic={{ panel: 'game' }} about="the running game" />
        </span>
      </div>
      <div className="game-stage">
        {own ? (
          <InOwnWindow own={own} />
        ) : (
          <GameCanvas onFocus={() => setHasFocus(true)} onBlur={() => setHasFocus(false)} />
        )}
        {hasGame && !own && (
          <div className="game-layers" style={size}>
            {fromFeatures((feature) => feature.gameLayers).map((Layer, place) => (
              <Layer key={place} />
            ))}
          </div>
        )}
        {!own && <EmptySceneHint />}
        <Obstacle />
      </div>
      {isTouch && !own && (
        <Suspense>
          <TouchKeys />
        </Suspense>
      )}
      {fromFeatures((feature) => feature.gameFooters).map((Footer, place) => (
        <Footer key={place} />
      ))}
    </>
  );
}
