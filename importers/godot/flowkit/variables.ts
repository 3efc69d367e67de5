/**
 * FlowKit's variables spring up when they are first set. Here each is declared, and its first value fixes its type. So
 * the sheets are translated several times over: to learn the names, to learn the types, to guess those that nothing
 * sets, and at last for good.
 */
import { entriesOf } from '../../../sheets/dictionary.ts';
import { printName } from '../../../sheets/lines/print.ts';
import type { Dictionary, VariableValue } from '../../../sheets/project.ts';
import type { ImportedNode, ImportNote, Report } from '../types.ts';
import { assignment, code, isNumber, member, nodeCode, TYPE_PHRASES, type Code, type Type } from './code.ts';
import { toColor } from './colors.ts';
import { NoCounterpart } from './no-counterpart.ts';

export type Place = Omit<ImportNote, 'message'>;

export interface Inference {
  phase: 'names' | 'types' | 'guesses' | 'done';
  /** Increases whenever a pass learns something, so the caller knows whether another pass is needed. */
  findings: number;
  /** The place in the FlowKit sheet that is being translated. */
  place: Place;
  readonly report: Report;
}

interface Variable {
  /** Where it is first mentioned. */
  readonly place: Place;
  type?: Type;
  itemType?: Type;
  isGuess?: boolean;
  /** Whether a sheet or the scene ever assigns it. */
  isSet?: boolean;
  first?: VariableValue;
}

const EMPTY_VALUES: Partial<Record<Type, () => VariableValue>> = {
  int: () => 0,
  float: () => 0,
  text: () => '',
  boolean: () => false,
  point: () => ({ x: 0, y: 0 }),
  color: () => '#000000',
  list: () => [],
  record: () => ({}),
};

export function typeOfValue(value: VariableValue): Type {
  if (typeof value === 'number') return 'float';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'string') return /^#([\da-f]{2}){3,4}$/.test(value) ? 'color' : 'text';
  if (Array.isArray(value)) return 'list';
  return Object.keys(value).join() === 'x,y' ? 'point' : 'record';
}

/** The global variables, or those of one node. */
export class Variables {
  private readonly inference: Inference;
  private readonly owner: ImportedNode | undefined;

  private readonly known = new Map<string, Variable>();
  private readonly reserved = new Set<string>();
  /** The variables that the scene has already declared. */
  private readonly inherited: Dictionary<VariableValue>;

  constructor(inference: Inference, owner: ImportedNode | undefined) {
    this.inference = inference;
    this.owner = owner;

    this.inherited = { ...owner?.node.variables };
    for (const [name, first] of entriesOf(this.inherited)) this.start(name, first);
  }

  /** Reserves a name that translated lines use for something else, so that no variable hides it. */
  reserve(name: string): void {
    this.reserved.add(name);
  }

  has(name: string): boolean {
    return this.known.has(name);
  }

  isInherited(name: string): boolean {
    return Object.hasOwn(this.inherited, name);
  }

  start(name: string, first: VariableValue, type = typeOfValue(first)): void {
    this.known.set(name, { place: this.owner ?? this.inference.place, type, first, isSet: true });
  }

  /** Reads a variable. `like` is the value it is compared with, and `fallback` its value until it is first set. */
  read(name: string, { like, fallback }: { like?: Code; fallback?: Code } = {}): Code {
    const variable = this.entry(name);
    const hint = fallback?.type ?? (like && !isNumber(like) ? like.type : undefined);
    variable.first ??= fallback?.value;
    if (!variable.type && this.inference.phase === 'guesses') {
      Object.assign(variable, { type: hint && EMPTY_VALUES[hint] ? hint : 'float', isGuess: true });
      this.inference.findings++;
    }
    const { type, itemType } = variable;
    if (!type) throw new NoCounterpart(`The type of the variable "${name}" could not be worked out.`);
    const own = this.nameOf(name);
    return { ...(this.owner ? member(nodeCode(this.owner), own, type) : code(printName(own), type)), itemType };
  }

  /** Returns the line that assigns a variable. */
  assign(name: string, valueOf: () => Code): string {
    const variable = this.entry(name);
    variable.isSet = true;
    const given = valueOf();
    if (given.type === 'null' || given.type === 'node')
      throw new NoCounterpart(`A variable here cannot hold ${TYPE_PHRASES[given.type]}.`);
    if (this.inference.phase !== 'names' && this.inference.phase !== 'done') this.learn(variable, given);
    const place = this.read(name);
    const value = place.type === 'color' ? toColor(given) : given;
    if (value.type === place.type || value.type === 'any' || (isNumber(value) && isNumber(place)))
      return assignment(place, value);
    throw new NoCounterpart(
      `"${name}" is ${TYPE_PHRASES[place.type]} elsewhere, and a variable here keeps one type, so it cannot be ${TYPE_PHRASES[value.type]}.`,
    );
  }

  /** Returns an unused name for a variable that the translation adds. */
  freeName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.known.has(name) || this.reserved.has(name); count++) name = `${wanted}${count}`;
    return name;
  }

  declareIn(holder: { variables?: Dictionary<VariableValue> }): void {
    const added = [...this.known].map(([name, { place, type = 'float', first, isSet }]): [string, VariableValue] => {
      const note = (message: string) => this.inference.report({ file: place.file, line: place.line, message });
      const own = this.nameOf(name);
      const empty = EMPTY_VALUES[type]?.() ?? 0;
      const value = first !== undefined && typeof first === typeof empty ? first : empty;
      const label = this.owner ? `The variable "${name}" of "${this.owner.name}"` : `The variable "${name}"`;
      if (own !== name) note(`${label} is called "${own}" here, since lines need its name for something else.`);
      if (!isSet && first === undefined)
        note(`${label} is read, but nothing that was given sets it. It starts as ${JSON.stringify(value)}.`);
      return [own, value];
    });
    if (added.length > 0) holder.variables = { ...holder.variables, ...Object.fromEntries(added) };
  }

  private entry(name: string): Variable {
    const variable = this.known.get(name) ?? { place: this.inference.place };
    this.known.set(name, variable);
    return variable;
  }

  private nameOf(name: string): string {
    const isFree = !this.reserved.has(name) || this.isInherited(name);
    return isFree ? name : this.freeName(`${name}_variable`);
  }

  private learn(variable: Variable, { type, itemType }: Code): void {
    if (type === 'any' || type === variable.type) return;
    const widens = variable.type === 'int' && type === 'float';
    if (variable.type && !variable.isGuess && !widens) return;
    Object.assign(variable, { type, itemType, isGuess: false });
    this.inference.findings++;
  }
}
