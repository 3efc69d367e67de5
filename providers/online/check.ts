import * as v from 'valibot';
import { isObject, toPointer, type Diagnostic, type Project } from '../../engine/index.ts';
import { asOnlineError } from './client/link.ts';
import { socketAddress } from './client/socket.ts';
import { GAME_NAME, GAME_NAME_RULE, onlineSettingsOf, settingsSchema } from './section.ts';

const LOOPBACK = /^\w+:\/\/(127\.0\.0\.1|localhost)(:|\/|$)/i;

const warning = (path: readonly string[], message: string): Diagnostic => ({
  severity: 'warning',
  path: toPointer(['online', ...path]),
  message,
});

function shapeWarnings(content: unknown): Diagnostic[] {
  if (!isObject(content) || !('game' in content || 'server' in content || 'leaderboards' in content)) return [];
  return (v.safeParse(settingsSchema, content).issues ?? []).map(({ path = [], message }) =>
    warning(
      path.map(({ key }) => String(key)),
      `The game stays offline, since this is not right. Expected ${message}.`,
    ),
  );
}

function serverWarnings(server: string): Diagnostic[] {
  try {
    if (socketAddress(server).toLowerCase().startsWith('wss') || LOOPBACK.test(server)) return [];
    const risk = 'Without https anyone on the way can read the tokens, and a page on https cannot connect at all.';
    return [warning(['server'], risk)];
  } catch (error) {
    return [warning(['server'], asOnlineError(error).message)];
  }
}

/** They are only warnings, since a game plays on without a server. */
export function checkOnline(project: Project): Diagnostic[] {
  const settings = onlineSettingsOf(project);
  if (!settings) return shapeWarnings(project.online);
  return [
    ...(GAME_NAME.test(settings.game) ? [] : [warning(['game'], `A game's name online has ${GAME_NAME_RULE}.`)]),
    ...(settings.server ? serverWarnings(settings.server) : []),
  ];
}
