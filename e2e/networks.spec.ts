import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { playsheet } from './support/cli.ts';
import { button, expect, exportProject, openProject, panel, test } from './support/editor.ts';

const ring = (size) => [
  Array.from({ length: 9 }, (_, at) => [size * Math.cos(at * 0.785), size * Math.sin(at * 0.785)]),
];
const cross = (size) =>
  [1, -1].map((side) => [
    [-size, -size * side],
    [size, size * side],
  ]);

async function draw(page, pad, strokes) {
  const { x, y, width, height } = await pad.boundingBox();
  for (const points of strokes) {
    for (const [place, [across, down]] of points.entries()) {
      await page.mouse.move(x + width / 2 + across, y + height / 2 + down);
      if (place === 0) await page.mouse.down();
      // A game reads the pointer once in a tick.
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    await page.mouse.up();
  }
}

test(
  'a network is taught by drawing, and answers alike in the editor, headless and in an exported page',
  { tag: '@long' },
  async ({ page }) => {
    await openProject(page, { scenes: { Main: {} } });
    await button(page, 'Pause').click();
    await button(page, 'Add network').click();
    await page.keyboard.press('Enter');
    const pad = page.getByRole('img', { name: 'Drawing pad' });
    for (const [label, strokes] of Object.entries({ circle: ring(60), cross: cross(50) })) {
      await draw(page, pad, strokes);
      await page
        .getByRole('group', { name: `Label ${label}` })
        .getByRole('button', { name: 'Add drawing' })
        .click();
    }
    await button(page, 'Teach').click();
    await expect(panel(page, 'Editor')).toContainText('It gets 2 of 2 of its pictures right.', { timeout: 60_000 });
    await draw(page, pad, cross(20));
    await expect(page.getByRole('list', { name: 'Guesses' })).toContainText(/^cross/);
    await button(page, 'Put a sketch pad in the scene').click();

    const project = await exportProject(page);
    project.scenes.Main.nodes.push({ name: 'Board', behaviors: { drawing: {} } });
    project.sheets.Main.events.push(
      {
        on: 'start()',
        do: ['Board.drawArc(vec(9, 9), 5, 0, 200, thickness: 1)', 'print(Pad.predict(Board)[0] * 1e12)'],
      },
      { on: 'Pad.strokeEnded()', do: ['print(Guess.text)'] },
    );
    const [file, html] = ['game.playsheet.json', 'game.html'].map((name) => test.info().outputPath(name));
    writeFileSync(file, JSON.stringify(project));
    const headless = playsheet('run', file, '--ticks', '1');
    expect(playsheet('export', file, '-o', html).status).toBe(0);

    const printed = [];
    page.on('console', (message) => printed.push(message.text()));
    await page.goto(pathToFileURL(html).href);
    await expect.poll(() => printed).toEqual([expect.stringMatching(/^\d/)]);
    expect(headless.stdout + headless.stderr).toContain(printed[0]);
    await draw(page, page.locator('canvas'), ring(150));
    await expect.poll(() => printed.at(-1)).toBe('circle');
  },
);
