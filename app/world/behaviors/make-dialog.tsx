import { Puzzle } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { CheckedProject } from '../../../engine/index.ts';
import { Checker } from '../../../engine/internal.ts';
import { blockAt, outermost, topBlockOf } from '../../../sheets/edits/places.ts';
import { holderAt, isAmongEvents } from '../../../sheets/holders.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Block } from '../../../sheets/project.ts';
import type { Mention } from '../../../sheets/refactor/mention.ts';
import { getChecked, useChecked } from '../../core/document/checked.ts';
import { freeName } from '../../core/document/names.ts';
import { edit } from '../../core/document/store.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { sessionOf } from '../../logic/events/sheet/session.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { CheckboxField, FieldRow } from '../../ui/fields.tsx';
import type { MenuItem } from '../../ui/menu.tsx';
import { Select } from '../../ui/select.tsx';
import { toast } from '../../ui/toasts.tsx';
import { AddDialog } from '../fields/add-dialog.tsx';
import { aboutSelf, namesIn, notesOn } from './about-self.ts';
import { takenBehaviorNames } from './commands.ts';
import { makeBehavior, privateVariables, withVariablesAsSettings, type Chosen } from './move-events.ts';

const TITLE = 'Make a behavior of these events';

function plan(checked: CheckedProject, chosen: Chosen, name: string) {
  const moved = makeBehavior(checked, chosen, name);
  if ('refusal' in moved) return { ...moved, variables: new Map<string, Mention[]>() };
  return {
    ...moved,
    variables: privateVariables(new Checker(checked.vocabulary).check(moved.project), name, chosen.subject),
  };
}

interface Props extends Omit<Chosen, 'subject'> {
  /** The project in which `blocks` were chosen. */
  opened: CheckedProject;
  subjects: readonly string[];
  onClose: () => void;
}

function MakeBehaviorDialog({ opened, sheet, blocks, subjects, onClose }: Props) {
  const taken = takenBehaviorNames(opened.project);
  const [subject, setSubject] = useState(subjects[0] ?? '');
  const [suggested] = useState(() => freeName(`${subject}Logic`, taken));
  const [name, setName] = useState(suggested);
  const [kept, setKept] = useState<readonly string[]>([]);
  const preview = useMemo(
    () => plan(opened, { sheet, blocks, subject }, suggested),
    [opened, sheet, blocks, subject, suggested],
  );
  const isStale = useChecked().project !== opened.project;
  const refusal = isStale
    ? 'The project has changed meanwhile. Cancel, and select the events again.'
    : 'refusal' in preview && preview.refusal;

  function make(): void {
    const behavior = name.trim();
    const made = plan(opened, { sheet, blocks, subject }, behavior);
    if ('refusal' in made) return toast(made.refusal, { tone: 'error' });
    const settings = new Map([...made.variables].filter(([variable]) => !kept.includes(variable)));
    edit('Make a behavior', () => withVariablesAsSettings(made.project, behavior, settings));
    reveal({ path: toPointer(['behaviors', behavior]) });
  }
  return (
    <AddDialog
      title={TITLE}
      description={`They leave this sheet, and ${subject} gets the behavior. They then run after the sheet, in every scene.`}
      name={name}
      onNameChange={setName}
      nameProblem={taken.includes(name.trim()) ? `There is already a behavior called “${name.trim()}”.` : undefined}
      isComplete={!refusal}
      onAdd={make}
      onClose={onClose}
    >
      <FieldRow label="About" help="This name becomes “self”.">
        <Select label="The nodes that they are about" value={subject} options={subjects} onCommit={setSubject} />
      </FieldRow>
      {Array.from(preview.variables.keys(), (variable) => (
        <CheckboxField
          key={variable}
          label={`Turn the variable ${variable}, which nothing else uses, into a setting`}
          showLabel
          value={!kept.includes(variable)}
          onCommit={(isOn) => setKept(isOn ? kept.filter((each) => each !== variable) : [...kept, variable])}
        />
      ))}
      {refusal && (
        <p className="field-problem" role="alert">
          {refusal}
        </p>
      )}
    </AddDialog>
  );
}

function askToMake(sheet: string): void {
  const checked = getChecked();
  const session = sessionOf({ section: 'sheets', name: sheet });
  const blocks = outermost(session.sheet, session.selected.map(topBlockOf));
  const chosen = blocks.flatMap((pointer) => blockAt(session.sheet, pointer) ?? []);
  const named = (block: Block): string[] =>
    'group' in block ? (block.events ?? []).flatMap(named) : namesIn(notesOn(checked, sheet, block));
  const suits = (name: string): number => Number(chosen.every((block) => aboutSelf(checked, sheet, block, name)));
  const subjects = [...new Set(chosen.flatMap(named))].toSorted((first, second) => suits(second) - suits(first));
  if (subjects.length === 0) return toast('These events name no type or node that could get the behavior.');
  showDialog((close) => <MakeBehaviorDialog opened={checked} {...{ sheet, blocks, subjects }} onClose={close} />);
}

export function makeBehaviorItems(pointer: string): MenuItem[] {
  const holder = isAmongEvents(pointer) ? holderAt(pointer) : undefined;
  return holder?.section === 'sheets' ? [{ label: `${TITLE}…`, icon: Puzzle, run: () => askToMake(holder.name) }] : [];
}
