import { BUILT_IN_FIELDS, INPUT_TYPES, type Local } from '../../../../engine/internal.ts';
import { printName, printText } from '../../../../sheets/lines/print.ts';
import type { Span } from '../../../../sheets/lines/syntax.ts';
import type { Token } from '../../../../sheets/lines/tokens.ts';
import { search } from '../../../core/commands/search.ts';
import { callablesOf, placeIn, type Parameter } from './callables.ts';
import { caretIn, isSymbol, lastOperand, openBracket, openCall, type Caret } from './caret.ts';
import type { LineContext } from './context.ts';
import {
  eventOffers,
  keywords,
  memberOffers,
  nodeNames,
  openingOffers,
  selfOffers,
  settingOffers,
  textsFor,
  type Suggestion,
  type Purpose,
} from './offers.ts';
import { localsIn, termOf } from './scope.ts';

export interface Completion {
  /** What an offer replaces. */
  readonly span: Span;
  readonly offers: readonly Suggestion[];
  /** Whether these are a short list that is worth showing before a letter is typed. */
  readonly isExpected: boolean;
}

interface Place {
  readonly line: string;
  readonly caret: Caret;
  readonly context: LineContext;
  readonly locals: readonly Local[];
}

function termBefore(tokens: readonly Token[], { line, locals, context }: Place) {
  const span = lastOperand(tokens);
  return span && termOf(line.slice(span.start, span.end), locals, context.environment);
}

function purposeAt(start: number | undefined, { caret, context: { role } }: Place): Purpose {
  const opensLine = caret.before.length === 0 || start === caret.before[0]?.start;
  return opensLine && (role === 'trigger' || role === 'action') ? role : 'value';
}

function afterDot(place: Place): Suggestion[] {
  const { environment } = place.context;
  const tokens = place.caret.before.slice(0, -1);
  const whole = termBefore(tokens, place);
  if (whole) return memberOffers(whole, purposeAt(lastOperand(tokens)?.start, place), environment);
  const name = tokens.at(-1)?.value ?? '';
  if (!isSymbol(tokens.at(-2), '.')) return name === 'event' ? eventOffers(place.locals) : [];
  const behavior = environment.vocabulary.behaviors.get(name);
  return behavior ? settingOffers(behavior) : [];
}

/** The input or the field whose value starts at the caret. */
function slotAt(place: Place): Parameter | undefined {
  const { before } = place.caret;
  if (isSymbol(before.at(-1), '=', '==', '!=')) {
    const term = termBefore(before.slice(0, -1), place);
    if (term?.op !== 'field') return undefined;
    const { name, type, choices, refers } = term.field;
    return { name, type, choices, refers };
  }
  const call = isSymbol(before.at(-1), '(', ',', ':') ? openCall(before) : undefined;
  const callable = call && callablesOf(call, place.context.environment)[0];
  return call && callable?.inputs[placeIn(callable, call)];
}

function inputNames({ caret: { before }, context }: Place): Suggestion[] {
  const call = isSymbol(before.at(-1), '(', ',') ? openCall(before) : undefined;
  const [first, ...others] = call ? callablesOf(call, context.environment) : [];
  const firstValues = others.flatMap(({ inputs }) => inputs.filter((input) => input.describesNewNode));
  const later = [...(first?.inputs.slice(call?.place) ?? []), ...firstValues];
  return later.map(({ name, help }) => ({ kind: 'input', label: `${name}:`, insert: `${printName(name)}: `, help }));
}

/** Where a field's name comes next in `create(Shot, with: {…})`: the variables and properties of what is created. */
function firstValueNames({ caret: { before }, context: { environment } }: Place): Suggestion[] | undefined {
  const call = isSymbol(before.at(-1), '{', ',') ? openCall(before) : undefined;
  const open = openBracket(before);
  if (!call || !isSymbol(before[open], '{') || before[open - 2]?.value !== call.inputName) return undefined;
  const inputs = callablesOf(call, environment).flatMap((callable) => callable.inputs);
  if (!inputs.some(({ name, describesNewNode }) => describesNewNode && name === call.inputName)) return undefined;
  return memberOffers({ type: 'node', set: before[2]?.value }, 'value', environment)
    .filter(({ kind, label }) => kind === 'variable' || BUILT_IN_FIELDS.has(label))
    .map((offer) => ({ ...offer, insert: `${offer.insert}: ` }));
}

function endsValue(token: Token | undefined): boolean {
  return token !== undefined && (token.kind !== 'symbol' || isSymbol(token, ')', ']', '}', 'true', 'false', 'none'));
}

function offersAt(place: Place, namesInUse: (section: string) => readonly string[]): Omit<Completion, 'span'> {
  const { caret, context, locals } = place;
  const { environment, role } = context;
  const previous = caret.before.at(-1);
  const expected = (offers: Suggestion[]) => ({ offers, isExpected: true });
  const possible = (offers: Suggestion[]) => ({ offers, isExpected: false });

  if (caret.isInNumber || isSymbol(previous, 'let', 'as')) return possible([]);
  if (role === 'signature')
    return expected(isSymbol(previous, ':') ? [...keywords(...INPUT_TYPES), ...nodeNames(environment)] : []);

  const fieldNames = firstValueNames(place);
  if (fieldNames) return expected(fieldNames);
  const slot = slotAt(place);
  const texts = slot ? textsFor(slot, environment, namesInUse) : [];
  const textOffers = texts.map((text): Suggestion => ({ kind: 'text', label: text, insert: printText(text) }));
  if (caret.quote) return expected(textOffers);
  if (isSymbol(previous, '.')) return expected(afterDot(place));
  if (endsValue(previous)) return possible(role === 'name' ? keywords('as') : keywords('and', 'or', 'as'));
  if (slot?.form === 'newNode') return expected(nodeNames(environment, environment.symbols.types.keys()));
  if (role === 'name' || slot?.form === 'set' || (role === 'trigger' && slot?.type === 'node'))
    return expected([...selfOffers(locals), ...nodeNames(environment)]);
  if (textOffers.length > 0 && caret.word.start === caret.word.end) return expected(textOffers);
  return possible([
    ...textOffers,
    ...openingOffers(purposeAt(undefined, place), locals, environment),
    ...inputNames(place),
  ]);
}

const FEWEST_LETTERS = 3;
const MOST_BY_TITLE = 8;

/** Marks the offers that a word leads to by their titles, as "under" does to `isHovered`. They go last, the best first. */
function withTitlesMatched(offers: readonly Suggestion[], typed: string): readonly Suggestion[] {
  if (typed.length < FEWEST_LETTERS) return offers;
  const titled = offers.filter(({ title, label }) => title && !label.toLowerCase().startsWith(typed.toLowerCase()));
  const found = search(titled, typed, ({ title = '' }) => ({ title })).slice(0, MOST_BY_TITLE);
  return [
    ...offers.filter((offer) => !found.includes(offer)),
    ...found.map((offer) => ({ ...offer, fitsByTitle: true })),
  ];
}

/**
 * What can be typed at an offset of a whole line. `namesInUse` lists what needs no declaring, such as signals, by the
 * `refers` of its inputs.
 */
export function complete(
  line: string,
  offset: number,
  context: LineContext,
  namesInUse: (section: string) => readonly string[] = () => [],
): Completion {
  if (context.complete) return context.complete(line, offset, namesInUse);
  const caret = caretIn(line, offset);
  const { offers, isExpected } = offersAt({ line, caret, context, locals: localsIn(line, context) }, namesInUse);
  // Where two suggestions have the same spelling, the first wins, as it does in the checker.
  const bySpelling = new Map<string, Suggestion>();
  for (const offer of offers) {
    const keepsBrackets = offer.kind === 'call' && isSymbol(caret.next, '(');
    const fitted = keepsBrackets ? { ...offer, insert: printName(offer.label), closing: undefined } : offer;
    if (!bySpelling.has(fitted.insert)) bySpelling.set(fitted.insert, fitted);
  }
  const typed = caret.quote ? '' : line.slice(caret.word.start, offset);
  return { span: caret.word, offers: withTitlesMatched([...bySpelling.values()], typed), isExpected };
}
