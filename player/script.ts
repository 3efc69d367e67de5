import type { CheckedProject } from '../engine/index.ts';

/** An ES module of the user's own, which exports providers and imports nothing but Playsheet. */
export interface ProviderModule {
  readonly name: string;
  readonly source: string;
}

/** The text of a classic script that plays a game on the first canvas of its page. */
export async function playerScript(checked: CheckedProject, _modules: readonly ProviderModule[] = []): Promise<string> {
  checked.refuseIfFaulty();
  const { default: library } = await import('virtual:player-library');
  const project = JSON.stringify(JSON.stringify(checked.project)).replaceAll('<', '\\x3c');
  return `{${library};playsheet.play(JSON.parse(${project}))}`;
}
