import { ask, reply } from './support/console.ts';
import { playhead } from './support/door.ts';
import { expect, expectAccessible, exportProject, openProject, panel, press, test } from './support/editor.ts';
import { centreOf, gameControls, onScreen, pauseAtStart, stepTicks } from './support/game.ts';
import { drag, exportedNodes, field, setField, sidebarItem } from './support/scene.ts';
import { handleOf, item } from './support/sheet.ts';

const YARD = {
  variables: { score: 0 },
  types: {
    Tank: { color: '#3b82f6', variables: { hp: 3 } },
    Coin: { color: '#eab308' },
  },
  scenes: {
    Main: {
      nodes: [
        { type: 'Tank', x: 300, y: 300, children: [{ name: 'Gun', x: 60, width: 20, height: 20 }] },
        { name: 'Nest', x: 600, y: 200, behaviors: { spawner: { type: 'Coin', every: 0 } } },
        { name: 'Shot', x: 100, y: 500, behaviors: { bullet: { speed: 6 } } },
      ],
    },
  },
  sheets: { Main: { events: [{ if: ['tick == 2'], do: ['score += 5', 'Tank.hp -= 1'] }] } },
};

const halo = (page) => page.getByRole('group', { name: /^Halo of/ });
const button = (page, name) => halo(page).getByRole('button', { name, exact: true });

async function pickTank(page) {
  await openProject(page, YARD);
  await pauseAtStart(page);
  await stepTicks(page, 3);
  await page.mouse.click(...(await onScreen(page, 300, 300)));
  await expect(halo(page)).toContainText('Tank #1 300, 300');
}

test('a picked node is moved and turned, and written back in one step while the game goes on', async ({ page }) => {
  await pickTank(page);
  const [[left, top], [right]] = [await onScreen(page, 300, 300), await onScreen(page, 400, 300)];
  const [x, y] = await centreOf(button(page, 'Move'));
  await drag(page, [x, y], [x + right - left, y]);
  await expect(halo(page)).toContainText('400, 300');
  await page.mouse.move(0, 0);
  await expect.poll(async () => Math.abs((await centreOf(halo(page)))[0] - right)).toBeLessThan(1.5);
  const [turnX, turnY] = await centreOf(button(page, 'Rotate'));
  await drag(page, [turnX, turnY], [right - (turnY - top), top + (turnX - right)]);
  await expect(halo(page)).toContainText('400, 300 · 90°');

  await button(page, 'Write back to the scene').click();
  await expect(page.getByRole('checkbox', { name: 'X 300 → 400' })).toBeChecked();
  await expect(page.getByRole('checkbox', { name: 'hp 3 → 2' })).not.toBeChecked();
  await page.getByRole('button', { name: 'Write back', exact: true }).click();
  expect((await exportedNodes(page))[0]).toEqual({ ...YARD.scenes.Main.nodes[0], x: 400, angle: 90 });
  await page.getByRole('button', { name: /^Undo/ }).click();
  expect(await exportedNodes(page)).toEqual(YARD.scenes.Main.nodes);
  await expect(gameControls(page)).toContainText('tick 3');
  await expect(halo(page)).toContainText('400, 300 · 90°');
});

test('the halo works by keyboard: nudging, family, duplicating, adding to the scene and deleting', async ({ page }) => {
  await openProject(page, YARD);
  await press(page, 'F4', 'Shift+ArrowRight', 'ArrowUp', 'Tab', 'Shift+ArrowRight');
  await expect(halo(page)).toContainText('Tank #1 310, 299 · 15°');
  await press(page, '0');
  await button(page, 'Go to a child').press('Enter');
  await page.getByRole('menuitem', { name: 'Gun' }).press('Enter');
  await expect(halo(page)).toContainText('Gun 370, 299');
  await button(page, 'Go to the parent').press('Enter');
  await expect(halo(page)).toContainText('Tank #1');
  await press(page, 'ControlOrMeta+D');
  await expect(halo(page)).toContainText('Tank #5 350, 299');
  await button(page, 'Write back to the scene').press('Enter');
  await expect(page.getByRole('dialog')).toContainText('It was made while the game ran, so it has no place');
  await page.getByRole('button', { name: 'Add to the scene' }).press('Enter');
  await button(page, 'Inspect').press('Enter');
  await expect(panel(page, 'Inspector').locator(':focus')).toBeVisible();

  await press(page, 'F4', 'Escape');
  await expect(halo(page)).toBeHidden();
  await page.getByRole('button', { name: /^Pick a node/ }).click();
  await page.mouse.click(...(await onScreen(page, 600, 200)));
  await press(page, 'F4', 'Delete');
  await expect(halo(page)).toBeHidden();
  await page.getByRole('button', { name: 'Remove from the scene too' }).click();
  const [tank, , shot] = YARD.scenes.Main.nodes;
  expect((await exportProject(page)).scenes.Main.nodes).toEqual([tank, shot, { ...tank, x: 350, y: 299 }]);
});

test("providers' buttons show on their own nodes and do their work, as do Duplicate and Delete", async ({ page }) => {
  const gate = { name: 'Gate', x: 300, y: 300, behaviors: { door: {}, switch: {}, particles: { rate: 0 } } };
  await openProject(page, { ...YARD, scenes: { Main: { nodes: [gate, YARD.scenes.Main.nodes[1]] } } });
  await pauseAtStart(page);
  await page.mouse.click(...(await onScreen(page, 300, 300)));
  for (const name of ['Open or close', 'Flip the switch', 'Burst of particles']) await button(page, name).click();
  await expect(button(page, 'Spawn now')).toBeHidden();
  await press(page, 'ControlOrMeta+`');
  await expect(page.getByRole('textbox', { name: 'Expression, action or command' })).toBeFocused();
  await ask(page, '[Gate.door.open, Gate.switch.on, Gate.particleCount]');
  await expect(reply(page)).toHaveText('[true, true, 20]');

  await page.mouse.click(...(await onScreen(page, 600, 200)));
  await button(page, 'Spawn now').click();
  await expect(panel(page, 'Game')).toContainText('3 nodes');
  await expectAccessible(page);
  await button(page, 'Duplicate').click();
  await expect(panel(page, 'Game')).toContainText('4 nodes');
  await button(page, 'Delete').click();
  await expect(panel(page, 'Game')).toContainText('3 nodes');
});

test('who changed this names the line, the provider or the hand, and goes to the line', async ({ page }) => {
  await pickTank(page);
  const askAbout = (name) => panel(page, 'Inspector').getByRole('button', { name, exact: true }).click();
  const answer = (name) => page.getByRole('group', { name: `Last change of ${name}` });
  await setField(page, 'X', '320');
  await askAbout('Position');
  await expect(answer('X')).toContainText('You changed it by hand.tick 3');
  await expect(answer('Y')).toHaveText('Nothing has changed it since the game began.');
  await press(page, 'Escape');
  await askAbout('hp');
  await expect(answer('hp')).toContainText('event 1 of Main · tick 2');
  await answer('hp').getByRole('button').click();
  await expect(item(page, /^Take 1 from/)).toHaveAttribute('aria-selected', 'true');

  await page.mouse.click(...(await onScreen(page, 100, 500)));
  await expect(field(page, 'Y')).toHaveValue('500');
  await askAbout('Position');
  await expect(answer('X')).toContainText('Movement');
  await press(page, 'Escape');

  await item(page, 'Add 5 to score').locator('.lucide').first().click();
  await press(page, 'ControlOrMeta+ArrowDown');
  await sidebarItem(page, 'score').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Who changed this?' }).click();
  await answer('score').getByRole('button', { name: 'Add 5 to score' }).click();
  await expect(item(page, 'Add 5 to score')).toHaveAttribute('aria-selected', 'true');
});

test('changes by hand come back after scrubbing and under edited logic, and are refused at a breakpoint', async ({
  page,
}) => {
  await pickTank(page);
  await press(page, 'F4', 'Shift+ArrowRight');
  await setField(page, 'hp', '9');
  await stepTicks(page, 2);
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await playhead(page).press('Home');
  await expect(halo(page)).toContainText('300, 300');
  await playhead(page).press('End');
  await expect(halo(page)).toContainText('310, 300');
  await expect(field(page, 'hp')).toHaveValue('9');

  await playhead(page).press('Home');
  await item(page, 'Add 5 to score').locator('.lucide').first().click();
  await press(page, 'Delete');
  await playhead(page).press('End');
  await expect(halo(page)).toContainText('Tank #1 310, 300');

  await playhead(page).press('Home');
  await handleOf(page, 1).click();
  await press(page, 'F9');
  await stepTicks(page, 2);
  await press(page, 'F4', 'ArrowRight');
  await expect(page.getByText('Continue from the breakpoint first')).toBeVisible();
  await expect(halo(page)).toContainText('300, 300');
});
