import { CircleCheck, CircleQuestionMark, X } from 'lucide-react';
import { create } from 'zustand';
import type { Answer, Debugger } from '../../../engine/debug/index.ts';
import type { Game } from '../../../engine/index.ts';
import { followPlace } from '../../../sheets/edits/follow-place.ts';
import { isRulePointer } from '../../../sheets/rules.ts';
import { useLive } from '../../logic/rules/view/live.ts';
import { useDocument } from '../../core/document/store.ts';
import { inspect } from '../../core/document/view.ts';
import { livePlaceOf } from '../../core/game/live-place.ts';
import type { NoteProps } from '../../core/shell/feature.ts';
import { IconButton } from '../../ui/button.tsx';
import { Select } from '../../ui/select.tsx';
import { showLiveValues } from './live-values.tsx';
import './live.css';
import { isRunning } from './places.ts';
import { whyUnwatched } from './unwatched.ts';
import { useWatched } from '../../core/game/watcher.ts';
import { wordsAt } from './words.ts';

const MOST_NODES_OFFERED = 50;
const ANY_NODE = { value: '', label: 'for any node' };

/** The block whose answer is open. It stays, and keeps up with the game, until it is closed. */
const useAsked = create<{ pointer: string | undefined }>(() => ({ pointer: undefined }));

export function askWhyNot(pointer: string): void {
  const isOpen = useAsked.getState().pointer === pointer;
  if (!isOpen) showLiveValues(true);
  useAsked.setState({ pointer: isOpen ? undefined : pointer });
}

export function keepQuestion(): void {
  useDocument.subscribe((now, before) => {
    const { pointer } = useAsked.getState();
    if (pointer === undefined || now.project === before.project) return;
    const isEdit = now.opening === before.opening;
    useAsked.setState({ pointer: isEdit ? followPlace(before.project, now.project, pointer) : undefined });
  });
}

function answerOf(watcher: Debugger, game: Game, pointer: string): Pick<Answer, 'reason' | 'message'> {
  if (!watcher.watchesLines) return { reason: 'notTried', message: whyUnwatched() };
  // A rule list has its own choice of the node that it shows.
  const node = isRulePointer(pointer) ? useLive.getState().watched : watcher.focus;
  if (isRunning(game, pointer)) return watcher.why(pointer, node, (line) => `“${wordsAt(line)}”`);
  return { reason: 'notTried', message: 'The game does not have this version of it, since the project has errors.' };
}

function NodeChoice({ pointer }: NoteProps) {
  const choice = useWatched(
    ({ live, focus }, { context: { world } }) => {
      const named = live.namesOf(pointer).flatMap((name) => world.named(name).nodes().slice(0, MOST_NODES_OFFERED));
      const chosen = focus === undefined ? undefined : world.find(focus);
      const nodes = [...new Set([...named, ...(chosen ? [chosen] : [])])];
      const options = nodes.map(({ id, label }) => ({ value: String(id), label: `for ${label}` }));
      return { value: String(chosen?.id ?? ''), options };
    },
    [pointer],
  );
  if (!choice?.options.length) return undefined;
  return (
    <Select
      label="Node to ask about"
      value={choice.value}
      options={[ANY_NODE, ...choice.options]}
      onCommit={(id) => (id === '' ? inspect() : inspect(livePlaceOf(Number(id))))}
    />
  );
}

function WhyAnswer({ pointer }: NoteProps) {
  const watched = useLive((live) => live.watched);
  const { reason, message } = useWatched((watcher, game) => answerOf(watcher, game, pointer), [pointer, watched]) ?? {
    message: 'The game cannot start until the errors are mended.',
  };
  const Icon = reason === 'ran' ? CircleCheck : CircleQuestionMark;
  return (
    <div className="live-note" data-tone={reason === 'ran' ? 'passed' : 'asked'} data-own-pointer>
      <Icon aria-hidden />
      {/* Its times run on ten times a second, which a screen reader should not repeat. */}
      <p role="status" aria-live="off" aria-label="Why not">
        {message}
      </p>
      {!isRulePointer(pointer) && <NodeChoice pointer={pointer} />}
      <IconButton icon={X} label="Close the answer" shortcut="W" onClick={() => askWhyNot(pointer)} />
    </div>
  );
}

export function WhyNote({ pointer }: NoteProps) {
  const isAsked = useAsked((asked) => asked.pointer === pointer);
  return isAsked && <WhyAnswer pointer={pointer} />;
}
