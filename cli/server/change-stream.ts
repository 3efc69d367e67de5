import { statSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { STATUS } from './respond.ts';

/** Polling follows a file that git or an editor replaces, and works on every file system; `fs.watch` does neither. */
export const POLL_MS = 200;

/** Changes whenever a file does. One that is renamed into place differs at least in its inode. */
export function versionOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return 'missing';
  }
}

/** Answers with a stream of events, and gives the function that sends one. */
export function beginChangeStream(response: ServerResponse): () => void {
  response.writeHead(STATUS.ok, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
  return () => void response.write('retry: 1000\ndata: changed\n\n');
}
