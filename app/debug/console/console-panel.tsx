import { ListFilter } from 'lucide-react';
import { useRef } from 'react';
import { useGame } from '../../core/game/running.ts';
import '../../core/problems/messages.css';
import { placeNameOf } from '../../core/document/problems.ts';
import { IconButton } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { FieldBox } from '../../ui/fields.tsx';
import { useLog } from './collecting.ts';
import './console.css';
import { LEVEL_LOOKS, TalkRow, TraceRow } from './entry-rows.tsx';
import { filtered, NO_FILTER, toggleLevel, useFilter } from './filter.ts';
import { LEVELS } from './log.ts';
import { Prompt } from './prompt.tsx';

function Entries() {
  const { entries, standsAt = Infinity } = useLog();
  const filter = useFilter();
  const project = useGame((state) => state.logic?.project);
  const names = new Map([['', '']]);
  function nameOf(path: string): string {
    const name = names.get(path) ?? (project ? placeNameOf(path, project) : '');
    names.set(path, name);
    return name;
  }
  const shown = filtered(entries, filter, nameOf);
  const hidden = entries.length - shown.length;
  if (entries.length === 0)
    return (
      <p className="messages-empty">
        What a Print action writes shows here. Type help below to see what else the console does.
      </p>
    );
  return (
    <ol className="messages">
      {shown.map((entry) =>
        entry.kind === 'trace' ? (
          <TraceRow key={entry.id} entry={entry} place={nameOf(entry.path)} isAhead={entry.firstTick > standsAt} />
        ) : (
          <TalkRow key={entry.id} entry={entry} />
        ),
      )}
      {hidden > 0 && (
        <li className="console-note">
          The filter hides {countOf(hidden, 'line')}.
          <button type="button" onClick={() => useFilter.setState(NO_FILTER)}>
            Show all
          </button>
        </li>
      )}
    </ol>
  );
}

function Filters() {
  const { text, hidden } = useFilter();
  return (
    <div className="console-filters" role="group" aria-label="Filters">
      <FieldBox
        label="Filter by text or place"
        placeholder="Filter"
        problem={undefined}
        before={<ListFilter aria-hidden />}
        value={text}
        onChange={(event) => useFilter.setState({ text: event.target.value })}
      />
      {LEVELS.map((level) => (
        <IconButton
          key={level}
          icon={LEVEL_LOOKS[level].icon}
          label={`Show ${LEVEL_LOOKS[level].plural}`}
          aria-pressed={!hidden.includes(level)}
          onClick={() => toggleLevel(level)}
        />
      ))}
    </div>
  );
}

/** The log is silent, since a game may print without end. A reply is spoken. */
function LastReply() {
  const reply = useLog(({ entries }) => entries.findLast(({ kind }) => kind === 'reply' || kind === 'refusal'));
  return (
    <div className="visually-hidden" role="status" aria-label="Reply">
      <span key={reply?.id}>{reply?.message}</span>
    </div>
  );
}

export function ConsolePanel() {
  const game = useGame((state) => state.game);
  const logic = useGame((state) => state.logic);
  const log = useRef<HTMLDivElement>(null);
  return (
    <div className="console-panel">
      <div ref={log} className="console" role="log" aria-live="off" aria-label="Printed by the game" tabIndex={0}>
        <Entries />
      </div>
      <LastReply />
      <div className="console-bar">
        {game && logic ? (
          <Prompt game={game} logic={logic} onSubmit={() => log.current?.scrollTo({ top: 0 })} />
        ) : (
          <p className="console-prompt muted">The console works once the game runs. See Problems.</p>
        )}
        <Filters />
      </div>
    </div>
  );
}
