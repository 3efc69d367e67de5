import { Eye, Plus } from 'lucide-react';
import { useState } from 'react';
import type { CheckedProject } from '../../../../engine/index.ts';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { edit, editAt } from '../../../core/document/store.ts';
import { ChoiceField } from '../../events/forms/choice-field.tsx';
import { looksOfNodes } from '../../events/sentences/node-looks.ts';
import { useGame } from '../../../core/game/running.ts';
import { reveal } from '../../../core/shell/reveal.ts';
import { Button } from '../../../ui/button.tsx';
import { NodeIcon } from '../../../core/pictures/node-icon.tsx';
import { FieldRow, NumberField } from '../../../ui/fields.tsx';
import { Popover } from '../../../ui/popover.tsx';
import { Select } from '../../../ui/select.tsx';
import { behaviorPathOf, holdersOf, runnersOf, withListGiven, withListTaken, type Holder } from '../edits/runners.ts';
import { chooseWatched, useLive } from './live.ts';

interface BarProps {
  name: string;
  checked: CheckedProject;
}

const MOST_SHOWN = 4;

const UPDATES = [
  { value: 'everyTick', label: 'Every tick' },
  { value: 'timer', label: 'On a timer' },
  { value: 'call', label: 'When told to' },
];

function Runner({ holder, checked: { vocabulary, symbols } }: { holder: Holder; checked: CheckedProject }) {
  const settingOf = (id: string): string => {
    const declared = vocabulary.behaviors.get('rules')?.settings.find((setting) => setting.name === id);
    const value = entryOf(holder.settings, id) ?? declared?.options.default;
    return typeof value === 'string' ? value : JSON.stringify(value);
  };
  const set = (id: string) => (value: string | number, coalesce?: string) =>
    editAt(`Set ${id}`, [...behaviorPathOf(holder), id], value, { coalesce });
  const [update, interval, arbiterId] = [settingOf('update'), settingOf('interval'), settingOf('arbiter')];
  const arbiter = vocabulary.arbiters.get(arbiterId);
  const pace =
    update === 'timer' ? `every ${interval} s` : (UPDATES.find(({ value }) => value === update)?.label ?? update);
  const arbiters = Array.from(vocabulary.arbiters.values(), ({ id, title }) => ({ value: id, label: title }));
  return (
    <Popover
      label={`How ${holder.label} runs this list`}
      className="rules-popover"
      trigger={
        <button type="button" className="rules-runner">
          <NodeIcon looks={looksOfNodes(symbols, holder.set)} />
          <b className="truncated">{holder.label}</b>{' '}
          <span className="muted">{`${pace} · ${arbiter?.title ?? arbiterId}`.toLowerCase()}</span>
        </button>
      }
    >
      <FieldRow label="Decides">
        <Select label="Update" value={update} options={UPDATES} onCommit={set('update')} />
      </FieldRow>
      {update === 'timer' && (
        <FieldRow label="Every">
          <NumberField
            label="Interval"
            unit="s"
            min={0}
            step={0.1}
            value={Number(interval)}
            onCommit={set('interval')}
          />
        </FieldRow>
      )}
      {update === 'call' && <p className="form-hint">A sheet tells it to with the action “Run its rules now”.</p>}
      <FieldRow label="Arbiter">
        <Select label="Arbiter" value={arbiterId} options={arbiters} onCommit={set('arbiter')} />
      </FieldRow>
      <p className="form-hint">{arbiter?.help}</p>
      <div className="rules-popover-buttons">
        <Button onClick={() => reveal({ path: toPointer(holder.path) })}>Show in the inspector</Button>
        <Button onClick={() => edit('Take rule list away', (project) => withListTaken(project, holder))}>
          Take the list away
        </Button>
      </div>
    </Popover>
  );
}

function GiveList({ name, checked: { project, symbols } }: BarProps) {
  const [isOpen, setOpen] = useState(false);
  const [value, setValue] = useState('');
  const holders = isOpen ? holdersOf(project).filter(({ isNamed, settings }) => isNamed && settings.list !== name) : [];
  const choices = holders.map(({ path, label, set, settings: { list } }) => ({
    label: typeof list === 'string' && list !== '' ? `${label} (in place of ${list})` : label,
    value: toPointer(path),
    looks: looksOfNodes(symbols, set),
  }));
  function give(pointer: string): void {
    const holder = holders.find(({ path }) => toPointer(path) === pointer);
    if (!holder) return;
    edit('Give rule list', (before) => withListGiven(before, holder, name));
    setValue('');
    setOpen(false);
  }
  return (
    <Popover
      label="Give this list to a type or a node"
      className="rules-popover"
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button variant="quiet" icon={Plus}>
          Give to…
        </Button>
      }
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          give(value);
        }}
      >
        <ChoiceField
          autoFocus
          label="Type or node"
          placeholder="A type, or a node with a name"
          choices={choices}
          whenEmpty="No type or named node is left to give it to. Add a type with the + beside Types."
          value={value}
          onChange={(pointer, isFinal) => (isFinal ? give(pointer) : setValue(pointer))}
        />
      </form>
    </Popover>
  );
}

/** The chosen rule may be out of sight, so this names it and leads to it. */
function Choice({ name }: { name: string }) {
  const chosen = useLive((live) => live.explanation?.chosen);
  const [first] = chosen ?? [];
  if (!chosen || first === undefined) return <span className="sheet-pill rules-choice">no rule</span>;
  return (
    <button
      type="button"
      className="sheet-pill rule-holds rules-choice"
      title="Go to the rule that this node chose"
      onClick={() => reveal({ path: toPointer(['rules', name, 'Rules', first]) })}
    >
      chose {chosen.map((place) => place + 1).join(', ')}
    </button>
  );
}

function Watching({ name, isBehind, hasRunners }: { name: string; isBehind: boolean; hasRunners: boolean }) {
  const runners = useLive((live) => live.runners);
  const watched = useLive((live) => live.watched);
  const isRunning = useGame((state) => state.game !== undefined);
  if (!isRunning) return undefined;
  if (watched === undefined)
    return hasRunners && <span className="rules-watching muted">None is in the running game.</span>;
  return (
    <div className="rules-watching" title="The node of the running game whose decisions are shown">
      {isBehind && (
        <span className="sheet-pill sheet-pill-error" title="The game runs the last version that had no errors.">
          older version
        </span>
      )}
      <Eye aria-hidden />
      <Select
        label="Watched node"
        value={String(watched)}
        options={runners.map(({ id, label }) => ({ value: String(id), label }))}
        onCommit={(id) => chooseWatched(Number(id))}
      />
      <Choice name={name} />
    </div>
  );
}

/** Who runs a list and how, and which of them is being watched. */
export function RunnersBar({ name, checked }: BarProps) {
  const runners = runnersOf(checked.project, name);
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? runners : runners.slice(0, MOST_SHOWN);
  return (
    <div className="rules-bar" role="group" aria-label="Who runs this list">
      <span className="muted">{runners.length > 0 ? 'Run by' : 'Nothing runs this list yet.'}</span>
      {shown.map((holder) => (
        <Runner key={toPointer(holder.path)} holder={holder} checked={checked} />
      ))}
      {shown.length < runners.length && (
        <Button variant="quiet" onClick={() => setShowsAll(true)}>
          and {runners.length - shown.length} more
        </Button>
      )}
      <GiveList name={name} checked={checked} />
      <Watching name={name} isBehind={!checked.ok} hasRunners={runners.length > 0} />
    </div>
  );
}
