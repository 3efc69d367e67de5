/** The controls for the members of matches and actions. Their values are JSON, where a sheet's are source text. */
import { useState } from 'react';
import { variableIn, type Local } from '../../../../engine/internal.ts';
import { colorFromGodot, pathToGodot, vectorFromGodot } from '../../../../sheets/godot-literals.ts';
import { inline } from '../../../../sheets/json-layout.ts';
import { NODE_DEFAULTS, type Json } from '../../../../sheets/project.ts';
import { fold } from '../../../core/commands/search-commands.ts';
import { AssetTools } from '../../../core/shell/asset-tools.tsx';
import { ChoiceField } from '../../events/forms/choice-field.tsx';
import type { Choice, NamesInScope } from '../../events/forms/choices.ts';
import { looksOfNodes } from '../../events/sentences/node-looks.ts';
import type { Tints } from '../../events/sentences/sentence.ts';
import { NodeIcon } from '../../../core/pictures/node-icon.tsx';
import { ColorField } from '../../../ui/color-field.tsx';
import { FieldBox, parseNumber } from '../../../ui/fields.tsx';
import { pathOffers, textOffers, type Holds } from '../reading/offers.ts';

/** The names that a member of a match or an action can use where it stands. */
export interface MemberScope extends NamesInScope {
  readonly list: string;
  readonly tints: Tints;
}

export interface Control<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  autoFocus: boolean;
}

export function variableChoices({ scope, tints }: MemberScope, suits: (local: Local) => boolean): Choice[] {
  return scope
    .filter((local) => local.name !== 'self' && suits(local))
    .toReversed()
    .map(({ name }) => ({
      label: `?${name}`,
      value: `?${name}`,
      looks: { ...NODE_DEFAULTS, color: `var(--tint-${tints.get(name) ?? 0})` },
    }));
}

interface NameFieldProps extends Control<string> {
  choices: readonly Choice[];
  /** What becomes of a text that is none of the choices. */
  write?: (typed: string) => string;
}

/** The start of a choice stands for it. Anything else is taken as typed, for the checker to judge. */
export function NameField({ choices, write = (typed) => typed, onChange, ...box }: NameFieldProps) {
  function complete(typed: string): string {
    const begins = ({ label }: Choice) =>
      [label, label.replace(/^\?/, '')].some((each) => fold(each).startsWith(fold(typed)));
    return (choices.find(({ label }) => label === typed) ?? choices.find(begins))?.value ?? write(typed);
  }
  return (
    <ChoiceField
      {...box}
      placeholder="Type or choose"
      choices={choices}
      open={{ write: complete, read: (value) => value }}
      onChange={(value) => onChange(value)}
    />
  );
}

export function NodeField({
  setting,
  takesWildcards,
  value,
  ...box
}: Control<string> & { setting: MemberScope; takesWildcards: boolean }) {
  const { symbols } = setting.checked;
  const [self = [], ...paths] = pathOffers(symbols, setting.list).map(({ path, label, relation, set }) => [
    {
      label: relation ? `${label} (${relation})` : label,
      value: path,
      looks: set === undefined ? undefined : looksOfNodes(symbols, set),
    },
  ]);
  const wildcards = variableChoices(setting, ({ type }) => takesWildcards && type === 'node');
  const spelled = (path: string) => (path === '' || variableIn(path) !== undefined ? path : pathToGodot(path));
  return (
    <NameField {...box} value={spelled(value)} choices={[...self, ...wildcards, ...paths.flat()]} write={spelled} />
  );
}

/** Any number of the choices. */
export function SeveralField({
  label,
  choices,
  value,
  onChange,
  autoFocus,
}: Control<readonly string[]> & { choices: readonly Choice[] }) {
  const [first] = useState(value);
  const unknown = first.filter((name) => !choices.some((choice) => choice.value === name));
  const all = [...choices, ...unknown.map((name): Choice => ({ label: name, value: name }))];
  return (
    <div className="several-field" role="group" aria-label={label}>
      {all.map((choice, place) => (
        <label key={choice.value}>
          <input
            type="checkbox"
            autoFocus={autoFocus && place === 0}
            checked={value.includes(choice.value)}
            onChange={({ target }) =>
              onChange(target.checked ? [...value, choice.value] : value.filter((each) => each !== choice.value))
            }
          />
          {choice.looks && <NodeIcon looks={choice.looks} />}
          <span className="truncated">{choice.label}</span>
        </label>
      ))}
    </div>
  );
}

interface TypedFieldProps extends Control<string> {
  placeholder?: string;
  unit?: string;
  before?: string;
}

export function TypedField({ onChange, before, ...box }: TypedFieldProps) {
  return (
    <FieldBox
      {...box}
      problem={undefined}
      before={before && <span className="muted">{before}</span>}
      autoComplete="off"
      spellCheck={false}
      onFocus={(event) => event.target.select()}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

/** Left empty, it is the `open` bound. */
export function BoundField({ value, onChange, open, ...box }: Control<Json> & { open: 'inf' | '-inf'; unit?: string }) {
  const [typed, setTyped] = useState(value === open ? '' : typeof value === 'string' ? value : inline(value));
  function type(text: string): void {
    setTyped(text);
    onChange(text.trim() === '' ? open : (parseNumber(text) ?? text.trim()));
  }
  return <TypedField {...box} placeholder="No limit" value={typed} onChange={type} />;
}

/** `JSON.parse` reads 1e999 as Infinity, which could not be written again. */
function isFiniteJson(value: unknown): value is Json {
  if (typeof value === 'object') return value === null || Object.values(value).every(isFiniteJson);
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function parseJson(text: string): Json | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isFiniteJson(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function valueOfTyped(typed: string, { type }: Holds): Json {
  if (type === 'text') return typed;
  const [, x, y] = /^\(?\s*(-?[\d.]+)\s*,\s*(-?[\d.]+)\s*\)?$/.exec(typed) ?? [];
  if (type === 'point' && x !== undefined) return `Vector2(${x}, ${y})`;
  return parseNumber(typed) ?? parseJson(typed) ?? typed;
}

function typedOfValue(json: Json | undefined): string {
  const vector = typeof json === 'string' ? vectorFromGodot(json) : undefined;
  if (vector) return `${vector.x}, ${vector.y}`;
  return typeof json === 'string' ? json : json === null || json === undefined ? '' : inline(json);
}

const PLACEHOLDERS: Partial<Record<NonNullable<Holds['type']>, string>> = {
  number: 'A number',
  text: 'A text',
  boolean: 'true or false',
  point: 'x, y',
  node: 'A wildcard',
  list: '[1, 2, 3]',
};

/** A constant, or one of the rule's wildcards and data variables. */
export function ValueField({
  setting,
  holds,
  value,
  onChange,
  ...box
}: Control<Json> & { setting: MemberScope; holds: Holds }) {
  const { type = 'any', control } = holds;
  const text = typeof value === 'string' ? value : '';
  if (control === 'color' && variableIn(value) === undefined)
    return (
      <ColorField
        label={box.label}
        placeholder="#ff8800"
        value={colorFromGodot(text) ?? text}
        onCommit={(color) => onChange(color)}
      />
    );

  const suits = (local: Local) =>
    [type, local.type].includes('any') || local.type === type || (type === 'point' && local.type === 'node');
  const constants = type === 'boolean' ? [true, false] : textOffers(setting.checked, setting.environment, holds);
  const choices = [
    ...constants.map((constant) => ({ label: String(constant), value: JSON.stringify(constant) })),
    ...variableChoices(setting, suits).map((choice) => ({ ...choice, value: JSON.stringify(choice.value) })),
  ];
  const field = (
    <ChoiceField
      {...box}
      placeholder={PLACEHOLDERS[type] ?? 'A number or a text'}
      choices={choices}
      open={{
        write: (typed) => JSON.stringify(valueOfTyped(typed, holds)),
        read: (source) => typedOfValue(parseJson(source)),
      }}
      value={JSON.stringify(value)}
      onChange={(source) => onChange(parseJson(source) ?? (type === 'text' ? '' : null))}
    />
  );
  if (holds.refers !== 'assets') return field;
  return (
    <div className="field">
      {field}
      <AssetTools hasWords label={box.label} kind={holds.assetKind} value={text} onChoose={(name) => onChange(name)} />
    </div>
  );
}
