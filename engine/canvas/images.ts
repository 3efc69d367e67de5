import { entryOf } from '../../sheets/dictionary.ts';
import type { Asset, Dictionary } from '../../sheets/project.ts';

export type Picture = HTMLImageElement | 'loading' | 'missing';

/** A project's image assets, decoded when they are first drawn. */
export class Images {
  private assets: Dictionary<Asset> | undefined;
  private readonly known = new Map<string, { data: string | undefined; picture: Picture }>();
  private readonly onLoad: (() => void) | undefined;

  constructor(onLoad?: () => void) {
    this.onLoad = onLoad;
  }

  use(assets: Dictionary<Asset> | undefined): void {
    if (assets === this.assets) return;
    this.assets = assets;
    for (const [name, { data }] of this.known) if (data !== this.dataOf(name)) this.known.delete(name);
  }

  get(name: string): Picture {
    return this.known.get(name)?.picture ?? this.load(name);
  }

  /** Only `data:` URLs, so that opening a project never makes a request. */
  private dataOf(name: string): string | undefined {
    const asset = entryOf(this.assets, name);
    return asset?.kind === 'image' && asset.data.startsWith('data:') ? asset.data : undefined;
  }

  private load(name: string): Picture {
    const data = this.dataOf(name);
    if (data === undefined) return 'missing';
    const entry: { data: string; picture: Picture } = { data, picture: 'loading' };
    const settle = (picture: Picture): void => {
      entry.picture = picture;
      this.onLoad?.();
    };
    const image = new Image();
    image.addEventListener('load', () => settle(image), { once: true });
    image.addEventListener('error', () => settle('missing'), { once: true });
    image.src = data;
    this.known.set(name, entry);
    return entry.picture;
  }
}
