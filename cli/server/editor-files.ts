import { readdirSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { respond, STATUS } from './respond.ts';

const CONTENT_TYPES = new Map([
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
  ['.ttf', 'font/ttf'],
]);

/** Serves the built editor. `head` is HTML for the page's head. */
export function serveEditor(folder: string, head: string, path: string, response: ServerResponse): void {
  if (path === '/' || path === '/index.html') {
    const page = readFileSync(join(folder, 'index.html'), 'utf8').replace('</head>', () => `${head}</head>`);
    return respond(response, STATUS.ok, page, { 'Content-Type': 'text/html; charset=utf-8' });
  }
  // The name comes from the folder's listing and never from the request, so no path can lead out of it.
  const name = readdirSync(join(folder, 'assets')).find((each) => `/assets/${each}` === path);
  if (name === undefined) return respond(response, STATUS.notFound, 'There is no such page.');
  respond(response, STATUS.ok, readFileSync(join(folder, 'assets', name)), {
    'Content-Type': CONTENT_TYPES.get(extname(name)) ?? 'application/octet-stream',
    // An asset's name holds the hash of its content.
    'Cache-Control': 'max-age=31536000, immutable',
  });
}
