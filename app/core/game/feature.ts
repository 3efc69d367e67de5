import {
  ExternalLink,
  Eye,
  Gamepad2,
  Maximize2,
  Minimize2,
  MousePointerClick,
  Pause,
  Play,
  RotateCcw,
  StepForward,
  Volume2,
  VolumeX,
} from 'lucide-react';
import { flushSync } from 'react-dom';
import { fromPointer } from '../../../sheets/pointer.ts';
import type { Command } from '../commands/command.ts';
import type { Feature } from '../shell/feature.ts';
import { setGameEnlarged, usePanels } from '../shell/panels.ts';
import { focusRegion } from '../shell/region.tsx';
import type { MenuItem } from '../../ui/menu.tsx';
import { closeOwnWindow, openOwnWindow, useOwnWindow } from './own-window.ts';
import { playInGame } from './play-in-game.ts';
import { setMuted, setOverlays, setPaused, stepGame } from './player.ts';
import { revealRunning } from './reveal-running.ts';
import { followDocument, restartGame, useGame } from './running.ts';

const gameCommand = { group: 'Game', isEnabled: () => useGame.getState().game !== undefined };

const hasFocus = () => document.activeElement?.matches('.game-canvas') ?? false;

function backToEditor(): void {
  flushSync(() => setGameEnlarged(false));
  focusRegion('tab');
}

export function pauseCommand(isPaused: boolean) {
  const run = () => setPaused(!isPaused);
  const look = isPaused ? { label: 'Play', icon: Play } : { label: 'Pause', icon: Pause };
  return { ...gameCommand, ...look, keys: ['Mod+.'], keywords: ['resume', 'stop', 'run'], run } satisfies Command;
}

export const stepCommand = {
  ...gameCommand,
  label: 'Step one tick',
  icon: StepForward,
  keys: ['F10'],
  run: stepGame,
} satisfies Command;

export const restartCommand = {
  ...gameCommand,
  label: 'Restart',
  icon: RotateCcw,
  keys: ['Mod+Shift+Enter'],
  run: () => restartGame(),
} satisfies Command;

export function enlargeCommand(isEnlarged: boolean) {
  const look = isEnlarged
    ? { label: 'Shrink the game', icon: Minimize2 }
    : { label: 'Enlarge the game', icon: Maximize2 };
  function run(): void {
    flushSync(closeOwnWindow);
    setGameEnlarged(!isEnlarged);
    if (!isEnlarged) playInGame();
  }
  return { ...look, group: 'Game', keywords: ['full screen', 'maximise'], run } satisfies Command;
}

export function ownWindowCommand(hasOwn: boolean) {
  return {
    group: 'Game',
    label: 'Play in a window of its own',
    icon: ExternalLink,
    keywords: ['pop out', 'preview', 'second screen', 'detach'],
    isChecked: () => hasOwn,
    run: hasOwn ? closeOwnWindow : openOwnWindow,
  } satisfies Command;
}

export function overlaysCommand(isShown: boolean) {
  return {
    group: 'Game',
    label: 'Show debug overlays',
    icon: Eye,
    keywords: ['paths', 'shapes', 'ranges'],
    isEnabled: () => useGame.getState().logic?.vocabulary.providers.some((provider) => 'overlay' in provider) ?? false,
    isChecked: () => isShown,
    run: () => setOverlays(!isShown),
  } satisfies Command;
}

export function pickCommand(isPicking: boolean) {
  return {
    ...gameCommand,
    label: 'Pick a node (or Alt+click it)',
    icon: MousePointerClick,
    keywords: ['halo', 'inspect', 'select', 'move'],
    isChecked: () => isPicking,
    run: () => useGame.setState({ isPicking: !isPicking }),
  } satisfies Command;
}

export function muteCommand(isMuted: boolean) {
  return {
    group: 'Game',
    label: 'Mute the game',
    icon: isMuted ? VolumeX : Volume2,
    keywords: ['sound', 'music', 'silence'],
    isChecked: () => isMuted,
    run: () => setMuted(!isMuted),
  } satisfies Command;
}

const focusCommand: Command = {
  ...gameCommand,
  label: 'Go to the game, and back',
  icon: Gamepad2,
  keys: ['Mod+Enter'],
  keywords: ['play', 'focus'],
  inFields: 'settled',
  run: () => (hasFocus() ? backToEditor() : playInGame()),
};

function menuOf(pointer: string): MenuItem[] {
  const [section, scene, deeper] = fromPointer(pointer);
  if (section !== 'scenes' || deeper !== undefined) return [];
  function run(): void {
    flushSync(() => restartGame(scene));
    playInGame();
  }
  return [{ ...gameCommand, label: 'Play this scene', icon: Play, run }];
}

function start(): void {
  followDocument();
  // When the editor pauses a runaway it shows the event, and leaves the focus with whoever is typing.
  useGame.subscribe(({ autoPause }, before) => {
    if (autoPause?.path && !before.autoPause) revealRunning(autoPause.path, { keepsFocus: true });
  });
}

export const gameFeature: Feature = {
  start,
  commands: () => [
    focusCommand,
    pauseCommand(useGame.getState().isPaused),
    stepCommand,
    restartCommand,
    pickCommand(useGame.getState().isPicking),
    overlaysCommand(useGame.getState().showsOverlays),
    muteCommand(useGame.getState().isMuted),
    enlargeCommand(usePanels.getState().isGameEnlarged),
    ownWindowCommand(useOwnWindow.getState().own !== undefined),
  ],
  menuOf,
};
