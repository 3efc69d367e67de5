/** Where the running game is in the graph that is shown. */
import { useEffect } from 'react';
import type { GameNode, GraphPosition } from '../../../../engine/index.ts';
import { messageOf } from '../../../../engine/internal.ts';
import { create } from 'zustand';
import type { Game } from '../../../../index.ts';
import { shareUnchanged } from '../../../core/document/update.ts';
import { useView } from '../../../core/document/view.ts';
import { liveIdAt } from '../../../core/game/live-place.ts';
import { useGame } from '../../../core/game/running.ts';
import type { GraphSession } from './session.ts';

interface LiveState {
  readonly runners: readonly { readonly id: number; readonly label: string }[];
  readonly watched: number | undefined;
  readonly position: GraphPosition | undefined;
}

const NOTHING: LiveState = { runners: [], watched: undefined, position: undefined };
const READING_MS = 100;
const MOST_RUNNERS = 200;

export const useLive = create<LiveState>(() => NOTHING);

function runnersIn({ context }: Game, graph: string, behavior: string, wanted: readonly unknown[]): GameNode[] {
  const runners = [];
  const nodes = context.world.withBehavior(behavior);
  for (let node = nodes.first(); node; node = nodes.after(node.id)) {
    const hasRoom = runners.length < MOST_RUNNERS || wanted.includes(node.id);
    if (hasRoom && node.kind.graphs.some(([, name]) => name === graph)) runners.push(node);
  }
  return runners;
}

/** Keeps `useLive` up to date. It follows the node that is selected in the game, or else stays with one runner. */
export function useWatching({ name, kind }: GraphSession, behavior: string | undefined): void {
  const game = useGame((state) => state.game);
  useEffect(() => {
    if (!game) return undefined;
    const read = (): void => {
      const before = useLive.getState();
      const wanted = [liveIdAt(useView.getState().inspected[0]), before.watched];
      const nodes = behavior === undefined ? [] : runnersIn(game, name, behavior, wanted);
      const watched = wanted.flatMap((id) => nodes.find((node) => node.id === id) ?? [])[0] ?? nodes[0];
      const runners = nodes.map(({ id, kind: own }) => ({ id, label: `${own.name ?? own.type ?? 'Node'} #${id}` }));
      let position: ReturnType<typeof kind.position>;
      try {
        position = kind.position(game.context, name, watched);
      } catch (error) {
        game.context.report(`The kind of graph "${kind.id}" failed: ${messageOf(error)}`);
      }
      useLive.setState(shareUnchanged(before, { runners, watched: watched?.id, position }), true);
    };
    read();
    const timer = setInterval(read, READING_MS);
    return () => {
      clearInterval(timer);
      useLive.setState(NOTHING);
    };
  }, [game, name, kind, behavior]);
}
