import { useEffect, useLayoutEffect, useState, type RefObject } from 'react';
import { mount, type NodeOnCanvas, type Player } from '../../../engine/canvas/index.ts';
import type { Game } from '../../../index.ts';
import { useWatcher } from './watcher.ts';
import { inspect, useView } from '../document/view.ts';
import { useLatest } from '../../ui/use-latest.ts';
import { liveIdAt, livePlaceOf } from './live-place.ts';

import { slowFrameDetector } from './runaways.ts';
import { setAutoPause, useGame } from './running.ts';

let player: Player | undefined;

/** What the running game's channels are given, by their ids. A feature sets its own as it starts. */
export const channelOptions: Record<string, unknown> = {};

const inspectedNodeId = () => liveIdAt(useView.getState().inspected[0]);

/** Told when a pointer goes down on a node to pick it. */
export const pickListeners = new Set<(id: number, press: PointerEvent) => void>();
const drawListeners = new Set<() => void>();

export function pickNode(press: PointerEvent): void {
  const node = player?.nodeAt(press.clientX, press.clientY);
  useGame.setState({ isPicking: false });
  if (node) inspect(livePlaceOf(node.id));
  else if (inspectedNodeId() !== undefined) inspect();
  if (node) for (const listener of pickListeners) listener(node.id, press);
}

/** In CSS pixels, as of the last frame. Asking the page in the middle of placing things would lay it out each time. */
export const canvasSize = { width: 0, height: 0 };

export function locateNode(id: number): NodeOnCanvas | undefined {
  return player?.locate(id);
}

/** For laying things over the canvas: runs after each frame of the game, and after each render. */
export function useAfterDraw(place: () => void): void {
  useLayoutEffect(() => {
    place();
    drawListeners.add(place);
    return () => void drawListeners.delete(place);
  });
}

function placeLayers({ clientWidth: width, clientHeight: height }: HTMLCanvasElement): void {
  Object.assign(canvasSize, { width, height });
  for (const listener of drawListeners) listener();
}

/** A paused game is otherwise drawn only now and then. */
export function redrawIfPaused(): void {
  if (player?.paused) player.step(0);
}

/** Plays the running game on a canvas, for as long as the component is mounted. */
export function usePlayer(canvas: RefObject<HTMLCanvasElement | null>): void {
  const game = useGame((state) => state.game);
  useEffect(() => {
    const element = canvas.current;
    if (!game || !element) return undefined;
    const onDraw = () => placeLayers(element);
    const tooSlow = slowFrameDetector(game);
    function onFrame(milliseconds: number): void {
      const pause = tooSlow(milliseconds);
      if (pause && !useGame.getState().isPaused) setAutoPause(pause);
    }
    const { showsOverlays: overlays, isMuted: muted } = useGame.getState();
    const mounted = mount(element, game, {
      keys: 'focus',
      overlays,
      muted,
      setsTitle: false,
      assets: false,
      connect: channelOptions,
      onFrame,
      onDraw,
    });
    player = mounted;
    if (useGame.getState().isPaused) mounted.pause();
    const stopFollowing = useGame.subscribe(({ isPaused }, before) => {
      if (isPaused && !before.isPaused) mounted.pause();
    });
    const stopHighlighting = useView.subscribe(() => mounted.highlight(inspectedNodeId()));
    return () => {
      // The next game gives the same ids to other nodes.
      if (inspectedNodeId() !== undefined) inspect();
      stopHighlighting();
      stopFollowing();
      player = undefined;
      mounted.dispose();
    };
  }, [game, canvas]);
}

const leaveBreakpoint = () => useWatcher.getState().watcher?.resume();

export function setPaused(isPaused: boolean): void {
  if (isPaused) player?.pause();
  else {
    leaveBreakpoint();
    if (useGame.getState().autoPause) setAutoPause(undefined);
    player?.resume();
  }
  useGame.setState({ isPaused });
}

export function setOverlays(showsOverlays: boolean): void {
  if (player) player.overlays = showsOverlays;
  useGame.setState({ showsOverlays });
}

export function setMuted(isMuted: boolean): void {
  if (player) player.muted = isMuted;
  useGame.setState({ isMuted });
}

export function stepGame(): void {
  setPaused(true);
  leaveBreakpoint();
  player?.step();
}

export function framesPerSecond(): number {
  return Math.round(player?.fps ?? 0);
}

const READING_MS = 100;

/** A plain value from the running game, read ten times a second. */
export function useGameReading<Value extends string | number | boolean | undefined>(
  read: (game: Game) => Value,
): Value | undefined {
  const game = useGame((state) => state.game);
  const latest = useLatest(read);
  const [reading, setReading] = useState<Value>();
  useEffect(() => {
    if (!game) return undefined;
    const timer = setInterval(() => setReading(latest.current(game)), READING_MS);
    return () => clearInterval(timer);
  }, [game, latest]);
  return game && reading;
}
