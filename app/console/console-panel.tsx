import { memo } from 'react';
import '../problems/messages.css';
import { Button } from '../ui/button.tsx';
import { clearPrinted, usePrinted, type Printed } from './printed.ts';

const Line = memo(function Line({ line: { text, tick, times } }: { line: Printed }) {
  return (
    <li className="message-row">
      <span className="console-tick">tick {tick.toLocaleString('en')}</span>
      <code className="message-text">{text}</code>
      {times > 1 && <span className="problem-count">×{times.toLocaleString('en')}</span>}
    </li>
  );
});

export function ConsolePanel() {
  const lines = usePrinted((printed) => printed.lines);
  if (lines.length === 0) {
    return (
      <p className="messages-empty">Nothing has been printed. Add a Print action to an event to see a value here.</p>
    );
  }
  return (
    <div className="console" role="log" aria-live="off" aria-label="Printed by the game" tabIndex={0}>
      <ol className="messages">
        {lines.map((line) => (
          <Line key={line.id} line={line} />
        ))}
      </ol>
    </div>
  );
}

export function ConsoleTools() {
  const isEmpty = usePrinted((printed) => printed.lines.length === 0);
  return (
    <Button variant="quiet" disabled={isEmpty} onClick={clearPrinted}>
      Clear
    </Button>
  );
}
