import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifestIn, ROOT } from './entries.ts';

/** Runs a command line to its end. What `npm test` tells its children about the checkout must not reach this npm. */
export function shell(line: string, cwd: string) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_|^NODE_PATH$/i.test(name)));
  const { status, stdout, stderr } = spawnSync(line, { cwd, env, shell: true, encoding: 'utf8' });
  return { status, stdout, stderr };
}

function npm(words: string, cwd: string): string {
  const { status, stdout, stderr } = shell(`npm ${words} --offline --no-audit --no-fund --no-update-notifier`, cwd);
  if (status !== 0) throw new Error(`npm ${words} failed:\n${stderr}`);
  return stdout;
}

/** Packs what is built, and installs it in a new project outside the checkout, with no network. */
export function installTarball() {
  const folder = mkdtempSync(join(tmpdir(), 'playsheet-'));
  const [source, project] = [join(folder, 'source'), join(folder, 'project')];
  const manifest = manifestIn(ROOT);

  // npm runs `prepare` even under --ignore-scripts, which would build again beneath the other tests.
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(ROOT, name), join(source, name), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [packed] = JSON.parse(npm('pack --json', source));

  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module', dependencies: manifest.dependencies }));
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const needed = Object.keys(packages).filter((path) => path && !packages[path].dev && existsSync(join(ROOT, path)));
  for (const path of needed) cpSync(join(ROOT, path), join(project, path), { recursive: true });
  npm(`install ../source/${packed.filename}`, project);

  const files: string[] = packed.files.map(({ path }: { path: string }) => path);
  return { folder, project, files, bytes: Number(packed.size) };
}
