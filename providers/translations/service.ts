/** What other providers may use of this one. */
import type { GameContext } from '../../engine/index.ts';
import { languageOf } from './language.ts';
import { lookUp } from './plurals.ts';

const MARKS: Record<string, readonly [thousands: string, point: string]> = {
  'de es it nl pt tr id vi da el ro hr sr sl bs ca is mk': ['.', ','],
  'fr ru uk be pl cs sk sv fi no nb nn hu bg lt lv et kk pt-pt': ['\u00a0', ','],
  'de-ch': ['’', '.'],
  'es-mx es-us es-419': [',', '.'],
};

/** What stands between thousands, and before decimals, in the game's language. */
export function numberMarksOf(game: GameContext): readonly [thousands: string, point: string] {
  return lookUp(MARKS, languageOf(game)) ?? [',', '.'];
}
