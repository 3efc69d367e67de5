/** Drives the system's own Firefox and WebKit. Playwright's usual protocols work only with its patched builds of them. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { launch } from 'puppeteer-core';
import { Builder, Key } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { requireCommand } from './browser.ts';

const SIZE = { width: 1440, height: 900 };

/** One browser tab. Clicks and keys are real input, not events that a script dispatches. */
export interface Driver {
  goto(address: string): Promise<unknown>;
  reload(): Promise<unknown>;
  evaluate<Result>(script: (argument: any) => Result, argument?: unknown): Promise<Awaited<Result>>;
  click(x: number, y: number): Promise<void>;
  type(text: string): Promise<void>;
  keyDown(key: 'Enter' | 'ArrowRight'): Promise<void>;
  keyUp(key: 'Enter' | 'ArrowRight'): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** Through WebDriver BiDi, which Firefox speaks itself. Classic WebDriver needs geckodriver, which Debian lacks. */
export async function startFirefox(): Promise<Driver> {
  const executablePath = requireCommand('firefox-esr', 'firefox');
  const browser = await launch({ browser: 'firefox', executablePath, defaultViewport: SIZE, timeout: 90_000 });
  const page = await browser.newPage();
  return {
    goto: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: (script, argument) => page.evaluate(script, argument) as any,
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

/** WebKitGTK through classic WebDriver, on a virtual display because it has no headless mode. */
export async function startWebKit(): Promise<Driver> {
  const [webDriver, xvfb] = [requireCommand('WebKitWebDriver'), requireCommand('xvfb-run')];
  const port = await findFreePort('127.0.0.1');
  const screen = `--server-args=-screen 0 ${SIZE.width}x${SIZE.height}x24`;
  // A process group of its own lets the display, the driver and the browser be ended together.
  const server = spawn(xvfb, ['--auto-servernum', screen, webDriver, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    // Without a graphics card, compositing would emulate one, which is many times slower.
    env: { ...process.env, GDK_BACKEND: 'x11', WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const exit = once(server, 'exit');
  async function stop() {
    if (server.exitCode === null) process.kill(-server.pid!);
    await exit;
  }

  try {
    const address = `http://127.0.0.1:${port}`;
    await waitForServer(address, 60_000);
    const session = await new Builder().usingServer(address).withCapabilities({ browserName: 'MiniBrowser' }).build();
    await session.manage().window().setRect(SIZE);
    const keys = { Enter: Key.RETURN, ArrowRight: Key.ARROW_RIGHT };
    return {
      goto: (page) => session.get(page),
      reload: () => session.navigate().refresh(),
      evaluate: (script, argument) => session.executeScript(script, argument ?? null),
      click: (x, y) => session.actions().move({ x, y, duration: 0 }).click().perform(),
      type: (text) => session.actions().sendKeys(text).perform(),
      keyDown: (key) => session.actions().keyDown(keys[key]).perform(),
      keyUp: (key) => session.actions().keyUp(keys[key]).perform(),
      screenshot: async () => Buffer.from(await session.takeScreenshot(), 'base64'),
      close: () => session.quit().finally(stop),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
