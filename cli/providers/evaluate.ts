import { createRequire, isBuiltin } from 'node:module';
import { Script } from 'node:vm';
import type { BundleScript, ProviderBundle } from '../../engine/internal.ts';
import { isBundleScript, openBundle, placeOfError, type OpenedBundle } from '../../loader/custom.ts';
import { causeOf, EXIT, Failure, NeedsBrowser } from '../failure.ts';
import { onOneLine } from '../report.ts';

/** What the script is called in stack traces. */
const ADDRESS = 'playsheet-providers';

const isMissingPage = (error: unknown): boolean =>
  error instanceof ReferenceError && /^(window|document|self|navigator|location|localStorage) /.test(error.message);

/** Runs none of the user's code. It fails on syntax that is too new for this Node. */
export function compile(bundle: ProviderBundle): BundleScript {
  try {
    const script: unknown = new Script(bundle.script, { filename: ADDRESS }).runInThisContext();
    if (isBundleScript(script)) return script;
    throw new Error('It did not make a script');
  } catch (error) {
    const place = placeOfError(error, bundle, ADDRESS) ?? bundle.roots[0];
    throw new Failure(EXIT.projectFault, onOneLine(`${place}: error: ${causeOf(error)}.`));
  }
}

function requireBuiltin(name: string): unknown {
  return isBuiltin(name) ? createRequire(import.meta.url)(name) : undefined;
}

export async function evaluate(bundle: ProviderBundle): Promise<OpenedBundle> {
  const script = compile(bundle);
  try {
    return await openBundle(bundle, script, ADDRESS, requireBuiltin);
  } catch (error) {
    const message = onOneLine(causeOf(error));
    if (!(error instanceof Error && isMissingPage(error.cause))) throw new Failure(EXIT.projectFault, message);
    throw new NeedsBrowser(EXIT.projectFault, `${message}. Node has no page, so use it only inside a function.`);
  }
}
