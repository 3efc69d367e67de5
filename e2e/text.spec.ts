import { readFileSync } from 'node:fs';
import { wavOf } from '../providers/sound/testing/wav.ts';
import { button, expect, expectAccessible, exportProject, exportText, test } from './support/editor.ts';
import { host, pixels } from './support/host.ts';
import { field, openScene, row, sidebarItem, svgOf } from './support/scene.ts';

/** Notes the font of each text that is drawn, and its width in that font. */
function noteTexts() {
  const fillText = Reflect.get(CanvasRenderingContext2D.prototype, 'fillText');
  window.drawn = [];
  CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
    drawn.push({ text, width: this.measureText(text).width });
    fillText.call(this, text, ...rest);
  };
}

test('a font is added, styles a text, and is in the first frame of a page that carries no other', async ({
  page,
  context,
}) => {
  await openScene(page, [{ name: 'Title', x: 400, y: 300, shape: 'none', text: 'Wave', textSize: 40 }]);
  await button(page, 'Add font').click();
  await page.getByRole('radio', { name: 'Press Start 2P' }).check();
  await expectAccessible(page);
  await button(page, 'Add Press Start 2P').click();
  await expect(page.getByRole('textbox', { name: 'Licence' })).toHaveValue(/SIL OPEN FONT LICENSE/);

  await button(page, 'Add font').click();
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'From files…').click();
  const lora = readFileSync('node_modules/@fontsource/lora/files/lora-latin-400-normal.woff2');
  await (
    await chooser
  ).setFiles([
    { name: 'lora.woff2', mimeType: '', buffer: lora },
    { name: 'cut.woff2', mimeType: '', buffer: lora.subarray(0, 999) },
  ]);
  await expect(page.getByText('It is damaged, or is no font.')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(sidebarItem(page, 'Lora')).toBeVisible();

  await row(page, 'Title').click();
  await button(page, 'Style the text').click();
  await field(page, 'Font').selectOption('Press Start 2P');
  expect((await exportProject(page)).fonts['Press Start 2P'].faces[0].widths[1000]).toContain('W');
  const html = await exportText(page, 'web page');
  expect([html.includes('Press Start 2P Project'), html.includes('Lora')]).toEqual([true, false]);

  const played = await context.newPage();
  await played.addInitScript(noteTexts);
  await played.route('**/game.html', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await played.goto('/game.html');
  await expect.poll(() => played.evaluate(() => drawn[0])).toEqual({ text: 'Wave', width: expect.closeTo(160) });
});

test('draws a bitmap font with its outline, names a damaged font, and pans a sound', async ({ page }) => {
  const bitmap = { size: 32, base: 32, lineHeight: 32, pages: ['glyphs'], glyphs: { A: [0, 0, 32, 32, 0, 0, 32] } };
  const textStyle = { font: 'Blocks', outline: 4, outlineColor: '#0000ff', shadowX: 20, shadowColor: '#00ff00' };
  await host(page, {
    assets: {
      glyphs: { kind: 'image', data: `data:image/svg+xml,${encodeURIComponent(svgOf('#ffffff'))}` },
      hum: wavOf(1),
    },
    fonts: { Blocks: { bitmap }, Broken: { faces: [{ widths: {}, data: 'data:font/ttf;base64,AAAA' }] } },
    nodes: [
      { x: 40, y: 50, shape: 'none', text: 'A', textSize: 32, textColor: '#ff0000', behaviors: { textStyle } },
      {
        x: 150,
        y: 50,
        shape: 'none',
        text: 'I',
        textSize: 80,
        behaviors: { textStyle: { font: 'Broken', bold: true } },
      },
    ],
    events: [
      { on: "keyPressed('A')", do: ["playMusic('hum')", "setSoundPan('hum', -1)", "openLink('https://example.com')"] },
    ],
  });
  await expect
    .poll(() => pixels(page, [40, 50], [22, 50], [70, 50], [150, 50]))
    .toEqual(['#ff0000', '#0000ff', '#00ff00', '#ffffff']);
  await page.evaluate(() => {
    window.asked = [];
    window.open = (url) => asked.push(url);
    window.StereoPannerNode = class extends StereoPannerNode {
      constructor(context, options) {
        super(context, options);
        asked.push(options.pan);
      }
    };
  });
  await page.keyboard.press('a');
  await expect.poll(() => page.evaluate(() => asked)).toEqual(['https://example.com', -1]);
  expect(await page.evaluate(() => game.faults.map(({ message }) => message))).toEqual([
    'The font "Broken" is damaged, so a plain one is used.',
  ]);
});
