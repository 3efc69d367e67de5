import { Command } from 'commander';
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { locate } from '../sheets/locate.ts';
import { withAssetFiles } from '../loader/asset-files.ts';
import { causeOf, codeOf, EXIT, Failure, NeedsBrowser } from './failure.ts';
import { readProjectFile } from './files.ts';
import { wholeNumber } from './options.ts';
import { loadProviders, providerOption } from './providers/load.ts';
import { describeDiagnostics, printMessage, printResult } from './report.ts';
import type { ServedProviders } from './server/served-providers.ts';
import { startServer } from './server/server.ts';

/** A browser keeps its projects by address, so the port stays the same from run to run where it can. */
const USUAL_PORT = 7529;
const PORTS_TRIED = 20;
const HIGHEST_PORT = 65_535;

/** The built command is `dist/lib/cli.js`, and the built editor `dist/editor`. */
const editorFolder = join(dirname(fileURLToPath(import.meta.url)), '..', 'editor');

async function listen(
  file: string | undefined,
  providers: ServedProviders | undefined,
  chosenPort: number | undefined,
): Promise<string> {
  for (let port = chosenPort ?? USUAL_PORT; ; port++) {
    try {
      const { address } = await startServer({ editorFolder, file, providers, port });
      if (chosenPort === undefined && port !== USUAL_PORT && file === undefined) {
        printMessage(
          `Port ${USUAL_PORT} is in use. Projects that the browser saved there are not listed at this address.`,
        );
      }
      return address;
    } catch (error) {
      const mayTryNext = chosenPort === undefined && codeOf(error) === 'EADDRINUSE' && port < USUAL_PORT + PORTS_TRIED;
      if (!mayTryNext) throw new Failure(EXIT.wrongUsage, `Cannot listen on port ${port}: ${causeOf(error)}.`);
    }
  }
}

function openInBrowser(address: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[String(process.platform)] ?? 'xdg-open';
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => printMessage('Open that address in a browser.'))
    .unref();
}

/** Tries the modules here first, so that a mistake shows where the command was typed. */
async function serveProviders(modules: readonly string[]): Promise<ServedProviders> {
  await loadProviders(modules).catch((error: unknown) => {
    if (!(error instanceof NeedsBrowser)) throw error;
    printMessage(`${error.message}\nThe editor will try it, but other commands cannot.`);
  });
  const { ServedProviders } = await import('./server/served-providers.ts');
  return new ServedProviders(modules);
}

/** The editor opens all the same, and takes each file up once it is there. */
function reportMissingFiles(file: string): void {
  const { project, text } = readProjectFile(file);
  const { missing } = withAssetFiles(file, project);
  if (missing.length > 0) printMessage(describeDiagnostics(file, locate(text, missing)));
}

async function edit(
  file: string | undefined,
  options: { port?: number; open: boolean; provider?: string[] },
): Promise<void> {
  if (!existsSync(editorFolder)) throw new Failure(EXIT.wrongUsage, 'The editor is not built. Run "npm run build".');
  const isNew = file !== undefined && !existsSync(file) && existsSync(dirname(file));
  if (file !== undefined && !isNew) reportMissingFiles(file);
  const providers = options.provider && (await serveProviders(options.provider));
  const address = await listen(file, providers, options.port);
  printResult(address);
  if (isNew) printMessage(`${file} does not exist yet. The first edit makes it.`);
  printMessage(
    `The editor is running, and saves ${file === undefined ? 'in the browser' : `to ${file}`}. Ctrl+C stops it.`,
  );
  if (options.open && process.stdout.isTTY) openInBrowser(address);
}

export const editCommand = new Command('edit')
  .description('serve the editor on this machine; with FILE, save to it and follow its changes')
  .argument('[FILE]')
  .option(
    '--port <N>',
    `the port; 0 takes any free one (default: ${USUAL_PORT}, or the next that is free)`,
    wholeNumber(0, HIGHEST_PORT),
  )
  .option('--no-open', 'only print the address, and open no browser')
  .addOption(providerOption())
  .action(edit);
