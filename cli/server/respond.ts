import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';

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
