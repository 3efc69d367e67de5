/** The server that `playsheet edit` starts for trying a game, and which server the editor's games use. */
import { create } from 'zustand';
import { messageOf } from '../../../engine/internal.ts';
import type { OnlineOptions } from '../../../providers/online/index.ts';
import { onlineSettingsOf } from '../../../providers/online/section.ts';
import { getProject, useDocument } from '../../core/document/store.ts';
import { channelOptions } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';

const ROUTE = '/online-server';
const REMEMBERED = 'playsheet-test-server';
const UPDATE_MS = 300;
const NO_ROUTE =
  'Only an editor that “playsheet edit” serves can start one. Run “playsheet-server” on the project’s file yourself, and give its address here.';

interface OnlineState {
  /** Of the test server, while the games use that in place of the project's. */
  address: string | undefined;
  isStarting: boolean;
  problem: string | undefined;
  hasSecondPlayer: boolean;
}

export const useOnline = create<OnlineState>(() => ({
  address: undefined,
  isStarting: false,
  problem: undefined,
  hasSecondPlayer: false,
}));

/** Each of the two players keeps a token of their own. Those for a test server go when the tab does. */
export function optionsOfPlayer(number: number): OnlineOptions {
  const storage = (): Storage => (useOnline.getState().address ? sessionStorage : localStorage);
  const own = (key: string): string => `${key}#${number}`;
  return {
    get server() {
      return useOnline.getState().address;
    },
    name: `Player ${number}`,
    storage: {
      getItem: (key) => storage().getItem(own(key)),
      setItem: (key, token) => storage().setItem(own(key), token),
      removeItem: (key) => storage().removeItem(own(key)),
    },
  };
}

function remember(isOn: boolean): void {
  try {
    if (isOn) sessionStorage.setItem(REMEMBERED, 'on');
    else sessionStorage.removeItem(REMEMBERED);
  } catch {
    // Then a reload only forgets that it was on.
  }
}

function wasOn(): boolean {
  try {
    return sessionStorage.getItem(REMEMBERED) !== null;
  } catch {
    return false;
  }
}

/** Requests go one after the other, so that the server ends up with the last version, and a stop is the last word. */
let queue = Promise.resolve();
let isWanted = false;

/** Hands the server the version that the game runs, since a verified run is replayed in that. It starts if it must. */
async function sendProject(): Promise<void> {
  const project = useGame.getState().logic?.project;
  const served = project && onlineSettingsOf(project) ? project : getProject();
  if (!isWanted || !onlineSettingsOf(served)) return useOnline.setState({ isStarting: false });
  try {
    const response = await fetch(ROUTE, { method: 'PUT', body: JSON.stringify({ ...served, tests: undefined }) });
    const text = await response.text();
    if (!response.headers.has('Playsheet-Online')) throw new Error(NO_ROUTE);
    if (!response.ok) throw new Error(text);
    useOnline.setState({ address: isWanted ? text : undefined, isStarting: false, problem: undefined });
  } catch (error) {
    if (!useOnline.getState().address) remember((isWanted = false));
    const problem =
      error instanceof TypeError ? '“playsheet edit” does not answer. Is it still running?' : messageOf(error);
    useOnline.setState({ isStarting: false, problem });
  }
}

export function startTestServer(): void {
  remember((isWanted = true));
  useOnline.setState({ isStarting: true, problem: undefined });
  queue = queue.then(sendProject);
}

export function stopTestServer(): void {
  remember((isWanted = false));
  useOnline.setState({ address: undefined, problem: undefined });
  queue = queue
    .then(() => fetch(ROUTE, { method: 'DELETE' }))
    .then(
      () => {},
      () => {},
    );
}

export function resumeTestServer(): void {
  channelOptions.online = optionsOfPlayer(1);
  isWanted = wasOn();
  let timer: ReturnType<typeof setTimeout> | undefined;
  useGame.subscribe(({ logic }, before) => {
    if (!isWanted || logic?.project === before.logic?.project) return;
    clearTimeout(timer);
    timer = setTimeout(() => void (queue = queue.then(sendProject)), UPDATE_MS);
  });
  useDocument.subscribe(({ opening, project }, before) => {
    if (useOnline.getState().hasSecondPlayer && (opening !== before.opening || !onlineSettingsOf(project)))
      useOnline.setState({ hasSecondPlayer: false });
  });
}
