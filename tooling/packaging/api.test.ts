import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compare } from './testing/compare.ts';
import { ROOT } from './testing/entries.ts';
import { listCommands } from './testing/list-commands.ts';
import { listDeclarations, listExports } from './testing/list-library.ts';
import { listLines } from './testing/list-lines.ts';

const LISTS = { exports: listExports, declarations: listDeclarations, commands: listCommands, lines: listLines };

/** `npm run api` records additions. Nothing records a removal or a change: that takes deleting a line by hand. */
const isRecording = process.env.npm_lifecycle_event === 'api';

test.each(Object.entries(LISTS))('the built package has the %s that are listed, and no others', async (name, list) => {
  const file = `tooling/packaging/api/${name}.txt`;
  const promised = readFileSync(join(ROOT, file), 'utf8').split(/\r?\n/);
  // A name that was promised as a type only, and is now exported as a value too, keeps both lines.
  const actual = (await list(ROOT)).flatMap((line) => {
    const asType = line.replace(' › ', ' › type ');
    return asType !== line && promised.includes(asType) ? [line, asType] : [line];
  });
  const { broken, added } = compare(promised, actual);
  if (broken.length > 0) {
    expect.fail(
      `A BROKEN PROMISE: users rely on these lines of ${file}.\n\n${broken.join('\n')}\n\n` +
        'Bring them back. Only if all that users wrote still works, as with a new optional input, ' +
        'delete the old lines from the file and run "npm run api".',
    );
  }
  if (isRecording) writeFileSync(join(ROOT, file), `${actual.join('\n').trim()}\n`);
  else if (added.length > 0) {
    expect.fail(
      `Nothing is broken, but ${file} lacks these additions.\n\n${added.join('\n')}\n\n` +
        'If they are to be kept for ever, run "npm run api" and commit the list.',
    );
  }
});

test('a comparison tells removals and changes from additions, in any order', () => {
  const promised = ['class Game', '  Game › step(ticks?: number): void', '  Game › hash(): string', ''];
  expect(compare(promised, promised.toReversed())).toEqual({ broken: [], added: [] });
  expect(compare(promised, ['class Game', '  Game › step(ticks: number): void', '  Game › stop(): void'])).toEqual({
    broken: [
      'changed: Game › step(ticks?: number): void\n     to: Game › step(ticks: number): void',
      'removed: Game › hash(): string',
    ],
    added: ['added: Game › stop(): void'],
  });
});
