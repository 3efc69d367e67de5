import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';

const OWN_NAMES = [LOOPBACK, 'localhost'];
const DEFAULT_HTTP_PORT = 80;

/** Why a request must be refused, if it must. Any web page can make its visitor's browser send one here. */
export function refusalOf({ headers, socket, method }: IncomingMessage): string | undefined {
  const hosts = OWN_NAMES.map((name) =>
    socket.localPort === DEFAULT_HTTP_PORT ? name : `${name}:${socket.localPort}`,
  );
  const host = headers.host?.toLowerCase() ?? '';
  // Another name that resolves to this machine would make its site the same origin as the editor.
  if (!hosts.includes(host)) return `Playsheet answers only as ${hosts.join(' or ')}.`;
  const site = headers['sec-fetch-site'] ?? 'none';
  const isLinkToEditor = method === 'GET' && headers['sec-fetch-dest'] === 'document';
  const isForeign =
    (headers.origin !== undefined && headers.origin !== `http://${host}`) ||
    (site !== 'none' && site !== 'same-origin' && !isLinkToEditor);
  return isForeign ? 'Playsheet answers only its own pages.' : undefined;
}
