import { expect, it } from 'vitest';
import { onStart, projectOf } from '../../../../engine/testing/games.ts';
import { tryRename } from '../testing/projects.ts';

const projectWith = (font, image, quoted = image) =>
  projectOf({
    assets: { [image]: { kind: 'image', data: 'data:,' } },
    fonts: { [font]: { bitmap: { size: 8, base: 7, lineHeight: 8, pages: [image], glyphs: {} } } },
    dialogueBox: { font, image, markup: true },
    inventoryPanel: { font, slotImage: image },
    graphs: { Talk: { kind: 'dialogue', nodes: { Start: { blocks: [{ type: 'say', text: `[img=${image}]` }] } } } },
    nodes: [
      { name: 'Label', text: '[img=coin]', behaviors: { textStyle: { font, markup: `[[img=coin] [img=${image}]` } } },
    ],
    events: [onStart(`Label.setMarkup('[img=${quoted}]')`, `Label.textStyle.font = '${font}'`)],
  });

it("an image's new name reaches markup, but no plain text", () => {
  expect(tryRename(projectWith('Title', 'coin'), '/assets/coin', "Al's").project).toEqual(
    projectWith('Title', "Al's", "Al\\'s"),
  );
});

it("a font's new name reaches nodes, panels and lines", () => {
  expect(tryRename(projectWith('Title', 'coin'), '/fonts/Title', 'Big').project).toEqual(projectWith('Big', 'coin'));
});
