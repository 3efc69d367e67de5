/** Turns the textures and sounds that nodes name into a project's assets. */
import { withEntry } from '../../sheets/dictionary.ts';
import { ASSET_LIMITS } from '../../sheets/limits.ts';
import type { Animation } from '../../sheets/looks.ts';
import type { Asset, Dictionary, Project } from '../../sheets/project.ts';
import { uniqueNamer } from '../names.ts';
import { bytesOf } from '../paths.ts';
import { boundsOf, cornersOf, tidy, type Rect, type Size } from './geometry.ts';
import type { GivenFile, GivenFiles } from './given.ts';
import type { Sound } from './types.ts';
import { GODOT_LIMITS } from './limits.ts';
import { dataUrlOf, mediaOf, type Media } from '../media.ts';
import { sheetOf, SILENCE, placeholderPicture, type Picture } from './placeholders.ts';
import { noteRest, type TreeNode } from './tree-node.ts';
import { externalOf, numberOf, numbersOf, pointOf, quoteValue, stemOf, type GodotValue } from './values.ts';

/** The width and height assumed for an image or a frame whose real size is unknown. */
export const UNKNOWN_SIDE = 64;

export interface Texture {
  /** The `res://` path that the texture comes from. */
  path: string;
  /** Absent if the image file was not among the imported files. */
  picture?: Picture;
  /** The part that is shown. Absent if the image's size is not known. */
  region?: Rect;
}

export interface SpriteFrame extends Texture {
  region: Rect;
}

/** An image asset, and the position in it of each frame that was asked for. */
export interface FrameSheet extends Size {
  name: string;
  frames: number[];
}

/** The node that refers to an image or a sound. It gets a note in the report if the file cannot be loaded. */
type AssetUser = Pick<TreeNode, 'note'>;

/** The lowest value of a WAV file's `edit/loop_mode` that loops: forward, then ping-pong and backward. */
const FIRST_LOOP_MODE = 2;

type Loaded = Media & { data: string };

export function regionOf(value: GodotValue | undefined, within: Rect | undefined): Rect | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = (numbersOf(value, 'Rect2') ?? []).map(tidy);
  return width >= 1 && height >= 1 ? { x: x + (within?.x ?? 0), y: y + (within?.y ?? 0), width, height } : within;
}

export class Assets {
  readonly #project: Project;
  readonly #given: GivenFiles;
  readonly #nameFor = uniqueNamer([]);
  readonly #loaded = new Map<GivenFile, Loaded | string>();
  readonly #pictures = new Map<string, Picture>();
  /** The name of each asset made so far, keyed by its source, so that no source is imported twice. */
  readonly #names = new Map<string, string>();
  #bytes = 0;

  constructor(project: Project, given: GivenFiles) {
    this.#project = project;
    this.#given = given;
  }

  texture(value: GodotValue | undefined, user: AssetUser, depth = 0): Texture | undefined {
    if (value === undefined || value === null || depth > GODOT_LIMITS.depth) return undefined;
    const resource = this.#given.resource(value);
    const property = (key: string) => resource?.properties.get(key);
    if (resource?.type === 'CanvasTexture') {
      noteRest(user, resource, 'diffuse_texture');
      return this.texture(property('diffuse_texture'), user, depth + 1);
    }
    if (resource?.type === 'AtlasTexture') {
      noteRest(user, resource, 'atlas', 'region', 'filter_clip');
      const atlas = this.texture(property('atlas'), user, depth + 1);
      const region = regionOf(property('region'), atlas?.region);
      return atlas && { ...atlas, ...(region && { region }) };
    }
    const path = quoteValue(value);
    const loaded = this.#load(value, 'image', user, 'A crossed box stands in for it.');
    if (loaded?.size) {
      const picture = this.#pictures.get(path) ?? { ...loaded.size, data: loaded.data };
      this.#pictures.set(path, picture);
      return { path, picture, region: { x: 0, y: 0, ...loaded.size } };
    }
    if (!resource) return { path };
    const side = (key: string) => numberOf(property(key)) ?? UNKNOWN_SIDE;
    const { x, y } = pointOf(property('size')) ?? { x: side('width'), y: side('height') };
    return { path, region: { x: 0, y: 0, width: Math.max(1, tidy(x)), height: Math.max(1, tidy(y)) } };
  }

  /** Makes one image asset of the frames. `animationsOf` receives the index of each frame in that asset. */
  cut(
    frames: readonly [SpriteFrame, ...SpriteFrame[]],
    animationsOf?: (places: readonly number[]) => Dictionary<Animation>,
  ): FrameSheet {
    const [{ path, picture }] = frames;
    const largest = (side: keyof Size) => frames.reduce((most, { region }) => Math.max(most, region[side]), 1);
    const cell = { width: largest('width'), height: largest('height') };
    const whole = picture ?? boundsOf([{ x: 0, y: 0 }, ...frames.flatMap(({ region }) => cornersOf(region))]) ?? cell;
    const isEven = frames.every(
      ({ path: own, region: { x, y, width, height } }) =>
        own === path &&
        width === cell.width &&
        height === cell.height &&
        x >= 0 &&
        y >= 0 &&
        x % width === 0 &&
        y % height === 0,
    );
    const columns = Math.floor(whole.width / cell.width);
    const places = frames.map(({ region: { x, y } }, place) =>
      isEven ? (y / cell.height) * columns + x / cell.width : place,
    );
    const isCut = !isEven || cell.width !== whole.width || cell.height !== whole.height;
    const animations = animationsOf?.(places);
    const cutting = {
      ...(isCut && { frameWidth: cell.width, frameHeight: cell.height }),
      ...(animations && { animations }),
    };
    const size = { width: whole.width, height: whole.height };
    const source = isEven ? [path, size] : frames.map((frame) => [frame.path, frame.region]);
    const name = this.#add(JSON.stringify([source, cutting]), path, () => {
      if (isEven) return { kind: 'image', ...cutting, data: (picture ?? placeholderPicture(size, cell)).data };
      const missing = { picture: placeholderPicture(cell), region: { x: 0, y: 0, ...cell } };
      const parts = frames.map((frame) => (frame.picture ? { picture: frame.picture, region: frame.region } : missing));
      return { kind: 'image', ...cutting, data: sheetOf(parts, cell) };
    });
    return { name, frames: places, ...cell };
  }

  /** Makes an asset of all of a texture's image. If that is missing, one of this size stands in, crossed in each cell. */
  whole({ path, picture }: Texture, size: Size, cell: Size): string {
    const { width, height } = picture ?? size;
    return this.#add(JSON.stringify([[path, { width, height }], {}]), path, () => ({
      kind: 'image',
      data: (picture ?? placeholderPicture(size, cell)).data,
    }));
  }

  sound(value: GodotValue, user: AssetUser): Sound {
    const { data = SILENCE, seconds } = this.#load(value, 'sound', user, 'Silence stands in for it.') ?? {};
    const path = quoteValue(value);
    const asset = this.#add(path, path, () => ({
      kind: 'sound',
      data,
      ...(seconds !== undefined && { seconds: tidy(seconds) }),
    }));
    const external = externalOf(value);
    const file = external && this.#given.find(external);
    const settings = file && this.#given.soundSettingsOf(file);
    const loops = settings?.get('loop') === true || (numberOf(settings?.get('edit/loop_mode')) ?? 0) >= FIRST_LOOP_MODE;
    return { asset, loops };
  }

  #add(key: string, path: string, make: () => Asset): string {
    const known = this.#names.get(key);
    if (known !== undefined) return known;
    const asset = make();
    const name = this.#nameFor(stemOf(path) || asset.kind);
    this.#names.set(key, name);
    this.#project.assets = withEntry(this.#project.assets, name, asset);
    return name;
  }

  #load(value: GodotValue, kind: Asset['kind'], user: AssetUser, instead: string): Loaded | undefined {
    const external = externalOf(value);
    const file = external && this.#given.find(external);
    const isMadeByGodot = !external || this.#given.resource(value);
    let loaded = isMadeByGodot ? 'only Godot can make' : file ? this.#contentOf(file) : 'was not given';
    if (typeof loaded !== 'string' && (loaded.size !== undefined) !== (kind === 'image')) loaded = `is no ${kind}`;
    if (typeof loaded !== 'string') return loaded;
    user.note(`has the ${kind} ${quoteValue(value)}, which ${loaded}. ${instead}`);
    return undefined;
  }

  /** Loads an image or a sound, or returns a sentence that says why it cannot be loaded. */
  #contentOf(file: GivenFile): Loaded | string {
    const loaded = this.#loaded.get(file) ?? this.#readFile(file);
    this.#loaded.set(file, loaded);
    return loaded;
  }

  #readFile({ content }: GivenFile): Loaded | string {
    const { fileBytes, totalBytes } = ASSET_LIMITS;
    const bytes = bytesOf(content);
    if (bytes.length > fileBytes) return `is larger than ${fileBytes / 2 ** 20} MB`;
    if (this.#bytes + bytes.length > totalBytes)
      return `would take the project's assets past ${totalBytes / 2 ** 20} MB`;
    const media = mediaOf(bytes);
    if (!media) return 'is damaged, or not PNG, JPEG, WebP, SVG, WAV, Ogg Vorbis or MP3';
    this.#bytes += bytes.length;
    return { ...media, data: dataUrlOf(media.type, bytes) };
  }
}
