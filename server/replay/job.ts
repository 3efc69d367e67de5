import type { RunTicket } from '../../providers/online/client/types.ts';
import type { Project } from '../../sheets/project.ts';

export interface Job {
  readonly project: Project;
  /** Without one, the worker only checks that it can play the project. */
  readonly run?: { readonly ticket: RunTicket; readonly recording: string };
  readonly seconds: number;
  readonly megabytes: number;
}

export type Verdict = { score: number } | { refusal: string } | { projectError: string };

export const tooSlow = (seconds: number): string =>
  `The replay took more than the ${seconds} s that the server allows.`;
export const tooLarge = (megabytes: number): string =>
  `The replay took more than the ${megabytes} MB of memory that the server allows.`;
