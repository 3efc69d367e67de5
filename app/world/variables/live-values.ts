import { useEffect } from 'react';
import { create } from 'zustand';
import { toText, type Value } from '../../../engine/index.ts';
import { Runtime, variableValues } from '../../../engine/internal.ts';
import { useGame } from '../../core/game/running.ts';
import { countOf } from '../../ui/count-of.ts';
import type { Variable } from './variables.ts';

const READING_MS = 100;
const LONGEST_SUMMARY = 40;

interface LiveValues {
  scene: string | undefined;
  summaries: ReadonlyMap<string, string>;
}

const useLiveValues = create<LiveValues>(() => ({ scene: undefined, summaries: new Map() }));

function summarize(value: Value): string {
  if (Array.isArray(value)) return countOf(value.length, 'item');
  if (value instanceof Map) return countOf(value.size, 'field');
  if (typeof value === 'string') return `“${value.slice(0, LONGEST_SUMMARY)}”`;
  return toText(typeof value === 'number' ? Number(value.toFixed(2)) : value);
}

function read(): void {
  const runtime = useGame.getState().game?.context;
  const values = runtime instanceof Runtime ? variableValues(runtime) : [];
  const summaries = new Map(Array.from(values, ([name, value]) => [name, summarize(value)]));
  useLiveValues.setState({ scene: runtime?.scene, summaries });
}

/** Reads all the game's variables with one timer, however many are shown. */
export function useLiveReadings(): void {
  useEffect(() => {
    const timer = setInterval(read, READING_MS);
    return () => clearInterval(timer);
  }, []);
}

/** There is none for a variable of a scene that is not running. */
export function useLiveSummary({ name, scene }: Variable): string | undefined {
  return useLiveValues((live) => (scene === undefined || scene === live.scene ? live.summaries.get(name) : undefined));
}
