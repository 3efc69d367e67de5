import { DATA_HEADER, type Push, type Reply } from '../../providers/online/client/protocol.ts';

const HEADER = String.fromCharCode(...DATA_HEADER);

export const frameOfJson = (json: string): Buffer => Buffer.from(HEADER + json);
export const frameOf = (content: Push | Reply): Buffer => frameOfJson(JSON.stringify(content));

/** One client's socket. */
export interface Wire {
  readonly address: string;
  send(frame: Buffer): void;
  /** The reason reaches the client, and has at most 123 bytes. */
  close(code: number, reason: string): void;
}
