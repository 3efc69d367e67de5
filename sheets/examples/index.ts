import type { Project } from '../project.ts';

export interface Example {
  title: string;
  /** One sentence on the game and what it shows. */
  description: string;
  /** Each game loads on demand, so that its art stays out of the editor's first screen. */
  load: () => Promise<Project>;
}

/** The first is what a first visit opens. */
export const EXAMPLES: readonly Example[] = [];
