import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const CLI = join(import.meta.dirname, '../../dist/lib/cli.js');

/** Runs the built command to its end. */
export function playsheet(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', timeout: 60_000 });
  return { status, stdout, stderr };
}

/** Starts `playsheet edit FILE`, and gives the address that it prints. */
export async function startEditing(file: string, port = '0', ...options: string[]) {
  const child = spawn(process.execPath, [CLI, 'edit', file, '--port', port, ...options], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exit = once(child, 'exit');
  const [output] = await Promise.race([once(child.stdout, 'data'), exit]);
  if (!Buffer.isBuffer(output)) throw new Error(`playsheet edit ended with status ${output}.`);
  async function stop() {
    child.kill();
    await exit;
  }
  return { address: output.toString().trim(), stop };
}
