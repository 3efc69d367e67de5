import type { Library, Part } from './library.ts';

function partsWithin({ text }: Part): Part[] {
  return text.filter((piece) => typeof piece !== 'string');
}

/** Chooses the parts of the library that some code needs, as a bundler would, and joins them. */
export class Linker {
  protected readonly library: Library;
  private readonly keepsPartsWhole: boolean;
  private readonly needed = new Set<string>();
  /** The parts that would be kept if their key were needed. */
  private readonly waiting = new Map<string, Part[]>();

  /** Code that was not seen at build time may use any method or instruction, and so needs declarations whole. */
  constructor(library: Library, keepsPartsWhole: boolean) {
    this.library = library;
    this.keepsPartsWhole = keepsPartsWhole;
    for (const declaration of library.declarations) this.hold(declaration);
  }

  /** Gives the key back. */
  need(key: string): string {
    const keys = [key];
    const keep = (part: Part): void => {
      keys.push(...part.needs);
      for (const inner of partsWithin(part)) {
        if (this.keepsPartsWhole || this.needed.has(inner.key)) keep(inner);
        else this.hold(inner);
      }
    };
    for (const each of keys) {
      if (this.needed.has(each)) continue;
      this.needed.add(each);
      this.waiting.get(each)?.forEach(keep);
    }
    return key;
  }

  has(key: string): boolean {
    return this.needed.has(key);
  }

  code(): string {
    let code = '';
    let open: string | undefined;
    for (const declaration of this.library.declarations) {
      if (!this.needed.has(declaration.key) || declaration.text.length === 0) continue;
      const { keyword } = declaration;
      if (open && keyword === open) code += ',';
      else code += (open ? ';' : '') + (keyword ? `${keyword} ` : '');
      code += this.textOf(declaration);
      open = keyword;
    }
    return open ? `${code};` : code;
  }

  private hold(part: Part): void {
    this.waiting.set(part.key, [...(this.waiting.get(part.key) ?? []), part]);
  }

  private textOf({ text }: Part): string {
    const isKept = ({ key }: Part): boolean => this.keepsPartsWhole || this.needed.has(key);
    return text.map((piece) => (typeof piece === 'string' ? piece : isKept(piece) ? this.textOf(piece) : '')).join('');
  }
}
