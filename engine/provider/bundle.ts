/** Users' provider modules as one bundled script, which Node, the editor and an exported page all run in the same way. */
import { isProvider, type Provider } from './provider.ts';

/** A CommonJS module. A bundle's exports `modules`: a list with the exports of each module that the user named. */
export type BundleScript = (exports: { modules?: readonly object[] }, require: (name: string) => unknown) => void;

export interface ProviderBundle {
  /** An expression whose value is a `BundleScript`. */
  readonly script: string;
  /** The paths of the modules that the user named. */
  readonly roots: readonly string[];
  /** For each line of the script, the `file:line` that it came from, or empty text. */
  readonly places: readonly string[];
  /** The entries of the package that it imports. The host supplies them, so that their classes are the game's own. */
  readonly entries: readonly string[];
}

/** The providers that a module exports, alone or in a list. A CommonJS module has all its exports under `default`. */
export function providersIn(module: object): Provider[] {
  const within = (value: unknown): unknown[] =>
    typeof value === 'object' && value && !isProvider(value) ? Object.values(value) : [];
  const exported = [...within(module), ...within(Reflect.get(module, 'default'))];
  return [...new Set(exported.flat().filter(isProvider))];
}
