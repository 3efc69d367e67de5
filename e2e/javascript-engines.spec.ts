import { expect, test } from '@playwright/test';
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { HEAVY_PROVIDERS } from '../providers/heavy-list.ts';
import { requireCommand } from './support/browser.ts';

const SHELLS = { SpiderMonkey: ['js102', 'js115', 'js128'], JavaScriptCore: ['jsc'] };

const examples = readdirSync('sheets/examples')
  .filter((name) => name.endsWith('.playsheet.json'))
  .map((name) => readFileSync(`sheets/examples/${name}`, 'utf8'));

/** Runs in each engine. Plays every example's own tests and ten seconds of random keys, and lists the snapshot hashes. */
function playExamples({ createChecker }, { beginStep, startOfTest }, providers, projects) {
  const keys = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Space', 'E', 'MouseLeft'];
  let state = 1;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const randomSteps = Array.from({ length: 40 }, () => ({
    pointer: [below(640), below(480)],
    press: [keys[below(keys.length)]],
    release: [keys[below(keys.length)]],
    ticks: 15,
  }));

  const hashes = {};
  for (const project of projects.map((text) => JSON.parse(text))) {
    const checked = createChecker({ providers }).check(project);
    for (const [name, played] of Object.entries<any>({ ...project.tests, 'Random keys': { steps: randomSteps } })) {
      const game = startOfTest(checked, played);
      const steps = played.steps ?? [];
      // Hashing is slow, so a long test is sampled at about ten steps, of which the last is one.
      const stride = Math.ceil(steps.length / 10);
      for (const [index, step] of steps.entries()) {
        beginStep(game, step);
        game.step(step.ticks ?? 0);
        if ((steps.length - 1 - index) % stride === 0) hashes[`${project.name}: ${name}: step ${index}`] = game.hash();
      }
    }
  }
  return hashes;
}

/** One plain script with the built library, its heavy providers and the examples, which prints the hashes as JSON. */
async function writeScript(): Promise<string> {
  const [entry, script] = [test.info().outputPath('entry.js'), test.info().outputPath('examples.js')];
  const built = (name: string) => JSON.stringify(resolve(`dist/lib/${name}.js`));
  const heavy = HEAVY_PROVIDERS.map(({ id }) => id);
  writeFileSync(
    entry,
    `import * as playsheet from ${built('index')};
    import * as debug from ${built('debug')};
    ${heavy.map((id) => `import { ${id} } from ${built(`providers/${id}`)};`).join('\n')}
    const hashes = (${playExamples.toString()})(playsheet, debug, [${heavy.join()}], ${JSON.stringify(examples)});
    (globalThis.print ?? console.log)(JSON.stringify(hashes));`,
  );
  const [{ output }]: any = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, minify: false, lib: { entry, formats: ['iife'], name: 'examples' } },
  });
  writeFileSync(script, readFileSync('e2e/support/shell-polyfills.js', 'utf8') + output[0].code);
  return script;
}

async function hashesIn(command: string, script: string): Promise<Record<string, string>> {
  return JSON.parse((await promisify(execFile)(command, [script])).stdout);
}

// In one worker, so that V8 plays the examples only once.
test.describe.configure({ mode: 'default', timeout: 600_000 });
let inV8: Record<string, string> | undefined;

for (const [engine, commands] of Object.entries(SHELLS)) {
  test(`the examples have the same snapshot hashes in V8 and in ${engine}`, { tag: '@long' }, async () => {
    const shell = requireCommand(...commands);
    const script = await writeScript();
    inV8 ??= await hashesIn(process.execPath, script);
    expect(new Set(Object.values(inV8)).size).toBeGreaterThan(examples.length * 10);
    expect(await hashesIn(shell, script)).toEqual(inV8);
  });
}
