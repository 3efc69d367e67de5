import { entriesOf, entryOf } from '../../sheets/dictionary.ts';
import { marginsOf, type Margins } from '../../sheets/looks.ts';
import type { Asset, Dictionary } from '../../sheets/project.ts';
import { sizedSvg } from './svg-size.ts';

/** Only this many recoloured copies of an image are kept, since a tweened tint would otherwise fill the memory. */
const MOST_RECOLORED = 32;

/** A decoded image, and how it is cut into frames. */
export class Picture {
  readonly image: HTMLImageElement;
  /** A vector image is never cached as a mirrored bitmap, since its pixels would show when it is enlarged. */
  readonly isVector: boolean;
  readonly width: number;
  readonly height: number;
  frameWidth = 1;
  frameHeight = 1;
  columns = 1;
  frameCount = 1;
  margins: Margins | undefined;
  private readonly recolored = new Map<string, HTMLCanvasElement>();

  private readonly mirrors = new WeakMap<CanvasImageSource, HTMLCanvasElement>();

  constructor(image: HTMLImageElement) {
    this.image = image;
    this.width = image.naturalWidth;
    this.height = image.naturalHeight;
    this.isVector = image.src.startsWith('data:image/svg');
  }

  cut(asset: Asset | undefined): void {
    const { naturalWidth: width, naturalHeight: height } = this.image;
    this.frameWidth = Math.min(width, asset?.frameWidth ?? width);
    this.frameHeight = Math.min(height, asset?.frameHeight ?? height);
    this.margins = marginsOf(asset);
    this.columns = Math.floor(width / this.frameWidth) || 1;
    this.frameCount = this.columns * Math.floor(height / this.frameHeight) || 1;
  }

  get pixels(): number {
    return this.width * this.height;
  }

  /** Whether smoothing could mix other pixels into a part of this size of what `colored` returned. Vectors are clipped, not sampled. */
  hasNeighbours(colored: CanvasImageSource, width: number, height: number): boolean {
    if (width > this.width || height > this.height || (this.isVector && colored === this.image)) return false;
    return width < this.width || height < this.height;
  }

  /** The image multiplied by a tint, or as a silhouette in the colour of a flash. */
  colored(tint: string, flash: string): CanvasImageSource {
    if (tint === '' && flash === '') return this.image;
    const key = `${tint};${flash}`;
    let canvas = this.recolored.get(key);
    if (!canvas) {
      if (this.recolored.size === MOST_RECOLORED) this.recolored.clear();
      this.recolored.set(key, (canvas = this.recolor(tint, flash)));
    }
    return canvas;
  }

  /**
   * Returns a mirrored copy of what `colored` returned. Drawing from the copy is twice as fast as mirroring each time.
   */
  mirrored(source: CanvasImageSource): HTMLCanvasElement {
    let canvas = this.mirrors.get(source);
    if (!canvas) {
      this.mirrors.set(source, (canvas = this.blank()));
      const context = canvas.getContext('2d');
      context?.scale(-1, 1);
      context?.drawImage(source, -canvas.width, 0);
    }
    return canvas;
  }

  private blank(): HTMLCanvasElement {
    return Object.assign(document.createElement('canvas'), { width: this.width, height: this.image.naturalHeight });
  }

  private recolor(tint: string, flash: string): HTMLCanvasElement {
    const canvas = this.blank();
    const { width, height } = canvas;
    const context = canvas.getContext('2d');
    if (!context) return canvas;
    context.drawImage(this.image, 0, 0, width, height);
    context.globalCompositeOperation = flash === '' ? 'multiply' : 'source-atop';
    // A canvas ignores an invalid colour, so white is set first, which tints nothing.
    context.fillStyle = '#ffffff';
    context.fillStyle = flash || tint;
    context.fillRect(0, 0, width, height);
    if (flash !== '') return canvas;
    context.globalCompositeOperation = 'destination-in';
    context.drawImage(this.image, 0, 0, width, height);
    return canvas;
  }
}

type Loaded = Picture | 'loading' | 'missing';

interface Entry {
  readonly data: string | undefined;
  picture: Loaded;
}

export interface PaintListeners {
  /** Called when an image has loaded, so that a host which draws only on demand can draw again. */
  readonly onLoad?: () => void;
  /** Hears of what cannot be drawn, such as an image that is missing. */
  readonly onProblem?: (message: string) => void;
  /** Once it is aborted, an image that is still loading is not waited for. */
  readonly signal?: AbortSignal;
}

/** A project's image assets, decoded. */
export class Images {
  private assets: Dictionary<Asset> | undefined;
  private readonly known = new Map<string, Entry>();
  private readonly listeners: PaintListeners;

  constructor(listeners: PaintListeners) {
    this.listeners = listeners;
  }

  use(assets: Dictionary<Asset> | undefined): void {
    if (assets === this.assets) return;
    this.assets = assets;
    for (const [name, { data, picture }] of this.known) {
      if (data === this.dataOf(name)) {
        if (typeof picture === 'object') picture.cut(entryOf(assets, name));
      } else if (this.dataOf(name) === undefined) this.known.delete(name);
      else this.load(name, picture);
    }
    // Images are loaded before they are needed, so that a node is not invisible for its first frames.
    for (const [name, { kind }] of entriesOf(assets)) if (kind === 'image') this.get(name);
  }

  get(name: string): Loaded {
    return this.known.get(name)?.picture ?? this.load(name);
  }

  /** Only `data:` URLs are accepted, so that opening a project never makes a network request. */
  private dataOf(name: string): string | undefined {
    const asset = entryOf(this.assets, name);
    return asset?.kind === 'image' && asset.data.startsWith('data:') ? asset.data : undefined;
  }

  /** An image that has changed shows as it was until it has loaded, so that nodes do not blink while it is drawn on. */
  private load(name: string, before?: Loaded): Loaded {
    const data = this.dataOf(name);
    const entry: Entry = { data, picture: 'missing' };
    this.known.set(name, entry);
    if (data === undefined) this.listeners.onProblem?.(`There is no image "${name}", so a placeholder is drawn.`);
    else this.decode(name, data, entry);
    if (typeof before === 'object') entry.picture = before;
    return entry.picture;
  }

  private decode(name: string, data: string, entry: Entry): void {
    const { onLoad, onProblem, signal } = this.listeners;
    const image = new Image();
    image.addEventListener(
      'load',
      () => {
        const sized = sizedSvg(image.src, image.naturalWidth, image.naturalHeight);
        if (sized !== undefined) {
          image.src = sized;
          return;
        }
        entry.picture = new Picture(image);
        entry.picture.cut(entryOf(this.assets, name));
        onLoad?.();
      },
      { signal },
    );
    image.addEventListener(
      'error',
      () => {
        entry.picture = 'missing';
        onProblem?.(`The image "${name}" is damaged, or of a kind that this browser cannot show.`);
        onLoad?.();
      },
      { signal },
    );
    image.src = data;
    entry.picture = 'loading';
  }
}
