import { useState, type ReactNode } from 'react';
import { printName, printText } from '../../../../sheets/lines/print.ts';
import { COMPARISONS } from '../../../../sheets/lines/syntax.ts';
import { AssetTools } from '../../../core/shell/asset-tools.tsx';
import { ColorField } from '../../../ui/color-field.tsx';
import { CheckboxField, FieldBox } from '../../../ui/fields.tsx';
import { Segmented } from '../../../ui/segmented.tsx';
import type { LineContext } from '../../code/language/context.ts';
import { OPERATOR_SIGNS } from '../sentences/writer.ts';
import { spelledBy } from './block-recipes.ts';
import { ChoiceField, type ControlProps } from './choice-field.tsx';
import { nodeChoices, pointChoices, textChoices, type Choice, type NamesInScope } from './choices.ts';
import { fieldsIn, FirstValuesField } from './first-values-field.tsx';
import { partsOfText, plainParts, sourceOfText } from './formulas/text-parts.ts';
import { TextWithValues } from './formulas/text-with-values.tsx';
import { KeyField } from './key-field.tsx';
import { isRequired, type Slot } from './recipe.ts';
import { namesVariable, VariableField } from './variable-field.tsx';

/** A control for a form's field, such as a colour picker, that spares the user a formula. */
export interface Control {
  /** Whether it can show a value. Absent if the slot takes no formula. */
  readonly shows?: (value: string) => boolean;
  readonly render: (props: ControlProps, context: LineContext) => ReactNode;
}

const FLAGS: readonly Choice[] = ['true', 'false'].map((value) => ({ label: value, value }));
const NONE: Choice = { label: 'none', value: 'none' };
const OPERATORS = COMPARISONS.map((value) => ({ value, label: OPERATOR_SIGNS[value] ?? value }));
const textIn = (value: string): string => spelledBy(value, 'text') ?? '';
const isText = (value: string): boolean => spelledBy(value, 'text') !== undefined;

function oneOf(choices: readonly Choice[], whenEmpty: string): Control {
  return {
    shows: (value) => choices.some((choice) => choice.value === value),
    render: (props) => <ChoiceField placeholder="Type or choose" {...props} choices={choices} whenEmpty={whenEmpty} />,
  };
}

interface PlainFieldProps extends ControlProps {
  read: (value: string) => string;
  write: (typed: string) => string;
}

function PlainField({ value, onChange, read, write, ...box }: PlainFieldProps) {
  const [typed, setTyped] = useState('');
  return (
    <FieldBox
      {...box}
      problem={undefined}
      autoComplete="off"
      value={write(typed) === value ? typed : read(value)}
      onFocus={(event) => event.target.select()}
      onChange={(event) => {
        setTyped(event.target.value);
        onChange(write(event.target.value));
      }}
    />
  );
}

function assetControl(slot: Slot, surroundings: NamesInScope): Control {
  const { render } = oneOf(textChoices(surroundings, slot), 'The project has none of these yet.');
  return {
    // A name that is missing is the very case for choosing or making one.
    shows: isText,
    render: (props, context) => (
      <div className="field">
        {render(props, context)}
        <AssetTools
          hasWords
          label={props.label}
          kind={slot.assetKind}
          value={textIn(props.value)}
          onChoose={(name) => props.onChange(printText(name), true)}
        />
      </div>
    ),
  };
}

function textControl(slot: Slot, surroundings: NamesInScope): Control {
  if (slot.control === 'key') return { shows: isText, render: (props) => <KeyField {...props} /> };
  if (slot.control === 'color') {
    return {
      shows: isText,
      render: ({ label, value, onChange, autoFocus }) => (
        <ColorField
          autoFocus={autoFocus}
          label={label}
          value={textIn(value)}
          placeholder="#ff8800"
          onCommit={(color) => onChange(printText(color))}
        />
      ),
    };
  }
  if (slot.refers === 'signals') {
    const choices = textChoices(surroundings, slot);
    const open = { write: printText, read: textIn };
    return {
      shows: isText,
      render: (props) => <ChoiceField {...props} choices={choices} open={open} whenEmpty="Any name will do." />,
    };
  }
  if (slot.refers === 'assets') return assetControl(slot, surroundings);
  if (slot.choices ?? slot.refers) return oneOf(textChoices(surroundings, slot), 'The project has none of these yet.');
  const orLeftOut = (source: string): string => (source === "''" && !isRequired(slot) ? '' : source);
  return {
    shows: (value) => partsOfText(value) !== undefined,
    render: ({ value, onChange, ...props }, context) => (
      <TextWithValues
        {...props}
        context={context}
        parts={partsOfText(value) ?? plainParts('')}
        onChange={(parts) => onChange(orLeftOut(sourceOfText(parts)))}
      />
    ),
  };
}

function valueControl(slot: Slot, surroundings: NamesInScope): Control | undefined {
  const noNodes = 'There are no nodes yet. Add a type with the + beside Types.';
  switch (slot.type) {
    case 'node':
      return oneOf([...nodeChoices(surroundings, slot), ...(slot.likeFirst ? [NONE] : [])], noNodes);
    case 'record':
      if (!slot.describesNewNode) return undefined;
      return {
        shows: (value) => fieldsIn(value) !== undefined,
        render: (props, context) => (
          <FirstValuesField {...props} context={context} set={slot.set} surroundings={surroundings} />
        ),
      };
    case 'point':
      return oneOf(pointChoices(surroundings), noNodes);
    case 'text':
      return textControl(slot, surroundings);
    case 'boolean':
      return slot.likeFirst || slot.default !== undefined ? oneOf(FLAGS, '') : undefined;
    default:
      return undefined;
  }
}

/** Numbers and lists have none: they are typed, or put together in the formula browser. */
export function controlOf(slot: Slot, surroundings: NamesInScope): Control | undefined {
  switch (slot.form) {
    case 'variable':
    case 'operand':
      return {
        shows: namesVariable,
        render: (props) => <VariableField {...props} slot={slot} surroundings={surroundings} />,
      };
    case 'operator':
      return {
        render: ({ label, value, onChange }) => (
          <Segmented label={label} value={value} options={OPERATORS} onChange={onChange} />
        ),
      };
    case 'flag':
      return {
        render: ({ label, value, onChange }) => (
          <CheckboxField label={label} value={value !== ''} onCommit={(isOn) => onChange(isOn ? 'true' : '')} />
        ),
      };
    case 'name': {
      const write = (typed: string): string => typed.trim() && printName(typed.trim());
      return {
        render: (props) => <PlainField {...props} read={(value) => spelledBy(value, 'name') ?? ''} write={write} />,
      };
    }
    case 'perNode':
      return undefined;
    default:
      return slot.rest ? undefined : valueControl(slot, surroundings);
  }
}
