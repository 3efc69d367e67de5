/** Limits on documents. Each is far above what a real game needs, and keeps readers quick and their stacks shallow. */
export const DOCUMENT_LIMITS = {
  fileBytes: 128 * 1024 * 1024,
  /** How deep objects and lists may nest. A nested block or child node takes two. */
  nesting: 200,
  lineLength: 100_000,
  /** How many operations one line may nest or chain. */
  lineNesting: 200,
} as const;

/** Assets are stored inside the project, which is saved whole at every edit. */
export const ASSET_LIMITS = { fileBytes: 8 * 2 ** 20, totalBytes: 48 * 2 ** 20, imageSide: 8192 };
