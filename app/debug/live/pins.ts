import * as v from 'valibot';
import { create } from 'zustand';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { followPlace } from '../../../sheets/edits/follow-place.ts';
import { getProject, useDocument, useProjectKey } from '../../core/document/store.ts';
import { preferences } from '../../ui/preferences.ts';

/** With a path, it is pinned to that line or block. */
interface Pin {
  readonly path?: string;
}

/** A pin whose line or block was deleted. It is kept for a while, in case the deletion is undone. */
interface OrphanedPin<Kept> {
  readonly pin: Kept;
  readonly project: Project;
}

const MOST_LOOSE = 20;

/**
 * A store of things that the user has pinned for debugging. They follow their places through edits, and this browser
 * keeps them for each project, outside its file.
 */
export function createPins<Kept extends Pin>(name: string, schema: v.GenericSchema<Kept>) {
  const usePins = create<{ pins: readonly Kept[] }>(() => ({ pins: [] }));
  let key: string | undefined;
  let loose: OrphanedPin<Kept>[] = [];

  function stored(): Kept[] {
    try {
      const pins = v.parse(v.array(schema), JSON.parse(preferences.getItem(key ?? '') ?? ''));
      return pins.filter(({ path }) => path === undefined || valueAt(getProject(), fromPointer(path)) !== undefined);
    } catch {
      return [];
    }
  }

  function followProject(): void {
    const project = useProjectKey.getState().key;
    const wanted = project && `${name}:${project}`;
    if (wanted === key) return;
    key = wanted;
    loose = [];
    usePins.setState({ pins: stored() });
  }

  function followEdit(before: Project, after: Project): void {
    const { pins } = usePins.getState();
    const all = [...pins.map((pin) => ({ pin, project: before })), ...loose.slice(0, MOST_LOOSE)];
    loose = [];
    const followed = all.flatMap(({ pin, project }) => {
      if (pin.path === undefined) return [pin];
      const path = followPlace(project, after, pin.path);
      const isSame = () => valueAt(after, fromPointer(path ?? '')) === valueAt(project, fromPointer(pin.path ?? ''));
      if (path !== undefined && (project === before || isSame())) return [path === pin.path ? pin : { ...pin, path }];
      loose.push({ pin, project });
      return [];
    });
    if (followed.length !== pins.length || followed.some((pin, place) => pin !== pins[place]))
      usePins.setState({ pins: followed });
  }

  followProject();
  useProjectKey.subscribe(followProject);
  useDocument.subscribe((now, before) => {
    if (now.opening === before.opening && now.project !== before.project) followEdit(before.project, now.project);
  });
  usePins.subscribe(({ pins }) => key !== undefined && preferences.setItem(key, JSON.stringify(pins)));
  return usePins;
}
