import { expect, test } from 'vitest';
import { rowsOf } from '../app/logic/events/sheet/rows.ts';
import { describeBlock, numberedBlocksOf } from './block-names.ts';
import { EXAMPLES } from './examples/index.ts';

test.each(EXAMPLES)('the blocks of the $title have the numbers that the editor shows', async ({ load }) => {
  const project = await load();
  for (const [name, sheet] of Object.entries(project.sheets)) {
    const shown = rowsOf(sheet, () => false).filter(({ number }) => number !== undefined);
    expect(numberedBlocksOf(project, name).map((pointer, place) => [place + 1, pointer])).toEqual(
      shown.map(({ number, pointer }) => [number, `/sheets/${name}${pointer}`]),
    );
  }
});

test.each([
  ['/sheets/A~1B/events/1/events/0/if/0', 'event 1 of A/B'],
  ['/sheets/A~1B/events/1/events/0/else', 'the else of event 1 of A/B'],
  ['/sheets/A~1B/events/1/events/0/else/0/do/0', 'event 2 of A/B'],
  ['/sheets/A~1B/events/1', undefined],
  ['/rules/Guard/Rules/2/if', 'rule 3 of Guard'],
  ['/graphs/Boss/nodes/Angry/blocks/0', 'block 1 of Angry in Boss'],
])('%s is %s', (pointer, words) => {
  const events = [{ comment: '' }, { group: 'G', events: [{ if: ['a'], else: [{ do: ['b'] }] }] }];
  expect(describeBlock({ playsheet: 1, sheets: { 'A/B': { events } } }, pointer)).toBe(words);
});
