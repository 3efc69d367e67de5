/** Made by tooling/packaging/entries.ts from the folders of providers/. The keys are as in `playsheet/steering`. */
declare module 'virtual:provider-entries' {
  export const standardEntries: Readonly<Record<string, object>>;
  export const heavyEntries: Readonly<Record<string, () => Promise<object>>>;
}
