import { Bug, ChevronRight, CircleAlert, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import { memo } from 'react';
import type { TraceLevel } from '../../../engine/index.ts';
import { revealRunning } from '../../core/game/reveal-running.ts';
import type { CommandEntry, TraceEntry } from './log.ts';

export const LEVEL_LOOKS: Record<TraceLevel, { icon: LucideIcon; name: string; plural: string }> = {
  error: { icon: CircleAlert, name: 'Error', plural: 'errors' },
  warning: { icon: TriangleAlert, name: 'Warning', plural: 'warnings' },
  info: { icon: Info, name: 'Message', plural: 'messages' },
  debug: { icon: Bug, name: 'Detail', plural: 'details' },
};

interface TraceRowProps {
  entry: TraceEntry;
  place: string;
  /** Whether the entry comes from a later tick than the one that the game has been rewound to. */
  isAhead: boolean;
}

export const TraceRow = memo(function TraceRow({ entry, place, isAhead }: TraceRowProps) {
  const { level, message, path, tick, firstTick, times, isUndone } = entry;
  const { icon: Icon, name } = LEVEL_LOOKS[level];
  const looks = { className: 'message-row console-trace', 'data-level': level, 'data-undone': isUndone || isAhead };
  const content = (
    <>
      <Icon aria-hidden />
      <span className="visually-hidden">{isUndone || isAhead ? `${name}, undone:` : `${name}:`}</span>
      <span className="console-tick">tick {tick.toLocaleString('en')}</span>
      <code className="message-text">{message}</code>
      {times > 1 && (
        <span className="problem-count" title={`Since tick ${firstTick.toLocaleString('en')}`}>
          ×{times.toLocaleString('en')}
        </span>
      )}
      <span className="message-place truncated">{place}</span>
    </>
  );
  if (path === '') return <li {...looks}>{content}</li>;
  return (
    <li>
      <button type="button" {...looks} onClick={() => revealRunning(path)}>
        {content}
      </button>
    </li>
  );
});

export const TalkRow = memo(function TalkRow({ entry: { kind, message } }: { entry: CommandEntry }) {
  if (kind === 'note') return <li className="console-note">{message}</li>;
  return (
    <li className="message-row console-talk" data-kind={kind}>
      {kind === 'typed' && <ChevronRight aria-hidden />}
      {kind === 'refusal' && <CircleAlert aria-hidden />}
      {kind === 'typed' ? (
        <kbd className="message-text">{message}</kbd>
      ) : (
        <samp className="message-text">{message}</samp>
      )}
    </li>
  );
});
