import type { CheckedProject } from '../../engine/index.ts';
import type { ProviderBundle } from '../../engine/provider/bundle.ts';
import { BUNDLE, gameCode } from './game-code.ts';

/**
 * The text of a classic script that plays a game on the first canvas of its page, and can stand in a script element.
 * `bundle` holds the user's own providers. Throws a `ProjectError` if the project has errors.
 */
export async function playerScript(checked: CheckedProject, bundle?: ProviderBundle): Promise<string> {
  checked.refuseIfFaulty();
  const { default: library } = await import('virtual:player-library');
  const { page, project, checkpoints } = gameCode(library, checked, bundle);
  const play = `${page.own('play')}(${project},${checkpoints})`;
  // A bundle stands outside, where no minified name can hide a global that it uses.
  // Both can only stand in strings, patterns and comments, where these escapes change nothing.
  return `((${BUNDLE})=>{"use strict";${page.code()}${play}})(${bundle?.script ?? ''});`.replace(
    /<(?=\/script|!--)/gi,
    '\\x3c',
  );
}
