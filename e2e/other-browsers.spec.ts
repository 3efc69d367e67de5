import { expect, test } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { startFirefox, startWebKit, type Driver } from './support/drivers.ts';

/** In the page: the centre of the last element with this label or text, once it can be clicked there. */
function clickablePoint([selector, name]: string[]) {
  const element = [...document.querySelectorAll<HTMLElement>(selector!)].findLast((each) =>
    (each.getAttribute('aria-label') ?? each.textContent).replace(/^\W+/, '').startsWith(name!),
  );
  if (!element) return null;
  element.scrollIntoView({ block: 'nearest' });
  const box = element.getBoundingClientRect();
  const [x, y] = [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)];
  return element.contains(document.elementFromPoint(x, y)) ? `${x},${y}` : null;
}

/** In the page: how far across the screen the blue player is, from 0 to 1, or -1 if it is not drawn. */
function playerPosition(selector: string): number {
  const canvas = document.querySelector<HTMLCanvasElement>(selector);
  if (!canvas?.width) return -1;
  const { data } = canvas.getContext('2d')!.getImageData(0, canvas.height / 2, canvas.width, 1);
  const red = data.findIndex((_, at) => at % 4 === 0 && data.slice(at, at + 3).join() === '59,130,246');
  // A canvas that is wider than the game's 4:3 screen has a bar at each side.
  const width = Math.min(canvas.width, (canvas.height * 4) / 3);
  return red < 0 ? -1 : (red / 4 - (canvas.width - width) / 2) / width;
}

/** In the page: collects uncaught errors, and takes downloads, for which WebKit would open a dialog of the system. */
function watchPage(): void {
  const seen = ((window as any).seen = { errors: [] as string[], download: '' });
  addEventListener('error', (event) => event.error && seen.errors.push(event.message));
  addEventListener('unhandledrejection', (event) => seen.errors.push(String(event.reason)));
  HTMLAnchorElement.prototype.click = function () {
    void fetch(this.href).then(async (response) => (seen.download = await response.text()));
  };
}

async function journey(driver: Driver, editorAddress: string): Promise<void> {
  const pageText = () => driver.evaluate(() => document.body.innerText);
  const seen = () => driver.evaluate(() => (window as any).seen);
  const focusedTag = () => driver.evaluate(() => document.activeElement?.closest('[role=dialog] input')?.tagName);

  async function click(name: string, selector = 'button'): Promise<void> {
    let point: string | null = null;
    // The same point twice in a row means that the layout has settled.
    await expect(async () => {
      const before = point;
      point = await driver.evaluate(clickablePoint, [selector, name]);
      expect(point !== null && point === before, `"${name}" can be clicked`).toBe(true);
    }).toPass({ intervals: [100], timeout: 30_000 });
    const [x, y] = point!.split(',').map(Number);
    await driver.click(x!, y!);
  }
  async function typeInDialog(text: string): Promise<void> {
    await expect.poll(focusedTag).toBe('INPUT');
    await driver.type(text);
  }
  async function pick(button: string, query: string, title: string): Promise<void> {
    await click(button);
    await typeInDialog(query);
    await click(title, '[role=dialog] [role=option][aria-selected=true]');
  }
  /** The behavior takes the player to the right, and the event stops it at the edge, where it is 32 of 800 wide. */
  async function play(canvas: string): Promise<void> {
    const position = () => driver.evaluate(playerPosition, canvas);
    await expect.poll(position).toBeCloseTo(0.48, 1);
    await click('', canvas);
    await driver.keyDown('ArrowRight');
    await expect.poll(position).toBeGreaterThan(0.95);
    await driver.evaluate(async () => {
      for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
    });
    expect(await position()).toBeGreaterThan(0.95);
    await driver.keyUp('ArrowRight');
  }
  async function expectNoErrors(): Promise<void> {
    expect((await seen()).errors).toEqual([]);
    expect(await pageText()).not.toMatch(/That did not work|stopped working/);
  }

  await test.step('Start a project', async () => {
    await driver.goto(editorAddress);
    await driver.evaluate(watchPage);
    await click('Start an empty project');
    await expect.poll(pageText).toContain('This sheet has no events yet');
  });

  await test.step('Add a type', async () => {
    await click('Add type');
    await typeInDialog('Player');
    await driver.keyDown('Enter');
    await driver.keyUp('Enter');
    await click('Add behavior');
    await click('Top-down movement', '[role=dialog] button');
    await click('Place in scene');
  });

  await test.step('Add an event through the picker', async () => {
    await click('Main', '[role=group][aria-label=Sheets] button');
    await pick('Add event', 'every tick', 'Every tick');
    await pick('Add action', 'player keep on the screen', 'Keep on the screen');
  });

  await test.step('Play', () => play('[aria-label="Running game"]'));

  await test.step('Reload', async () => {
    await expect.poll(pageText).toContain('Saved');
    await expectNoErrors();
    await driver.reload();
    await driver.evaluate(watchPage);
    await play('[aria-label="Running game"]');
  });

  const file = test.info().outputPath('game.html');
  await test.step('Export', async () => {
    await click('Export');
    await click('Export a web page', '[role=menuitem]');
    await expect.poll(async () => (await seen()).download).not.toBe('');
    writeFileSync(file, (await seen()).download);
    await expectNoErrors();
  });

  await test.step('Play the page', async () => {
    await driver.goto(pathToFileURL(file).href);
    await driver.evaluate(watchPage);
    await play('canvas');
    await expectNoErrors();
  });
}

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(`a game is made, played, reloaded and exported in ${name}`, async ({ baseURL }, info) => {
    test.slow();
    const driver = await start();
    try {
      await journey(driver, baseURL!);
    } catch (error) {
      writeFileSync(info.outputPath('failure.png'), await driver.screenshot());
      throw error;
    } finally {
      await driver.close();
    }
  });
}
