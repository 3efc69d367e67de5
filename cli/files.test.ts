import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { writeAtomically } from './files.ts';
import { temporaryFolder } from './testing/folder.ts';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync) };
});

test('a write that fails halfway leaves the file whole, and nothing beside it', () => {
  const { folder, write } = temporaryFolder();
  const file = write('game.json', 'old');
  vi.mocked(fs.writeFileSync).mockImplementationOnce((path) => {
    fs.appendFileSync(path, 'ne');
    throw new Error('No space');
  });
  expect(() => writeAtomically(file, 'new')).toThrow('No space');
  expect(fs.readFileSync(file, 'utf8')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['game.json']);
});

test.skipIf(process.platform === 'win32')('a write keeps permissions and symbolic links', () => {
  const { folder, write } = temporaryFolder();
  const [file, link] = [write('game.json', 'old'), join(folder, 'link.json')];
  fs.chmodSync(file, 0o660);
  fs.symlinkSync(file, link);
  writeAtomically(link, 'new');
  expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777]).toEqual(['new', 0o660]);
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
});
