import type { Origin } from '../../../engine/debug/index.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { describeBlock } from '../../../sheets/block-names.ts';
import { fromPointer, toPointer, valueAt } from '../../../sheets/pointer.ts';
import { whyUnwatched } from '../live/unwatched.ts';
import { useWatched } from '../../core/game/watcher.ts';
import { timeAgo, wordsAt } from '../live/words.ts';
import { getChecked } from '../../core/document/checked.ts';
import { followPlace } from '../../../sheets/edits/follow-place.ts';
import { useProject } from '../../core/document/store.ts';
import { textOf } from '../../logic/events/sentences/sentence.ts';
import { readRule, rowAround } from '../../logic/rules/reading/read-rule.ts';
import { reveal } from '../../core/shell/reveal.ts';
import type { Project } from '../../../sheets/project.ts';
import '../../world/fields/inspector.css';

interface Answer {
  readonly who: string;
  /** Where and when. */
  readonly detail?: string;
  /** The line, as it stands in the document now. */
  readonly path?: string;
}

const tickText = (tick: number): string => `tick ${tick.toLocaleString('en')}`;

function sentenceAt(pointer: string): string {
  const [section, name = '', , rule, ...within] = fromPointer(pointer);
  const checked = getChecked();
  const list = section === 'rules' ? entryOf(checked.project.rules, name) : undefined;
  const row = list && rowAround(readRule(checked, name, list, Number(rule)), toPointer(within));
  return row ? textOf(row.sentence) : wordsAt(pointer);
}

function answerOf(origin: Origin, now: number, project: Project): Answer {
  if ('since' in origin)
    return { who: `Nothing has changed it since ${origin.since === 0 ? 'the game began' : tickText(origin.since)}.` };
  const { write } = origin;
  const when = `${tickText(write.tick)}, ${timeAgo(now - write.tick)}`;
  if (write.by === 'host') return { who: 'You changed it by hand.', detail: when };
  if (write.by === 'provider') {
    const provider = getChecked().vocabulary.providers.find(({ id }) => id === write.id);
    return { who: `The provider ${provider?.title ?? write.id} changed it.`, detail: when };
  }
  const path = followPlace(origin.project, project, write.path);
  const text = valueAt(origin.project, fromPointer(write.path));
  const quoted = typeof text === 'string' ? `: ${text}` : '.';
  if (path === undefined) return { who: `A line that has since been deleted${quoted}`, detail: when };
  const edited = valueAt(project, fromPointer(path)) === text ? '' : ' · edited since';
  const where = describeBlock(project, path) ?? 'a line';
  return { who: sentenceAt(path) || where, detail: `${where} · ${when}${edited}`, path };
}

interface WhoChangedProps {
  label: string;
  /** A variable of the project or the scene; or with a node, the key of its field. */
  name: string;
  nodeId?: number;
  /** Called before the editor goes to the line. */
  onGo?: () => void;
}

/** The last writer of a value of the running game, kept up to date. */
export function WhoChanged({ label, name, nodeId, onGo }: WhoChangedProps) {
  const project = useProject((whole) => whole);
  const answer = useWatched(
    (watcher, game): Answer | undefined => {
      if (!watcher.watchesLines) return { who: whyUnwatched() };
      const origin = watcher.originOf(name, nodeId);
      return origin && answerOf(origin, game.tick, project);
    },
    [name, nodeId, project],
  );
  if (!answer) return null;
  const { who, detail, path } = answer;
  function go(to: string): void {
    onGo?.();
    reveal({ path: to });
  }
  return (
    <div className="who-changed" role="group" aria-label={`Last change of ${label}`}>
      {path === undefined ? (
        <p className={detail === undefined ? 'inspector-note' : undefined}>{who}</p>
      ) : (
        <>
          <p className="inspector-note">Last changed by</p>
          <button type="button" title="Go to this line" onClick={() => go(path)}>
            {who}
          </button>
        </>
      )}
      {detail !== undefined && <p className="inspector-note">{detail}</p>}
    </div>
  );
}
