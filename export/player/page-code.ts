import type { Provider } from '../../engine/index.ts';
import { entryOf } from '../../sheets/dictionary.ts';
import { instructionKey, PAGE_MODULE, tagKey, type Library } from './library.ts';
import { Linker } from './link.ts';
import type * as Page from './page.ts';
import type { Usage } from './usage.ts';

/** Gives the names by which a page's own code calls the library, and keeps all that it has named. */
export class PageCode extends Linker {
  exported(module: string, name: string): string {
    return this.need(this.nameOf(module, name));
  }

  own(name: keyof typeof Page): string {
    return this.exported(PAGE_MODULE, name);
  }

  carries(name: keyof typeof Page): boolean {
    return this.has(this.nameOf(PAGE_MODULE, name));
  }

  readonly provider = ({ id }: Provider): string => {
    const name = entryOf(this.library.providers, id);
    if (name === undefined) throw new Error(`The page would need the module of the provider "${id}".`);
    return this.need(name);
  };

  use({ providers, instructions, ops }: Usage): void {
    for (const op of ops) this.need(tagKey(op));
    for (const provider of providers) {
      this.provider(provider);
      for (const each of provider.instructions ?? [])
        if (instructions.has(each)) this.need(instructionKey(provider.id, each.id));
    }
  }

  exportsOf(module: string): Library['modules'][string] {
    const exports = entryOf(this.library.modules, module);
    if (!exports) throw new Error(`A provider module imports "${module}", and an exported page cannot carry that.`);
    return exports;
  }

  private nameOf(module: string, name: string): string {
    const minified = entryOf(this.exportsOf(module), name);
    if (minified === undefined) throw new Error(`"${module}" exports no "${name}".`);
    return minified;
  }
}
