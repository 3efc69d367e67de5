import { ITEM_DEFAULTS, type Item } from '../section.ts';
import { didYouMean } from '../../../engine/index.ts';
import { refuse } from './outcome.ts';

export interface Recipe {
  readonly makes: string;
  readonly count: number;
}

/** The items that exist. An inventory may still hold others, from before its items were edited. */
export class Catalog {
  private readonly items: ReadonlyMap<string, Item>;

  constructor(items: Readonly<Record<string, Item>>) {
    this.items = new Map(Object.entries(items));
  }

  find(name: string): Item | undefined {
    return this.items.get(name);
  }

  require(name: string): Item {
    return (
      this.items.get(name) ?? refuse('unknownItem', `There is no item "${name}".${didYouMean(name, this.items.keys())}`)
    );
  }

  titleOf(name: string): string {
    return this.find(name)?.title || name;
  }

  /** Returns an item's full charge, or 0 if it needs none. */
  fullChargeOf(name: string): number {
    return this.find(name)?.wieldable?.charge ?? 0;
  }

  stackSizeOf(name: string): number {
    return this.fullChargeOf(name) > 0 ? 1 : (this.find(name)?.stack ?? ITEM_DEFAULTS.stack);
  }

  /** Either of the two items may hold the recipe. */
  recipeFor(first: string, second: string): Recipe | undefined {
    const recipes = [
      [this.find(first)?.combinable, second],
      [this.find(second)?.combinable, first],
    ] as const;
    const [recipe] = recipes.find(([each, other]) => each?.with === other && each.makes) ?? [];
    return recipe?.makes ? { makes: recipe.makes, count: recipe.count ?? 1 } : undefined;
  }
}
