export { causeOf, codeOf } from '../loader/system-errors.ts';

export const EXIT = { fine: 0, projectFault: 1, wrongUsage: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** Ends a command with a message, which is printed as it is. */
export class Failure extends Error {
  readonly status: ExitStatus;

  constructor(status: ExitStatus, message: string) {
    super(message);
    this.status = status;
  }
}

/** A provider module wanted something that only a page has, such as `window`. The editor may well be able to run it. */
export class NeedsBrowser extends Failure {}
