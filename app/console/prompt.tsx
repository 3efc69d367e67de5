import { ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import type { CheckedProject, Game } from '../../engine/index.ts';
import { LineEditor } from '../code/line-editor.tsx';
import { useGameReading } from '../game/player.ts';
import { promptContext } from './prompt-context.ts';
import { consoleOf, recall, submit, usePrompt } from './prompting.ts';

export function Prompt({ game, logic, onSubmit }: { game: Game; logic: CheckedProject; onSubmit: () => void }) {
  const { text, wantsFocus } = usePrompt();
  const box = useRef<HTMLDivElement>(null);
  const scene = useGameReading((running) => running.scene) ?? game.scene;
  const terminal = useMemo(() => consoleOf(game), [game]);
  const context = useMemo(() => promptContext(terminal, logic, scene), [terminal, logic, scene]);
  const usage = terminal.complete(text).command?.usage;

  useEffect(() => {
    if (!wantsFocus) return;
    box.current?.querySelector<HTMLElement>('input, textarea')?.focus();
    usePrompt.setState({ wantsFocus: false });
  }, [wantsFocus]);

  return (
    <div ref={box} className="console-prompt">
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
