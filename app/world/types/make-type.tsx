import { useState } from 'react';
import type { CheckedProject } from '../../../engine/index.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import { getChecked } from '../../core/document/checked.ts';
import { freeName } from '../../core/document/names.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { countOf } from '../../ui/count-of.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { CheckboxField } from '../../ui/fields.tsx';
import { toast } from '../../ui/toasts.tsx';
import { namesIn, notesOn } from '../behaviors/about-self.ts';
import { moveEvents, type Chosen, type Moved } from '../behaviors/move-events.ts';
import { AddDialog } from '../fields/add-dialog.tsx';
import { nameProblem, namesInUse } from '../nodes/names.ts';
import { nodeAt } from '../nodes/places.ts';
import { extractType } from './edits.ts';

export const MAKE_TYPE = 'Make a type of this node';

/** The events of a scene's sheet that name a node first. Those in groups stay, since a group may be switched off. */
export function eventsAbout(checked: CheckedProject, place: string): Chosen | undefined {
  const { project, symbols } = checked;
  const [section, scene = ''] = fromPointer(place);
  const subject = nodeAt(project, place)?.name;
  if (section !== 'scenes' || subject === undefined || !symbols.isLone(subject)) return undefined;
  const sheet = entryOf(project.scenes, scene)?.sheet ?? scene;
  const blocks = (entryOf(project.sheets, sheet)?.events ?? []).flatMap((block, index) => {
    const stays = 'group' in block || 'function' in block || 'include' in block;
    return !stays && namesIn(notesOn(checked, sheet, block))[0] === subject ? `/events/${index}` : [];
  });
  return blocks.length > 0 ? { sheet, blocks, subject } : undefined;
}

export function makeType(checked: CheckedProject, place: string, name: string, movesEvents: boolean): Moved {
  const events = movesEvents ? eventsAbout(checked, place) : undefined;
  if (!events) return { project: extractType(checked.project, place, name) };
  return moveEvents(checked, events, { section: 'types', name }, (project) => extractType(project, place, name));
}

function MakeTypeDialog({ place, onClose }: { place: string; onClose: () => void }) {
  const [name, setName] = useState(() => freeName('Thing', namesInUse(getProject()).keys()));
  const [events] = useState(() => eventsAbout(getChecked(), place));
  const [movesEvents, setMovesEvents] = useState(true);
  const base = nodeAt(getProject(), place)?.type;

  function make(): void {
    const made = makeType(getChecked(), place, name.trim(), movesEvents);
    if ('refusal' in made) toast(made.refusal, { tone: 'error' });
    else edit('Make a type', () => made.project);
  }
  return (
    <AddDialog
      title={MAKE_TYPE}
      description={`The node's own values go into a new type${base === undefined ? '' : ` that extends ${base}`}, so that you can place and create more like it.`}
      name={name}
      onNameChange={setName}
      nameProblem={nameProblem(getProject(), name.trim())}
      onAdd={make}
      onClose={onClose}
    >
      {events && (
        <CheckboxField
          label={`Move the ${countOf(events.blocks.length, 'event')} about ${events.subject} from the sheet ${events.sheet} into the type`}
          showLabel
          value={movesEvents}
          onCommit={setMovesEvents}
        />
      )}
    </AddDialog>
  );
}

export function askToMakeType(place: string): void {
  showDialog((close) => <MakeTypeDialog place={place} onClose={close} />);
}
