import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkTests } from '../../engine/debug/index.ts';
import { createChecker, createGame, parseProject } from '../../index.ts';
import { learning } from '../../providers/learning/index.ts';
import { online } from '../../providers/online/index.ts';
import { physics } from '../../providers/physics/index.ts';
import { read } from './pages.ts';
import { runCommands } from './shell-samples.ts';

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** A fragment may be one value, the members of an object or the items of a list. */
function parseFragment(text: string) {
  for (const whole of [text, `{${text}}`]) {
    try {
      return JSON.parse(whole);
    } catch {
      // It may be of the next form.
    }
  }
  return JSON.parse(`[${text}]`);
}

/** Lists grow and objects gain members. Anything else is replaced. */
function merged(present, fragment) {
  if (Array.isArray(present)) return present.concat(fragment);
  if (!isRecord(present) || !isRecord(fragment)) return fragment;
  const members = Object.entries(fragment).map(([key, value]) => [key, merged(present[key], value)]);
  return { ...present, ...Object.fromEntries(members) };
}

/** The project that has the names which the manual's fragments use, with one of them put in. */
function staged(text: string, pointer: string): string {
  const keys = pointer.split('/').filter(Boolean);
  const fragment = keys.reduceRight((inner, key) => ({ [key]: inner }), parseFragment(text));
  return JSON.stringify(merged(JSON.parse(read('docs/testing/stage.playsheet.json')), fragment));
}

function expectSound(text: string): void {
  const checked = createChecker({ providers: [physics, learning, online] }).check(parseProject(text));
  const problems = [...checked.diagnostics, ...checkTests(checked)];
  if (problems.length === 0) {
    const game = createGame(checked);
    game.step(60);
    problems.push(...game.faults);
  }
  if (problems.length > 0) throw new Error(problems.map(({ path, message }) => `${path}: ${message}`).join('\n'));
}

/** A project, or the stage with a fragment in it, has no error or warning, and plays a second without a fault. */
export async function checkJson(text: string, { at, file, provider }: Record<string, string>, folder: string) {
  if (file && !file.endsWith('.playsheet.json')) return void JSON.parse(text);
  const project = at ? staged(text, at) : text;
  if (!provider) return expectSound(project);

  // A provider imports the built package, so the built command has to load it.
  writeFileSync(join(folder, 'sample.playsheet.json'), project);
  const target = `sample.playsheet.json --provider ./${provider}`;
  await runCommands(`$ playsheet check ${target}`, 0, folder);
  await runCommands(`playsheet run ${target} --ticks 60`, 0, folder);
}
