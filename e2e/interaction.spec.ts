import lighthouse from '../sheets/examples/lighthouse.playsheet.json' with { type: 'json' };
import { pastTitle } from '../sheets/examples/testing/title.ts';
import { expect, openProject, test } from './support/editor.ts';
import { colorAt, gameCanvas } from './support/game.ts';

/** In shares of the screen, with the camera at the room's right end, where the game starts. */
const LAMP = { x: 334 / 720, y: 294 / 450 };
const WALL = { x: 0.8, y: 0.15 };

test('a click in the Lighthouse sends the keeper to light the lamp', async ({ page }) => {
  await openProject(page, { ...pastTitle(lighthouse), screen: { ...lighthouse.screen, grows: false } });
  const redOfWall = async () => Number.parseInt((await colorAt(page, WALL.x, WALL.y)).slice(1, 3), 16);
  await expect.poll(async () => Math.abs((await redOfWall()) - 120)).toBeLessThan(20);

  const canvas = gameCanvas(page);
  const { width, height } = (await canvas.boundingBox())!;
  const position = { x: width * LAMP.x, y: height * LAMP.y };
  await canvas.hover({ position });
  await expect(canvas).toHaveCSS('cursor', 'pointer');
  await canvas.click({ position });
  await expect.poll(redOfWall).toBeGreaterThan(170);
});
