import { ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useRef, type KeyboardEvent } from 'react';
import type { CheckedProject, Game } from '../../../engine/index.ts';
import { boundAt } from '../../../engine/internal.ts';
import { LineEditor } from '../../logic/code/line-editor.tsx';
import { commandForKey } from '../../core/commands/command.ts';
import { nextEventCommand } from '../live/breakpoints.ts';
import { useWatcher } from '../../core/game/watcher.ts';
import { pauseCommand, stepCommand } from '../../core/game/feature.ts';
import { useGameReading } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';
import { promptContext } from './prompt-context.ts';
import { consoleOf, recall, submit, usePrompt } from './prompting.ts';

/**
 * Other text fields block the keys that step the game. The console lets them through, so that one can read a value,
 * step and read it again.
 */
function stepGameByKey(event: KeyboardEvent): void {
  const commands = [pauseCommand(useGame.getState().isPaused), stepCommand, nextEventCommand];
  const command = commandForKey(commands, event.nativeEvent);
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  command.run();
}

export function Prompt({ game, logic, onSubmit }: { game: Game; logic: CheckedProject; onSubmit: () => void }) {
  const { text, wantsFocus } = usePrompt();
  const box = useRef<HTMLDivElement>(null);
  const scene = useGameReading((running) => running.scene) ?? game.scene;
  const terminal = useMemo(() => consoleOf(game), [game]);
  const scope = useWatcher(({ watcher }) => boundAt(watcher?.stop)?.scope);
  const context = useMemo(() => promptContext(terminal, logic, scene, scope), [terminal, logic, scene, scope]);
  const usage = terminal.complete(text).command?.usage;

  useEffect(() => {
    if (!wantsFocus) return;
    box.current?.querySelector<HTMLElement>('input, textarea')?.focus();
    usePrompt.setState({ wantsFocus: false });
  }, [wantsFocus]);

  return (
    <div ref={box} className="console-prompt" onKeyDownCapture={stepGameByKey}>
      <ChevronRight aria-hidden />
      <LineEditor
        label="Expression, action or command"
        placeholder="An expression, an action, or help"
        value={text}
        context={context}
        showProblem={false}
        waitsForFocus
        onChange={(typed) => usePrompt.setState({ text: typed })}
        onRecall={recall}
        onCommit={(typed) => {
          submit(typed);
          onSubmit();
        }}
      />
      {usage && <samp className="console-usage truncated">{usage}</samp>}
    </div>
  );
}
