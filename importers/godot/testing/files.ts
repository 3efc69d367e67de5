import { checkProject, createGame } from '../../../index.ts';
import { physics } from '../../../providers/physics/index.ts';
import { measuredFont } from '../../fonts/measured-font.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { importGodot } from '../import.ts';
import type { ImportNote } from '../types.ts';
import { planScenes } from '../plan.ts';
import { describeNote } from '../report.ts';
import { sortFiles } from '../classify.ts';

export const WITH_PHYSICS = { providers: [physics] };
export const check = (project: Project) => checkProject(project, WITH_PHYSICS);

export const scene = (body: string, uid = '') => `[gd_scene format=3${uid && ` uid="${uid}"`}]\n${body}`;
export const resource = (body: string, type = 'Resource') => `[gd_resource type="${type}" format=3]\n${body}`;

/** Declares scripts of the rule plugin, each with its own name as its id. */
export const scripts = (...names: string[]) =>
  names.map((name) => `[ext_resource type="Script" path="res://addons/rules/${name}.gd" id="${name}"]\n`).join('');

/** A sub-resource that has one of those scripts. */
export const scripted = (id: string, script: string, fields = '') =>
  `[sub_resource type="Resource" id="${id}"]\nscript = ExtResource("${script}")\n${fields}\n`;

/** The start of a PNG file, which is all that the import reads. */
export function png(width: number, height: number) {
  const bytes = Buffer.from('89504e470d0a1a0a0000000d494844520000000000000000', 'hex');
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return bytes;
}

const within = (nodes: SceneNode[] = []): SceneNode[] => nodes.flatMap((node) => [node, ...within(node.children)]);

type Files = Record<string, string | Uint8Array>;

const given = (files: Files) => Object.entries(files).map(([name, content]) => ({ name, content }));

/** The trees and what they run, before any is converted. */
export function planned(files: Files) {
  const messages: string[] = [];
  const report = (note: ImportNote) => messages.push(describeNote(note));
  return { scenes: planScenes(sortFiles(given(files), report), report).scenes, messages };
}

export function imported(files: Files) {
  const { project, notes, refusals } = importGodot(given(files), check, measuredFont);
  const nodes = within(project.scenes?.[project.start ?? '']?.nodes);
  return {
    project,
    refusals,
    report: notes.map(describeNote),
    nodes: Object.fromEntries(nodes.map((node) => [node.name, node])),
    play: () => createGame(project, WITH_PHYSICS),
  };
}
