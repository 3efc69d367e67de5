/** Limits on documents. Each is far above what a real game needs, and keeps readers quick and their stacks shallow. */
export const DOCUMENT_LIMITS = {
  fileBytes: 128 * 1024 * 1024,
  /** How deep objects and lists may nest. A nested block or child node takes two. */
  nesting: 200,
  lineLength: 100_000,
  /** How many operations one line may nest or chain. */
  lineNesting: 200,
} as const;

export const ASSET_LIMITS = {
  /** Of a file that is added in the editor, or imported. */
  fileBytes: 8 * 2 ** 20,
  /** Of a file beside the project, which another program may have written. */
  readBytes: 64 * 2 ** 20,
  /** Of all that one import brings, which must fit in one file. */
  totalBytes: 48 * 2 ** 20,
  /** Of all of a project's assets, which the editor and a game hold in memory. */
  projectBytes: 256 * 2 ** 20,
  imageSide: 8192,
};
