import { useState } from 'react';
import { parseExpression } from '../../../../sheets/lines/parse.ts';
import { printName } from '../../../../sheets/lines/print.ts';
import type { Expression } from '../../../../sheets/lines/syntax.ts';
import { Select } from '../../../ui/select.tsx';
import { spelledBy } from './block-recipes.ts';
import { ChoiceField, type ControlProps } from './choice-field.tsx';
import { nodeChoices, ownerOf, variableChoices, type NamesInScope } from './choices.ts';
import type { Slot } from './recipe.ts';

const isDotted = (syntax: Expression): boolean =>
  syntax.kind === 'name' || (syntax.kind === 'member' && isDotted(syntax.target));

/** Whether some source text is no more than names with dots between them. */
export function namesVariable(source: string): boolean {
  const parsed = parseExpression(source);
  return parsed.ok && isDotted(parsed.syntax);
}

/** A variable of the game, or a variable or property of a node. It may be one that has yet to be created. */
export function VariableField({
  slot,
  surroundings,
  ...control
}: ControlProps & { slot: Slot; surroundings: NamesInScope }) {
  const [owner, setOwner] = useState(() => ownerOf(surroundings, control.value));
  const prefix = owner === '' ? '' : `${owner}.`;
  const choicesOf = (whose: string) =>
    variableChoices(surroundings, whose).filter(({ holds }) => slot.type === 'any' || holds?.type === slot.type);

  function changeOwner(next: string): void {
    setOwner(next);
    control.onChange(next === '' ? '' : (choicesOf(next)[0]?.value ?? ''));
  }

  return (
    <ChoiceField
      {...control}
      choices={choicesOf(owner)}
      placeholder="Its name"
      whenEmpty="Type a name, and you can create the variable here."
      open={{
        write: (typed) => prefix + (namesVariable(typed) ? typed : printName(typed)),
        read: (value) => spelledBy(value.slice(prefix.length), 'name') ?? value.slice(prefix.length),
      }}
      before={
        <Select
          label={`Whose ${control.label.toLowerCase()}`}
          value={owner}
          options={[{ value: '', label: 'The game' }, ...nodeChoices(surroundings)]}
          onCommit={changeOwner}
        />
      }
    />
  );
}
