import { X } from 'lucide-react';
import { useState } from 'react';
import { BUILT_IN_FIELDS } from '../../../../engine/internal.ts';
import { parseExpression } from '../../../../sheets/lines/parse.ts';
import { printLine, printName } from '../../../../sheets/lines/print.ts';
import { IconButton } from '../../../ui/button.tsx';
import { FieldBox } from '../../../ui/fields.tsx';
import { Select } from '../../../ui/select.tsx';
import type { LineContext } from '../../code/language/context.ts';
import type { ControlProps } from './choice-field.tsx';
import type { NamesInScope } from './choices.ts';
import { BrowseButton } from './formulas/formula-field.tsx';

type Row = readonly [name: string, source: string];

const BLANKS = new Map([
  ['number', '0'],
  ['text', "''"],
  ['boolean', 'true'],
  ['list', '[]'],
  ['record', '{}'],
]);

/** The fields of a record that is written out, each with its source text. */
export function fieldsIn(source: string): Row[] | undefined {
  const parsed = parseExpression(source);
  if (!parsed.ok || parsed.syntax.kind !== 'record') return undefined;
  return parsed.syntax.fields.map(({ key, value }) => [key.name, printLine(value)]);
}

function sourceOf(rows: readonly Row[]): string {
  return rows.length === 0 ? '' : `{${rows.map(([name, source]) => `${printName(name)}: ${source}`).join(', ')}}`;
}

/** The first values of a new node: a row for each, and a list of the variables and properties that can be added. */
export function FirstValuesField({
  label,
  value,
  onChange,
  set,
  surroundings,
  context,
}: ControlProps & { context: LineContext; set: string | undefined; surroundings: NamesInScope }) {
  // A value that is half typed does not parse, so the rows cannot always be read back from the text.
  const [typed, setTyped] = useState<readonly Row[]>([]);
  const rows = sourceOf(typed) === value ? typed : (fieldsIn(value) ?? []);
  const kinds = set === undefined ? [] : surroundings.environment.symbols.kindsOf(set);
  const fields = [...kinds.flatMap((kind) => [...kind.variables.values()]), ...BUILT_IN_FIELDS.values()];
  const free = [...new Set(fields.map(({ name }) => name))].filter((name) => !rows.some(([taken]) => taken === name));

  function change(next: readonly Row[]): void {
    setTyped(next);
    onChange(sourceOf(next));
  }
  function contextOf(name: string): LineContext {
    const { before = '', after = '' } = context.around ?? {};
    return { ...context, around: { before: `${before}{${printName(name)}: `, after: `}${after}` } };
  }
  function add(name: string): void {
    change([...rows, [name, BLANKS.get(fields.find((field) => field.name === name)?.type ?? '') ?? 'none']]);
  }

  return (
    <div className="first-values" role="group" aria-label={label}>
      {rows.map(([name, source], place) => (
        <div key={name} className="first-values-row">
          <FieldBox
            label={name}
            before={<span className="muted">{name}</span>}
            problem={undefined}
            autoComplete="off"
            spellCheck={false}
            value={source}
            onFocus={(event) => event.target.select()}
            onChange={(event) => change(rows.with(place, [name, event.target.value]))}
          />
          <BrowseButton
            label={name}
            value={source}
            context={contextOf(name)}
            onDone={(built) => change(rows.with(place, [name, built]))}
          />
          <IconButton icon={X} label={`Leave out ${name}`} onClick={() => change(rows.toSpliced(place, 1))} />
        </div>
      ))}
      <Select label="Add a value" value="Add a value…" options={free} onCommit={add} />
    </div>
  );
}
