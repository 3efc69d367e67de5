/** Limits on Godot's files. Each is far above what a real game needs, and keeps the import quick and its stack shallow. */
export const GODOT_LIMITS = {
  fileBytes: 32 * 1024 * 1024,
  /** How deeply lists, dictionaries and constructors may be nested. */
  nesting: 64,
  /** The most values in one file. */
  values: 5_000_000,
  /** The most nodes in one scene, including those of the scenes that it instances. */
  nodes: 20_000,
  /** How deeply nodes, or the matches of a rule, may be nested. */
  depth: 60,
  /** Matches and actions in one rule list, counting a shared one wherever it is used. */
  parts: 50_000,
} as const;
