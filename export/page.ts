/** A game as one HTML page, which needs no other file and no network. */
import type { CheckedProject } from '../engine/index.ts';
import { Checker, type ProviderBundle } from '../engine/internal.ts';
import { playerScript } from './player/script.ts';
import { usageOf } from './player/usage.ts';
import { nameOf, saveIdOf, versionOf } from '../sheets/about.ts';
import type { Project } from '../sheets/project.ts';
import { callsOf } from './calls.ts';
import { forPlayers } from './for-players.ts';
import pageStyle from './in-page/page.css?raw';
import startScript from './in-page/start.ts?script';
import keysStyle from './in-page/touch-keys.css?raw';
import keysScript from './in-page/touch-keys.ts?script';
import { keysUsed } from './keys-used.ts';
import { escapeHtml } from './markup.ts';
import { arrangeKeys, keysMarkup, MOST_BUTTONS, type TouchKeys } from './touch-keys.ts';

/** The browser itself then refuses any request, whatever a provider or an asset may try. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

export interface ExportedPage {
  readonly html: string;
  /** What its author should know before publishing it, as sentences. */
  readonly notes: readonly string[];
}

function compact(style: string): string {
  return style.replace(/\s*\n\s*/g, '');
}

function canvasMarkup(project: Project): string {
  const name = escapeHtml(nameOf(project));
  const saveId = saveIdOf(project);
  const saves = saveId ? `data-save-id="${escapeHtml(saveId)}"` : `data-name="${name}"`;
  return `<canvas tabindex="0" role="application" aria-label="${name}" ${saves}></canvas>`;
}

function htmlOf(project: Project, keys: string, script: string): string {
  const version = versionOf(project);
  const lines = [
    '<!doctype html>',
    '<html data-playsheet-frame>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="generator" content="Playsheet">',
    version && `<meta name="version" content="${escapeHtml(version)}">`,
    `<title>${escapeHtml(nameOf(project))}</title>`,
    // Without an icon a browser asks the server for one.
    '<link rel="icon" href="data:,">',
    `<style>${compact(pageStyle)}${keys && compact(keysStyle)}</style>`,
    canvasMarkup(project),
    '<noscript>This game needs JavaScript.</noscript>',
    keys,
    `<script>${startScript}${keys && keysScript}</script>`,
    `<script>${script}</script>`,
  ];
  return `${lines.filter((line) => line !== '').join('\n')}\n`;
}

/** A provider with no lines works by its hooks alone, so a game need not name it. */
function usesStorage(checked: CheckedProject): boolean {
  const { providers: named } = usageOf(checked);
  return checked.vocabulary.providers.some(
    (provider) => provider.usesStorage && (named.includes(provider) || !provider.instructions?.length),
  );
}

function notesOn(checked: CheckedProject, { leftOut }: TouchKeys): string[] {
  const notes: string[] = [];
  if (leftOut.length > 0) {
    const keys = leftOut.map(({ key }) => key).join(', ');
    notes.push(
      `A touch screen has room for ${MOST_BUTTONS} buttons, so these keys need a keyboard: ${keys}. Give the game on-screen controls of its own to choose for yourself.`,
    );
  }
  if (!saveIdOf(checked.project) && usesStorage(checked)) {
    notes.push(
      "Players' saves are tied to the page's address, which changes with each upload to itch.io. Give the project a save id to keep them.",
    );
  }
  return notes;
}

/** The same project gives the same text. `bundle` holds the user's own providers. Throws a `ProjectError` if it has errors. */
export async function exportPage(source: CheckedProject, bundle?: ProviderBundle): Promise<ExportedPage> {
  source.refuseIfFaulty();
  const checked = new Checker(source.vocabulary).check(forPlayers(source.project));
  const keys = arrangeKeys(keysUsed(checked, callsOf(checked)));
  const html = htmlOf(checked.project, keysMarkup(keys), await playerScript(checked, bundle));
  return { html, notes: notesOn(checked, keys) };
}
