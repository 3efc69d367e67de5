import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request, type RequestOptions } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../testing/folder.ts';
import { ServedProviders } from './served-providers.ts';
import { startServer } from './server.ts';

const OLD = '{ "playsheet": 1, "name": "Old" }';
const NEW = '{ "playsheet": 1, "name": "New" }';

async function serve(hasProviders = false) {
  const { folder, write } = temporaryFolder();
  mkdirSync(join(folder, 'editor/assets'), { recursive: true });
  write('editor/index.html', '<head></head>');
  write('editor/assets/app.js', 'app');
  write('neighbour.json', 'private');
  const file = write('a & b.json', OLD);
  write('used.js', "console.log('used');");
  const providers = hasProviders ? new ServedProviders([write('mine.js', "import './used.js';")]) : undefined;
  const { server, address } = await startServer({ editorFolder: join(folder, 'editor'), file, providers, port: 0 });
  onTestFinished(() => void server.close());

  const send = (path: string, options: RequestOptions = {}, body?: string) =>
    new Promise<{ status?: number; tag?: string; body: string }>((done, fail) => {
      request(address, { path, agent: false, ...options }, (response) => {
        text(response).then(
          (answer) => done({ status: response.statusCode, tag: response.headers.etag, body: answer }),
          fail,
        );
      })
        .on('error', fail)
        .end(body);
    });
  const url = /data-url="(.*?)"/.exec((await send('/')).body)![1]!;
  const { tag } = await send(url);
  const put = (body: string, headers = {}) =>
    send(url, { method: 'PUT', headers: { 'if-match': tag, ...headers } }, body);
  return { server, address, file, url, send, put, content: () => readFileSync(file, 'utf8') };
}

test('listens on loopback only, and tells the page the name of the file as text', async () => {
  const { server, send } = await serve();
  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
  expect((await send('/')).body).toContain('content="a &#38; b.json"');
  expect(await send('/assets/app.js')).toMatchObject({ status: 200, body: 'app' });
});

test('saves for its own page, over the content that the page has seen', async () => {
  const { address, put, content } = await serve();
  expect((await put(NEW, { origin: new URL(address).origin })).status).toBe(204);
  expect(content()).toBe(NEW);
});

test('does not save over a change that the page has not seen', async () => {
  const { file, put, content } = await serve();
  writeFileSync(file, '{ "playsheet": 1 }');
  expect((await put(NEW)).status).toBe(412);
  expect(content()).toBe('{ "playsheet": 1 }');
});

test.each(['', '{}', '{ "playsheet": 1, "na'])('does not save %j, which is no project', async (body) => {
  const { put, content } = await serve();
  expect((await put(body)).status).toBe(422);
  expect(content()).toBe(OLD);
});

test.each([
  { origin: 'https://other.example' },
  { origin: 'null' },
  { origin: 'http://127.0.0.1:1' },
  { host: 'other.example' },
  { host: 'localhost.other.example' },
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
])('refuses to read or write for a request with %j', async (headers) => {
  const { url, send, put, content } = await serve();
  expect((await send(url, { headers })).status).toBe(403);
  expect((await put(NEW, headers)).status).toBe(403);
  expect(content()).toBe(OLD);
});

test('gives and takes no other file', async () => {
  const { url, send } = await serve();
  const paths = [
    '/neighbour.json',
    '/../neighbour.json',
    '/assets/../../neighbour.json',
    '/assets/..%2f..%2fneighbour.json',
    `${url}/../neighbour.json`,
    '/file/0',
    '/%',
  ];
  for (const path of paths) {
    expect((await send(path)).status).toBe(404);
    expect([404, 405]).toContain((await send(path, { method: 'PUT' }, NEW)).status);
  }
});

test('gives out provider modules only as one script, and only to its own pages', async () => {
  const { send } = await serve(true);
  const { status, body } = await send('/providers?file=neighbour.json');
  expect([status, body.includes('console.log'), body.includes('private')]).toEqual([200, true, false]);
  for (const path of ['/mine.js', '/providers/mine.js', '/providers/neighbour.json', '/providers/../neighbour.json'])
    expect((await send(path)).status, path).toBe(404);
  for (const path of ['/providers', '/providers/changes'])
    expect((await send(path, { headers: { 'sec-fetch-site': 'cross-site' } })).status).toBe(403);
  expect((await send('/providers', { method: 'PUT' }, '')).status).toBe(405);
  expect((await (await serve()).send('/providers')).status).toBe(404);
});
