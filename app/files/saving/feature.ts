import type { Feature } from '../../core/shell/feature.ts';
import { keepVersionCommand, newProjectCommand, versionsCommand } from './commands.tsx';

export const savingFeature: Feature = {
  commands: () => [newProjectCommand, keepVersionCommand, versionsCommand],
};
