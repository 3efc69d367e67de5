import { useEffect, useState } from 'react';
import { ProjectError } from '../../../../../sheets/diagnostic.ts';
import { useGame } from '../../../../core/game/running.ts';
import { blanksIn } from './building.ts';

const MILLISECONDS_BETWEEN = 500;
const LONGEST = 40;

function shown(value: unknown): string {
  if (value === null) return 'none';
  if (typeof value === 'number') return String(Math.round(value * 1000) / 1000);
  if (typeof value === 'string') return `“${value}”`;
  if (Array.isArray(value)) return `[${value.slice(0, LONGEST).map(shown).join(', ')}]`;
  if (typeof value !== 'object') return JSON.stringify(value);
  if ('x' in value && 'y' in value) return `${shown(value.x)}, ${shown(value.y)}`;
  return `{${Object.entries(value)
    .map(([name, field]) => `${name}: ${shown(field)}`)
    .join(', ')}}`;
}

/** What formulas give in the running game now. One that has a blank, or names what only its event knows, has no value. */
export function useLiveTexts(sources: readonly string[]): ReadonlyMap<string, string> {
  const game = useGame((state) => state.game);
  const [texts, setTexts] = useState<ReadonlyMap<string, string>>(new Map());
  const key = sources.join('\n');
  useEffect(() => {
    if (!game) return undefined;
    const readable = key.split('\n').filter((source) => blanksIn(source).length === 0);
    function read(): void {
      const values = readable.flatMap((source): [string, string][] => {
        try {
          const text = shown(game?.get(source));
          return [[source, text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text]];
        } catch (error) {
          if (error instanceof ProjectError) return [];
          throw error;
        }
      });
      setTexts((old) => (JSON.stringify([...old]) === JSON.stringify(values) ? old : new Map(values)));
    }
    read();
    const timer = setInterval(read, MILLISECONDS_BETWEEN);
    return () => clearInterval(timer);
  }, [game, key]);
  return texts;
}
