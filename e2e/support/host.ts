import { expect } from './editor.ts';
import { libraryScripts } from './library.js';

/** A page of its own with a mounted game, whose screen is 200 × 100. */
export async function host(
  page,
  { nodes = [], events = [], scene = {}, style = 'width:200px;height:100px', options, ...rest },
) {
  const project = {
    playsheet: 1,
    screen: { width: 200, height: 100, background: '#000000' },
    scenes: { Main: { nodes, ...scene } },
    sheets: { Main: { events } },
    ...rest,
  };
  await page.setContent(`<body style="margin:0;height:3000px"><canvas style="display:block;${style}"></canvas><input>`);
  for (const content of await libraryScripts()) await page.addScriptTag({ content });
  await page.evaluate(
    ([played, mountOptions]) => {
      window.game = playsheet_index.createGame(played);
      window.player = playsheet_canvas.mount(document.querySelector('canvas'), game, mountOptions);
    },
    [project, options],
  );
}

/** The colours at some of the canvas's own pixels. */
export function pixels(page, ...points) {
  return page.evaluate(
    (wanted) =>
      wanted.map(([x, y]) => {
        const { data } = document.querySelector('canvas').getContext('2d').getImageData(x, y, 1, 1);
        const hex = Array.from(data.slice(0, 3), (part) => part.toString(16).padStart(2, '0')).join('');
        return data[3] === 0 ? 'clear' : `#${hex}`;
      }),
    points,
  );
}

export const valueOf = (page, expression) => expect.poll(() => page.evaluate((line) => game.get(line), expression));
export const afterFrames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
