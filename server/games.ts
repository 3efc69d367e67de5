import { readFileSync, watchFile } from 'node:fs';
import { withAssetFiles } from '../loader/asset-files.ts';
import { GAME_NAME, GAME_NAME_RULE, onlineSettingsOf, type LeaderboardSettings } from '../providers/online/section.ts';
import { parseProject } from '../providers/read-project.ts';
import { entriesOf } from '../sheets/dictionary.ts';
import type { Project } from '../sheets/project.ts';
import { log, messageOf, refuse } from './refusal.ts';

const WATCH_MS = 250;

export interface Board extends LeaderboardSettings {
  readonly name: string;
  /** Its scores are stored under this. A change of order, or of being verified, so begins a board anew. */
  readonly key: string;
}

export interface ServedGame {
  readonly name: string;
  readonly file: string;
  readonly project: Project;
  readonly boards: ReadonlyMap<string, Board>;
}

/** A replay needs the files beside a project too, since a game can tell how long a sound is. */
function withFiles(file: string, written: Project): Project {
  const { project, missing } = withAssetFiles(file, written);
  if (missing.length > 0) throw new Error(missing.map(({ message }) => message).join(' '));
  return project;
}

function readGame(file: string): ServedGame {
  const project = parseProject(readFileSync(file));
  const settings = onlineSettingsOf(project);
  if (!settings) throw new Error('It needs online settings, such as "online": { "game": "club" }, in the right shape.');
  const { game: name, leaderboards } = settings;
  if (!GAME_NAME.test(name)) throw new Error(`A game's name online has ${GAME_NAME_RULE}.`);
  const boards = entriesOf(leaderboards).map(([board, own]): [string, Board] => {
    const key = JSON.stringify([name, board, own.order ?? 'highest', own.verified ?? false]);
    return [board, { ...own, name: board, key }];
  });
  const isReplayed = boards.some(([, { verified }]) => verified);
  return { name, file, project: isReplayed ? withFiles(file, project) : project, boards: new Map(boards) };
}

export function boardOf(game: ServedGame, name: string): Board {
  return game.boards.get(name) ?? refuse('notFound', `The server knows no leaderboard "${name}" in this game.`);
}

/** The games of some project files. */
export class Games {
  private readonly byFile = new Map<string, ServedGame>();

  /** Throws, with the file's name, if one cannot be served. */
  constructor(files: readonly string[]) {
    for (const file of files) this.load(file);
  }

  get all(): ServedGame[] {
    return [...this.byFile.values()];
  }

  named(name: string): ServedGame {
    return this.all.find((game) => game.name === name) ?? refuse('notFound', `This server has no game "${name}".`);
  }

  watch(): void {
    for (const file of this.byFile.keys())
      watchFile(file, { interval: WATCH_MS, persistent: false }, () => {
        try {
          this.load(file);
        } catch (error) {
          log('The last good version stays', error);
        }
      });
  }

  private load(file: string): void {
    try {
      const game = readGame(file);
      const twin = this.all.find((other) => other.name === game.name && other.file !== file);
      if (twin) throw new Error(`${twin.file} is the game "${game.name}" too.`);
      this.byFile.set(file, game);
    } catch (error) {
      throw new Error(`${file}: ${messageOf(error)}`, { cause: error });
    }
  }
}
