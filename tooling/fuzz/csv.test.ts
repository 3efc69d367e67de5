import { expect } from 'vitest';
import { readTable } from '../../importers/csv/read.ts';
import { createChecker } from '../../index.ts';
import { damageBytes, damageText } from './testing/damage.ts';
import { fuzz, unlessRefused } from './testing/fuzz.ts';

const checker = createChecker();
const SAMPLES = [
  'name,hp,speed,flies\n"Bat, big",3,1.5,true\n"Say ""hi""\nnow",-1200,2e3,FALSE\n',
  'Foes;;\r\n\r\nname;odds;price\r\nRat;12,5%;1.234,50 €\r\nCat;n/a;(3)\r\nTotal;;1\r\n',
  'sep=\t\n__proto__\t\tid\nx\ty\t007\n',
];
const WORDS = ['"', '""', ',', ';', '\t', '\r', '\n', '1,234', "'=", 'Total', 'sep=;\n'];

fuzz(
  'a damaged CSV file is refused, or gives a table that checks, whatever is answered',
  400,
  (dice) => (dice.chance(0.7) ? damageText(dice, dice.pick(SAMPLES), WORDS) : damageBytes(dice, dice.pick(SAMPLES))),
  (content) => {
    const first = unlessRefused(() => readTable(content));
    const answers = new Map(
      first?.questions.map(({ id, choices }) => [id, choices[content.length % choices.length].value]),
    );
    for (const reading of [first, unlessRefused(() => readTable(content, { answers }))])
      if (reading) expect(checker.check({ playsheet: 1, tables: { T: reading.table } }).diagnostics).toEqual([]);
    return first !== undefined;
  },
);
