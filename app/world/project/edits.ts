import { entriesOf, entryOf, namesOf, withEntry, withoutEntry } from '../../../sheets/dictionary.ts';
import { FORMAT_VERSION, startSceneOf, type Project, type Sheet } from '../../../sheets/project.ts';
import { withValueAt } from '../../core/document/update.ts';

export function emptyProject(name: string): Project {
  return { playsheet: FORMAT_VERSION, name, scenes: { Main: {} }, sheets: { Main: { events: [] } } };
}

/** Without a `start` the first scene is the start, and JavaScript moves one named "1" to the front. */
function keepingStart(before: Project, after: Project): Project {
  const start = startSceneOf(before);
  return start === undefined || start === startSceneOf(after) ? after : { ...after, start };
}

export function addSheet(project: Project, name: string, sheet: Sheet = { events: [] }): Project {
  return { ...project, sheets: withEntry(project.sheets, name, sheet) };
}

/** A new scene comes with the sheet that it runs. */
export function addScene(project: Project, name: string): Project {
  const withSheet = entryOf(project.sheets, name) ? project : addSheet(project, name);
  return keepingStart(project, { ...withSheet, scenes: withEntry(project.scenes, name, {}) });
}

/** The copy runs the same sheet, as a second level of a game does. */
export function duplicateScene(project: Project, name: string, copyName: string): Project {
  const scene = entryOf(project.scenes, name);
  if (!scene) return project;
  const runsOwnSheet = scene.sheet === undefined && entryOf(project.sheets, name) !== undefined;
  const copy = runsOwnSheet ? { ...scene, sheet: name } : scene;
  return keepingStart(project, { ...project, scenes: withEntry(project.scenes, copyName, copy) });
}

export function deleteScene(project: Project, name: string): Project {
  const without = { ...project, scenes: withoutEntry(project.scenes, name) };
  return project.start === name ? withValueAt(without, ['start'], undefined) : without;
}

export function deleteSheet(project: Project, name: string): Project {
  let result: Project = { ...project, sheets: withoutEntry(project.sheets, name) };
  for (const [sceneName, scene] of entriesOf(project.scenes)) {
    if (scene.sheet === name) result = withValueAt(result, ['scenes', sceneName, 'sheet'], undefined);
  }
  return result;
}

export function setStart(project: Project, name: string): Project {
  return withValueAt(project, ['start'], name === namesOf(project.scenes)[0] ? undefined : name);
}
