import { beforeEach, expect, test, vi } from 'vitest';
import type { Project } from '../../../sheets/project.ts';
import { formatProject } from '../../../providers/sections.ts';
import { mergeProjects } from './compare.ts';
import { Rescue } from './rescue.ts';

const ROOM = 1000;
const stored: Project = {
  playsheet: 1,
  name: 'Old',
  assets: { art: { kind: 'image', data: `data:${'x'.repeat(ROOM)}` } },
};
const edited = { ...stored, name: 'New' };

beforeEach(() => {
  const items: Record<string, string> = {};
  const methods = {
    getItem: (key: string) => items[key] ?? null,
    removeItem: (key: string) => delete items[key],
    setItem(key: string, text: string) {
      if (text.length > ROOM) throw new Error('Full');
      items[key] = text;
    },
  };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(items, methods));
});

test('edits come back on top of the stored project, without their assets taking room', () => {
  expect(new Rescue('a').leave(edited, [stored])).toBe(true);
  expect(new Rescue('other').take(stored)).toBeUndefined();
  const next = new Rescue('a');
  expect(next.take(stored)).toEqual({ project: edited, isConflict: false });
  next.clear();
  expect(new Rescue('a').take(stored)).toBeUndefined();
});

test('they come back whether or not a write in flight landed', () => {
  const inFlight = { ...stored, name: 'Between', variables: { n: 1 } };
  const last = { ...stored, screen: { width: 9 } };
  new Rescue('a').leave(last, [stored, inFlight]);
  for (const landed of [stored, inFlight])
    expect(new Rescue('a').take(landed)).toEqual({ project: last, isConflict: false });
});

test('they are a conflict if the project has changed since, and nothing if they were saved after all', () => {
  new Rescue('a').leave(edited, [stored]);
  expect(new Rescue('a').take({ ...stored, name: 'Theirs' })).toEqual({ project: edited, isConflict: true });
  expect(new Rescue('a').take(edited)).toBeUndefined();
});

test('it says when they do not fit', () => {
  expect(new Rescue('a').leave(stored, [{ playsheet: 1 }])).toBe(false);
});

test('an asset that was only renamed takes no room, and edits are merged with someone else’s', () => {
  const renamed = { ...stored, assets: { picture: stored.assets!.art! } };
  expect(new Rescue('a').leave(renamed, [stored])).toBe(true);
  expect(new Rescue('a').take(stored)).toEqual({ project: renamed, isConflict: false });
  const merged = new Rescue('a').take(edited, (base, mine, theirs) => mergeProjects(base, mine, theirs, () => []));
  expect(merged).toEqual({ project: { ...renamed, name: 'New' }, isConflict: false });
});

test('edits that an earlier release left come back', () => {
  const hash = formatProject(stored)
    .split('')
    .reduce((sum, sign) => Math.imul(sum ^ sign.charCodeAt(0), 0x01000193), 0x811c9dc5);
  const fields = [['playsheet'], ['name', 'New'], ['assets']];
  localStorage.setItem('playsheet:unsaved:a:1', JSON.stringify({ bases: [hash], fields }));
  expect(new Rescue('a').take(stored)).toEqual({ project: edited, isConflict: false });
});
