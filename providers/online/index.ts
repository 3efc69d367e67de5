/** `playsheet/online`: the provider that gives sheets other players, and the plain client that it is built on. */
import { defineProvider, type Project } from '../../engine/index.ts';
import { channel } from './channel.ts';
import { checkOnline } from './check.ts';
import { socketAddress } from './client/socket.ts';
import { identityLines } from './lines/identity.ts';
import { leaderboardLines } from './lines/leaderboards.ts';
import { playerLines } from './lines/players.ts';
import { roomLines } from './lines/rooms.ts';
import { senseRun, settleRun } from './runs.ts';
import { onlineSection, onlineSettingsOf } from './section.ts';
import { known, runs } from './state.ts';
import { TRIGGERS } from './triggers.ts';

export { connect, type OnlineClient, type PlayerOrSubscription } from './client/client.ts';
export type { OnlineEvents } from './client/events.ts';
export type { ConnectOptions } from './client/link.ts';
export { OnlineError } from './client/types.ts';
export type {
  LeaderboardRow,
  LeaderboardView,
  OnlineContact,
  OnlineErrorCode,
  OnlinePage,
  OnlinePlayer,
  OnlineRoom,
  PlayerProfile,
  PlayerSubscription,
  RelationshipKind,
  RoomPlayer,
  RunTicket,
  ScoreResult,
  SubscriptionFilter,
} from './client/types.ts';
export type { OnlineOptions, TokenStorage } from './host/options.ts';
export type { LeaderboardSettings, OnlineSettings } from './section.ts';

function origins(project: Project): string[] {
  const server = onlineSettingsOf(project)?.server;
  return server ? [socketAddress(server)] : [];
}

export const online = defineProvider({
  id: 'online',
  title: 'Players online',
  help: 'Friends, followers, rooms and leaderboards, on a server that the Online panel starts or names.',
  icon: 'globe',
  sections: [onlineSection],
  state: [known, runs],
  channels: [channel],
  instructions: [...TRIGGERS, ...identityLines, ...playerLines, ...roomLines, ...leaderboardLines],
  sense: senseRun,
  betweenTicks: settleRun,
  origins,
  check: checkOnline,
});
