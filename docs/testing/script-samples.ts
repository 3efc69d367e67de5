import { execFile } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transformWithOxc } from 'vite';
import { expectOutput } from './texts.ts';

/** Runs a module in Node. It must print just what its `// → text` comments say. */
export async function runScript(script: string, language: string, folder: string): Promise<void> {
  const file = join(folder, 'sample.mjs');
  writeFileSync(file, language === 'ts' ? (await transformWithOxc(script, 'sample.ts')).code : script);
  const env = { ...process.env, FORCE_COLOR: '0' };
  const { stdout } = await promisify(execFile)(process.execPath, [file], { cwd: folder, env, timeout: 50_000 });
  rmSync(file);
  expectOutput(
    stdout,
    Array.from(script.matchAll(/\/\/ → (.*)$/gm), ([, line]) => line),
  );
}
