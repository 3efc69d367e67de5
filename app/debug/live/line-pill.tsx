import { useMemo } from 'react';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import { useProject } from '../../core/document/store.ts';
import type { NoteProps } from '../../core/shell/feature.ts';
import './live.css';
import { pillOf } from './pills.ts';
import { kindOfLine } from './places.ts';
import { useWatched } from '../../core/game/watcher.ts';

/** The pill always takes the same room, so that sentences do not wrap differently as the game runs. */
export function LinePill({ pointer }: NoteProps) {
  const text = useProject((project) => valueAt(project, fromPointer(pointer)));
  const kind = useMemo(() => kindOfLine(pointer, typeof text === 'string' ? text : ''), [pointer, text]);
  const pill = useWatched((watcher, game) => pillOf(watcher, game, pointer, kind), [pointer, kind]);
  if (kind === 'other' && !pill) return undefined;
  return (
    <span className="live-slot">
      {pill && (
        <span className="live-pill truncated" data-tone={pill.tone} title={pill.detail}>
          {pill.text}
        </span>
      )}
    </span>
  );
}
