import type { Feature } from '../../core/shell/feature.ts';
import { examplesCommand, projectListCommand, startPageCommand } from './commands.ts';

export const startFeature: Feature = { commands: () => [startPageCommand, examplesCommand, projectListCommand] };
