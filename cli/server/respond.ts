import { createHash } from 'node:crypto';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';

export const STATUS = {
  ok: 200,
  noContent: 204,
  forbidden: 403,
  notFound: 404,
  wrongMethod: 405,
  changedSince: 412,
  tooLarge: 413,
  unreadable: 422,
  failed: 500,
} as const;

/** A plain text body is a message for the user. */
export function respond(
  response: ServerResponse,
  status: number,
  body: string | Uint8Array = '',
  headers: OutgoingHttpHeaders = {},
): void {
  response.writeHead(status, {
    'Content-Type': 'text/plain; charset=utf-8',
    'Cache-Control': 'no-store',
    'Content-Security-Policy': "frame-ancestors 'none'",
    'Cross-Origin-Resource-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
    ...headers,
  });
  response.end(body);
}

/** The tag of a file that is not there. */
export const NO_TAG = 'none';

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

/** Reads a request's body, or gives `undefined` if it has more bytes than the limit. */
export function bodyOf(request: IncomingMessage, limit: number): Promise<Buffer | undefined> {
  return new Promise((done, fail) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
    });
    request.on('end', () => done(size <= limit ? Buffer.concat(chunks) : undefined));
    request.on('error', fail);
  });
}
