import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { causeOf } from '../failure.ts';
import { serveEditor } from './editor-files.ts';
import { LOOPBACK, refusalOf } from './guard.ts';
import { respond, STATUS } from './respond.ts';
import { ServedFile } from './served-file.ts';
import type { ServedProviders } from './served-providers.ts';
import { TestServer } from './test-server.ts';

interface ServerOptions {
  editorFolder: string;
  file?: string;
  providers?: ServedProviders;
  /** With 0, the system picks a free port. */
  port: number;
}

export async function startServer({
  editorFolder,
  file,
  providers,
  port,
}: ServerOptions): Promise<{ server: Server; address: string }> {
  const served = file === undefined ? undefined : new ServedFile(file);
  const testServer = new TestServer(editorFolder);

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refusal = refusalOf(request);
    if (refusal) return respond(response, STATUS.forbidden, refusal);
    const [path = '/'] = (request.url ?? '/').split('?');
    if (path === TestServer.url) return testServer.answer(request, response);
    if (path.startsWith('/file/') && !(served && path.startsWith(served.url))) {
      return respond(response, STATUS.notFound, '“playsheet edit” has been started again without this file.');
    }
    if (request.method === 'PUT' && path === served?.url) return served.put(request, response);
    const assets = `${served?.url}/assets/`;
    const asset = served && path.startsWith(assets) ? path.slice(assets.length) : undefined;
    if (served && asset && request.method === 'PUT') return served.assets.put(asset, request, response);
    if (request.method !== 'GET' && request.method !== 'HEAD') return respond(response, STATUS.wrongMethod);
    if (path === served?.url) return served.get(response);
    if (served && asset !== undefined) return asset ? served.assets.get(asset, response) : served.assets.list(response);
    if (served && path === `${served.url}/changes`) return served.streamChanges(response);
    if (path === providers?.url) return providers.get(response);
    if (providers && path === `${providers.url}/changes`) return providers.streamChanges(response);
    serveEditor(editorFolder, (served?.head ?? '') + (providers?.head ?? ''), path, response);
  }

  const server = createServer((request, response) => {
    route(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else respond(response, STATUS.failed, `Cannot answer: ${causeOf(error)}.`);
    });
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  const bound = server.address();
  return { server, address: `http://${LOOPBACK}:${typeof bound === 'object' ? bound?.port : port}/` };
}
