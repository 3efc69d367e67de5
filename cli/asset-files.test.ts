import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readWholeProject } from './project-file.ts';
import { startServer } from './server/server.ts';
import { temporaryFolder } from './testing/folder.ts';
import { writeProjectFile } from './write-project.ts';

const png = (content) => `data:image/png;base64,${btoa(content)}`;
const naming = (...paths) => ({
  playsheet: 1,
  assets: Object.fromEntries(paths.map((data, place) => [place, { kind: 'image', data }])),
});

/** A project's folder, `game`, with private files in it and beside it, and links to those. */
function folderWith(...paths) {
  const { folder, write } = temporaryFolder();
  for (const name of ['game/art', 'game/.git', 'game-private']) mkdirSync(join(folder, name), { recursive: true });
  for (const name of ['game-private/a.png', 'game/.git/a.png', 'game/notes.txt', 'game/unnamed.png'])
    write(name, 'private');
  write('game/art/é #1%.png', 'hero');
  const links = {
    'out.png': '../game-private/a.png',
    out: '../game-private',
    'hidden.png': '.git/a.png',
    'notes.png': 'notes.txt',
    'nowhere.png': '../game-private/new.png',
    'alias.png': 'art/é #1%.png',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, 'game', name));
  const file = write('game/game.playsheet.json', JSON.stringify(naming(...paths), undefined, 1));
  return { folder, write, file, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

async function serve(...paths) {
  const made = folderWith(...paths);
  mkdirSync(join(made.folder, 'assets'));
  made.write('index.html', '<head></head>');
  const { server, address } = await startServer({ editorFolder: made.folder, file: made.file, port: 0 });
  onTestFinished(() => server.close().closeAllConnections());
  const url = /data-url="(.*?)"/.exec(await (await fetch(address)).text())[1];
  // Unlike `fetch`, this sends a path as it is.
  const send = (path, options = {}, body?) =>
    new Promise((done, fail) => {
      request(address, { path: `${url}/assets/${path}`, agent: false, ...options }, (response) => {
        const { statusCode: status, headers } = response;
        text(response).then((answer) => done({ status, headers, body: answer }), fail);
      })
        .on('error', fail)
        .end(body);
    });
  return { ...made, send, changes: () => fetch(new URL(`${url}/changes`, address)) };
}

const HERO = 'art/é #1%.png';
const HERO_URL = 'art/%C3%A9%20%231%25.png';
const LINKS = ['out.png', 'out/a.png', 'hidden.png', 'notes.png', 'nowhere.png'];

test('a project is read with its files, also by a link within its folder', () => {
  expect(readWholeProject(folderWith(HERO, `./${HERO}`, 'alias.png').file).project).toEqual(
    naming(...Array(3).fill(png('hero'))),
  );
});

test.each([
  ['gone.png', 'there is no such file or folder'],
  ['out.png', 'a link leads out of the project’s folder'],
  ['out/a.png', 'a link leads out of the project’s folder'],
  ['hidden.png', 'a link leads to a hidden file, or to one of another kind'],
  ['notes.png', 'a link leads to a hidden file, or to one of another kind'],
  ['nowhere.png', 'it is a link that leads nowhere'],
  ['empty.png', 'it is empty'],
  ['lfs.png', 'it is a Git LFS pointer'],
])('%s is named, with its place and cause', (path, cause) => {
  const { file, write } = folderWith(path);
  write('game/empty.png', '');
  write('game/lfs.png', 'version https://git-lfs.github.com/spec/v1\n');
  expect(() => readWholeProject(file)).toThrow(
    `json:6:12: error: The file "${path}" of the image "0" cannot be read: ${cause}`,
  );
});

test('a command that writes a folder project keeps it one, in its place or in another', () => {
  const { file, folder, read, write } = folderWith(HERO);
  const { project, layout } = readWholeProject(file);
  writeProjectFile(join(folder, 'copy.json'), project, { source: layout });
  expect([JSON.parse(read('copy.json')).assets, read(HERO)]).toEqual([naming(HERO).assets, 'hero']);

  write('game/art/1.png', 'another’s');
  writeProjectFile(file, naming(png('painted'), png('new')));
  expect(JSON.parse(read('game/game.playsheet.json')).assets).toEqual(naming(HERO, 'art/1-2.png').assets);
  expect([HERO, 'art/1.png', 'art/1-2.png'].map((path) => read(`game/${path}`))).toEqual([
    'painted',
    'another’s',
    'new',
  ]);
});

test('the server gives out the files that the project names, never as a page, and nothing else', async () => {
  const { send } = await serve(HERO, ...LINKS);
  expect(await send(HERO_URL)).toMatchObject({
    status: 200,
    body: 'hero',
    headers: { 'content-type': 'application/octet-stream' },
  });
  expect((await send(HERO_URL, { headers: { 'sec-fetch-site': 'cross-site' } })).status).toBe(403);
  const others = [
    'unnamed.png',
    'notes.txt',
    '.git/a.png',
    '%2egit/a.png',
    '../game-private/a.png',
    '..%2fgame-private%2fa.png',
    '%252e%252e/game-private/a.png',
    '..%5cgame-private%5ca.png',
    'art/../unnamed.png',
    '%c0%ae%c0%ae/a.png',
    `${HERO_URL}%00`,
  ];
  for (const path of [...LINKS, ...others]) {
    const { status, body } = await send(path);
    expect([status, body.includes('private')], path).toEqual([404, false]);
  }
  const listed = JSON.parse((await send('')).body);
  expect(listed.filter(({ problem }) => !problem).map(({ path }) => path)).toEqual([HERO]);
});

test('the server writes new files and the project’s own, over content that the page has seen, and nothing else', async () => {
  const { send, read, folder } = await serve(HERO, ...LINKS);
  const put = async (path, tag?) =>
    (await send(path, { method: 'PUT', headers: tag ? { 'if-match': tag } : {} }, 'new')).status;
  const { etag } = (await send(HERO_URL)).headers;
  expect([await put(HERO_URL), await put(HERO_URL, '"other"'), read(`game/${HERO}`)]).toEqual([412, 412, 'hero']);
  expect([await put(HERO_URL, etag), read(`game/${HERO}`)]).toEqual([204, 'new']);
  expect([await put('more/a.png'), read('game/more/a.png')]).toEqual([204, 'new']);
  for (const path of [
    ...LINKS,
    'out/new.png',
    'unnamed.png',
    'notes.txt',
    'run.js',
    '.git/new.png',
    '../new.png',
    '..%2fnew.png',
  ])
    expect(await put(path, '"none"'), path).toBeGreaterThan(400);
  expect([readdirSync(join(folder, 'game-private')), existsSync(join(folder, 'new.png'))]).toEqual([['a.png'], false]);
  for (const name of ['game-private/a.png', 'game/.git/a.png', 'game/notes.txt', 'game/unnamed.png'])
    expect(read(name)).toBe('private');
});

test('a file that is saved by way of another name is announced, with its new content', async () => {
  const { send, write, folder, changes } = await serve(HERO);
  const tagNow = async () => JSON.parse((await send('')).body)[0].tag;
  const before = await tagNow();
  let heard = 0;
  const events = new WritableStream({
    write: (chunk) => void (heard += String(Buffer.from(chunk)).split('changed').length - 1),
  });
  (await changes()).body.pipeTo(events).catch(() => {});
  // One for the project, and one for the first look at its files.
  await vi.waitFor(() => expect(heard).toBe(2), 20_000);
  rmSync(join(folder, 'game', HERO));
  renameSync(write('game/art/.tmp', 'HERO'), join(folder, 'game', HERO));
  await vi.waitFor(() => expect(heard).toBe(3), 20_000);
  expect([(await tagNow()) === before, (await send(HERO_URL)).body]).toEqual([false, 'HERO']);
});
