/** The fields of a declared match's or action's form, by the kinds of its members. */
import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { choiceOf, propertySteps, variableIn, type Member } from '../../../../engine/internal.ts';
import type { Json } from '../../../../sheets/project.ts';
import type { Callable } from '../../code/language/callables.ts';
import { ChoiceField } from '../../events/forms/choice-field.tsx';
import type { Choice } from '../../events/forms/choices.ts';
import { titleOf } from '../../events/forms/recipe.ts';
import { Button, IconButton } from '../../../ui/button.tsx';
import { Segmented } from '../../../ui/segmented.tsx';
import { methodNamed, methodOffers, propertyOffers, textOffers, type Holds } from '../reading/offers.ts';
import {
  BoundField,
  NameField,
  NodeField,
  TypedField,
  ValueField,
  type Control,
  type MemberScope,
} from './controls.tsx';
import type { FormField } from './form-frame.tsx';
import { pairsIn, type DeclaredDraft } from './item-draft.ts';

export interface FormState {
  readonly setting: MemberScope;
  readonly draft: DeclaredDraft;
  /** What the tester or the agent is known to be. */
  readonly sets: readonly string[];
  /** The field that takes the focus when it appears. */
  readonly focused: string;
  readonly change: (change: Partial<DeclaredDraft>) => void;
}

const labelOf = ({ name, title }: Pick<Member, 'name' | 'title'>): string =>
  titleOf({ name, title, type: 'any', form: 'value' });

const FIRST_VALUES: Partial<Record<NonNullable<Holds['type']>, Json>> = {
  number: 0,
  text: '',
  boolean: true,
  list: [],
};

const firstValueOf = ({ type = 'any' }: Holds): Json => FIRST_VALUES[type] ?? null;

/** The inputs that a method cannot do without. */
export function firstInputsOf(method: Callable | undefined, { scope }: MemberScope): Json[] {
  const wildcard = scope.find(({ type, name }) => type === 'node' && name !== 'self');
  return (method?.inputs ?? [])
    .filter((input) => !input.optional && !input.rest && input.default === undefined)
    .map((input) =>
      wildcard && (input.type === 'node' || input.type === 'point') ? `?${wildcard.name}` : firstValueOf(input),
    );
}

/** One field for each input that the method has or the rule gives. Those at the end that are left empty are left out. */
export function inputFields(
  id: string,
  inputs: Callable['inputs'],
  values: readonly Json[],
  { setting, focused }: FormState,
  onChange: (values: Json[]) => void,
): FormField[] {
  const count = Math.max(inputs.length, values.length);
  function set(place: number, value: Json): void {
    const all = Array.from({ length: count }, (_, at) => (at === place ? value : (values[at] ?? null)));
    const given = all.slice(0, all.findLastIndex((each) => each !== null) + 1);
    onChange(given.map((each, at) => each ?? inputs[at]?.default ?? null));
  }
  return Array.from({ length: count }, (_, place) => {
    const input = inputs[place];
    const label = input ? labelOf(input) : `Input ${place + 1}`;
    const own = place === 0 ? id : `${id} ${place}`;
    const box = { label, value: values[place] ?? null, autoFocus: focused === own };
    const isOptional = input?.optional ?? input?.default !== undefined;
    return {
      id: own,
      label,
      hint: input?.help ?? (isOptional ? 'Optional.' : undefined),
      control: (
        <ValueField
          key={`${input?.name} ${input?.type}`}
          {...box}
          setting={setting}
          holds={input ?? {}}
          onChange={(value) => set(place, value)}
        />
      ),
    };
  });
}

function AssignmentsField({
  setting,
  properties,
  value,
  onChange,
  autoFocus,
}: Control<Json> & { setting: MemberScope; properties: readonly Choice[] }) {
  const pairs = pairsIn(value);
  function holdsOf(property: string): Holds {
    const spelled = propertySteps(setting.environment, property).join('.');
    return properties.find((each) => each.value === spelled)?.holds ?? {};
  }
  const [active, setActive] = useState(0);
  const isBlank = pairs[0]?.[0] === '';
  return (
    <div className="assignments-field">
      {pairs.map(([property, assigned], place) => {
        const number = pairs.length > 1 ? ` ${place + 1}` : '';
        const keepsValue = (next: string) =>
          holdsOf(next).type === holdsOf(property).type && holdsOf(next).control === holdsOf(property).control;
        return (
          <div
            key={place}
            className="assignment"
            data-active={place === Math.min(active, pairs.length - 1)}
            onFocus={() => setActive(place)}
          >
            <NameField
              label={`Property${number}`}
              choices={properties}
              value={property}
              autoFocus={place > 0 ? property === '' : autoFocus && isBlank}
              onChange={(next) =>
                onChange(pairs.with(place, [next, keepsValue(next) ? assigned : firstValueOf(holdsOf(next))]))
              }
            />
            <span className="form-label">to</span>
            <ValueField
              key={property}
              label={`Value${number}`}
              setting={setting}
              holds={holdsOf(property)}
              value={assigned}
              autoFocus={autoFocus && place === 0 && !isBlank}
              onChange={(next) => onChange(pairs.with(place, [property, next]))}
            />
            {pairs.length > 1 && (
              <IconButton
                icon={X}
                label={`Remove property${number}`}
                onClick={() => onChange(pairs.toSpliced(place, 1))}
              />
            )}
          </div>
        );
      })}
      <Button variant="quiet" icon={Plus} onClick={() => onChange([...pairs, ['', null]])}>
        Set another
      </Button>
    </div>
  );
}

function TextField({ setting, holds, onChange, ...box }: Control<string> & { setting: MemberScope; holds: Holds }) {
  const texts = textOffers(setting.checked, setting.environment, holds);
  if (texts.length === 0) return <TypedField {...box} onChange={onChange} />;
  const asItIs = (text: string) => text;
  const choices = texts.map((text) => ({ label: text, value: text }));
  return (
    <ChoiceField
      {...box}
      choices={choices}
      open={{ write: asItIs, read: asItIs }}
      onChange={(text) => onChange(text)}
    />
  );
}

export function memberFields(member: Member, state: FormState): FormField[] {
  const { setting, draft, sets, change } = state;
  const { checked, environment } = setting;
  const declared = draft.declaration.members;
  const place = declared.indexOf(member);
  const placeOfKind = (kind: Member['kind']) => declared.findIndex((each) => each.kind === kind);
  const value = draft.members[place] ?? null;
  const text = typeof value === 'string' ? value : '';
  const onChange = (next: Json) => change({ members: draft.members.with(place, next) });
  const [id, label] = [`member ${member.name}`, labelOf(member)];
  const box = { label, onChange, autoFocus: state.focused === id };
  const one = (control: FormField['control'], hint?: string): FormField[] => [{ id, label, control, hint }];
  const methodAt = (json: Json | undefined) =>
    typeof json === 'string' && variableIn(json) === undefined ? methodNamed(environment, json, 'action') : undefined;

  switch (member.kind) {
    case 'path':
      return one(<NodeField {...box} setting={setting} takesWildcards={false} value={text} />);
    case 'bound':
      return one(
        <BoundField
          {...box}
          value={value}
          unit={member.unit}
          open={declared[place + 1]?.kind === 'bound' ? '-inf' : 'inf'}
        />,
      );
    case 'choice': {
      const options = (member.choices ?? []).map((choice) => ({ value: choice, label: choice }));
      return one(
        <Segmented label={label} value={choiceOf(member, value) ?? ''} options={options} onChange={onChange} />,
      );
    }
    case 'text': {
      const read = propertyOffers(checked, environment, sets).find((each) => each.value === draft.reading);
      return one(
        <TextField {...box} setting={setting} holds={member.refers ? member : (read?.holds ?? {})} value={text} />,
      );
    }
    case 'method': {
      const choices = methodOffers(environment, sets, 'action').map((each) => ({ label: each.id, value: each.id }));
      const choose = (name: string): void => {
        const members = draft.members.with(place, name);
        const inputsAt = placeOfKind('values');
        change({ members: inputsAt < 0 ? members : members.with(inputsAt, firstInputsOf(methodAt(name), setting)) });
      };
      return one(<NameField {...box} choices={choices} value={text} onChange={choose} />, methodAt(value)?.help);
    }
    case 'value':
      return one(<ValueField {...box} setting={setting} holds={member} value={value} />);
    case 'values': {
      const free = [{ name: member.name, title: 'Value', type: 'any', optional: true } as const];
      const inputs = placeOfKind('method') < 0 ? free : (methodAt(draft.members[placeOfKind('method')])?.inputs ?? []);
      return inputFields(id, inputs, Array.isArray(value) ? value : [], state, onChange);
    }
    case 'assignments':
      return one(
        <AssignmentsField
          {...box}
          setting={setting}
          properties={propertyOffers(checked, environment, sets)}
          value={value}
        />,
      );
    case 'parameters':
      return [];
  }
}
