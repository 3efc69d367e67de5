/** Imports Godot's files with the heavy parts that they need, which are loaded only then. */
import { checkProject } from '../../index.ts';
import { providersFor } from '../../loader/library.ts';
import { decodeText } from '../../sheets/decode.ts';
import { ReadError } from '../../sheets/diagnostic.ts';
import type { GivenFile } from './given.ts';
import { importGodot, type GodotImport } from './import.ts';
import { roleOfFile } from './roles.ts';

const WITH_PHYSICS = { types: { Body: { behaviors: { physics: {} } } } };

function hasRigidBody(file: GivenFile): boolean {
  try {
    return roleOfFile(file.name) === 'resource' && decodeText(file.content).includes('RigidBody2D');
  } catch (error) {
    // The import itself reports a file that cannot be read.
    if (error instanceof ReadError) return false;
    throw error;
  }
}

export async function importGodotFiles(files: readonly GivenFile[]): Promise<GodotImport> {
  const [providers, fonts] = await Promise.all([
    files.some(hasRigidBody) ? providersFor(WITH_PHYSICS, []) : [],
    files.some(({ name }) => roleOfFile(name) === 'font') ? import('../fonts/measured-font.ts') : undefined,
  ]);
  return importGodot(files, (project) => checkProject(project, { providers }), fonts?.measuredFont);
}
