import type { Locator, Page } from '@playwright/test';
import { expect } from './editor.ts';

type Spot = { x: number; y: number };

export async function middleOf(locator: Locator): Promise<Spot> {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

/** Real touches, which Playwright's own API has only for taps. */
export async function fingersOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  const send = (type: 'touchStart' | 'touchMove' | 'touchEnd', spots: Spot[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: spots.map((spot, id) => ({ ...spot, id })) });

  async function slide(from: Spot[], to: Spot[], { holdsFirst = false } = {}): Promise<void> {
    await send('touchStart', from);
    if (holdsFirst) await expect(page.locator('.touch-ring')).toBeVisible();
    for (const share of to === from ? [] : [0.25, 0.5, 0.75, 1]) {
      const between = from.map(({ x, y }, at) => ({ x: x + (to[at]!.x - x) * share, y: y + (to[at]!.y - y) * share }));
      await send('touchMove', between);
    }
    await send('touchEnd', []);
  }
  async function hold(locator: Locator): Promise<void> {
    const spots = [await middleOf(locator)];
    await slide(spots, spots, { holdsFirst: true });
  }
  return { slide, hold };
}

/** The words in sight that are broken over two lines. */
export function brokenWords(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const broken: string[] = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let text = walker.nextNode(); text; text = walker.nextNode()) {
      for (const { 0: word, index } of text.textContent!.matchAll(/\p{L}{2,}/gu)) {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + word.length);
        if (new Set(Array.from(range.getClientRects(), ({ top }) => Math.round(top))).size > 1) broken.push(word);
      }
    }
    return broken;
  });
}
