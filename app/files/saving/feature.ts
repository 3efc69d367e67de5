import type { Feature } from '../../core/shell/feature.ts';
import {
  examplesCommand,
  keepVersionCommand,
  newProjectCommand,
  projectListCommand,
  startPageCommand,
  versionsCommand,
} from './commands.tsx';

export const savingFeature: Feature = {
  commands: () => [
    startPageCommand,
    newProjectCommand,
    examplesCommand,
    projectListCommand,
    keepVersionCommand,
    versionsCommand,
  ],
};
