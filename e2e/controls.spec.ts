import { expect, expectAccessible, exportProject, openProject, panel, runCommand, test } from './support/editor.ts';
import { gameCanvas } from './support/game.ts';

/** A project whose game stores the value of an expression in each tick, for `shown` to read. */
function showing(expression, { nodes = [], events = [], ...rest } = {}) {
  const sheets = { Main: { events: [...events, { do: [`store('shown', ${expression})`] }] } };
  return { name: 'Probe', ...rest, scenes: { Main: { nodes } }, sheets };
}

function shown(page) {
  return expect.poll(() => page.evaluate(() => JSON.parse(localStorage.getItem('playsheet/Probe/value/shown'))));
}

/** Chromium has no way to plug in a pad, so this stands in for the browser's list of them. */
function plugIn(page, pad) {
  return page.evaluate((state) => {
    const buttons = Array.from({ length: 17 }, (_, place) => ({ value: Number(place === state?.button) }));
    const gamepad = state && { index: 2, id: 'DualSense', connected: true, buttons, axes: state.axes ?? [] };
    navigator.getGamepads = () => [null, null, gamepad];
  }, pad);
}

const button = (page, name) => panel(page, 'Editor').getByRole('button', { name, exact: true });

async function answer(page, name) {
  await page.getByRole('dialog').getByRole('textbox').fill(name);
  await page.keyboard.press('Enter');
}

test('an action is added and bound by pressing, renamed in its uses, and undone step by step', async ({ page }) => {
  await openProject(page, showing("actionDown('jump')"));
  await runCommand(page, 'Input map');
  await expect(button(page, 'Add action')).toBeFocused();
  await page.keyboard.press('Enter');
  await answer(page, 'dash');
  await expect(button(page, 'Add a key to dash')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'New key' })).toBeFocused();
  await page.keyboard.press('Space');
  await expect(button(page, 'Add a key to dash')).toBeFocused();
  await expect(page.getByText('also dash')).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByPlaceholder('Press a button')).toBeFocused();
  await plugIn(page, { button: 5 });
  await expect(button(page, 'Remove PadRB from dash')).toBeVisible();

  await button(page, 'Add set').click();
  await answer(page, 'Playing');
  await button(page, 'dash works in Every set').click();
  await page.getByRole('menu').getByText('Playing').click();
  await button(page, 'jump').press('F2');
  await answer(page, 'hop');
  await expect(button(page, 'hop')).toBeFocused();
  await button(page, 'Add a key to hop').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  const edited = await exportProject(page);
  expect(edited.inputActions.dash).toEqual({ keys: ['Space', 'PadRB'], sets: ['Playing'] });
  expect(edited.sheets).toEqual(showing("actionDown('hop')").sheets);

  for (let step = 0; step < 6; step++) await page.keyboard.press('ControlOrMeta+Z');
  expect(await exportProject(page)).toEqual({ playsheet: 1, ...showing("actionDown('jump')"), scenes: { Main: {} } });
});

test('a gamepad drives the game from when it is plugged in until it is pulled out', async ({ page }) => {
  await openProject(page, showing("[padCount, actionAxis('left', 'right'), buttonLabel('jump')]"));
  await gameCanvas(page).click();
  await plugIn(page, { axes: [-1, 0] });
  await shown(page).toEqual([1, -1, 'Cross']);
  await plugIn(page, null);
  await page.keyboard.down('D');
  await shown(page).toEqual([0, 1, 'Space']);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('one finger holds the stick while another holds a button', async ({ page }) => {
    const round = { y: 450, width: 200, height: 200, shape: 'circle' };
    const nodes = [
      { ...round, x: 200, behaviors: { touchStick: {} } },
      { ...round, x: 600, text: 'Jump', textSize: 40, behaviors: { touchButton: {} } },
    ];
    await openProject(page, showing("[actionDown('right'), actionDown('jump'), keyDown('MouseLeft')]", { nodes }));
    await shown(page).toEqual([false, false, false]);
    const box = await gameCanvas(page).boundingBox();
    const finger = (id, x) => ({ id, x: box.x + (box.width * x) / 800, y: box.y + box.height * 0.75 });
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', finger(1, 200), finger(2, 600));
    await touch('touchMove', finger(1, 330), finger(2, 600));
    await shown(page).toEqual([true, true, false]);
    await touch('touchEnd');
    await shown(page).toEqual([false, false, false]);
  });
});

test('what a game stores is there after a restart', async ({ page }) => {
  const events = [{ on: 'start()', do: ["store('visits', stored('visits', 0) + 1)"] }];
  await openProject(page, showing("stored('visits', 0)", { events }));
  await shown(page).toBe(1);
  await runCommand(page, 'Restart');
  await shown(page).toBe(2);
});

test('a slider tunes a variable in play, and a binding and an attribute follow it', async ({ page }) => {
  const types = { Hero: { x: 400, y: 300, variables: { health: 50 }, behaviors: { attributes: {}, bind: {} } } };
  const parts = { variables: { speed: 40 }, types, nodes: [{ type: 'Hero' }] };
  await openProject(page, showing('[Hero.text, Hero.health]', parts));
  await runCommand(page, 'speed variable');
  await page.getByRole('checkbox', { name: 'Show a slider under the game' }).check();

  await panel(page, 'Project').getByRole('button', { name: /^Hero/ }).click();
  await page.getByRole('button', { name: 'Add entry to Variables' }).click();
  await page.getByRole('textbox', { name: 'Max of health' }).fill('30');
  await page.getByRole('button', { name: 'Add binding to Bindings' }).click();
  const expression = panel(page, 'Inspector').locator('.line-editor .view-lines');
  await expression.click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('Backspace');
  await page.keyboard.type("'at ' + speed ");
  await page.getByRole('slider', { name: 'speed slider' }).focus();
  await shown(page).toEqual(['at 40', 30]);
  await page.keyboard.press('End');
  await shown(page).toEqual(['at 80', 30]);
  await expectAccessible(page);
  await page.keyboard.press('ControlOrMeta+Z');
  await shown(page).toEqual(['at 40', 30]);
  expect((await exportProject(page)).tunables).toEqual({ speed: { min: 0, max: 80 } });
});
