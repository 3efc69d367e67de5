/** What the timeline does by itself: it notes activity, loops, and carries a replay over to a restarted game. */
import { isByHand, linesOf, runtimeOf } from '../../../engine/internal.ts';
import { useWatcher } from '../../core/game/watcher.ts';
import { useDocument } from '../../core/document/store.ts';
import { useGame } from '../../core/game/running.ts';
import { recordingOf } from '../replay/capture.ts';
import { isSettingUp, loopTestAgain, playTest } from '../replay/playing.ts';
import { toast } from '../../ui/toasts.tsx';
import { Activity } from '../replay/activity.ts';
import { AT_REST, placeOf, scrubTo, useTravel, watched, type TravelState, type Watched } from '../replay/travel.ts';

function endReplay({ watcher }: Watched): void {
  const { loopFrom, playing } = useTravel.getState();
  // Only playing loops. Stepping or scrubbing to the end stops there.
  if (loopFrom === undefined || useGame.getState().isPaused) {
    if (playing || loopFrom !== undefined) useTravel.setState({ playing: undefined, loopFrom: undefined });
  } else if (!loopTestAgain()) watcher.seek(loopFrom - watcher.history.shift);
}

function attach(current: Watched): void {
  const { watcher, game } = current;
  useTravel.setState({ ...AT_REST, activity: new Activity(watcher, game) });
  watcher.subscribe('tick', () => {
    if (!watcher.isReplaying) endReplay(current);
  });
  watcher.subscribe('travelled', () => {
    if (watcher.isReplaying || isSettingUp()) return;
    // The keys that were down when this tick was recorded have been let go since.
    watcher.takeOver();
    useTravel.setState({ playing: undefined, loopFrom: undefined });
  });
}

/** An edit of the scene begins it again in a new game, which gets the input that the old one had since the scene began. */
function carryOver(old: Watched, { playing, loopFrom, heading }: TravelState, { watcher }: Watched): void {
  const thenPlays = heading?.thenPlays ?? !useGame.getState().isPaused;
  const { history } = old.watcher;
  const begun = placeOf(old) - runtimeOf(old.game).clock.sceneTick;
  const now = heading?.to ?? placeOf(old);
  if (playing && !playing.isFromHere) {
    if (playTest(playing.name, { loops: loopFrom !== undefined }))
      scrubTo(watcher.history.start + now - playing.from, { thenPlays });
    return;
  }
  if (history.end + history.shift - begun > history.reach)
    return toast('The scene has begun again without your input, since its beginning is no longer kept.');
  const unwatched = Math.max(0, history.start + history.shift - begun);
  const from = begun + unwatched - history.shift;
  const run = linesOf(history.commandsAfter(from));
  watcher.play([{ ticks: unwatched }, { run }, ...recordingOf(history, from, history.end)]);
  if ([from, ...history.changes].some((tick) => tick >= from && history.commandsAfter(tick).some(isByHand)))
    toast('The scene has begun again with your input and console lines, but without your changes by hand.');
  useTravel.setState({ loopFrom: loopFrom === undefined ? undefined : Math.max(0, loopFrom - begun) });
  scrubTo(now - begun, { thenPlays });
}

export function followGames(): void {
  let last: (Watched & { opening: number }) | undefined;
  function follow(): void {
    const current = watched();
    if (current?.watcher === last?.watcher) return;
    const [old, before, { opening }] = [last, useTravel.getState(), useDocument.getState()];
    last = current && { ...current, opening };
    if (!current) return useTravel.setState({ ...AT_REST, activity: undefined });
    attach(current);
    const wasEdited = old?.opening === opening && old.game.project !== current.game.project;
    if (wasEdited && old.watcher.isReplaying) carryOver(old, before, current);
  }
  follow();
  // This waits for a microtask, so that every other feature has attached to the new game before it is fast-forwarded.
  useWatcher.subscribe((now, before) => now.watcher === before.watcher || queueMicrotask(follow));
}
