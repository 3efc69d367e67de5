import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Project } from '../../../sheets/project.ts';
import { mergeProjects } from './compare.ts';
import type { ProjectStore } from './home.ts';
import { Saver } from './saver.ts';

const LATENCY_MS = 20;
const withMarks = (...marks: string[]): Project => ({ playsheet: 1, variables: { marks } });
const marksOf = (project: Project) => project.variables!.marks as string[];
const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/** One stored project that takes a while to answer, for any number of tabs. */
function createStorage() {
  const watchers = new Set<() => void>();
  const storage = { project: withMarks(), revision: 0, writes: 0, failure: '', keepingMs: LATENCY_MS };
  const delay = () => new Promise((done) => setTimeout(done, LATENCY_MS));
  const home: ProjectStore = {
    key: 'test',
    where: 'here',
    elsewhere: 'there',
    async read() {
      const stored = { project: storage.project, revision: String(storage.revision) };
      await delay();
      return stored;
    },
    async write(project, base) {
      await delay();
      if (storage.failure) throw new Error(storage.failure);
      if (base !== String(storage.revision)) return undefined;
      storage.project = project;
      storage.writes++;
      for (const watcher of watchers) setTimeout(watcher, LATENCY_MS);
      return String(++storage.revision);
    },
    watch(watcher) {
      watchers.add(watcher);
      return () => watchers.delete(watcher);
    },
  };

  function openTab() {
    let project = storage.project;
    const replaced: [string, Project][] = [];
    let kept = 0;
    const shown: { state: string; kept: number }[] = [];
    const saver = new Saver(home, { project, revision: String(storage.revision) }, project, {
      onStatus: ({ state }) => shown.push({ state, kept }),
      adopt: (theirs) => (project = theirs),
      merge: (base, mine, theirs) => mergeProjects(base, mine, theirs, () => []),
      async onReplace(old, cause) {
        replaced.push([cause, old]);
        await new Promise((done) => setTimeout(done, storage.keepingMs));
        kept++;
      },
    });
    const mark = (text: string) => saver.edited((project = withMarks(...marksOf(project), text)));
    const declare = (name: string) =>
      saver.edited((project = { ...project, variables: { ...project.variables, [name]: 1 } }));
    return { saver, replaced, shown, mark, declare, project: () => project, marks: () => marksOf(project) };
  }
  return { storage, openTab };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('opening a project writes nothing', async () => {
  const { storage, openTab } = createStorage();
  await openTab().saver.flush();
  await pass(5000);
  expect(storage.writes).toBe(0);
});

test('every edit is stored within half a second, even while more keep coming', async () => {
  const { storage, openTab } = createStorage();
  const tab = openTab();
  for (let count = 1; count <= 200; count++) {
    tab.mark('drag');
    await pass(10);
    expect(marksOf(storage.project).length).toBeGreaterThan(count - 50);
  }
  expect(storage.writes).toBeLessThan(10);
});

test('an edit is not said to be saved until the version that it replaced has been kept', async () => {
  const tab = createStorage().openTab();
  tab.mark('a');
  tab.shown.length = 0;
  await pass(1000);
  expect(tab.shown.find(({ state }) => state === 'saved')).toEqual({ state: 'saved', kept: 1 });
});

test('edits go on being stored while a version is slow to be kept', async () => {
  const { storage, openTab } = createStorage();
  const tab = openTab();
  storage.keepingMs = 60_000;
  for (const text of ['a', 'b']) {
    tab.mark(text);
    await pass(500);
  }
  expect(marksOf(storage.project)).toEqual(['a', 'b']);
});

test('a failed save is reported, and tried again until it works', async () => {
  const { storage, openTab } = createStorage();
  const tab = openTab();
  storage.failure = 'Full.';
  tab.mark('a');
  await pass(10_000);
  expect(tab.saver.status).toEqual({ state: 'failed', message: 'Full.' });
  storage.failure = '';
  await pass(4000);
  expect([tab.saver.status.state, marksOf(storage.project)]).toEqual(['saved', ['a']]);
});

test('two tabs that edit at once conflict, and the side that is given up is handed over', async () => {
  const { storage, openTab } = createStorage();
  const [first, second] = [openTab(), openTab()];
  first.mark('a');
  second.mark('b');
  await pass(5000);
  expect([second.saver.status.state, marksOf(storage.project)]).toEqual(['conflict', ['a']]);
  second.saver.takeTheirs();
  await pass(LATENCY_MS);
  expect([second.saver.status.state, second.marks()]).toEqual(['saved', ['a']]);
  expect(second.replaced).toEqual([['given up', withMarks('b')]]);
});

test('two tabs that make the same edit do not conflict', async () => {
  const { openTab } = createStorage();
  const tabs = [openTab(), openTab()];
  for (const tab of tabs) tab.mark('a');
  await pass(1000);
  expect(tabs.map((tab) => tab.saver.status.state)).toEqual(['saved', 'saved']);
});

test('however tabs interleave, an edit is stored, or still in a tab that says it is in conflict', async () => {
  const steps = fc.array(fc.record({ tab: fc.nat(2), wait: fc.constantFrom(0, 10, 30, 240, 260, 300, 700) }), {
    maxLength: 15,
  });
  const property = fc.asyncProperty(steps, async (edits) => {
    const { storage, openTab } = createStorage();
    const tabs = [openTab(), openTab(), openTab()];
    for (const [index, { tab, wait }] of edits.entries()) {
      tabs[tab]!.mark(`edit ${index}`);
      await pass(wait);
    }
    await pass(5000);
    const inConflict = tabs.filter(({ saver }) => saver.status.state === 'conflict');
    const kept = new Set([...marksOf(storage.project), ...inConflict.flatMap((tab) => tab.marks())]);
    expect(kept.size).toBe(edits.length);
    for (const tab of tabs.filter((each) => !inConflict.includes(each))) {
      expect([tab.saver.status.state, tab.marks()]).toEqual(['saved', marksOf(storage.project)]);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
});

test('however tabs interleave, edits of different things all end up in every tab, with no question', async () => {
  const steps = fc.array(fc.record({ tab: fc.nat(2), wait: fc.constantFrom(0, 10, 30, 240, 260, 300) }), {
    maxLength: 12,
  });
  const property = fc.asyncProperty(steps, async (edits) => {
    const { storage, openTab } = createStorage();
    const tabs = [openTab(), openTab(), openTab()];
    for (const [index, { tab, wait }] of edits.entries()) {
      tabs[tab]!.declare(`v${index}`);
      await pass(wait);
    }
    await pass(5000);
    expect(Object.keys(storage.project.variables!).length).toBe(edits.length + 1);
    for (const tab of tabs) {
      expect([tab.saver.status.state, tab.project()]).toEqual(['saved', storage.project]);
      expect(tab.shown.filter(({ state }) => state === 'conflict')).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
});
