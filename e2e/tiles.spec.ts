import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { write } from './support/files.ts';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, exportProject, runCommand, test } from './support/editor.ts';
import { colorAt } from './support/game.ts';
import { drag, exportedNodes, onPage, openScene, stage, svgOf } from './support/scene.ts';

const cave = JSON.parse(readFileSync('importers/tiled/testing/cave.tmj', 'utf8'));
const centerOf = (page: Page, column: number, row: number) => onPage(page, column * 32 + 16, row * 32 + 16);

async function corner(page: Page): Promise<string[]> {
  const [map] = await exportedNodes(page);
  return map.behaviors.tileMap.rows.slice(0, 4).map((row: string) => row.slice(0, 6));
}

async function drop(page: Page, files: [name: string, text: string, type?: string][]): Promise<void> {
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, text, type] of all) transfer.items.add(new File([text], name, { type }));
    return transfer;
  }, files);
  await stage(page).dispatchEvent('drop', { dataTransfer });
}

test('tiles are painted with the pointer, a stroke to a step, and reach the game', async ({ page }) => {
  await openScene(page, []);
  await page.getByRole('button', { name: 'Paint tiles' }).click();
  await page.getByRole('button', { name: 'Rectangle' }).click();
  await drag(page, await centerOf(page, 0, 0), await centerOf(page, 4, 3));
  await page.getByRole('button', { name: 'Eraser' }).click();
  await drag(page, await centerOf(page, 1, 1), await centerOf(page, 3, 1));
  await page.getByRole('radio', { name: 'water' }).check();
  await page.getByRole('button', { name: 'Fill' }).click();
  await page.mouse.click(...(await centerOf(page, 2, 1)));
  expect(await corner(page)).toEqual(['#####.', '#~~~#.', '#####.', '#####.']);
  await expect.poll(() => colorAt(page, 0.1, 0.08)).toBe('#3b82c4');
  await expectAccessible(page);

  await stage(page).press('Control+z');
  await stage(page).press('Control+z');
  expect(await corner(page)).toEqual(['#####.', '#####.', '#####.', '#####.']);
});

test('tiles are painted with keys alone', async ({ page }) => {
  const behaviors = { tileMap: { tileset: 'Cave', rows: ['...', '...'] } };
  const tilesets = { Cave: { tiles: { rock: { symbol: '#' }, mud: { symbol: '~' } } } };
  await openScene(page, [{ x: 48, y: 32, width: 96, height: 64, behaviors }], { tilesets });
  await stage(page).press('p');
  await expect(page.getByRole('status', { name: 'Cell' })).toHaveText('Column 2, row 1: empty');
  for (const key of 'r Enter ArrowUp ArrowLeft Enter n b Shift+ArrowLeft Shift+ArrowDown Delete'.split(' '))
    await page.keyboard.press(key);
  expect(await corner(page)).toEqual(['~~#', '.##']);
  for (const key of ['Control+z', 'Control+z', 'Escape']) await stage(page).press(key);
  expect(await corner(page)).toEqual(['.##', '.##']);
  await expect(page.getByRole('group', { name: 'Tile painting' })).toBeHidden();
});

test('a Tiled map comes in with its tileset and image, or says what it lacks, and is updated from its folder', async ({
  page,
}) => {
  await openScene(page, []);
  const map = JSON.stringify({ ...cave, tilesets: [{ firstgid: 1, source: '../rocks.tsx' }] });
  await drop(page, [['Cave.tmj', map]]);
  await expect(page.getByRole('dialog')).toContainText('Its tileset is in another file, “rocks.tsx”.');
  await page.getByRole('button', { name: 'OK' }).click();

  const tileset = `<?xml version="1.0" encoding="UTF-8"?>
    <tileset name="rocks" tilewidth="16" tileheight="16" tilecount="4" columns="2">
      <image source="art/rocks.svg" width="32" height="32"/>
      <tile id="0" type="wall"><properties><property name="solid" type="bool" value="true"/></properties></tile>
    </tileset>`;
  await drop(page, [
    ['rocks.svg', svgOf('red'), 'image/svg+xml'],
    ['Cave.tmj', map],
    ['rocks.tsx', tileset],
  ]);
  await expect(page.getByText('Added the scene “Cave”.')).toBeVisible();
  const { tilesets, scenes, assets } = await exportProject(page);
  expect(tilesets.Cave.tiles.wall).toEqual({ symbol: 'b', image: 'rocks', source: [0, 0, 16, 16], solid: true });
  expect([scenes.Main.nodes, scenes.Cave.nodes.length, Object.keys(assets)]).toEqual([undefined, 5, ['rocks']]);

  const odd = [{ name: 'fog', type: 'int', value: 1 }];
  const folder = dirname(write('{}', 'game.tiled-project'));
  writeFileSync(
    `${folder}/Cave.tmj`,
    JSON.stringify({
      ...cave,
      layers: [{ type: 'group', properties: odd, layers: [{ ...cave.layers[0], data: [1, 1, 1, 2, 2, 2] }] }],
    }),
  );
  writeFileSync(`${folder}/notes.txt`, '');
  const chooser = page.waitForEvent('filechooser');
  await runCommand(page, 'Import a Tiled folder');
  await (await chooser).setFiles(folder);
  const report = page.getByRole('dialog', { name: 'Updated the scene “Cave”' });
  await expect(report.getByRole('listitem')).toHaveText(['Properties of groups and object layers: “fog”.']);
  await report.getByRole('button', { name: 'OK' }).click();
  expect(Object.values((await exportProject(page)).scenes).map(({ nodes }) => nodes?.length)).toEqual([undefined, 1]);
});

test('a tile gets a slope, a hitbox of its own and frames in the painter', async ({ page }) => {
  const behaviors = { tileMap: { tileset: 'Cave', rows: ['#'] } };
  const tiles = { rock: { symbol: '#', color: '#ff0000', solid: true }, ice: { symbol: '~', color: '#0000ff' } };
  const map = { x: 200, y: 150, width: 400, height: 300, behaviors };
  await openScene(page, [map], { tilesets: { Cave: { tiles } } });
  await stage(page).press('p');
  await page.getByRole('combobox', { name: 'Tile hitbox' }).selectOption('Slope up');
  await expect.poll(() => colorAt(page, 0.1, 0.1)).not.toBe('#ff0000');
  expect(await colorAt(page, 0.4, 0.4)).toBe('#ff0000');

  await page.getByRole('button', { name: "Edit the tile's hitbox" }).click();
  await page.getByRole('button', { name: 'Add a corner after corner 1' }).click();
  const corner = page.getByRole('button', { name: 'Corner 2', exact: true });
  const { x, y } = (await corner.boundingBox())!;
  await drag(page, [x + 12, y + 12], [x + 12 - 64, y + 12 - 64]);
  await corner.press('ArrowRight');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Use this hitbox' }).click();

  await page.getByRole('button', { name: 'Animate…' }).click();
  await page.getByRole('button', { name: 'Add ice as a frame' }).click();
  await page.getByRole('button', { name: 'Use these frames' }).click();
  const { rock } = (await exportProject(page)).tilesets.Cave.tiles;
  expect([rock.frames, rock.hitbox.length, rock.hitbox[1]]).toEqual(['#~', 4, { x: 0.3125, y: 0.25 }]);
});

test('a terrain is set up by clicking, and chooses its tiles on squares and on hexagons', async ({ page }) => {
  const rounded = '<rect x="4" y="4" width="88" height="88" rx="18" fill="#7c5a3a" stroke="#4ade80" stroke-width="8"/>';
  const data = `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96">${rounded}</svg>`)}`;
  const tiles = Object.fromEntries(
    Array.from('123456789', (symbol, at) => [
      `soil ${symbol}`,
      { symbol, image: 'soil', source: [(at % 3) * 32, Math.floor(at / 3) * 32, 32, 32] },
    ]),
  );
  const behaviors = { tileMap: { tileset: 'Soil', rows: Array.from({ length: 6 }, () => '........') } };
  const rest = { tilesets: { Soil: { tiles } }, assets: { soil: { kind: 'image', data } } };
  await openScene(page, [{ x: 128, y: 96, width: 256, height: 192, behaviors }], rest);
  await stage(page).press('p');
  await page.getByRole('button', { name: 'Add a terrain' }).click();
  await page.getByRole('button', { name: 'soil 5: not marked' }).click();
  await page
    .getByRole('button', { name: 'soil 1: middle, right, bottom, bottom right' })
    .click({ position: { x: 5, y: 5 } });
  await page.getByRole('button', { name: /^soil 1: top left, middle/ }).press('1');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Use this terrain' }).click();
  await page.getByRole('button', { name: 'Rectangle' }).click();
  await drag(page, await centerOf(page, 1, 1), await centerOf(page, 4, 3));
  expect(await corner(page)).toEqual(['......', '.1223.', '.4556.', '.7889.']);

  await page.getByRole('combobox', { name: 'Shape of cells' }).selectOption('Hexagonal');
  await page.getByRole('radio', { name: 'soil 5' }).check();
  await page.getByRole('button', { name: 'Brush' }).click();
  // Hexagons are 28 wide, rows lie 24 apart, and odd ones are shifted.
  await page.mouse.click(...(await onPage(page, 28 * 6, 24 + 16)));
  expect((await corner(page))[1]).toBe('.12235');
});
