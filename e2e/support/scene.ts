import type { Page } from '@playwright/test';
import { fitting, toStage } from '../../app/world/scene/camera.ts';
import { expect, exportProject, openProject, panel } from './editor.ts';
import { centreOf } from './game.ts';

export const stage = (page: Page) => page.getByRole('application', { name: 'Canvas of Main' });
export const selection = (page: Page) => page.getByRole('status', { name: 'Selection' });
export const row = (page: Page, name: string) =>
  page.getByRole('tree', { name: 'Nodes of Main' }).getByRole('treeitem', { name, exact: true });
export const field = (page: Page, name: string) => panel(page, 'Inspector').getByLabel(name, { exact: true });
export const sidebarItem = (page: Page, name: string) =>
  panel(page, 'Project').getByRole('button', { name: new RegExp(`^${name}( |$)`) });

export async function setField(page: Page, name: string, value: string): Promise<void> {
  await field(page, name).fill(value);
  await field(page, name).press('Enter');
}

/** Opens a project on the tab of its scene Main. */
export async function openScene(page: Page, nodes: object[], rest: object = {}): Promise<void> {
  await openProject(page, { scenes: { Main: { nodes } }, sheets: { Main: { events: [] } }, ...rest });
  await page.getByRole('tab', { name: 'Main scene' }).click();
  await expect(stage(page)).toBeVisible();
}

export async function exportedNodes(page: Page) {
  return (await exportProject(page)).scenes?.Main?.nodes ?? [];
}

/** Where a point of an 800 × 600 scene is on the page, before any pan or zoom. */
export async function onPage(page: Page, x: number, y: number): Promise<[number, number]> {
  const box = (await stage(page).boundingBox())!;
  const point = toStage(fitting({ left: 0, top: 0, right: 800, bottom: 600 }, box), { x, y });
  return [box.x + point.x, box.y + point.y];
}

export async function handleAt(page: Page, name: string): Promise<[number, number]> {
  return centreOf(page.locator(`[data-handle="${name}"]`));
}

export async function drag(
  page: Page,
  from: [number, number],
  to: [number, number],
  beforeRelease?: () => Promise<void>,
) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await beforeRelease?.();
  await page.mouse.up();
}

/** A 64 × 32 picture, in one colour on the left and another on the right. */
export function svgOf(left: string, right = left): string {
  const halves = `<path d="M0 0h32v32H0z" fill="${left}"/><path d="M32 0h32v32H32z" fill="${right}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="32">${halves}</svg>`;
}
