/** How a brain learns. */
import { RotateCcw } from 'lucide-react';
import { LIMIT_IN_LEARNING } from '../../../providers/learning/agents/section.ts';
import {
  DEFAULT_SETTINGS,
  METHOD_TITLES,
  METHODS,
  SETTING_BOUNDS,
  SETTINGS_OF,
} from '../../../providers/learning/learners/options.ts';
import type { Method, Settings } from '../../../providers/learning/learners/options.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { IconButton } from '../../ui/button.tsx';
import { FieldRow, FieldSection, NumberField, TextField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { ProblemsAt } from '../../world/fields/parts.tsx';
import { Keys } from './choices.tsx';
import { editBrainAt, type BrainProps } from './edits.ts';

const METHOD_HELP: Record<Method, string> = {
  ppo: 'Suits most tasks. Try it first.',
  dqn: 'Learns much from few decisions, and finds rare rewards. It chooses from lists only.',
  evolution: 'Breeds the best of a population. It is the one to watch with a crowd on screen.',
  qLearning: 'Keeps a table, for boards and mazes with few inputs. It finds the shortest way.',
  sarsa: 'Like Q-learning, but allows for its own slips, and so keeps further from danger.',
};

const SETTING_WORDS: Record<keyof Settings, [title: string, help: string]> = {
  hidden: ['Hidden layers', 'The sizes of the network’s layers between what it sees and what it chooses.'],
  rate: ['Learning rate', 'How far each lesson moves it. Too high a rate makes learning erratic.'],
  discount: ['Discount', 'What a reward is worth for each decision that it lies ahead. Nearer 1 looks further.'],
  rollout: ['Rollout', 'How many decisions are gathered between two updates.'],
  batch: ['Batch', 'How many decisions one step looks at.'],
  epochs: ['Epochs', 'How often each decision is learned from.'],
  trace: ['Trace', 'How far a reward reaches back at once.'],
  explore: ['Exploring', 'How much it keeps trying other things.'],
  exploreFor: ['Explores for', 'The share of the training over which random choices die down.'],
  clip: ['Clip', 'How far one update may change the chance of a choice.'],
  memory: ['Replay memory', 'How many past decisions it learns from.'],
  targetEvery: ['Target every', 'After how many decisions the target network catches up.'],
  population: ['Population', 'How many members a generation has.'],
  kept: ['Kept', 'The share of a generation that are the best of the last, unchanged.'],
  crossed: ['Crossed', 'The share that are blends of the best.'],
  random: ['Random', 'The share that are new. All the rest are mutated.'],
  mutation: ['Mutation', 'How much a weight is changed, typically.'],
  episodes: ['Episodes each', 'How many episodes each member plays. With 0, short ones are played more often.'],
};

function parseSizes(text: string): number[] | undefined {
  const sizes = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);
  const { least, most } = SETTING_BOUNDS.hidden;
  return sizes.every((size) => Number.isInteger(size) && size >= least && size <= most) ? sizes : undefined;
}

function Reset({ name, brain, field, title }: BrainProps & { field: keyof BrainProps['brain']; title: string }) {
  const reset = () => editBrainAt('Change brain', name, [field], undefined);
  return brain[field] !== undefined && <IconButton icon={RotateCcw} label={`Reset ${title}`} onClick={reset} />;
}

function Setting({ name, brain, field }: BrainProps & { field: keyof Settings }) {
  const [title, help] = SETTING_WORDS[field];
  const { least, most, isWhole } = SETTING_BOUNDS[field];
  const value = brain[field] ?? DEFAULT_SETTINGS[brain.method ?? 'ppo'][field];
  return (
    <FieldRow label={title} help={help}>
      {typeof value === 'number' ? (
        <NumberField
          label={title}
          value={value}
          min={least}
          max={most}
          step={isWhole ? 1 : field === 'rate' ? 0.0001 : 0.01}
          onCommit={(next, coalesce) =>
            editBrainAt('Change brain', name, [field], isWhole ? Math.round(next) : next, coalesce)
          }
        />
      ) : (
        <TextField
          label={title}
          value={value.join(', ')}
          validate={(text) => (parseSizes(text) ? undefined : `Type sizes from ${least} to ${most}, such as 64, 64.`)}
          onCommit={(text) => editBrainAt('Change brain', name, [field], parseSizes(text))}
        />
      )}
      <Reset name={name} brain={brain} field={field} title={title} />
    </FieldRow>
  );
}

export function MethodFields({ name, brain }: BrainProps) {
  const { method = 'ppo', every = 1, limit } = brain;
  const setCount = (field: string) => (value: number, coalesce?: string) =>
    editBrainAt('Change brain', name, [field], Math.round(value), coalesce);
  return (
    <FieldSection title="Learns">
      <FieldRow label="Method">
        <Select
          label="Method"
          value={method}
          options={METHODS.map((value) => ({ value, label: METHOD_TITLES[value] }))}
          onCommit={(value) => editBrainAt('Change method', name, ['method'], value)}
        />
      </FieldRow>
      <p className="inspector-note">{METHOD_HELP[method]}</p>
      <ProblemsAt place={toPointer(['brains', name, 'method'])} />
      <FieldRow label="Decides every" help="A choice holds until the next. Fewer decisions are learned sooner.">
        <NumberField label="Decides every" unit="ticks" value={every} min={1} onCommit={setCount('every')} />
      </FieldRow>
      <FieldRow label="Time limit" help="An episode is cut off after so many decisions. That is not a failure.">
        <NumberField
          label="Time limit"
          unit="decisions"
          value={limit}
          min={1}
          placeholder={`${LIMIT_IN_LEARNING} while it learns`}
          onCommit={setCount('limit')}
        />
        <Reset name={name} brain={brain} field="limit" title="Time limit" />
      </FieldRow>
      <details className="brain-more">
        <summary>More settings</summary>
        {(SETTINGS_OF[method] ?? []).map((field) => (
          <Setting key={field} name={name} brain={brain} field={field} />
        ))}
        <ProblemsAt place={toPointer(['brains', name, 'kept'])} />
      </details>
      <Keys name={name} brain={brain} />
    </FieldSection>
  );
}
