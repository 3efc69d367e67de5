import { defineBehavior, setting } from '../../../engine/index.ts';

export const brainSetting = setting.text('brain', {
  help: 'Says what it sees and may choose. Many nodes may share one brain.',
  default: '',
  refers: 'brains',
});

export const control = setting.text('control', {
  title: 'Controlled by',
  help: 'A person can take the controls, to try the task with the same choices and rewards.',
  default: 'brain',
  choices: ['brain', 'person'],
});

export const enabled = setting.boolean('enabled', {
  help: 'Switching it off ends its episode, and it decides nothing more.',
  default: true,
});

export const agentBehavior = defineBehavior({
  id: 'agent',
  title: 'Agent',
  help: 'Makes choices with a brain, which learns from rewards: reinforcement learning, or evolution of a neural network.',
  settings: [brainSetting, control, enabled],
});
