import { chromium, test, type LaunchOptions } from '@playwright/test';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

/** Chromium reads only the last list of features to disable, so this repeats those of Playwright that bear on the tests. */
const DISABLED_FEATURES = [
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  'LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning',
  'AvoidCorsURLLoaderRestartOnRedirect,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch',
  // Each window would load the browser's own toolbar as web pages, which takes over a second of CPU time for each test.
  'InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,WebUIReloadButton,WebUIToolbar',
];

const ARGS = [
  `--disable-features=${DISABLED_FEATURES.join()}`,
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Ubuntu has a `chromium-browser` that only says to install one, and a real one may lack its libraries. */
function starts(executable: string): boolean {
  return existsSync(executable) && (process.platform !== 'linux' || spawnSync(executable, ['--version']).status === 0);
}

function onPath(commands: readonly string[]): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).filter(existsSync);
}

/** Finds the first installed of these commands. Without any, it skips the running test and says so; in CI it fails it. */
export function requireCommand(...commands: string[]): string {
  const [found] = onPath(commands);
  if (found) return found;
  const reason = `${commands.join(' or ')} is not installed. On Debian, .ci/browsers installs it.`;
  if (process.env.CI) throw new Error(reason);
  console.warn(`Skipped "${test.info().title}": ${reason}`);
  test.skip(true, reason);
  return '';
}

function installedBrowser(): string | undefined {
  return [...onPath(COMMANDS), chromium.executablePath(), ...USUAL_PLACES].find(starts);
}

/** Unpacks the libraries that Chromium needs and a bare Linux lacks, such as NSS. Returns their folder. */
function unpackLibraries(): string {
  const archive = new URL('../../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium'));
  const folder = join(tmpdir(), 'playsheet-chromium-libraries');
  if (!existsSync(folder)) {
    mkdirSync(folder);
    execFileSync('tar', ['-x', '-C', folder], { input: brotliDecompressSync(readFileSync(archive)) });
  }
  return join(folder, 'lib');
}

/** The Chromium that comes as an npm package, with its own libraries and fonts where the system has none. */
async function packagedBrowser(): Promise<LaunchOptions> {
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const env = { ...process.env };
  if (!starts(executablePath)) env.LD_LIBRARY_PATH = unpackLibraries();
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH ??= join(tmpdir(), 'fonts');
  return { executablePath, env, args: ARGS };
}

/** How to launch Chromium on this machine, without downloading one. */
export async function findBrowser(): Promise<LaunchOptions> {
  const chosen = process.env.PLAYSHEET_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`PLAYSHEET_BROWSER names ${chosen}, which does not exist.`);
  const executablePath = chosen || installedBrowser();
  if (executablePath) return { executablePath, args: ARGS };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  throw new Error('Found no browser. Install Chrome, run "npx playwright install chromium" or set PLAYSHEET_BROWSER.');
}
