import { expect, expectAccessible, openProject, panel, test } from './support/editor.ts';
import { gameCanvas } from './support/game.ts';
import { eventsOf, item } from './support/sheet.ts';

const EVENTS = [
  { on: "keyPressed('Space')", do: ['Player.x += 1', 'score += 1'] },
  { if: ['score > 100'], do: ['Coin.destroy()'] },
];
const PROJECT = {
  variables: { score: 0 },
  types: { Player: {}, Coin: {} },
  scenes: { Main: { nodes: [{ type: 'Player', x: 50, y: 50 }] } },
  sheets: { Main: { events: EVENTS } },
};

const thing = (page, id) => page.locator(`.react-flow__node[data-id="${id}"]`);
const arrowTo = (page, label) => page.locator(`.react-flow__edge[aria-label$=" to ${label}"]`);

test.beforeEach(async ({ page }) => {
  await openProject(page, PROJECT);
  await panel(page, 'Project').getByRole('button', { name: 'Connections', exact: true }).click();
  await expect(page.locator('.react-flow__edge')).toHaveCount(4);
});

test('an arrow pulses when it fires, the map narrows, and a click goes to the line', async ({ page }) => {
  await expectAccessible(page);
  await expect(page.locator('.connection-firing')).toHaveCount(0);
  await gameCanvas(page).focus();
  await expect(async () => {
    await page.keyboard.press('Space');
    await expect(arrowTo(page, 'score')).toHaveClass(/firing/, { timeout: 1000 });
  }).toPass();
  await expect(arrowTo(page, 'Coin')).not.toHaveClass(/firing/);
  await expect(page.locator('.connection-firing')).toHaveCount(0);

  await page.getByRole('button', { name: 'Narrow to score', exact: true }).click();
  await expect(page.locator('.react-flow__node')).toHaveCount(3);
  await arrowTo(page, 'score').locator('.canvas-arrow').click();
  await expect(item(page, /Add 1 to score/)).toHaveAttribute('aria-selected', 'true');
});

test('dragging from one type to another starts an event between them', async ({ page }) => {
  await thing(page, 'nodes Player').locator('.canvas-outlet').hover();
  await page.mouse.down();
  const box = await thing(page, 'nodes Coin').boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 5 });
  await page.mouse.up();
  await expect(item(page, /Player hits Coin/).first()).toBeVisible();
  expect(await eventsOf(page)).toEqual([...EVENTS, { on: 'Player.collides(Coin)' }]);
});
