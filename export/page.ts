/** A game as one HTML page, which needs no other file unless its assets are kept apart. */
import { createChecker, type CheckedProject, type Provider } from '../engine.ts';
import type { ProviderBundle } from '../engine/internal.ts';
import { HEAVY_PROVIDERS } from '../providers/heavy-list.ts';
import { heavyProvidersFor } from '../providers/heavy.ts';
import { exportsOfShipped } from '../loader/library.ts';
import { nameOf, saveIdOf, versionOf } from '../sheets/about.ts';
import { planSave, USUAL_FOLDER } from '../sheets/assets/layout.ts';
import { describeMissingFile, filePlaces } from '../sheets/assets/places.ts';
import type { Project } from '../sheets/project.ts';
import { callsOf } from './calls.ts';
import { ExportError } from './export-error.ts';
import { forPlayers } from './for-players.ts';
import loadingStyle from './in-page/loading.css?raw';
import pageStyle from './in-page/page.css?raw';
import startScript from './in-page/start.ts?script';
import keysStyle from './in-page/touch-keys.css?raw';
import keysScript from './in-page/touch-keys.ts?script';
import { keysUsed } from './keys-used.ts';
import { escapeHtml, scriptElement } from './markup.ts';
import { originsOf, policyOf } from './policy.ts';
import { gameScript } from './script.ts';
import { arrangeKeys, keysMarkup, MOST_BUTTONS, type TouchKeys } from './touch-keys.ts';
import { providersUsed } from './usage.ts';
import type { PackedFile } from './zip.ts';

/** itch.io refuses a zip file that holds more. */
const MOST_FILES = 1000;

export interface PageOptions {
  /** Leaves the assets out of the page, which fetches them behind a loading bar. */
  readonly assetsApart?: boolean | undefined;
}

export interface ExportedPage {
  readonly html: string;
  /** What must stand beside it. */
  readonly files: readonly PackedFile[];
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

function htmlOf(project: Project, keys: string, script: string, policy: string, files: readonly PackedFile[]): string {
  const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const version = versionOf(project);
  const lines = [
    '<!doctype html>',
    '<html data-playsheet-frame>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    // A screen that grows reaches under a phone's notch, and its anchors keep clear of that.
    `<meta name="viewport" content="width=device-width, initial-scale=1${project.screen?.grows === true ? ', viewport-fit=cover' : ''}">`,
    '<meta name="generator" content="Playsheet">',
    version && `<meta name="version" content="${escapeHtml(version)}">`,
    `<title>${escapeHtml(nameOf(project))}</title>`,
    // Without an icon a browser asks the server for one.
    '<link rel="icon" href="data:,">',
    `<style>${compact(pageStyle)}${keys && compact(keysStyle)}${size > 0 ? compact(loadingStyle) : ''}</style>`,
    canvasMarkup(project),
    size > 0 ? `<progress max="${size}" value="0" aria-label="Loading"></progress>` : '',
    '<noscript>This game needs JavaScript.</noscript>',
    keys,
    `<script>${startScript}${keys && keysScript}</script>`,
    scriptElement(script),
  ];
  return `${lines.filter((line) => line !== '').join('\n')}\n`;
}

function notesOn(project: Project, { leftOut }: TouchKeys, usesStorage: boolean, origins: readonly string[]): string[] {
  const notes: string[] = [];
  if (leftOut.length > 0) {
    const keys = leftOut.map(({ key }) => key).join(', ');
    notes.push(
      `A touch screen has room for ${MOST_BUTTONS} buttons, so these keys need a keyboard: ${keys}. Give the game on-screen controls of its own to choose for yourself.`,
    );
  }
  if (!saveIdOf(project) && usesStorage) {
    notes.push(
      "Players' saves are tied to the page's address, which changes with each upload to itch.io. Give the project a save id to keep them.",
    );
  }
  if (origins.length > 0) notes.push(`The game may connect to ${origins.join(', ')}, and to nothing else.`);
  return notes;
}

/** The editor may have loaded more heavy providers than the command line does, and both must give the same page. */
function withoutIdleHeavy(
  providers: readonly Provider[],
  project: Project,
  shipped: ReadonlyMap<Provider, unknown>,
): Provider[] {
  const wanted = heavyProvidersFor(project);
  const idle = HEAVY_PROVIDERS.filter((each) => !wanted.includes(each));
  return providers.filter((provider) => !shipped.has(provider) || !idle.some(({ id }) => id === provider.id));
}

/**
 * The same project always gives the same text. `bundle` holds the user's own providers. Throws a `ProjectError` if the
 * project has errors, and an `ExportError` if a page cannot do what a provider asks.
 *
 * @example
 * const { html, notes } = await exportPage(createChecker().check(project));
 */
export async function exportPage(
  source: CheckedProject,
  bundle?: ProviderBundle,
  { assetsApart }: PageOptions = {},
): Promise<ExportedPage> {
  source.refuseIfFaulty();
  const project = forPlayers(source.project);
  const missing = filePlaces(project).map((place) => describeMissingFile(place));
  if (missing.length > 0) throw new ExportError(missing.join(' '));
  const plan = assetsApart ? planSave(project, { folder: USUAL_FOLDER, files: [] }) : undefined;
  const files = plan?.writes ?? [];
  const written = files.length > 0 ? plan?.written : undefined;
  const shipped = await exportsOfShipped(source.vocabulary.providers);
  const providers = withoutIdleHeavy(source.vocabulary.providers, project, shipped);
  const checked = createChecker({ providers }).check(project);

  const used = providersUsed(checked);
  // A user's provider with no lines works by its hooks alone, so a game need not name it.
  const active = checked.vocabulary.providers.filter(
    (provider) => used.includes(provider) || (!shipped.has(provider) && !provider.instructions?.length),
  );
  const { script, usesWasm } = await gameScript(checked, used, bundle, written);
  const origins = originsOf(active, project);
  const keys = arrangeKeys(keysUsed(checked, callsOf(checked)));
  const usesStorage = active.some((provider) => provider.usesStorage);
  return {
    html: htmlOf(
      project,
      keysMarkup(keys),
      script,
      policyOf(usesWasm, written ? ["'self'", ...origins] : origins),
      files,
    ),
    files,
    notes: [
      ...notesOn(project, keys, usesStorage, origins),
      ...(files.length < MOST_FILES
        ? []
        : [`itch.io takes at most ${MOST_FILES} files, and this game has ${files.length + 1}.`]),
    ],
  };
}
