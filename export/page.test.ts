import { unzipSync } from 'fflate';
import { expect, it, vi } from 'vitest';
import { action, createChecker, defineProvider, ProjectError } from '../index.ts';
import { exportPage } from './page.ts';
import { zipOfPage } from './zip.ts';

const pageOf = (project) => exportPage(createChecker().check({ playsheet: 1, ...project }));
const withEvents = (...events) => ({ scenes: { Main: {} }, sheets: { Main: { events } } });

it('gives the same page whatever the order of fields', async () => {
  const one = await pageOf({ name: 'A', types: { Box: { x: 1, y: 2, angle: 0 } } });
  expect(await pageOf({ types: { Box: { y: 2, x: 1 } }, name: 'A' })).toEqual(one);
});

it('refuses a project with errors', async () => {
  await expect(pageOf(withEvents({ do: ['nothing += 1'] }))).rejects.toThrow(ProjectError);
});

it('says which keys found no room on a touch screen', async () => {
  const { notes } = await pageOf(withEvents(...Array.from('0123456789K', (key) => ({ on: `keyPressed('${key}')` }))));
  expect(notes).toEqual([expect.stringContaining('need a keyboard: 9, K.')]);
});

it('asks a game that saves for a save id', async () => {
  const saving = withEvents({ do: ["store('best', 1)"] });
  expect((await pageOf(saving)).notes).toEqual([expect.stringContaining('save id')]);
  expect((await pageOf({ ...saving, saveId: 'mine' })).notes).toEqual([]);
});

it("asks the same for a user's provider that uses storage", async () => {
  const keep = action({ id: 'keep', inputs: [], run() {} });
  const bundle = { entries: [], script: '(() => {})' };
  const notesWith = async (declared, project) => {
    const providers = [defineProvider({ id: 'mine', ...declared })];
    return (await exportPage(createChecker({ providers }).check({ playsheet: 1, ...project }), bundle)).notes.length;
  };
  const keeping = withEvents({ do: ['keep()'] });
  expect(await notesWith({ instructions: [keep], usesStorage: true }, keeping)).toBe(1);
  expect(await notesWith({ usesStorage: true }, {})).toBe(1);
  expect(await notesWith({ instructions: [keep], usesStorage: true }, {})).toBe(0);
  expect(await notesWith({ instructions: [keep] }, keeping)).toBe(0);
});

it('zips a page as index.html, with no trace of the time', () => {
  const zip = zipOfPage('<title>é</title>');
  expect(unzipSync(zip)).toEqual({ 'index.html': new TextEncoder().encode('<title>é</title>') });
  vi.setSystemTime('2040-05-06T07:08:09Z');
  const later = zipOfPage('<title>é</title>');
  vi.useRealTimers();
  expect(later).toEqual(zip);
});
