/** Turns the files of a Godot 4 project that uses FlowKit or Rule-Based Godot into a project that checks. */
import { withEntry } from '../../sheets/dictionary.ts';
import type { Path } from '../../sheets/pointer.ts';
import { FORMAT_VERSION, type Project } from '../../sheets/project.ts';
import { uniqueNamer } from '../names.ts';
import { Assets } from './assets.ts';
import { hasSystemScript, isRuleSystem } from './classes.ts';
import { eventOfConnection } from './connections.ts';
import { importFlowKit } from './flowkit/index.ts';
import { Fonts, type ReadFont } from './fonts.ts';
import type { GivenFile, GivenFiles } from './given.ts';
import type { ImportNote, Report, ImportContext } from './types.ts';
import { repairProject, type Check } from './repair.ts';
import { planScenes, type PlannedScene } from './plan.ts';
import { roleOfFile, type FileRole } from './roles.ts';
import { fitRuleList, NO_SCENE } from './rule-fitting.ts';
import { RuleSystems } from './rule-systems.ts';
import { Scene } from './scene.ts';
import { applySettings, GODOT_SCREEN } from './settings.ts';
import { refusalsThatMatter, sortFiles, type Refusal, type SortedFiles } from './classify.ts';
import { TileSets } from './tile-sets.ts';
import { stemOf } from './values.ts';
import { declareVariables } from './variables.ts';

export interface GodotImport {
  /** It has no scenes if none of the files is a scene, a sheet or a rule list that can be read. */
  project: Project;
  /** Everything that was changed or lost in the import, in the order of the files and their lines. */
  notes: ImportNote[];
  /** The files that cannot be read, each with what to do. The project is made of the others. */
  refusals: Refusal[];
}

const UNUSED: Record<FileRole, string> = {
  resource: 'This is no scene, FlowKit sheet or rule list, and no node that was imported uses it.',
  settings: 'Only the first project.godot is read.',
  json: 'This is no rule list, which has the form { "Rules": […] }.',
  script: 'No node has this script, and no script runs here.',
  media: 'No node that was imported uses this file.',
  font: 'No node that was imported uses this font.',
  soundSettings: 'These settings of a sound cannot be read.',
};

function reportUnused(files: readonly GivenFile[], { given, ofAddons, refusals }: SortedFiles, report: Report): void {
  const refused = new Set(refusals.map(({ file }) => file));
  const unused = files.filter((file) => !given.used.has(file) && !refused.has(file.name));
  for (const { name } of unused.filter((file) => !ofAddons.has(file))) {
    const role = roleOfFile(name);
    report({ file: name, message: `${role ? UNUSED[role] : 'Files of this kind are not imported.'} It was left out.` });
  }
  const [example, ...others] = unused.filter((file) => ofAddons.has(file));
  const addons = example?.name.replace(/(?<=(^|[/\\])addons)[/\\].*/s, '');
  if (addons)
    report({
      file: addons,
      message: `The files of addons that no scene uses were left out: ${others.length + 1} of them.`,
    });
}

function reportNamesakes({ pathsTo }: GivenFiles, report: Report): void {
  for (const [{ name }, paths] of pathsTo) {
    if (paths.size < 2) continue;
    const message = `It stands in for each of ${[...paths].join(', ')}. Give the project's whole folder to tell them apart.`;
    report({ file: name, message });
  }
}

function convertScene(
  scene: Scene,
  { lent, sheets }: PlannedScene,
  systems: RuleSystems,
  context: ImportContext,
): void {
  scene.sheets.push(...sheets);
  scene.convertNodes(context);
  for (const node of scene.nodes.filter((each) => isRuleSystem(each) || lent.has(each)))
    systems.convert(node, scene, lent.get(node));
  for (const connection of scene.connections) scene.events.push(eventOfConnection(scene, connection, context.report));
  for (const node of scene.nodes) declareVariables(node, context.given, hasSystemScript(node));
}

function inOrder(notes: Iterable<ImportNote>, files: readonly GivenFile[]): ImportNote[] {
  const places = new Map(files.map(({ name }, place) => [name, place]));
  const placeOf = ({ file }: ImportNote) => places.get(file) ?? files.length;
  return [...notes].toSorted((one, other) => placeOf(one) - placeOf(other) || (one.line ?? 0) - (other.line ?? 0));
}

/** `check` must know physics if there are rigid bodies. `importGodotFiles` sees to that, and to `readFont`. */
export function importGodot(files: readonly GivenFile[], check: Check, readFont?: ReadFont): GodotImport {
  const notes = new Map<string, ImportNote>();
  const report: Report = (note) => notes.set(JSON.stringify([note.file, note.line, note.message]), note);
  const sorted = sortFiles(files, report);
  const { given, settings, lists } = sorted;
  const project: Project = { playsheet: FORMAT_VERSION, screen: { ...GODOT_SCREEN } };
  const { mainPath, gravity, lettering } = settings
    ? applySettings(project, settings.sections, settings.file, report)
    : {};
  const assets = new Assets(project, given);
  const [fonts, tileSets] = [new Fonts(project, assets, given, readFont), new TileSets(project, assets, given)];
  fonts.defaults = lettering ?? {};
  const context: ImportContext = { project, given, assets, fonts, tileSets, gravity, report };
  const main = mainPath === undefined ? undefined : given.find({ path: mainPath });
  if (settings && mainPath && !main)
    report({ file: settings.file, message: `The main scene, ${mainPath}, was not given.` });

  const plan = planScenes(sorted, report);
  const groups = plan.scenes.flatMap(({ root }) => root.family().flatMap((node) => [...node.groups]));
  const sceneName = uniqueNamer([]);
  const systems = new RuleSystems(context, lists);
  const scenes = plan.scenes.map((planned) => {
    const scene = new Scene(sceneName(stemOf(planned.file.name) || 'Scene'), planned, groups);
    convertScene(scene, planned, systems, context);
    return scene;
  });
  for (const [file, list] of lists)
    if (plan.spareLists.includes(file)) systems.add(fitRuleList(list, NO_SCENE), file.name);
  const ownEvents = new Set(scenes.flatMap(({ events }) => events));
  const sceneAt = (path: string) => scenes.find(({ file }) => file === given.find({ path })?.name);
  importFlowKit({ ...context, scenes, sceneAt });

  for (const { name, root, events } of scenes) {
    project.scenes = withEntry(project.scenes, name, { nodes: [root.node] });
    project.sheets = withEntry(project.sheets, name, { events });
  }
  const start = scenes.find(({ file }) => file === main?.name) ?? scenes[0];
  if (start) Object.assign(project, { name: project.name ?? start.name, start: start.name });
  const refusals = refusalsThatMatter(sorted);
  reportUnused(files, { ...sorted, refusals }, report);
  reportNamesakes(given, report);

  function originOf([section, name, , place]: Path) {
    const scene = section === 'scenes' || section === 'sheets' ? scenes.find((each) => each.name === name) : undefined;
    const block = section === 'sheets' ? scene?.events[Number(place)] : undefined;
    // The sheet of an instanced scene is a group with the name of its root.
    const title = block && 'group' in block ? block.group : undefined;
    const sheet =
      block && !ownEvents.has(block)
        ? (scene?.sheets.find(({ root }) => root.name === title) ??
          scene?.sheets.find(({ root }) => root === scene.root))
        : undefined;
    const list = section === 'rules' ? systems.origins.get(String(name)) : undefined;
    return { file: list ?? sheet?.file ?? scene?.file ?? settings?.file ?? start?.file ?? '' };
  }
  const mended = repairProject(project, check, originOf, report);
  systems.reportDifferences(mended);
  return { project: mended, notes: inOrder(notes.values(), files), refusals };
}
