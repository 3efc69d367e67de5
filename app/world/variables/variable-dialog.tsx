import { useState, type ReactNode } from 'react';
import { namesOf } from '../../../sheets/dictionary.ts';
import type { Json } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { editAt, getProject, useProject } from '../../core/document/store.ts';
import { AddDialog } from '../fields/add-dialog.tsx';
import { ValueField } from '../fields/value-field.tsx';
import { namesInUse, variableNameProblem } from '../nodes/names.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { FieldRow } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { blankOf, pathOf, pointerOf, VARIABLE_TYPES } from './variables.ts';
import { typeOfValue } from '../fields/field-spec.ts';

interface VariableDialogProps {
  description: string;
  initialName: string;
  problemOf: (name: string) => string | undefined;
  onAdd: (name: string, first: Json) => void;
  onClose: () => void;
  children?: ReactNode;
}

/** A variable's first value fixes its type, so choosing a type gives a new first value. */
export function FirstValueRows({
  value,
  onCommit,
}: {
  value: Json;
  onCommit: (value: Json, coalesce?: string) => void;
}) {
  const type = typeOfValue(value);
  return (
    <>
      <FieldRow label="Holds">
        <Select label="Holds" value={type} options={VARIABLE_TYPES} onCommit={(chosen) => onCommit(blankOf(chosen))} />
      </FieldRow>
      <FieldRow label="First value">
        <ValueField label="First value" spec={{ type }} value={value} onCommit={onCommit} />
      </FieldRow>
    </>
  );
}

export function VariableDialog({ initialName, problemOf, onAdd, children, ...dialog }: VariableDialogProps) {
  const [name, setName] = useState(initialName);
  const [first, setFirst] = useState<Json>(0);
  return (
    <AddDialog
      {...dialog}
      title="Add variable"
      name={name}
      onNameChange={setName}
      nameProblem={problemOf(name.trim())}
      onAdd={() => onAdd(name.trim(), first)}
    >
      <FirstValueRows value={first} onCommit={setFirst} />
      {children}
    </AddDialog>
  );
}

const SCENE_PREFIX = 'scene ';

export function ScopeRow({ scene, onCommit }: { scene: string | undefined; onCommit: (scene?: string) => void }) {
  const scenes = namesOf(useProject((project) => project.scenes));
  return (
    <FieldRow label="Belongs to" help="A scene’s variable starts afresh each time the scene does.">
      <Select
        label="Belongs to"
        value={scene === undefined ? 'project' : SCENE_PREFIX + scene}
        options={[
          { value: 'project', label: 'The project (kept between scenes)' },
          ...scenes.map((name) => ({ value: SCENE_PREFIX + name, label: `${name} (starts afresh with the scene)` })),
        ]}
        onCommit={(value) => onCommit(value === 'project' ? undefined : value.slice(SCENE_PREFIX.length))}
      />
    </FieldRow>
  );
}

function GameVariableDialog({ initialScene, onClose }: { initialScene: string | undefined; onClose: () => void }) {
  const [scene, setScene] = useState(initialScene);
  return (
    <VariableDialog
      description="A variable holds something that changes as the game is played, such as a score."
      initialName={freeName('score', namesInUse(getProject()).keys())}
      problemOf={(name) => variableNameProblem(getProject(), name, scene)}
      onClose={onClose}
      onAdd={(name, first) => {
        editAt('Add variable', pathOf({ name, scene }), first);
        reveal({ path: pointerOf({ name, scene }) });
      }}
    >
      <ScopeRow scene={scene} onCommit={setScene} />
    </VariableDialog>
  );
}

export function showVariableDialog(scene?: string): void {
  showDialog((close) => <GameVariableDialog initialScene={scene} onClose={close} />);
}
