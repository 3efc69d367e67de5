import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText } from '../sheets/decode.ts';
import { ReadError } from '../sheets/diagnostic.ts';
import { DOCUMENT_LIMITS } from '../sheets/limits.ts';
import type { Project } from '../sheets/project.ts';
import { parseDocument, parseProject } from '../providers/read-project.ts';
import { causeOf, EXIT, Failure } from './failure.ts';
import { describeDiagnostics } from './report.ts';

const CHUNK_BYTES = 1 << 20;

/** Stops just past the size limit, which is enough for the reader to refuse the file, and reads pipes too. */
export function readWithinLimit(file: string): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const chunks: Buffer[] = [];
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let size = 0; size <= DOCUMENT_LIMITS.fileBytes;) {
      const length = fs.readSync(descriptor, buffer);
      if (length === 0) break;
      chunks.push(Buffer.from(buffer.subarray(0, length)));
      size += length;
    }
    return Buffer.concat(chunks);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readBytes(file: string): Buffer {
  try {
    return readWithinLimit(file);
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, `Cannot read ${file}: ${causeOf(error)}.`);
  }
}

/** Runs a reader, and turns its refusal into the command's failure. */
export function reading<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    throw new Failure(EXIT.projectFault, describeDiagnostics(file, error.diagnostics));
  }
}

export function readProjectFile(file: string): { project: Project; text: string } {
  return reading(file, () => {
    const text = decodeText(readBytes(file));
    return { text, project: parseProject(text) };
  });
}

/** What to tell the user once `file` has been written over, if it now holds comments. Ask before writing. */
export function noteOfLostComments(file: string): string | undefined {
  try {
    // A pipe or a device must not be read.
    const hasComments = fs.statSync(file).isFile() && parseDocument(readWithinLimit(file)).hasComments;
    return hasComments ? `The ${file} that was there had comments, which are gone with it.` : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Replaces a file in one step, so that a failure at any point leaves the old content whole. It keeps the file's
 * permissions and owner, writes through a symbolic link, and respects a file that is read-only.
 */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const before = fs.statSync(file, { throwIfNoEntry: false });
  if (before && !before.isFile()) throw new Error('it is not an ordinary file');
  const target = before ? fs.realpathSync(file) : file;
  if (before) fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.playsheet-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(temporary, content, { flag: 'wx', flush: true, mode: before?.mode });
    if (before) {
      fs.chmodSync(temporary, before.mode);
      if (process.getuid?.() === 0) fs.chownSync(temporary, before.uid, before.gid);
    }
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
