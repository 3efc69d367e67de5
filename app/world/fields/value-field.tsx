import { useId, type KeyboardEvent } from 'react';
import { KEY_NAMES } from '../../../engine/index.ts';
import { entryOf, isObject } from '../../../sheets/dictionary.ts';
import { printValue } from '../../../sheets/lines/print.ts';
import { useProject } from '../../core/document/store.ts';
import { AssetTools } from '../../core/shell/asset-tools.tsx';
import { ColorField } from '../../ui/color-field.tsx';
import { CheckboxField, NumberField, TextField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { useDraft } from '../../ui/use-draft.ts';
import { newImageFor } from '../nodes/image-look.ts';
import { ListField, RecordField } from './entries-field.tsx';
import { MIXED, type FieldSpec, type ValueFieldProps } from './field-spec.ts';
import './inspector.css';
import { parseLiteral } from '../../core/document/literal.ts';
import { ShapedEntriesField } from './shaped-entries-field.tsx';
import { BindingsField } from './bindings-field.tsx';
import { namesReferredTo } from './references.ts';

const SLIDER_STOPS = 100;

/** A text that is empty by default may be emptied again, and so may an input action, as for a paddle that never goes up. */
function orNone(spec: FieldSpec, names: readonly string[]) {
  return spec.default && spec.refers !== 'inputActions' ? names : [{ value: '', label: 'None' }, ...names];
}

function NumberValue({ label, spec: { min, max, unit, before }, value, onCommit }: ValueFieldProps) {
  const id = useId();
  const number = typeof value === 'number' ? Number(value.toPrecision(10)) : undefined;
  const range = min === undefined || max === undefined ? undefined : max - min;
  const step = range !== undefined && range <= 1 ? range / SLIDER_STOPS : 1;
  const field = (
    <NumberField
      {...{ label, min, max, step, unit, before, onCommit }}
      value={number}
      placeholder={number === undefined ? MIXED : undefined}
    />
  );
  if (range === undefined) return field;
  return (
    <div className="inspector-slider">
      <input
        type="range"
        aria-label={`${label} slider`}
        {...{ min, max, step }}
        value={number ?? min}
        onChange={(event) => onCommit(event.target.valueAsNumber, id)}
      />
      {field}
    </div>
  );
}

function LinesValue({ label, value, onCommit }: ValueFieldProps) {
  const text = typeof value === 'string' ? value : '';
  const { inputProps } = useDraft({ value: text, onCommit });
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.shiftKey) return;
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) event.preventDefault();
    inputProps.onKeyDown(event);
  }
  return (
    <textarea
      {...inputProps}
      className="input inspector-lines"
      aria-label={label}
      placeholder={value === undefined ? MIXED : 'None'}
      title="Shift+Enter starts a new line"
      rows={inputProps.value.split('\n').length}
      onKeyDown={onKeyDown}
    />
  );
}

function ReferenceValue({ label, spec, refers, place, value, onCommit }: ValueFieldProps & { refers: string }) {
  const project = useProject((whole) => whole);
  const options = orNone(
    spec,
    namesReferredTo(project, refers, spec.graphKind).filter(
      (name) => !spec.assetKind || entryOf(project.assets, name)?.kind === spec.assetKind,
    ),
  );
  const name = typeof value === 'string' ? value : undefined;
  return (
    <>
      <Select label={label} value={name ?? MIXED} options={options} onCommit={onCommit} />
      {(refers === 'assets' || refers === 'images') && (
        <AssetTools
          label={label}
          kind={refers === 'images' ? 'image' : spec.assetKind}
          value={name ?? ''}
          newImage={refers === 'images' && place !== undefined ? newImageFor(project, place) : undefined}
          onChoose={onCommit}
        />
      )}
    </>
  );
}

function TextValue(props: ValueFieldProps) {
  const { label, spec, value, onCommit } = props;
  const text = typeof value === 'string' ? value : undefined;
  const choices = spec.control === 'key' ? orNone(spec, KEY_NAMES) : spec.choices;
  if (choices) return <Select label={label} value={text ?? MIXED} options={choices} onCommit={onCommit} />;
  // Signals need no declaring, so there is no list of them.
  if (spec.refers && spec.refers !== 'signals') return <ReferenceValue {...props} refers={spec.refers} />;
  if (spec.isMultiline) return <LinesValue {...props} />;
  const field = { label, onCommit, value: text ?? '', placeholder: text === undefined ? MIXED : undefined };
  return spec.control === 'color' ? (
    <ColorField {...field} placeholder={field.placeholder ?? 'None'} isOptional={spec.default === ''} />
  ) : (
    <TextField {...field} />
  );
}

function PointValue({ label, value, onCommit }: ValueFieldProps) {
  const point = isObject(value) ? value : undefined;
  return (['x', 'y'] as const).map((axis) => (
    <NumberValue
      key={axis}
      label={`${label} ${axis}`}
      spec={{ type: 'number', before: axis.toUpperCase() }}
      value={point?.[axis]}
      onCommit={(number, coalesce) => onCommit({ x: 0, y: 0, ...point, [axis]: number }, coalesce)}
    />
  ));
}

/** Any value, written as in a sheet. */
function LiteralValue({ label, spec: { type }, value, onCommit }: ValueFieldProps) {
  function validate(text: string): string | undefined {
    const parsed = parseLiteral(text);
    if (type === 'list' && !Array.isArray(parsed)) return 'Type a list, such as [1, 2, 3].';
    if (type === 'record' && !isObject(parsed)) return 'Type a record, such as {gold: 5}.';
    return parsed === undefined ? "Type a number, 'text', true, false, a [list] or a {record}." : undefined;
  }
  return (
    <TextField
      label={label}
      value={value === undefined ? '' : printValue(value)}
      placeholder={value === undefined ? MIXED : undefined}
      validate={validate}
      onCommit={(text) => onCommit(parseLiteral(text) ?? null)}
    />
  );
}

/** A file cannot name a node for a variable, so only a sheet sets one. In a running game this shows which it holds. */
function NodeValue({ value }: ValueFieldProps) {
  const { id, name, type } = isObject(value) ? value : {};
  const held = typeof name === 'string' ? name : `${typeof type === 'string' ? type : 'Node'} #${Number(id)}`;
  return <span className="inspector-text truncated">{id === undefined ? 'None, until an event sets it' : held}</span>;
}

/** Longer lists and records are edited as one line of text. */
const MOST_ROWS = 40;

/** The control for a value, chosen by its declaration alone. */
export function ValueField(props: ValueFieldProps) {
  const { label, spec, value, onCommit } = props;
  if (spec.type === 'number') return <NumberValue {...props} />;
  if (spec.type === 'text') return <TextValue {...props} />;
  if (spec.type === 'node') return <NodeValue {...props} />;
  if (spec.type === 'point') return <PointValue {...props} />;
  if (spec.type === 'boolean') {
    return (
      <>
        <CheckboxField label={label} value={value === true} onCommit={onCommit} />
        {value === undefined && <span className="inspector-text muted">{MIXED}</span>}
      </>
    );
  }
  if (spec.type === 'list' && Array.isArray(value) && value.length <= MOST_ROWS)
    return <ListField {...props} Field={ValueField} value={value} />;
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  if (isRecord && spec.control === 'bindings' && props.place !== undefined)
    return <BindingsField {...props} place={props.place} value={value} />;
  if (isRecord && spec.entry && spec.refers)
    return <ShapedEntriesField {...props} Field={ValueField} refers={spec.refers} shape={spec.entry} value={value} />;
  if (spec.type === 'record' && isRecord && Object.keys(value).length <= MOST_ROWS)
    return <RecordField {...props} Field={ValueField} value={value} />;
  return <LiteralValue {...props} />;
}
