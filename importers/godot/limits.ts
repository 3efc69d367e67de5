/** Limits on Godot's files. Each is far above what a real game needs, and keeps the import quick and its stack shallow. */
export const GODOT_LIMITS = {
  fileBytes: 32 * 1024 * 1024,
  /** Lists, dictionaries and constructors within each other. */
  nesting: 64,
  /** In one file. */
  values: 5_000_000,
  /** In one scene, with those of the scenes that it instances. */
  nodes: 20_000,
  /** Nodes within each other, and likewise matches. */
  depth: 60,
  /** Matches and actions in one rule list, counting a shared one wherever it is used. */
  parts: 50_000,
} as const;
