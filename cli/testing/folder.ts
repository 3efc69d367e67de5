import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts for one test, and a way to put files in it. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'playsheet-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  function write(name: string, content: string | Uint8Array) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }
  return { folder, write };
}
