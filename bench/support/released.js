// The first release, built beside the checkout, so that a benchmark can hold today's code against it in the same run.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const RELEASE = '040069b';
export const CHECKOUT = fileURLToPath(new URL('../../', import.meta.url));

/** Gives the folder of the built release. It is built once, and kept among the temporary files. */
export function releasedFolder() {
  const folder = join(tmpdir(), `playsheet-${RELEASE}`);
  if (existsSync(join(folder, 'dist/editor/index.html'))) return folder;
  mkdirSync(folder, { recursive: true });
  execSync('tar -x', { cwd: folder, input: execSync(`git archive ${RELEASE}`, { cwd: CHECKOUT, maxBuffer: 1e9 }) });
  execSync('npm ci --ignore-scripts && npm run build:library && npm run build:editor', { cwd: folder });
  return folder;
}
