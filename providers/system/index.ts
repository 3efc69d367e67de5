import { defineProvider } from '../../engine/index.ts';
import { flowInstructions } from './flow.ts';
import { signalInstructions, signalled } from './signals.ts';
import { timeInstructions } from './time.ts';

export const system = defineProvider({
  id: 'system',
  title: 'System',
  help: 'Scenes, time, waits, signals and groups of events.',
  icon: 'settings-2',
  instructions: [...flowInstructions, ...timeInstructions, ...signalInstructions],
  signalled,
});
