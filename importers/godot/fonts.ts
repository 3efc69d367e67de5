/** Turns the fonts that controls name into a project's fonts. */
import { ReadError } from '../../sheets/diagnostic.ts';
import { withEntry } from '../../sheets/dictionary.ts';
import { ASSET_LIMITS } from '../../sheets/limits.ts';
import type { Project } from '../../sheets/project.ts';
import type { Font } from '../../providers/typography/section.ts';
import { readBitmapFont } from '../fonts/bitmap.ts';
import { uniqueNamer } from '../names.ts';
import { bytesOf, pathFrom } from '../paths.ts';
import { UNKNOWN_SIDE, type Assets } from './assets.ts';
import type { GivenFile, GivenFiles } from './given.ts';
import { GODOT_LIMITS } from './limits.ts';
import { noteRest, type TreeNode } from './tree-node.ts';
import { externalOf, quoteValue, stemOf, type GodotValue } from './values.ts';

/** Measures a TTF, OTF, WOFF or WOFF2 file, or gives undefined for a damaged one. */
export type ReadFont = (bytes: Uint8Array) => Font | undefined;

type User = Pick<TreeNode, 'note'>;

export class Fonts {
  /** What `project.godot` names for all text, as a font or as a theme. */
  defaults: { font?: GodotValue | undefined; theme?: GodotValue | undefined } = {};
  readonly #names = new Map<GivenFile, string | undefined>();
  readonly #freeName = uniqueNamer([]);
  readonly #project: Project;
  readonly #assets: Assets;
  readonly #given: GivenFiles;
  readonly #readFont: ReadFont | undefined;

  constructor(project: Project, assets: Assets, given: GivenFiles, readFont: ReadFont | undefined) {
    this.#project = project;
    this.#assets = assets;
    this.#given = given;
    this.#readFont = readFont;
  }

  /** A control's `font` or `font_size` as the nearest theme has it, for its class or for all. */
  themed(control: TreeNode, what: 'font' | 'font_size'): GodotValue | undefined {
    const themes = [
      ...control
        .ancestry()
        .toReversed()
        .map(({ properties }) => properties.get('theme')),
      this.defaults.theme,
    ];
    const key = `${control.godotType}/${what}s/${control.godotType === 'RichTextLabel' ? 'normal_' : ''}${what}`;
    const values = themes.flatMap((value) =>
      [key, `default_${what}`].map((each) => this.#given.resource(value)?.properties.get(each)),
    );
    return (
      values.find((value) => value !== undefined && value !== null) ??
      (what === 'font' ? this.defaults.font : undefined)
    );
  }

  /** The name of the font in the project. Undefined, with a note, if it cannot be had. */
  nameOf(value: GodotValue | undefined, user: User, depth = 0): string | undefined {
    if (value === undefined || value === null || depth > GODOT_LIMITS.depth) return undefined;
    const resource = this.#given.resource(value);
    if (resource?.type === 'FontVariation') {
      noteRest(user, resource, 'base_font');
      return this.nameOf(resource.properties.get('base_font'), user, depth + 1);
    }
    const external = resource ? undefined : externalOf(value);
    const file = external && this.#given.find(external);
    if (file && !this.#names.has(file)) this.#names.set(file, this.#add(file, external.path, user));
    const name = file && this.#names.get(file);
    const reason = file ? 'is damaged or too large' : external ? 'was not given' : 'is no file';
    if (name === undefined)
      user.note(`has the font ${quoteValue(value)}, which ${reason}. The usual font stands in for it.`);
    return name;
  }

  #add(file: GivenFile, path: string, user: User): string | undefined {
    const bytes = bytesOf(file.content);
    if (bytes.length > ASSET_LIMITS.fileBytes) return undefined;
    const font = /\.fnt$/i.test(path) ? this.#bitmapFont(bytes, path, user) : this.#readFont?.(bytes);
    if (!font) return undefined;
    const name = this.#freeName(stemOf(path) || 'Font');
    this.#project.fonts = withEntry(this.#project.fonts, name, font);
    return name;
  }

  #bitmapFont(bytes: Uint8Array, path: string, user: User): Font | undefined {
    try {
      const { bitmap } = readBitmapFont(bytes);
      const size = { width: UNKNOWN_SIDE, height: UNKNOWN_SIDE };
      const pages = bitmap.pages.flatMap((page) => {
        const texture = this.#assets.texture({ kind: 'external', type: 'Texture2D', path: pathFrom(path, page) }, user);
        return texture ? [this.#assets.whole(texture, size, size)] : [];
      });
      return { bitmap: { ...bitmap, pages } };
    } catch (error) {
      if (error instanceof ReadError) return undefined;
      throw error;
    }
  }
}
