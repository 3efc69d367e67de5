import { button, expect, exportProject, openEditor, panel, test } from './support/editor.ts';
import { colorAt, gameControls, onScreen } from './support/game.ts';
import { drag, onPage, setField, sidebarItem, stage } from './support/scene.ts';
import { enter, form, sheet } from './support/sheet.ts';

const YELLOW = '#ffcc00';

/** Keeps all that a game draws as text, and all that is typed into a formula field, where the test can read them. */
function takeNotes(): void {
  const notes = Object.assign(window, { drawn: new Set(), typed: new Set() });
  const { fillText } = CanvasRenderingContext2D.prototype as any;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    if (this.canvas.ariaLabel?.startsWith('Running game')) notes.drawn.add(text);
    fillText.call(this, text, ...place);
  };
  addEventListener('input', (event: any) => event.target.closest('.line-editor') && notes.typed.add(event.data), true);
}

test(
  'a tower defence is built with no formula typed, and played from its title to its end',
  { tag: '@long' },
  async ({ page }) => {
    test.slow();
    const dialog = page.getByRole('dialog').last();
    const section = (title) => panel(page, 'Project').getByRole('group', { name: title, exact: true });
    const noted = (name) => page.evaluate((key) => [...window[key]], name);
    const choose = (slot, name) =>
      page
        .getByRole('listbox', { name: `Choices for ${slot}` })
        .getByRole('option', { name, exact: true })
        .click();
    const accept = () =>
      form(page)
        .getByRole('button', { name: /^Add Enter|^Add$/ })
        .click();

    async function addPart(noun, name, more = async () => {}) {
      await panel(page, 'Project')
        .getByRole('button', { name: `Add ${noun}`, exact: true })
        .click();
      await dialog.getByLabel('Name', { exact: true }).fill(name);
      await more();
      await dialog.getByRole('button', { name: 'Add', exact: true }).click();
    }
    /** Searches as a newcomer would, and takes one of the first three. With `choices`, it fills in the form too. */
    async function add(what, query, title, choices?: object) {
      await sheet(page)
        .getByRole('button', { name: `Add ${what}` })
        .last()
        .click();
      await dialog.getByRole('combobox', { name: 'Search' }).fill(query);
      await dialog
        .locator('[role=option]:nth-of-type(-n+3)')
        .filter({ has: page.getByText(title, { exact: true }) })
        .first()
        .click();
      for (const [slot, name] of Object.entries(choices ?? {})) await choose(slot, name);
    }
    async function addWhole(what, query, title, choices = {}, number?: string) {
      await add(what, query, title, choices);
      if (number === undefined) return accept();
      await form(page).locator('.line-editor').first().click();
      await enter(page, number);
    }
    async function addComparison(what, variable, sign, number) {
      await add(what, `compare ${variable}`, 'Compare a value');
      await form(page).getByRole('radio', { name: sign }).click();
      await form(page).locator('.line-editor').click();
      await enter(page, number);
    }
    async function addText(words, y) {
      await button(page, 'Add node').click();
      await page.getByRole('menuitem', { name: 'Text', exact: true }).click();
      await setField(page, 'Y', String(y));
      await setField(page, 'Text', words);
    }
    async function insertValue(name) {
      await button(page, 'Insert a value into Text').click();
      await dialog.getByRole('option', { name: new RegExp(`^${name}`) }).click();
      await button(page, 'Use it').click();
    }
    const openSheet = (name) => section('Sheets').getByRole('button', { name, exact: true }).click();

    await page.addInitScript(takeNotes);
    await openEditor(page);
    await button(page, 'Start an empty project').click();
    await expect(page.getByText('This sheet has no events yet')).toBeVisible();
    await gameControls(page).getByRole('button', { name: 'Pause' }).click();

    await test.step('the cast', async () => {
      for (const [name, first] of Object.entries({ money: '70', lives: '2', wave: '0' }))
        await addPart('variable', name, () => dialog.getByLabel('First value').fill(first));
      await addPart('type', 'Tower');
      await setField(page, 'Colour', YELLOW);
      await addPart('type', 'Shot');
      await button(page, 'Add behavior').click();
      await page.getByRole('searchbox', { name: 'Search behaviors' }).fill('projectile');
      await page.keyboard.press('Enter');
      await addPart('type', 'Enemy');
      await button(page, 'Draw a new image').click();
      const paper = await page.locator('.pixel-paper').boundingBox();
      await drag(page, [paper.x + 9, paper.y + 9], [paper.x + paper.width - 9, paper.y + paper.height - 9]);
      await addPart('type', 'Road');
      await setField(page, 'Width', '320');
    });

    await test.step('the level', async () => {
      await section('Scenes').getByRole('button', { name: /^Main/ }).click();
      await expect(stage(page)).toBeVisible();
      for (const x of [240, 560]) {
        await sidebarItem(page, 'Road').hover();
        await page.mouse.down();
        await page.mouse.move(...(await onPage(page, x, 320)), { steps: 3 });
        await page.mouse.up();
      }
      await addText('Money: ', 40);
      await insertValue('money');
      await button(page, 'Draw a path').click();
      for (const [x, y] of [
        [96, 320],
        [704, 320],
        [704, 480],
      ])
        await page.mouse.click(...(await onPage(page, x, y)));
      await page.keyboard.press('Enter');
    });

    await test.step('the end and the title', async () => {
      await addPart('scene', 'Over');
      await addText('Game over in wave ', 300);
      await insertValue('wave');
      await addPart('scene', 'Title');
      await addText('Click to defend', 300);
      await section('Scenes')
        .getByRole('button', { name: /^Title/ })
        .click({ button: 'right' });
      await page.getByRole('menuitem', { name: 'Set as start scene' }).click();
      await openSheet('Title');
      await add('event', 'tap', 'On click or tap');
      await addWhole('action', 'go to layout', 'Go to a scene', { Scene: 'Main' });
    });

    await test.step('building', async () => {
      await openSheet('Main');
      await add('event', 'mouse click', 'On click or tap');
      await addComparison('condition', 'money', '≥', '50');
      await add('condition', 'mouse over', 'Is under the pointer', { Node: 'Road' });
      await form(page).getByRole('checkbox', { name: 'Invert' }).check();
      await expect(form(page).getByRole('radio', { name: 'No Road is under the pointer' })).toBeChecked();
      await accept();
      await addWhole('action', 'build', 'Create a node at another', { Type: 'Tower', At: 'the pointer' });
      await addWhole('action', 'spend money', 'Take from a variable or property', {}, '50');
    });

    await test.step('aiming and shooting', async () => {
      await addWhole('event', 'every x seconds', 'Every few seconds', {}, '1');
      await addWhole('condition', 'nearest', 'Pick the nearest', { Nodes: 'Enemy', Point: 'Tower' });
      await addWhole('action', 'aim', 'Turn toward', { Node: 'Tower', Goal: 'Enemy' });
      await addWhole('action', 'shoot', 'Launch a node', { Node: 'Tower', Type: 'Shot' });
      await add('action', 'play audio', 'Play a sound');
      for (const name of ['Make a sound…', 'Laser', 'Add sound']) await button(page, name).click();
      await accept();
      await addWhole('event', 'shot hits', 'On collision', { Other: 'Enemy' });
      await add('action', 'kill enemy', 'Destroy');
      await add('action', 'delete shot', 'Destroy');
      await addWhole('action', 'earn money', 'Add to a variable or property');
    });

    await test.step('lives and waves', async () => {
      await add('event', 'enemy reached the end', 'On end of path');
      await add('action', 'kill enemy', 'Destroy');
      await addWhole('action', 'lose lives', 'Take from a variable or property');
      await addComparison('event', 'lives', '≤', '0');
      await addWhole('action', 'game over', 'Go to a scene', { Scene: 'Over' });
      await addWhole('event', 'every x seconds', 'Every few seconds', {}, '2');
      await addWhole('condition', 'exists', 'There is any', { Nodes: 'Tower' });
      await addWhole('action', 'increase wave', 'Add to a variable or property');
      await add('action', 'repeat', 'Repeat');
      await button(page, 'Browse values for Times').click();
      await dialog.getByRole('option', { name: /^wave/ }).click();
      for (const name of ['+', '3', 'Use it']) await button(page, name).click();
      await accept();
      await addWhole('action', 'spawn object', 'Create a node at another', { Type: 'Enemy', At: 'Path' });
      await addWhole('action', 'enemy follow path', 'Move along a path', { Path: 'Path' }, '150');
      await addWhole('action', 'delay', 'Wait', {}, '0.3');
    });

    expect((await noted('typed')).join('')).toMatch(/^[\d.]+$/);
    await expect(page.getByRole('tab', { name: 'Problems 0' })).toBeVisible();
    const { sheets, assets, types } = await exportProject(page);
    expect(types.Shot.behaviors).toEqual({ bullet: {} });
    expect([types.Enemy.image, assets.enemy.kind, assets.laser.kind]).toEqual(['enemy', 'image', 'sound']);
    expect(sheets.Main.events).toEqual([
      {
        on: 'pointerPressed()',
        if: ['money >= 50', 'not any(Road, Road.isHovered())'],
        do: ['create(Tower, pointer)', 'money -= 50'],
      },
      {
        on: 'every(1)',
        if: ['pickNearest(Enemy, Tower)'],
        do: ['Tower.turnToward(Enemy)', "Tower.launch('Shot')", "playSound('laser')"],
      },
      { on: 'Shot.collides(Enemy)', do: ['Enemy.destroy()', 'Shot.destroy()', 'money += 1'] },
      { on: 'Enemy.pathEnded()', do: ['Enemy.destroy()', 'lives -= 1'] },
      { if: ['lives <= 0'], do: ["goToScene('Over')"] },
      {
        on: 'every(2)',
        if: ['any(Tower)'],
        do: [
          'wave += 1',
          { repeat: 'wave + 3', do: ['create(Enemy, Path)', 'Enemy.moveAlong(Path, 150)', 'wait(0.3)'] },
        ],
      },
    ]);

    await test.step('playing', async () => {
      const clickAt = async (x, y) => page.mouse.click(...(await onScreen(page, x, y)), { delay: 50 });
      const expectDrawn = (text) => expect.poll(() => noted('drawn'), { timeout: 90_000 }).toContainEqual(text);
      await gameControls(page).getByRole('button', { name: 'Restart' }).click();
      await gameControls(page).getByRole('button', { name: 'Play' }).click();
      await expectDrawn('Click to defend');
      await page.evaluate(() => window['drawn'].clear());
      await clickAt(400, 500);
      await expectDrawn('Money: 70');
      // The money is enough for one tower. The road refuses it, so the second click builds it, and the third builds none.
      for (const [x, y] of [
        [560, 320],
        [300, 270],
        [500, 200],
      ])
        await clickAt(x, y);
      await expect.poll(() => colorAt(page, 300 / 800, 270 / 600)).toBe(YELLOW);
      await expectDrawn(expect.stringMatching(/^Money: 2[1-9]/));
      await expectDrawn(expect.stringMatching(/^Game over in wave [1-9]/));
      expect((await noted('drawn')).join()).not.toContain('-');
    });
  },
);
