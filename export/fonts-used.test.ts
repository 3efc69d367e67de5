import { expect, test } from 'vitest';
import { onStart, projectOf } from '../engine/testing/games.ts';
import { withoutUnusedFonts } from './fonts-used.ts';

const fonts = { Title: {}, Body: {}, Pixels: { bitmap: { pages: ['sheet'] } } };

test.each([
  [{ nodes: [{ name: 'Title', text: 'Body' }] }, []],
  [{ nodes: [{ behaviors: { textStyle: { font: 'Body' } } }] }, ['Body']],
  [{ dialogueBox: { font: 'Pixels' } }, ['Pixels', 'sheet']],
  [{ events: [onStart("Label.textStyle.font = 'Title'")] }, ['Title']],
  [{ events: [onStart("Label.textStyle.font = 'Bo' + 'dy'")] }, ['Title', 'Body', 'Pixels', 'sheet']],
])('%j needs %j', (parts, names) => {
  const page = withoutUnusedFonts(projectOf({ fonts, assets: { sheet: {} }, ...parts }));
  expect(Object.keys({ ...page.fonts, ...page.assets })).toEqual(names);
});
