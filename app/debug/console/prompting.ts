import { create } from 'zustand';
import { createConsole, type GameConsole } from '../../../engine/debug/index.ts';
import { command, type Game } from '../../../engine/index.ts';
import { refreshLiveValues } from '../../core/game/watcher.ts';
import { framesPerSecond } from '../../core/game/player.ts';
import { restartGame, useGame } from '../../core/game/running.ts';
import { clamp } from '../../ui/clamp.ts';
import { addTalk, clearLog } from './collecting.ts';
import { rememberLine, typedLines } from './typed-lines.ts';

interface PromptState {
  text: string;
  /** While an earlier line is showing: how far back it is, and what was being typed before. */
  recalled: { back: number; draft: string } | undefined;
  /** Set until the prompt has taken the focus. */
  wantsFocus: boolean;
}

export const usePrompt = create<PromptState>(() => ({ text: '', recalled: undefined, wantsFocus: false }));

const restart = command({
  name: 'restart',
  help: 'Start the whole game again. Its variables get their first values.',
  inputs: [],
  run: () => restartGame(),
});

export function consoleOf(game: Game): GameConsole {
  return createConsole(game, { commands: [restart], framesPerSecond, clear: clearLog });
}

export function submit(typed: string): void {
  const line = typed.trim();
  const { game } = useGame.getState();
  if (line === '' || !game) return;
  usePrompt.setState({ text: '', recalled: undefined });
  rememberLine(line);
  addTalk('typed', line);
  const { ok, text } = consoleOf(game).run(line);
  if (text !== '') addTalk(ok ? 'reply' : 'refusal', text);
  refreshLiveValues();
}

export function recall(direction: 'earlier' | 'later'): void {
  const { text, recalled = { back: 0, draft: text } } = usePrompt.getState();
  const lines = typedLines();
  const back = clamp(recalled.back + (direction === 'earlier' ? 1 : -1), 0, lines.length);
  if (back === 0) usePrompt.setState({ text: recalled.draft, recalled: undefined });
  else usePrompt.setState({ text: lines.at(-back) ?? '', recalled: { ...recalled, back } });
}
