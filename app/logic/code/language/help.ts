import {
  namedFieldsOf,
  type NameRole,
  type Environment,
  type LineNotes,
  type Reference,
} from '../../../../engine/internal.ts';
import type { Span } from '../../../../sheets/lines/syntax.ts';
import {
  callablesOf,
  describeSlot,
  describeType,
  fromFunction,
  fromInstruction,
  placeIn,
  usageOf,
} from './callables.ts';
import { caretIn, openCall } from './caret.ts';
import type { LineContext } from './context.ts';
import { describeName } from './offers.ts';

export interface SignatureHelp {
  readonly usage: string;
  readonly help: string;
  /** Their spans point into `usage`. */
  readonly inputs: readonly { readonly span: Span; readonly help: string }[];
  readonly active: number;
}

/** The ways to write the call that the caret is in, the likeliest first. */
export function signaturesAt(line: string, offset: number, { environment, role }: LineContext): SignatureHelp[] {
  const call = role === 'signature' ? undefined : openCall(caretIn(line, offset).before);
  if (!call) return [];
  return callablesOf(call, environment).map((callable) => {
    const usage = usageOf(callable);
    let end = usage.indexOf('(');
    const inputs = callable.inputs.map((slot) => {
      const start = usage.indexOf(describeSlot(slot), end);
      end = start + describeSlot(slot).length;
      return { span: { start, end }, help: [slot.help, slot.unit && `In ${slot.unit}.`].filter(Boolean).join(' ') };
    });
    return { usage, help: callable.help, inputs, active: placeIn(callable, call) };
  });
}

export interface HoverHelp {
  readonly span: Span;
  readonly title: string;
  readonly help: string;
}

const BINDINGS: Record<NameRole, string> = {
  bound: 'Here: the one that this event is running for.',
  some: 'Here: any one of them will do.',
  every: 'Here: every one of them, in turn.',
  first: 'Here: the first of them.',
  all: 'Here: all of them at once.',
  new: 'Here: the one that this line makes.',
};

function explain(reference: Reference, notes: LineNotes, environment: Environment): HoverHelp | undefined {
  const { name, span } = reference;
  const typed = notes.types.find((each) => each.span.end === span.end);
  const title = typed ? `${name}: ${describeType(typed)}` : name;
  switch (reference.kind) {
    case 'nodes':
      return { span, title: `${name}: ${describeName(name, environment)}`, help: BINDINGS[reference.binding] };
    case 'variable':
      return {
        span,
        title,
        help: `A variable of the ${environment.symbols.variables.has(name) ? 'project' : 'scene'}.`,
      };
    case 'local':
      return { span, title: `${name}: ${describeType(reference.local)}`, help: 'Known only within this block.' };
    case 'field':
      return { span, title, help: `Each ${reference.of ?? 'node'} has its own.` };
    case 'behavior':
      return { span, title: `${name}: behavior`, help: environment.vocabulary.behaviors.get(name)?.help ?? '' };
    case 'setting': {
      const setting = namedFieldsOf(environment.vocabulary.behaviors.get(reference.of)).find(
        (each) => each.name === name,
      );
      return { span, title, help: setting?.options.help ?? `Each node with ${reference.of} has its own.` };
    }
    default:
      return undefined;
  }
}

export function hoverAt(line: string, offset: number, { notesOf, environment }: LineContext): HoverHelp | undefined {
  const { notes } = notesOf(line);
  const isHere = ({ span }: { span: Span }) => span.start <= offset && offset < span.end;
  const use = notes?.uses.find(isHere);
  if (use) {
    const callable = 'function' in use ? fromFunction(use.function, false) : fromInstruction(use.instruction);
    const isProperty = 'instruction' in use && use.instruction.role === 'property';
    return { span: use.span, title: isProperty ? callable.title : usageOf(callable), help: callable.help };
  }
  const reference = notes?.references.find(isHere);
  return notes && reference && explain(reference, notes, environment);
}
