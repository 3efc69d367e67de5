import { entryOf } from '../../sheets/dictionary.ts';
import { screenOf, type Project } from '../../sheets/project.ts';
import { isInViewport, type Camera } from '../camera.ts';
import type { PlayableGame } from '../playable-game.ts';
import type { NodeHandle } from '../node-handle.ts';
import { runtimeOf } from '../runtime.ts';
import { FixedTimestep } from '../timestep.ts';
import type { Effect } from '../provider/looks.ts';
import type { Stage } from '../provider/stage.ts';
import type { Point } from '../values/value.ts';
import { cameraBetween, camerasIn } from './cameras.ts';
import { CanvasPainter } from './canvas-painter.ts';
import { compose } from './compose.ts';
import { connectDevices } from './devices.ts';
import { Figures, type NodeFigure } from './figures.ts';
import { FrameRate } from './frame-rate.ts';
import {
  covers,
  letterbox,
  meantAmong,
  outlineOf,
  RADIANS_PER_DEGREE,
  toScene,
  type Figure,
  type Pose,
  type Size,
  type View,
} from './geometry.ts';
import { LayerViews } from './layer-views.ts';
import type { AssetSource } from './load-assets.ts';
import { Page } from './page.ts';
import type { Painter } from './painter.ts';
import { PageShare } from './page-share.ts';
import { AudioOutput } from './audio-output.ts';
import { TextEntry } from './text-entry.ts';
import { GameStorage } from './storage.ts';
import { WINDOW_SERVICES } from './window-services.ts';
import { WindowShape } from './window-shape.ts';

/** A paused game can still be edited, restored or resized, so it is drawn, but less often. */
const PAUSED_REDRAW_MS = 50;
/** A frame that has taken this long runs no more ticks, and a paused picture this slow is drawn only when it has changed. */
const SLOW_MS = 100;
/** These two are in CSS pixels. */
const HIGHLIGHT_GAP = 4;
const PICK_SLACK = 4;
/** What dims the scene beneath one that has no background of its own. */
const VEIL = '#00000099';

export interface MountOptions {
  /**
   * Whether keys and gamepads reach the game from anywhere on the `page`, or only while the canvas has the `focus`. By
   * default they come from anywhere, but of several games only to the one that was focused or mounted last.
   */
  readonly keys?: 'focus' | 'page';
  /** Shows the providers' debug overlays. */
  readonly overlays?: boolean;
  readonly muted?: boolean;
  /** Whether the game may set the title of the page, as it may by default. */
  readonly setsTitle?: boolean;
  /** The name under which saves are kept in localStorage, by default the project's. With false they are not kept. */
  readonly storage?: string | false;
  /** Options for the providers' channels, as `game.connect` takes them. With false the channels are not opened. */
  readonly connect?: Readonly<Record<string, unknown>> | false;
  /** Where the assets are that the project keeps as files. By default beside the page. With false they are not fetched. */
  readonly assets?: AssetSource | false;
  /** Called after each frame in which the game was playing, with the milliseconds that its ticks and its drawing took. */
  readonly onFrame?: (milliseconds: number) => void;
  /** Called after each frame is drawn, for whatever the page lays over the canvas. */
  readonly onDraw?: () => void;
}

/** Brings what a game needs before it can start, and has the canvas to itself meanwhile. */
export type Loader = (signal: AbortSignal) => Promise<void>;

/** Where a node is drawn, in CSS pixels from the canvas's top left corner. */
export interface NodeOnCanvas extends Pose, Size {
  /** The number of CSS pixels in a unit of the scene, in the node's layer. */
  scale: number;
}

export function backgroundOf(project: Project, scene: string | undefined): string {
  const own = scene === undefined ? undefined : entryOf(project.scenes, scene)?.background;
  return own ?? screenOf(project).background;
}

function storageOfUnnamed({ numberAmongUnnamed: number }: PageShare): string {
  return number === 1 ? '' : `#${number}`;
}

/** A player runs a game on a canvas: it steps it, draws it, plays its sounds and feeds it input. `mount` makes one. */
export class Player {
  overlays: boolean;
  /** Muting silences the output only, so events that wait for a sound work as before. */
  muted: boolean;
  /** Resolves once the project's files have come and the game has started. Rejects with the names of missing ones. */
  readonly ready: Promise<void>;
  private isLoading: boolean;
  private readonly canvas: HTMLCanvasElement;
  private readonly game: PlayableGame;
  private readonly painter: Painter;
  private readonly figures: Figures;
  private readonly audio: AudioOutput;
  private readonly page: Page;
  private readonly textEntry: TextEntry;
  private readonly windowShape: WindowShape;
  private readonly stillFigures = new WeakMap<PlayableGame, Figures>();
  private readonly storage?: GameStorage;
  private readonly onFrame: MountOptions['onFrame'];
  private readonly onDraw: (() => void) | undefined;
  private readonly timestep = new FixedTimestep();
  private readonly rate = new FrameRate();
  private readonly lifetime = new AbortController();
  private view: View = { x: 0, y: 0, scale: 1 };
  /** How the layers lay in the last frame, for each camera. */
  private panes: readonly LayerViews[];
  private before: { cameras: readonly Camera[]; tick: number } | undefined;
  private isPaused = false;
  private highlighted: number | undefined;
  /** The canvas's own window gives the frames, since another may be hidden behind it and get none. */
  private readonly frames: AnimationFrameProvider;
  private request: number;
  private drawnAt = -Infinity;
  /** What the last picture showed, if it was slow to draw. */
  private slowPicture: readonly unknown[] | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    game: PlayableGame,
    { keys, overlays = false, muted = false, setsTitle = true, storage, connect, onFrame, onDraw }: MountOptions,
    load?: Loader,
  ) {
    this.isLoading = load !== undefined;
    this.canvas = canvas;
    this.frames = canvas.ownerDocument.defaultView ?? globalThis;
    this.game = game;
    this.overlays = overlays;
    this.muted = muted;
    this.onFrame = onFrame;
    this.onDraw = onDraw;
    const { signal } = this.lifetime;
    const onProblem = (message: string): void => game.context.report(message);
    const name = storage ?? game.project.name;
    this.painter = new CanvasPainter(canvas, { onProblem, signal });
    const share = new PageShare(canvas, keys, name === undefined, signal);
    this.audio = new AudioOutput(canvas.ownerDocument, signal, onProblem);
    const showTitle = setsTitle ? (title: string | undefined) => share.showTitle(title) : undefined;
    this.page = new Page(canvas, game.input, { showTitle, signal });
    this.textEntry = new TextEntry(canvas, game.input, signal);
    this.windowShape = new WindowShape(canvas);
    if (name !== false) this.storage = new GameStorage(game, name ?? storageOfUnnamed(share));
    this.figures = new Figures(game.context);
    this.panes = camerasIn([], game.project).map((camera) => new LayerViews(game.project, camera, this.view));
    const { width, height } = screenOf(game.project);
    if (!canvas.hasAttribute('width')) Object.assign(canvas, { width, height });
    canvas.style.aspectRatio ||= `${canvas.width} / ${canvas.height}`;
    connectDevices(canvas, game.context.input, {
      keys,
      isListening: () => share.isListening,
      toScene: (x, y) => toScene(this.view, this.toCanvas(x, y)),
      signal,
    });
    this.request = this.frames.requestAnimationFrame(this.runFrame);
    try {
      const connection = connect === false ? undefined : game.connect({ window: WINDOW_SERVICES, ...connect });
      signal.addEventListener('abort', () => connection?.close());
      this.draw();
      if (load) this.painter.fit();
      this.ready = load?.(signal).then(() => void (this.isLoading = false)) ?? Promise.resolve();
    } catch (error) {
      this.dispose();
      throw error;
    }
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
    this.audio.silence();
  }

  resume(): void {
    if (!this.isPaused) return;
    this.isPaused = false;
    this.timestep.interrupt();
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
    const place = toScene(this.view, this.toCanvas(clientX, clientY));
    const layers = this.panes.findLast(({ camera }) => isInViewport(camera, place));
    if (!layers) return undefined;
    const shown = this.figures.visibleAt(this.blend).filter(isDrawn);
    const under = shown.filter((figure) =>
      covers(figure, layers.pointIn(figure.layer, place), PICK_SLACK / layers.of(figure.layer).scale),
    );
    const found = meantAmong(under);
    return found && this.game.node(found.id);
  }

  locate(id: number): NodeOnCanvas | undefined {
    const node = this.game.context.world.find(id);
    if (!node) return undefined;
    const figure = this.figures.of(node, this.blend);
    const seen = this.panes.map((layers) => {
      const { scale } = layers.of(figure.layer);
      const pose = layers.poseOnCanvas(figure.layer, figure);
      const isWithin = isInViewport(layers.camera, toScene(this.view, pose));
      return { isWithin, place: { ...pose, width: node.width * scale, height: node.height * scale, scale } };
    });
    return (seen.find(({ isWithin }) => isWithin) ?? seen[0])?.place;
  }

  /** Draws a frame around the node with this id, or around none. */
  highlight(id: number | undefined): void {
    this.highlighted = id;
  }

  /** Stops for good, and leaves no listener behind. The game itself can be mounted again. */
  dispose(): void {
    if (this.lifetime.signal.aborted) return;
    this.frames.cancelAnimationFrame(this.request);
    this.lifetime.abort();
    const keepSaves = (): void => this.storage?.follow(this.game.effects());
    try {
      keepSaves();
    } catch {
      // `dispose` was called in the middle of a tick, so the saves are written once that is over.
      queueMicrotask(keepSaves);
    }
  }

  private get blend(): number {
    return this.isPaused ? 1 : this.timestep.blend;
  }

  private toCanvas(clientX: number, clientY: number): Point {
    const { canvas } = this;
    const box = canvas.getBoundingClientRect();
    // The two widths differ when a CSS transform scales the canvas.
    const x = ((clientX - box.left) * canvas.offsetWidth) / box.width - canvas.clientLeft;
    const y = ((clientY - box.top) * canvas.offsetHeight) / box.height - canvas.clientTop;
    return { x, y };
  }

  /** A listener of the game may pause or dispose of the player after any tick. */
  private get isRunning(): boolean {
    return !this.isPaused && !this.lifetime.signal.aborted && !this.game.isDisposed;
  }

  private readonly runFrame = (time: number): void => {
    if (this.game.isDisposed) return this.dispose();
    this.request = this.frames.requestAnimationFrame(this.runFrame);
    if (this.isLoading) return;
    const wasPaused = this.isPaused;
    if (wasPaused && time - this.drawnAt < PAUSED_REDRAW_MS) return;
    if (wasPaused && this.slowPicture && this.pictureSources().every((each, at) => each === this.slowPicture?.[at]))
      return;
    this.drawnAt = time;
    if (!wasPaused) this.rate.count(time);
    const start = performance.now();
    for (let left = this.timestep.ticksAt(time); left > 0 && this.isRunning; left--) {
      if (left === 1) this.remember();
      this.game.step();
      if (performance.now() - start > SLOW_MS) break;
    }
    const ticked = performance.now();
    this.draw();
    const end = performance.now();
    this.slowPicture = end - ticked > SLOW_MS ? this.pictureSources() : undefined;
    if (!wasPaused) this.onFrame?.(end - start);
  };

  private pictureSources(): unknown[] {
    const { game, canvas } = this;
    return [
      game.tick,
      game.project,
      game.nodeCount,
      this.highlighted,
      this.overlays,
      canvas.clientWidth,
      canvas.clientHeight,
    ];
  }

  private remember(): void {
    this.figures.remember();
    this.before = { cameras: camerasIn(this.game.effects(), this.game.project), tick: this.game.tick };
  }

  private blended(cameras: readonly Camera[]): readonly Camera[] {
    const { before, blend } = this;
    const { tick, sceneTick } = this.game.context.clock;
    if (before?.tick !== tick - 1 || sceneTick === 0) return cameras;
    return cameras.map((camera, place) => cameraBetween(before.cameras[place], camera, blend));
  }

  private carryOut(effects: readonly Effect[]): void {
    const { audio, game } = this;
    audio.use(game.project.assets);
    if (this.muted || this.isPaused) audio.silence();
    else audio.play(effects.filter((effect) => effect.kind === 'sound'));
    this.page.follow(effects);
    this.textEntry.follow(
      effects.findLast((effect) => effect.kind === 'typing'),
      game.tick,
    );
  }

  private draw(): void {
    if (this.isLoading) return;
    const { game, painter } = this;
    const effects = game.effects();
    if (this.lifetime.signal.aborted) return;
    this.carryOut(effects);
    this.storage?.follow(effects);
    const { project } = game;
    const size = painter.fit();
    const screen = screenOf(project);
    if (size.width === 0 || size.height === 0) return;
    const growth = effects.findLast((effect) => effect.kind === 'screen');
    if (growth && !this.isPaused) this.windowShape.tell(game.input, game.tick, growth.window, size);
    const area = growth?.area ?? { left: 0, top: 0, right: screen.width, bottom: screen.height };
    const grown = { width: area.right - area.left, height: area.bottom - area.top };
    const view = (this.view = letterbox(
      screen,
      size,
      grown,
      screen.wholeScale === true ? painter.surface.density : undefined,
    ));
    const viewsOf = (camera: Camera) => new LayerViews(project, camera, view, grown);
    const panes = (this.panes = this.blended(camerasIn(effects, project)).map(viewsOf));
    const stills = effects.flatMap((effect) => (effect.kind === 'backdrop' ? [effect.game] : []));
    const background = backgroundOf(project, (stills[0] ?? game).scene);
    painter.paint({ view, screen, area, background, clipped: true, assets: project.assets }, () => {
      for (const [place, still] of stills.entries()) {
        const own = still.effects();
        this.drawScene(still, own, camerasIn(own, project).map(viewsOf), background);
        const veil = entryOf(project.scenes, (stills[place + 1] ?? game).scene ?? '')?.background ?? VEIL;
        painter.sketch.box(area.left, area.top, grown.width, grown.height, veil);
      }
      this.drawScene(game, effects, panes, background);
      if (this.overlays && panes[0]) this.drawOverlays(panes[0]);
      this.drawHighlight();
    });
    this.onDraw?.();
  }

  /** Draws a scene's nodes, and then what providers draw over them. It leaves the painter looking at the screen. */
  private drawScene(
    shown: PlayableGame,
    effects: readonly Effect[],
    panes: readonly LayerViews[],
    background: string,
  ): void {
    const { painter } = this;
    const game = runtimeOf(shown);
    const figures = shown === this.game ? this.figures : (this.stillFigures.get(shown) ?? new Figures(game));
    this.stillFigures.set(shown, figures);
    figures.flashes.clear();
    for (const effect of effects) if (effect.kind === 'flash') figures.flashes.set(effect.node, effect.color);
    for (const layers of panes) {
      const stage: Stage = {
        project: game.project,
        surface: painter.surface,
        background,
        nodes: figures.visibleAt(this.blend, layers),
        live: { game, camera: layers.camera },
        behaviorsOf: ({ node }: NodeFigure) => figures.behaviorsOf(node),
        get: ({ node }: NodeFigure, setting) => setting.get(node),
        lookThrough: (layer) => painter.lookThrough(layer === undefined ? this.view : layers.of(layer)),
        draw: (figure: NodeFigure, changes) =>
          painter.figure(changes ? { ...figure, ...changes } : figure, figures.drawingOf(figure.node)),
      };
      compose(stage, stage.nodes, game.providersWith('compose'), (text) => game.report(text));
    }
    painter.lookThrough(this.view);
    shown.sketch('draw', painter.sketch);
  }

  /** On a split screen they are drawn for the first camera. */
  private drawOverlays(layers: LayerViews): void {
    const { surface, sketch } = this.painter;
    const { context } = surface;
    this.painter.lookThrough(layers.of(''));
    const [x, y] = [surface.deviceX(layers.camera.x), surface.deviceY(layers.camera.y)];
    surface.drawOn(context, 0, 0, () => {
      context.translate(x, y);
      context.rotate(-(layers.camera.angle ?? 0) * RADIANS_PER_DEGREE);
      context.translate(-x, -y);
      this.game.sketch('overlay', sketch);
    });
  }

  private drawHighlight(): void {
    const place = this.highlighted === undefined ? undefined : this.locate(this.highlighted);
    if (!place) return;
    this.painter.lookThrough({ x: 0, y: 0, scale: 1 });
    // A dark outline inside a light one shows on any background.
    this.painter.sketch.path(outlineOf(place, HIGHLIGHT_GAP - 1), '#000000');
    this.painter.sketch.path(outlineOf(place, HIGHLIGHT_GAP), '#ffffff');
  }
}

function isDrawn({ shape, image, text }: Figure): boolean {
  return shape !== 'none' || image !== '' || text !== '';
}
