import { expect, test } from '@playwright/test';
import { build } from 'vite';
import * as playsheet from '../dist/lib/index.js';

/** Leans on all that could differ between JavaScript engines: trigonometry, powers, chance, contacts, sorting and text. */
const project = {
  playsheet: 1,
  variables: { energy: 1, diary: '' },
  types: {
    Bug: {
      width: 24,
      height: 12,
      variables: { age: 0, pace: 60 },
      children: [{ name: 'Feeler', x: 14, shape: 'circle', width: 6, height: 6 }],
    },
    Food: {
      shape: 'circle',
      width: 10,
      height: 10,
      behaviors: { rules: { list: 'Shy', interval: 0.1, arbiter: 'random' } },
    },
  },
  scenes: { Main: {} },
  rules: {
    Shy: {
      Rules: [
        {
          if: ['Distance', '?d', '^.', 0, 80, '?bug', ['Bug']],
          then: [['Do', 'self.position += normalize(self - bug) * log(d + 2)']],
        },
      ],
    },
  },
  sheets: {
    Main: {
      events: [
        {
          on: 'every(0.2)',
          if: ['count(Bug) < 40'],
          do: ['create(Bug, random(800), random(600))', 'Bug.angle = random(360)'],
        },
        {
          on: 'every(0.1)',
          if: ['count(Food) < 60'],
          do: ['create(Food, vec(400, 300) + polar(tick * 7.3, 250 * sin(time * 11)))'],
        },
        {
          do: [
            'Bug.age += dt',
            'Bug.pace = 60 + 30 * cos(Bug.age * 50) * exp(-Bug.age / 9)',
            'Bug.turnToward(nearest(Food, Bug), 140)',
            'Bug.moveForward(Bug.pace)',
          ],
        },
        {
          on: 'Feeler.collides(Food)',
          do: [
            'Food.destroy()',
            'wait(random(0.5))',
            'energy = pow(energy + Feeler.parent.age, 0.73) + tan(Food.x % 80)',
          ],
        },
        {
          if: ['Bug.overlaps(Bug as Other)', 'chance(0.3)'],
          once: true,
          do: ['Bug.angle += atan2(Other.y - Bug.y, energy) + acos(sin(Other.x))'],
        },
        {
          on: "keyPressed('Space')",
          do: [
            {
              each: 'Bug',
              orderBy: 'Bug.x',
              limit: 3,
              do: ["diary = slice(diary + Bug.y + ' ', -200)", 'Bug.destroy()'],
            },
          ],
        },
      ],
    },
  },
};

function playLong({ createGame }, played) {
  const game = createGame(played, { seed: 7 });
  for (let second = 0; second < 120; second++) {
    game.input[second % 2 === 0 ? 'press' : 'release']('Space');
    game.step(60);
  }
  return { hash: game.hash(), faults: game.faults, diary: game.get('diary'), energy: game.get('energy') };
}

test(
  'two minutes of play end in the same state in Node and in Chromium, on a page that forbids eval',
  { tag: '@long' },
  async ({ page }) => {
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'silent',
      build: { write: false, lib: { entry: 'dist/lib/index.js', formats: ['iife'], name: 'playsheet' } },
    });
    const script = `${output[0].code};
    addEventListener('securitypolicyviolation', (event) => (document.title += event.blockedURI + ' '));
    document.body.textContent = JSON.stringify((${playLong.toString()})(playsheet, ${JSON.stringify(project)}));
    setTimeout('document.title = "The policy is not in force"');`;
    await page.route('**/long-run.js', (route) =>
      route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: script }),
    );
    await page.route('**/long-run.html', (route) =>
      route.fulfill({
        contentType: 'text/html',
        headers: { 'Content-Security-Policy': "default-src 'none'; script-src 'self'" },
        body: '<!doctype html><body><script src="long-run.js"></script>',
      }),
    );
    await page.goto('/long-run.html');

    const inNode = playLong(playsheet, project);
    expect(inNode.faults).toEqual([]);
    expect(inNode.diary).toHaveLength(200);
    expect(JSON.parse(await page.locator('body').textContent())).toEqual(inNode);
    // The page's one violation is its own last line, which shows that the policy is in force.
    await expect(page).toHaveTitle('eval');
  },
);
