import type { Feature } from '../../core/shell/feature.ts';
import {
  examplesCommand,
  keepVersionCommand,
  newProjectCommand,
  projectListCommand,
  versionsCommand,
} from './commands.tsx';
import { loadDatabase } from './storage.ts';

/** A failure is reported by whatever then needs the database. */
const preload = () => void loadDatabase().catch(() => undefined);

export const savingFeature: Feature = {
  start() {
    // Loaded before the first edit needs it, in case the editor's server is gone by then.
    for (const type of ['pointerdown', 'keydown']) addEventListener(type, preload, { once: true, capture: true });
  },
  commands: () => [newProjectCommand, examplesCommand, projectListCommand, keepVersionCommand, versionsCommand],
};
