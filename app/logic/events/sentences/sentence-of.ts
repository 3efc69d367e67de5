import type { CheckedProject } from '../../../../engine/index.ts';
import { uncommented, type LineNotes, type Vocabulary } from '../../../../engine/internal.ts';
import type { LineRole } from '../../../../sheets/blocks.ts';
import { parseExpression, parseLine, parseSignature } from '../../../../sheets/lines/parse.ts';
import { isSwitchedOff, switchedOn, type Line, type Signature } from '../../../../sheets/lines/syntax.ts';
import type { Sentence } from './sentence.ts';
import { SentenceWriter } from './writer.ts';

/** The icons of the language's own forms. */
export const ICONS = {
  trigger: 'zap',
  compare: 'equal',
  either: 'split',
  assign: 'variable',
  return: 'corner-down-left',
  function: 'square-function',
  loop: 'repeat',
  unknown: 'circle-question-mark',
} as const;

function iconOf(line: Line, writer: SentenceWriter, vocabulary: Vocabulary): string {
  if (line.kind === 'assignment' || line.kind === 'let') return ICONS.assign;
  if (line.kind === 'return') return ICONS.return;
  if (line.kind === 'unary') return iconOf(line.operand, writer, vocabulary);
  if (line.kind === 'binary' && line.operator === 'or') return ICONS.either;
  if (line.kind !== 'call') return ICONS.compare;
  const instruction = writer.instructionAt(line.id)?.instruction;
  if (instruction) return instruction.icon ?? vocabulary.providerOf(instruction)?.icon ?? ICONS.unknown;
  return writer.parts.some((part) => part.kind === 'function') ? ICONS.function : ICONS.unknown;
}

function signatureSentence(signature: Signature, writer: SentenceWriter): Sentence {
  writer.add('function', signature.name.name, signature.name);
  for (const [place, { name, type }] of signature.inputs.entries()) {
    writer.add('words', place === 0 ? ' with ' : ', ', signature);
    writer.add('variable', name.name, name);
    writer.add('words', ` (${type.name})`, type);
  }
  return { parts: writer.parts, icon: ICONS.function };
}

function asWritten(text: string): Sentence {
  const shown = switchedOn(text);
  const span = { start: text.length - shown.length, end: text.length };
  return { parts: [{ kind: 'code', text: shown, span }], icon: ICONS.unknown };
}

/** How a line reads. `notes` are the checker's, for this very text. Spans point into the text as it is stored. */
export function sentenceOf(
  text: string,
  role: LineRole,
  notes: LineNotes | undefined,
  { vocabulary, symbols }: CheckedProject,
): Sentence {
  const source = isSwitchedOff(text) ? uncommented(text) : text;
  const writer = new SentenceWriter(notes, symbols);
  if (role === 'signature') {
    const signature = parseSignature(source);
    return signature.ok ? signatureSentence(signature.syntax, writer) : asWritten(text);
  }
  const parsed = role === 'action' ? parseLine(source) : parseExpression(source);
  if (!parsed.ok) return asWritten(text);
  writer.line(parsed.syntax);
  const icon = role === 'trigger' ? ICONS.trigger : iconOf(parsed.syntax, writer, vocabulary);
  return { parts: writer.parts.filter((part) => part.text !== ''), icon };
}

/** The tag that says what an event runs for, as in "each Bullet × Enemy". One about lone nodes or `self` needs none. */
export function tagOf(runsFor: readonly string[], { symbols }: CheckedProject): string | undefined {
  return runsFor.every((name) => name === 'self' || symbols.isLone(name)) ? undefined : `each ${runsFor.join(' × ')}`;
}
