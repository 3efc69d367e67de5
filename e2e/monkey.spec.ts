/** A monkey test: random clicks and keys all over the editor must break nothing, and must all be undoable. */
import type { Page } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, exportProject, openProject, test } from './support/editor.ts';

const SEEDS = (process.env.PLAYSHEET_MONKEY_SEEDS ?? '1').split(',').map(Number);
const STEPS = Number(process.env.PLAYSHEET_MONKEY_STEPS ?? 300);

/** The seed picks the example. These have rule lists, graphs, tiles and items between them. */
const EXAMPLES = ['guards', 'dungeon', 'lighthouse', 'platformer', 'workshop', 'shooter'];

/** Controls that leave the project, and its undo history with it, that start a long job, or that hide panels. */
const AVOIDED =
  /project menu|empty project|Examples…|Browse examples|Your projects|Earlier versions|Import a Godot|Open a file|test server|Export|Run all|Show or hide|Enlarge|Start page|window of its own/i;

const TEXTS =
  `a|Player|score|key|every|set|0|-1|12.5|1e99|x + 1|"|'hi'|(|Player.|__proto__|constructor|<b>|é 😀| |a/b~c|#f00`.split(
    '|',
  );
const KEYS = [
  ...'e a c s q g f x t d i o n r w b l p m Shift+C Shift+A Shift+G Shift+F F2 F4 F8 F9 F10 Space'.split(' '),
  ...'Enter Enter Enter Tab Shift+Tab Delete Backspace ArrowUp ArrowDown ArrowLeft ArrowRight Home End'.split(' '),
  ...'A C X V D Z Y F H ArrowUp ArrowDown'.split(' ').map((key) => `ControlOrMeta+${key}`),
];

/** In the page: seeds its random numbers, and notes each failure that the editor shows, however briefly. */
function preparePage(seed: number): void {
  let state = seed;
  Math.random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  // Monaco times its typing, and the fake clock keeps no measurements for it to read back.
  performance.getEntriesByName = () => [{ duration: 0 } as PerformanceEntry];
  const failures: string[] = ((window as any).failures = []);
  new MutationObserver((changes) => {
    for (const { textContent } of changes.flatMap((change) => [...change.addedNodes])) {
      const failure = /(That did not work|stopped working).{0,300}/.exec(textContent ?? '');
      if (failure) failures.push(failure[0]);
    }
  }).observe(document, { childList: true, subtree: true });
}

/**
 * In the page: picks a point on a control that nothing covers. It picks a panel first, so that a long list does not
 * take all clicks. The main panel counts three times, and an open dialog or menu comes before all.
 */
function pickTarget({ avoided, dice }: { avoided: string; dice: number[] }) {
  const controls =
    'button, input, select, textarea, summary, canvas, .line-editor, .react-flow__node, .monaco-editor, [role=tab], ' +
    '[role=option], [role^=menuitem], [role=treeitem], [role=application], [role=slider]';
  const pick = <Item>(items: Item[], die: number) => items[Math.floor(die * items.length)];
  const labelOf = (element: Element) => (element.getAttribute('aria-label') ?? element.textContent).slice(0, 60);
  const popup = [...document.querySelectorAll('[role=dialog], [role=alertdialog], [role=menu]')].at(-1);
  const targets = [...(popup ?? document).querySelectorAll(controls)].flatMap((element) => {
    const box = element.getBoundingClientRect();
    const [x, y] = [box.x + box.width * (0.1 + 0.8 * dice[0]!), box.y + box.height * (0.1 + 0.8 * dice[1]!)];
    const hit = box.width > 0 && !element.matches(':disabled, [type=color]') && document.elementFromPoint(x, y);
    if (!hit || hit.closest(controls) !== element || hit.closest('a')) return [];
    const label = labelOf(element);
    const panel = element.closest('[role=region], section[aria-label], header');
    return new RegExp(avoided, 'i').test(label) ? [] : [{ x, y, label, tag: element.tagName, panel }];
  });
  const panels = [...new Set(targets.map((target) => target.panel))];
  const main = panels.filter((each) => each?.getAttribute('aria-label') === 'Editor');
  const panel = pick([...panels, ...main, ...main], dice[2]!);
  const target = pick(
    targets.filter((each) => each.panel === panel),
    dice[3]!,
  );
  const focused = document.activeElement!;
  return {
    target: target && { ...target, panel: undefined },
    hasPopup: popup !== undefined,
    isTyping: focused.matches('input, textarea, [contenteditable], [role=textbox]'),
    // Enter or Space would press the focused control, or the selected command of the palette.
    avoidsKeys: [focused, ...document.querySelectorAll('[role=option][aria-selected=true]')].some(
      (element) =>
        element.matches('button, a, [role=option], [role^=menuitem]') &&
        new RegExp(avoided, 'i').test(labelOf(element)),
    ),
    failures: (window as any).failures,
  };
}

/** Does one random thing, and describes it. */
async function act(page: Page, random: () => number): Promise<string> {
  // Each step draws the same count of numbers, whatever it does with them.
  const [kind, choice, ...dice] = Array.from({ length: 6 }, random) as [number, number, ...number[]];
  const { target, hasPopup, isTyping, avoidsKeys, failures } = await page.evaluate(pickTarget, {
    avoided: AVOIDED.source,
    dice,
  });
  expect(failures).toEqual([]);
  const press = (key: string) => page.keyboard.press(key).then(() => `press ${key}`);

  if (!target || (hasPopup && kind > 0.88)) return press('Escape');
  if (isTyping && kind < 0.45 && !avoidsKeys) {
    const text = TEXTS[Math.floor(choice * TEXTS.length)]!;
    await page.keyboard.type(text);
    return `type ${text}`;
  }
  if (kind < (isTyping ? 0.6 : 0.25) && !avoidsKeys) {
    return press(isTyping && choice < 0.6 ? 'Enter' : KEYS[Math.floor(dice[0]! * KEYS.length)]!);
  }
  const { x, y, label, tag } = target;
  // A native list would open outside the page, so its choice is changed by key.
  if (tag === 'SELECT') {
    await page.evaluate((at) => document.elementFromPoint(at.x, at.y)!.closest('select')!.focus(), { x, y });
    return `${await press(choice < 0.7 ? 'ArrowDown' : 'ArrowUp')} in "${label}"`;
  }
  if (choice < 0.08 && !hasPopup) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + (dice[2]! - 0.5) * 200, y + (dice[3]! - 0.5) * 200, { steps: 2 });
    await page.mouse.up();
    return `drag "${label}"`;
  }
  const how = hasPopup || choice > 0.3 ? {} : choice > 0.18 ? { button: 'right' as const } : { clickCount: 2 };
  await page.mouse.click(x, y, how);
  return `click ${tag} "${label}" ${JSON.stringify(how)}`;
}

for (const seed of SEEDS) {
  test(
    `${STEPS} random steps break nothing, and can all be undone (seed ${seed})`,
    { tag: '@long' },
    async ({ page }, info) => {
      // Only a hang should reach this limit, even on a machine that is busy with other tests.
      test.setTimeout(STEPS * 2000);
      const loading = new Set<unknown>();
      page.on('request', (request) => request.url().includes('/assets/') && loading.add(request));
      page.on('requestfinished', (request) => loading.delete(request));
      page.on('requestfailed', (request) => loading.delete(request));
      /** The page's clock moves only here, so a step meets the same editor however busy the machine is. */
      async function settle(): Promise<void> {
        for (let round = 0; round < 2 || loading.size > 0; round++) {
          if (loading.size > 0) {
            await expect.poll(() => loading.size, { intervals: [10] }).toBe(0);
            round = 0;
          }
          await page.clock.fastForward(200);
        }
      }

      await page.clock.install({ time: 0 });
      await page.addInitScript(preparePage, seed);
      const example = EXAMPLES[seed % EXAMPLES.length];
      await openProject(page, JSON.parse(readFileSync(`sheets/examples/${example}.playsheet.json`, 'utf8')));
      const first = await exportProject(page);
      await page.clock.pauseAt(3_600_000);
      await page.keyboard.press('ControlOrMeta+Shift+Enter');

      let state = (seed * 2_654_435_761) % 2_147_483_647;
      const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
      const log: string[] = [];
      try {
        while (log.length < STEPS) {
          await settle();
          log.push(await act(page, random));
        }
      } finally {
        writeFileSync(info.outputPath('steps.txt'), log.join('\n'));
      }

      await page.clock.resume();
      const undo = page.getByRole('banner').getByRole('button', { name: /^Undo/ });
      await expect(async () => {
        await page.keyboard.press('Escape');
        await page.getByRole('status', { name: 'Save state' }).click({ timeout: 1000 });
      }).toPass();
      let undone = 0;
      for (; await undo.isEnabled(); undone++) await undo.dispatchEvent('click');
      expect(undone, 'steps that edited the project').toBeGreaterThan(0);
      info.annotations.push({ type: 'edits', description: String(undone) });
      expect(await exportProject(page)).toEqual(first);
      expect(await page.evaluate(() => (window as any).failures)).toEqual([]);
    },
  );
}
