import { createGame } from '../../index.ts';
import { fittingLearned } from '../../providers/learning/agents/fit.ts';
import { brainsOf, type Brain } from '../../providers/learning/agents/section.ts';
import { NetworkError } from '../../providers/learning/network/index.ts';
import { brainToTrain } from '../../providers/learning/training/ground.ts';
import { brainFromOnnx, brainToOnnx } from '../../providers/learning/training/onnx.ts';
import { EXIT, Failure } from '../failure.ts';
import { readBytes } from '../files.ts';
import { ProjectFile } from '../project-file.ts';
import { loadProviders } from '../providers/load.ts';
import { onOneLine, printResult } from '../report.ts';
import { failingAs, projectToWrite, writeOutput, writeTrained } from './output.ts';

export interface BrainOptions {
  brain?: string;
  exportOnnx?: string;
  importOnnx?: string;
  output?: string;
  provider?: string[];
}

function describe(brain: Brain): string {
  const learned = fittingLearned(brain);
  if (!learned) return brain.learned ? 'what it has learned no longer fits' : 'untrained';
  if (learned.onnx) return 'an imported ONNX policy';
  const reward = learned.reward === undefined ? '' : `, reward ${learned.reward}`;
  return `${learned.method}, ${learned.steps} decisions${reward}`;
}

export async function exchangeBrain(fileName: string, options: BrainOptions): Promise<void> {
  const { exportOnnx, importOnnx, output } = options;
  if ((importOnnx === undefined) !== (output === undefined))
    throw new Failure(EXIT.wrongUsage, '--import-onnx and -o go together.');
  const { providers } = await loadProviders(options.provider, 'node');
  const file = await ProjectFile.open(fileName, providers);
  const { project, checked } = file;
  const chosen = () => failingAs(EXIT.wrongUsage, fileName, () => brainToTrain(project, options.brain));
  if (exportOnnx !== undefined) {
    const [name] = chosen();
    return writeOutput(
      exportOnnx,
      failingAs(EXIT.projectFault, fileName, () => brainToOnnx(project, name)),
    );
  }
  if (importOnnx === undefined || output === undefined) {
    const brains = options.brain === undefined && brainsOf(project).length > 0 ? brainsOf(project) : [chosen()];
    for (const [name, brain] of brains) printResult(onOneLine(`${name}: ${describe(brain)}`));
    return;
  }
  const [brain] = chosen();
  const bytes = readBytes(importOnnx);
  try {
    const played = failingAs(EXIT.projectFault, importOnnx, () =>
      brainFromOnnx(projectToWrite(file, output, brain), bytes, {
        brain,
        createGame: (own) => createGame(checked, own),
      }),
    );
    writeTrained(file, output, played, providers);
  } catch (error) {
    if (error instanceof NetworkError)
      throw new Failure(EXIT.projectFault, onOneLine(`${importOnnx}: ${error.message}`));
    throw error;
  }
}
