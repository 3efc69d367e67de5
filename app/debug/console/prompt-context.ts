import type { ConsoleOffer, GameConsole } from '../../../engine/debug/index.ts';
import type { CheckedProject } from '../../../engine/index.ts';
import { checkAs, checkLine, CompilationUnit, type Scope } from '../../../engine/internal.ts';
import { complete, type Completion } from '../../logic/code/language/complete.ts';
import type { LineContext } from '../../logic/code/language/context.ts';
import type { Suggestion } from '../../logic/code/language/offers.ts';

const NOT_IN_CONSOLE = ['let', 'return'];

function asOffer({ kind, ...offer }: ConsoleOffer): Suggestion {
  return { ...offer, kind: kind === 'command' ? 'keyword' : kind };
}

/** The prompt takes commands, and whatever an action or an expression of the running scene could say. `scope` is a stopped event's. */
export function promptContext(
  terminal: GameConsole,
  checked: CheckedProject,
  scene: string | undefined,
  scope: Scope | undefined,
): LineContext {
  const { environment } = checked.logicOf(scene);

  function notesOf(line: string): ReturnType<LineContext['notesOf']> {
    const { lines } = checked.notesOf((notes) => {
      checkAs(checkLine(line, environment, scope).role, new CompilationUnit(environment, notes), line, scope);
      return undefined;
    });
    // What has yet to be typed is no mistake to underline.
    const diagnostics = terminal.check(line).filter(({ span }) => span?.start !== line.length);
    return { notes: lines.get(''), diagnostics };
  }

  function completeLine(line: string, offset: number, namesInUse: (section: string) => readonly string[]): Completion {
    const ofCommands = terminal.complete(line, offset);
    const offers = ofCommands.offers.map(asOffer);
    if (ofCommands.command || line.trimStart().startsWith('/')) return { ...ofCommands, offers };
    const asValue = complete(line, offset, { role: 'expression', environment, notesOf }, namesInUse);
    const asAction = complete(line, offset, { role: 'action', environment, notesOf }, namesInUse);
    const known = new Set(asValue.offers.map(({ insert }) => insert));
    const actions = asAction.offers.filter(({ insert }) => !known.has(insert) && !NOT_IN_CONSOLE.includes(insert));
    const isFirstName = line.slice(0, asValue.span.start).trim() === '' && !/^\s*['"]/.test(line);
    return { ...asValue, offers: [...(isFirstName ? offers : []), ...asValue.offers, ...actions] };
  }

  return { role: 'action', environment, notesOf, complete: completeLine };
}
