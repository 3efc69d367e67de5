import { didYouMean, entriesOf, entryOf, namesOf, toPointer } from '../../../engine/index.ts';
import type { Diagnostic, Project, ProjectPath } from '../../../engine/index.ts';
import { policyOf, type Learned } from '../learners/learned.ts';
import { LearningError, settingsOf, whyNotServed } from '../learners/options.ts';
import type { Policy } from '../learners/policy.ts';
import { guessedSizeOf, inputsOf, misfitMessage } from './fit.ts';
import { brainsOf, choiceSizesOf, isRange, type Brain } from './section.ts';

const policies = new WeakMap<Learned, Policy | LearningError>();

/** Reads what was learned, once for all games. They must not change the result. */
export function sharedPolicyOf(learned: Learned): Policy | LearningError {
  let policy = policies.get(learned);
  try {
    policy ??= policyOf(learned);
  } catch (error) {
    if (!(error instanceof LearningError)) throw error;
    policy = error;
  }
  policies.set(learned, policy);
  return policy;
}

function checkBrain(name: string, brain: Brain): Diagnostic[] {
  const found: Diagnostic[] = [];
  const report = (severity: Diagnostic['severity'], path: ProjectPath, message: string | undefined): void => {
    if (message) found.push({ severity, path: toPointer(['brains', name, ...path]), message });
  };
  const { method = 'ppo', observe = [], choose, keys, learned } = brain;
  if (namesOf(choose).length === 0) report('error', choose ? ['choose'] : [], 'A brain needs something to choose.');
  for (const [each, choice] of entriesOf(choose)) {
    if (isRange(choice) ? choice.from < choice.to : choice.length > 0) continue;
    report('error', ['choose', each], isRange(choice) ? '"from" must be less than "to".' : 'A choice needs values.');
  }
  const task = { method, inputs: inputsOf(observe.map(guessedSizeOf)), choices: choiceSizesOf(brain) };
  report('error', ['method'], whyNotServed(task));
  const { kept, crossed, random } = settingsOf(method, brain);
  if (
    kept + crossed + random > 1.001 &&
    [brain.kept, brain.crossed, brain.random].every((share) => share !== undefined)
  )
    report('error', ['kept'], '"kept", "crossed" and "random" are shares of a generation, and add up to more than 1.');
  for (const [each, actions] of entriesOf(keys)) {
    const choice = entryOf(choose, each);
    const wanted = choice && (isRange(choice) ? 2 : choice.length);
    if (!choice) report('warning', ['keys', each], `There is no choice "${each}".${didYouMean(each, namesOf(choose))}`);
    else if (actions.length !== wanted)
      report('warning', ['keys', each], `"${each}" needs ${wanted} input actions here. null stands for no key.`);
  }
  const policy = learned && sharedPolicyOf(learned);
  report('warning', ['learned'], policy instanceof LearningError ? policy.message : misfitMessage(name, brain));
  return found;
}

export const checkBrains = (project: Project): Diagnostic[] =>
  brainsOf(project).flatMap(([name, brain]) => checkBrain(name, brain));
