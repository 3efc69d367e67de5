/**
 * Warnings of lines that read one way and run another. Each is about a name that a line brings in by the way, and is
 * withdrawn if anything else in the block uses that name, since going through its instances is then meant.
 */
import type { Fix } from '../../sheets/diagnostic.ts';
import { printName } from '../../sheets/lines/print.ts';
import type { Span } from '../../sheets/lines/syntax.ts';
import type { LineChecker } from './line-checker.ts';
import { spanOf } from './notes.ts';
import type { Local, LoopLevel } from './program.ts';

function declarationOf({ local, set }: LoopLevel): string {
  return local.name === set ? printName(set) : `${printName(set)} as ${printName(local.name)}`;
}

function isWithin(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The text of a span, with `any(Name, …)` round each of some parts of it. */
function withAny(text: string, whole: Span, parts: readonly { span: Span; level: LoopLevel }[]): string {
  const insertions = parts.flatMap(({ span, level }) => [
    { at: span.start, piece: `any(${declarationOf(level)}, ` },
    { at: span.end, piece: ')' },
  ]);
  let [result, done] = ['', whole.start];
  for (const { at, piece } of insertions.toSorted((one, other) => one.at - other.at)) {
    result += text.slice(done, at) + piece;
    done = at;
  }
  return result + text.slice(done, whole.end);
}

function suspect(
  checker: LineChecker,
  level: LoopLevel,
  span: Span,
  message: string,
  offer: Fix,
  isAboutSteps = false,
) {
  const { unit, path, environment } = checker;
  // A project's own function of one of these names would take the call.
  const canFix = !environment.functions.has('any') && !environment.functions.has('nearest');
  const fix = canFix ? offer : undefined;
  const diagnostic = { severity: 'warning' as const, message, path, span: spanOf(span), ...(fix && { fix }) };
  if (unit.muted === 0)
    unit.unlessUsed.set(level.local, { diagnostic, factors: [[level.set]], least: 2, isAboutSteps });
  return fix;
}

/** For `not Road.isHovered()`, which holds once for each Road that is not. Call it when the whole test has been checked. */
export function suspectNegation(checker: LineChecker, level: LoopLevel, operand: Span): void {
  const { unit, environment, text } = checker;
  if (unit.unlessUsed.has(level.local)) return;
  // The operand's other new names mean "some". Within `any` they no longer would, unless they get one of their own.
  const others = checker.someNames.filter(
    (other) => isWithin(other.span, operand) && !environment.symbols.isLone(other.level.set),
  );
  const name = printName(level.local.name);
  const message = `This holds once for each ${name} that fails the test, so the event can run several times. It does not mean "no ${name}".`;
  const forNone = withAny(text, operand, [{ span: operand, level }, ...others.toReversed()]);
  const fix = suspect(
    checker,
    level,
    operand,
    message,
    { label: `Make it “no ${level.local.name}”`, text: forNone },
    true,
  );
  if (fix && checker.notes)
    checker.notes.negation = { local: level.local, set: level.set, span: spanOf(operand), text: forNone };
}

/** For `all(Crate, Crate.overlaps(Goal))`, which is about one Goal at a time. `own` is the name that the call goes through. */
export function suspectSecondName(checker: LineChecker, level: LoopLevel, own: Local, call: string): void {
  const mentions = checker.spansOf(level.local);
  const [first] = mentions;
  if (!first) return;
  const [name, ownName] = [printName(level.local.name), printName(own.name)];
  const message = `Within ${call}(…), ${name} does not mean "some ${name}": one and the same ${name} is used for every ${ownName}.`;
  const test = checker.testSpans.find((span) => mentions.every((mention) => isWithin(mention, span)));
  if (test) {
    const text = withAny(checker.text, test, [{ span: test, level }]);
    suspect(checker, level, test, message, { label: `Make it “some ${level.local.name}”`, text });
    return;
  }
  const whole = { start: first.start, end: mentions.at(-1)?.end ?? first.end };
  const nearest = `nearest(${printName(level.set)}, ${ownName})`;
  const between = mentions.map((mention, at) =>
    checker.text.slice(mention.end, mentions[at + 1]?.start ?? mention.end),
  );
  suspect(checker, level, whole, message, {
    label: `Use the nearest ${level.set}`,
    text: nearest + between.join(nearest),
  });
}
