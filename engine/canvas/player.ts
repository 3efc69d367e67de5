import { entryOf } from '../../sheets/dictionary.ts';
import { screenOf, type Project } from '../../sheets/project.ts';
import type { Game } from '../game.ts';
import type { NodeHandle } from '../node-handle.ts';
import type { Point } from '../values/value.ts';
import { CanvasPainter } from './canvas-painter.ts';
import { connectDevices } from './devices.ts';
import { Figures } from './figures.ts';
import { covers, letterbox, meantAmong, outlineOf, toScene, type Figure, type View } from './geometry.ts';
import { FrameRate, Pacer } from './pacing.ts';
import type { Painter } from './painter.ts';

/** A paused game can still be edited, restored or resized, so it is drawn, but less often. */
const PAUSED_REDRAW_MS = 50;
/** In CSS pixels. */
const HIGHLIGHT_GAP = 4;
const PICK_SLACK = 4;

export interface MountOptions {
  /** Whether keys reach the game from anywhere on the page (the default), or only while the canvas has focus. */
  readonly keys?: 'focus' | 'page';
  /** Shows the providers' debug overlays. */
  readonly overlays?: boolean;
}

export function backgroundOf(project: Project, scene: string | undefined): string {
  const own = scene === undefined ? undefined : entryOf(project.scenes, scene)?.background;
  return own ?? screenOf(project).background;
}

/** A game that is running on a canvas. */
export class Player {
  overlays: boolean;
  private readonly canvas: HTMLCanvasElement;
  private readonly game: Game;
  private readonly painter: Painter;
  private readonly figures: Figures;
  private readonly pacer = new Pacer();
  private readonly rate = new FrameRate();
  private readonly lifetime = new AbortController();
  private view: View = { x: 0, y: 0, scale: 1 };
  private isPaused = false;
  private highlighted: number | undefined;
  private request: number;
  private drawnAt = -Infinity;

  constructor(canvas: HTMLCanvasElement, game: Game, { keys = 'page', overlays = false }: MountOptions) {
    this.canvas = canvas;
    this.game = game;
    this.overlays = overlays;
    this.painter = new CanvasPainter(canvas);
    this.figures = new Figures(game.context);
    const { width, height } = screenOf(game.project);
    if (!canvas.hasAttribute('width')) Object.assign(canvas, { width, height });
    if (!canvas.hasAttribute('tabindex')) canvas.tabIndex = 0;
    canvas.style.aspectRatio ||= `${canvas.width} / ${canvas.height}`;
    canvas.style.touchAction = 'none';
    connectDevices(canvas, game.input, { keys, toScene: (x, y) => this.toScene(x, y), signal: this.lifetime.signal });
    this.draw();
    this.request = requestAnimationFrame(this.onFrame);
  }

  get paused(): boolean {
    return this.isPaused;
  }

  /** Frames drawn in a second, lately. It is 0 at first and while paused. */
  get fps(): number {
    return this.isPaused ? 0 : this.rate.perSecond;
  }

  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    if (!this.isPaused) return;
    this.isPaused = false;
    this.pacer.interrupt();
    this.rate.interrupt();
  }

  /** Pauses, runs some ticks and shows the result. */
  step(ticks = 1): void {
    this.pause();
    this.game.step(ticks);
    this.draw();
  }

  /** The visible node at a place in the window, as pointer events give it. */
  nodeAt(clientX: number, clientY: number): NodeHandle | undefined {
    const point = this.toScene(clientX, clientY);
    const shown = this.figures.visibleAt(this.blend).filter(isDrawn);
    const found = meantAmong(shown.filter((figure) => covers(figure, point, PICK_SLACK / this.view.scale)));
    return found && this.game.node(found.id);
  }

  /** Draws a frame around the node with this id, or around none. */
  highlight(id: number | undefined): void {
    this.highlighted = id;
  }

  /** Stops for good, and leaves no listener behind. The game itself can be mounted again. */
  dispose(): void {
    cancelAnimationFrame(this.request);
    this.lifetime.abort();
  }

  private get blend(): number {
    return this.isPaused ? 1 : this.pacer.blend;
  }

  private toScene(clientX: number, clientY: number): Point {
    const { canvas } = this;
    const box = canvas.getBoundingClientRect();
    // The two widths differ when a CSS transform scales the canvas.
    const x = ((clientX - box.left) * canvas.offsetWidth) / box.width - canvas.clientLeft;
    const y = ((clientY - box.top) * canvas.offsetHeight) / box.height - canvas.clientTop;
    return toScene(this.view, { x, y });
  }

  /** A listener of the game may pause or dispose of the player after any tick. */
  private get isRunning(): boolean {
    return !this.isPaused && !this.lifetime.signal.aborted;
  }

  private readonly onFrame = (time: number): void => {
    this.request = requestAnimationFrame(this.onFrame);
    if (this.isPaused && time - this.drawnAt < PAUSED_REDRAW_MS) return;
    this.drawnAt = time;
    if (!this.isPaused) this.rate.count(time);
    for (let left = this.pacer.ticksAt(time); left > 0 && this.isRunning; left--) {
      if (left === 1) this.figures.remember();
      this.game.step();
    }
    if (!this.lifetime.signal.aborted) this.draw();
  };

  private draw(): void {
    const { game, painter } = this;
    const { project } = game;
    const size = painter.fit();
    if (size.width === 0 || size.height === 0) return;
    const screen = screenOf(project);
    this.view = letterbox(screen, size);
    const background = backgroundOf(project, game.scene);
    painter.paint({ view: this.view, screen, background, clipped: true, assets: project.assets }, () => {
      for (const figure of this.figures.visibleAt(this.blend)) painter.figure(figure);
      game.sketch('draw', painter.sketch);
      if (this.overlays) game.sketch('overlay', painter.sketch);
      this.drawHighlight();
    });
  }

  private drawHighlight(): void {
    const node = this.highlighted === undefined ? undefined : this.game.context.world.find(this.highlighted);
    if (!node) return;
    const figure = this.figures.of(node, this.blend);
    // Dark within light, to show on any background.
    this.painter.sketch.path(outlineOf(figure, (HIGHLIGHT_GAP - 1) / this.view.scale), '#000000');
    this.painter.sketch.path(outlineOf(figure, HIGHLIGHT_GAP / this.view.scale), '#ffffff');
  }
}

function isDrawn({ shape, image, text }: Figure): boolean {
  return shape !== 'none' || image !== '' || text !== '';
}

/**
 * Plays a game on a canvas: draws it, feeds it keys and pointers, and steps it 60 times a second. Size the canvas with
 * CSS; the game's screen is fitted into it.
 */
export function mount(canvas: HTMLCanvasElement, game: Game, options: MountOptions = {}): Player {
  return new Player(canvas, game, options);
}
