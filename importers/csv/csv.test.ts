import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTable } from './read.ts';
import { parseRecords, writeCsv, writeRecords } from './records.ts';

const FOES = {
  columns: [
    { name: 'name', type: 'text' },
    { name: 'speed', type: 'number' },
    { name: 'flies', type: 'boolean' },
  ],
  rows: [
    ['Bat, é', 1.5, true],
    ['Rat', -1200, false],
  ],
};
const PLAIN = 'name,speed,flies\n"Bat, é",1.5,true\nRat,-1200,false\n';
const doubtsOf = ({ questions }) => questions.flatMap(({ doubt }) => doubt ?? []);

describe('a file reads the same, with no question', () => {
  test.each(
    Object.entries({
      plain: PLAIN,
      'with a byte-order mark and CRLF': Buffer.from(`\ufeff${PLAIN.replaceAll('\n', '\r\n')}`),
      'as UTF-16 with tabs': Buffer.from(
        '\ufeffname\tspeed\tflies\r\nBat, é\t1.5\tTRUE\r\nRat\t-1,200\tFALSE',
        'utf16le',
      ),
      'from a German Excel': 'name;speed;flies\rBat, é;1,5;WAHR\rRat;-1.200;FALSCH\r',
      'with a title and empty rows and columns':
        ',,,,\nFoes,,,,\n\n,name,speed,flies,\n,"Bat, é",1.5,true,\n,,,,\n,Rat,−1 200,false,\n\n',
      'with its separator named': 'sep=|\nname|speed|flies\nBat, é|1.5|true\nRat|-1.2E+03|false',
      'typed by hand':
        '# The foes, so far\nname , speed, flies\n "Bat, é" , 1.5, true\nname,speed,flies\nRat, -1200 , false',
    }),
  )('%s', (_, content) => {
    const reading = readTable(content);
    expect([reading.table, doubtsOf(reading)]).toEqual([FOES, []]);
  });
});

describe('a question names the doubt, and its answer counts', () => {
  test.each([
    ['a;b\nx;1.234', '“1.234” in line 2 may be 1.234 or 1234.', ['decimal', '.'], [['x', 1.234]]],
    ['a,b\nx,"1,234"', '“1,234” in line 2 may be 1234 or 1.234.', ['decimal', ','], [['x', 1.234]]],
    [
      Buffer.from('a,b\n\xcc\xe8\xf0,1', 'latin1'),
      'Line 2 has letters that are not UTF-8',
      ['encoding', 'windows-1251'],
      [['Мир', 1]],
    ],
    ['Bat,3\nRat,4', 'Line 1 has “3”, so it may be a row', ['header', '0'], [['Rat', 4]]],
    [
      'Foes, 2nd try\na,b,c\nx,1,2\ny,3,4',
      'Line 1, “Foes, 2nd try”, is shorter',
      ['header', '1'],
      [
        ['x', 1, 2],
        ['y', 3, 4],
      ],
    ],
    [
      'a,hp\nx,3\ny,n/a',
      'The column “hp” looks like numbers, but line 3 has “n/a”.',
      ['type hp', 'number'],
      [
        ['x', 3],
        ['y', null],
      ],
    ],
    [
      'a,odds\nx,12.5%\ny,($3)',
      'line 2 has “12.5%”',
      ['type odds', 'number'],
      [
        ['x', 0.125],
        ['y', -3],
      ],
    ],
    ['a,b\nx,1\nTotal,1', 'Line 3, “Total, 1”, may be a total', ['footer', 'drop'], [['x', 1]]],
    [
      'w,h\npx,px\n1,２\n3,4',
      'Line 2, “px, px”, may give units',
      ['units', 'drop'],
      [
        [1, 2],
        [3, 4],
      ],
    ],
    [
      Buffer.concat([Buffer.from('a,b\nééé,1\n'), Buffer.from([0xff, 44, 50])]),
      'Line 3 has letters',
      ['', ''],
      [
        ['ééé', 1],
        ['\ufffd', 2],
      ],
    ],
    ['speed\n1,5\n2,25', 'The commas may stand between columns', ['separator', ''], [[1.5], [2.25]]],
    [
      'a,b\nx,y\nx,y,z\nu,v',
      'Line 3 has more cells',
      ['extra', 'keep'],
      [
        ['x', 'y', null],
        ['x', 'y', 'z'],
        ['u', 'v', null],
      ],
    ],
  ])('%s', (content, doubt, answer, rows) => {
    expect(doubtsOf(readTable(content))).toEqual([expect.stringContaining(doubt)]);
    expect(readTable(content, { answers: new Map([answer]) }).table.rows).toEqual(rows);
  });
});

test('codes, dates and quotes within a text stay text', () => {
  expect(readTable('id,day,size\n007,01/02/2024,"Big" 5"\n12,2024-02-01,"a\r\n""b"" c"').table.rows).toEqual([
    ['007', '01/02/2024', '"Big" 5"'],
    ['12', '2024-02-01', 'a\n"b" c'],
  ]);
});

test.each([
  ['a,b\n1,2\n"x,3', 'never closes'],
  [' \n,,\n', 'no cells'],
  [Buffer.from('PK\x03\x04'), 'save the table as CSV'],
])('%j is refused', (content, cause) => expect(() => readTable(content)).toThrow(cause));

describe('what is written', () => {
  const text = fc.string({ unit: fc.constantFrom(...Array.from('=+-@\'" ,;\t\na1é＝')), maxLength: 6 });
  const rows = fc.array(fc.array(text, { minLength: 2, maxLength: 2 }), { minLength: 1, maxLength: 3 });

  test('reads back as it was', () => {
    const readBack = (cells, separator) =>
      parseRecords(writeRecords(cells, separator), separator).records.map((record) => record.cells);
    fc.assert(
      fc.property(rows, fc.constantFrom(',', '\t'), (cells, separator) => {
        expect(readBack(cells, separator)).toEqual(cells);
      }),
      { seed: 1, numRuns: 1000 },
    );
    expect(readTable(writeCsv([['name', 'speed', 'flies'], ...FOES.rows])).table).toEqual(FOES);
  });

  test('starts no cell with a sign of a formula, wherever a spreadsheet splits it', () => {
    fc.assert(
      fc.property(rows, (cells) => !/(^|[,;\t\n])[ "]*[=+\-@＝]/.test(writeRecords(cells, ','))),
      { seed: 1, numRuns: 1000 },
    );
    expect(writeRecords([['=1+1', -5, '-5', 'a;@b']], ',')).toBe(`'=1+1,-5,'-5,"a;'@b"`);
  });
});
