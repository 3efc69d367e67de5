import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, exportProject, openProject, panel, press, test } from './support/editor.ts';
import { colorAt, gameCanvas } from './support/game.ts';
import { dragOver, enter, pick } from './support/sheet.ts';

const LAMP = {
  variables: { gold: 3 },
  types: { Lamp: { color: '#3b82f6', width: 640, height: 480 } },
  scenes: { Main: { nodes: [{ type: 'Lamp', x: 320, y: 240 }] } },
  sheets: { Main: { events: [] } },
};

const area = (page: Page) => page.locator('.graph-area');
const node = (page: Page, name: string) => area(page).getByRole('tree', { name, exact: true });
const title = (of: Locator) => of.getByRole('treeitem').first();
const item = (of: Locator, name: string | RegExp) => of.getByRole('treeitem', { name });
const graphOf = async (page: Page, name: string) => (await exportProject(page)).graphs![name]!;

async function openGraph(page: Page, graph: object, more: object = {}) {
  await openProject(page, { ...LAMP, graphs: { Plan: graph }, ...more });
  await panel(page, 'Project').getByRole('button', { name: 'Plan', exact: true }).click();
  await expect(area(page)).toBeFocused();
  await expect(area(page).getByRole('tree').first()).toBeVisible();
}

async function drag(page: Page, from: Locator, to: Locator, height = 0.5) {
  await dragOver(page, from, to, height);
  await page.mouse.up();
}

async function choose(page: Page, text: string) {
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

async function typeLine(page: Page, key: string, text: string) {
  await page.keyboard.press(key);
  await expect(area(page).getByRole('textbox')).toBeFocused();
  await page.keyboard.insertText(text);
  await page.keyboard.press('Enter');
  await expect(area(page)).toBeFocused();
}

test('a two-state machine is built by dragging, and runs', { tag: '@long' }, async ({ page }) => {
  await openProject(page, LAMP);
  await page.getByRole('button', { name: 'Add graph' }).click();
  await page.getByRole('option', { name: 'State machine' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click();
  await page.getByRole('button', { name: 'Give to…' }).click();
  await page.getByRole('option', { name: 'Lamp' }).click();
  const [idle, lit] = [node(page, 'State Idle'), node(page, 'State State 1')];
  await expect(title(idle)).toHaveAttribute('aria-current', 'true');

  await drag(page, title(idle).locator('.canvas-outlet'), area(page), 0.15);
  await expect(item(idle, 'Transition, Go to State 1')).toBeVisible();
  await idle.getByRole('button', { name: 'Trigger or condition' }).click();
  await pick(page, 'key pressed');
  await page.getByRole('textbox', { name: 'Key' }).press('g');
  await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click();

  await drag(page, title(lit).locator('.canvas-outlet'), title(idle));
  await typeLine(page, 'Shift+C', "keyPressed('H')");
  await gameCanvas(page).press('h');
  await expect(title(idle)).toHaveAttribute('aria-current', 'true');
  await title(lit).click();
  await area(page).getByRole('button', { name: 'On entering' }).click();
  await page.getByRole('combobox', { name: 'Search' }).fill('self color');
  await page.getByRole('option', { name: 'Set a variable or property' }).first().click();
  await page.getByRole('textbox', { name: 'To', exact: true }).fill('#22c55e');
  await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click();

  expect(await colorAt(page, 0.2, 0.2)).toBe('#3b82f6');
  await gameCanvas(page).press('g');
  await expect.poll(() => colorAt(page, 0.2, 0.2)).toBe('#22c55e');
  await expect(title(lit)).toHaveAttribute('aria-current', 'true');
  await expect(item(idle, /^Transition/)).toHaveAttribute('aria-current', 'true');
  await expect(page.locator('.graph-edge-live')).toHaveAttribute('aria-label', 'From Idle to State 1');
  await expectAccessible(page);
  expect((await graphOf(page, 'State machine 1')).nodes).toEqual({
    Idle: { blocks: [{ type: 'transition', on: "keyPressed('G')", to: 'State 1' }] },
    'State 1': {
      blocks: [
        { type: 'enter', do: ["self.color = '#22c55e'"] },
        { type: 'transition', on: "keyPressed('H')", to: 'Idle' },
      ],
    },
  });
});

test('a dialogue is written with the keyboard alone', { tag: '@long' }, async ({ page }) => {
  await openGraph(page, { kind: 'dialogue', nodes: { Start: {} } });
  await press(page, 'Home', 'B');
  await choose(page, 'Line');
  await expect(area(page).getByRole('textbox', { name: 'Speaker' })).toBeFocused();
  await enter(page, 'Ann');
  await page.keyboard.type('You have {golf}');
  await expect(area(page).getByText(/Did you mean "gold"/)).toBeVisible();
  await expectAccessible(page);
  await enter(page, 'You have {gold}');

  await press(page, 'L');
  await choose(page, 'new passage');
  await expect(area(page).getByRole('textbox', { name: 'Answer' })).toBeFocused();
  await enter(page, 'Buy');
  await typeLine(page, 'Shift+A', 'gold -= 1');
  await press(page, 'ArrowRight', 'F2');
  await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
  await enter(page, 'Sold');
  await expect(title(node(page, 'Passage Sold'))).toHaveAttribute('aria-selected', 'true');
  await expect(area(page)).toBeFocused();
  await press(page, 'Shift+S', 'ArrowLeft', 'ControlOrMeta+C', 'ControlOrMeta+V', 'ControlOrMeta+ArrowRight');

  const { start, nodes, positions } = await graphOf(page, 'Plan');
  const blocks = [
    { type: 'say', speaker: 'Ann', text: 'You have {gold}' },
    { type: 'choice', text: 'Buy', do: ['gold -= 1'], to: 'Sold' },
  ];
  expect({ start, nodes }).toEqual({ start: 'Sold', nodes: { Start: { blocks }, Sold: {}, Start2: { blocks } } });
  expect(positions!.Start2![0]).toBe(positions!.Start![0] + 20);
});

test('edges, blocks and nodes are rearranged, each in one step of the history', async ({ page }) => {
  const [toB, toC] = [
    { type: 'transition', if: ['gold > 5'], to: 'B' },
    { type: 'transition', to: 'C' },
  ];
  const graph = {
    kind: 'stateMachine',
    nodes: { A: { blocks: [toB, toC] }, B: {}, C: {} },
    positions: { A: [0, 0], B: [380, 0], C: [380, 220] },
  };
  await openGraph(page, graph);
  const [a, b, c] = [node(page, 'State A'), node(page, 'State B'), node(page, 'State C')];
  await expect(area(page).getByText('"B" is a dead end')).toBeVisible();

  await drag(page, a.getByText('Transition 2'), item(a, /^Transition 1/), 0.1);
  await expect(item(a, 'Transition 1, Go to C')).toBeVisible();
  await drag(page, page.getByLabel('From A to C').locator('.canvas-grip'), title(b));
  await expect(item(a, 'Transition 1, Go to B')).toBeVisible();
  await title(b).click();
  await title(c).click({ modifiers: ['ControlOrMeta'] });
  await drag(page, title(c), area(page), 0.8);
  const { positions } = await graphOf(page, 'Plan');
  expect(positions!.B).toEqual([positions!.C![0], positions!.C![1] - 220]);
  expect(positions!.B).not.toEqual([380, 0]);

  await area(page).focus();
  await press(page, 'Delete');
  await expect(area(page).getByRole('tree')).toHaveCount(1);
  await expect(a.getByText('leads nowhere')).toBeVisible();
  for (let step = 0; step < 4; step++) await press(page, 'ControlOrMeta+Z');
  expect(await graphOf(page, 'Plan')).toEqual(graph);
});

test('a mistake in a nested step is reached from Problems, and mended in the JSON', async ({ page }) => {
  const steps = [{ repeat: 2, do: [{ if: ['golf > 1'], do: ['gold += 1'] }] }];
  await openGraph(page, { kind: 'stateMachine', nodes: { A: { blocks: [{ type: 'enter', do: steps }] } } });
  await page.getByRole('tab', { name: /^Problems/ }).click();
  await panel(page, 'Messages')
    .getByText(/Did you mean "gold"/)
    .click();
  await expect(area(page).getByRole('treeitem', { selected: true })).toContainText('Did you mean "gold"');
  await page.getByRole('radio', { name: 'JSON' }).click();
  await page
    .locator('.view-line')
    .getByText('golf')
    .dblclick({ position: { x: 12, y: 6 } });
  await page.keyboard.insertText('gold');
  await page.getByRole('radio', { name: 'Visual' }).click();
  await expect(item(area(page), /^gold > 1/)).toBeVisible();
});

test('in a large graph, a found line is brought into sight, and chips and edges can be edited', async ({ page }) => {
  const places = Array.from({ length: 80 }, (_, place) => place);
  const blocksOf = (place: number) => [
    { type: 'transition', if: [`gold > ${1000 + place}`], to: `S${(place + 2) % 80}` },
    { type: 'transition', to: `S${(place + 1) % 80}` },
  ];
  const nodes = Object.fromEntries(places.map((place) => [`S${place}`, { blocks: blocksOf(place) }]));
  const positions = Object.fromEntries(
    places.map((place) => [`S${place}`, [(place % 10) * 380, Math.floor(place / 10) * 300]]),
  );
  await openGraph(page, { kind: 'stateMachine', nodes, positions });
  await press(page, 'Home');
  await expect(node(page, 'State S55')).toHaveCount(0);

  await press(page, 'ControlOrMeta+F');
  await page.keyboard.type('1055');
  await panel(page, 'Messages').getByText('graph Plan, S55').click();
  const found = node(page, 'State S55');
  await expect(found.getByRole('treeitem', { selected: true })).toBeInViewport();
  await found.getByText('1055').click();
  await page.getByRole('dialog').getByRole('textbox').first().waitFor();
  await enter(page, '7');
  await expect(item(found, /^gold > 7/)).toBeVisible();

  // Edges are curves, but this one leaves its slot level.
  const outlet = (await found.locator('.canvas-outlet').last().boundingBox())!;
  await page.mouse.click(outlet.x + outlet.width + 14, outlet.y + outlet.height / 2 - 4);
  await press(page, 'Delete');
  expect((await graphOf(page, 'Plan')).nodes!.S55).toEqual({
    blocks: [{ type: 'transition', if: ['gold > 7'], to: 'S57' }],
  });
});
