import type { Feature } from '../../core/shell/feature.ts';
import {
  examplesCommand,
  keepVersionCommand,
  newProjectCommand,
  projectListCommand,
  versionsCommand,
} from './commands.tsx';

export const savingFeature: Feature = {
  commands: () => [newProjectCommand, examplesCommand, projectListCommand, keepVersionCommand, versionsCommand],
};
