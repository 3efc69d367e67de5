import { expect, test } from 'vitest';
import { projectOf } from '../../engine/testing/games.ts';
import { createGame } from '../../index.ts';

const game = createGame(projectOf({ nodes: [{ name: 'A' }] }));

test.each([
  [
    '[thousands(0), thousands(999.5), thousands(-1234567.891, 2), thousands(-0.001, 1)]',
    ['0', '1,000', '-1,234,567.89', '0.0'],
  ],
  [
    "[thousands(1234.5, 1, '.'), thousands(1234, separator: ' '), thousands(1.5e21)]",
    ['1.234,5', '1 234', '1,500,000,000,000,000,000,000'],
  ],
  [
    '[shortNumber(0), shortNumber(0.06), shortNumber(0.1 + 0.2), shortNumber(950), shortNumber(1000)]',
    ['0', '0', '0.3', '950', '1K'],
  ],
  [
    '[shortNumber(1234567), shortNumber(999999), shortNumber(-5.678e9, 2), shortNumber(1.25e36)]',
    ['1.2M', '999.9K', '-5.67B', '1.2e36'],
  ],
  ["toJson({a: [1, none, 'é\\n'], at: vec(1, 2)})", '{"a":[1,null,"é\\n"],"at":{"x":1,"y":2}}'],
  [
    "[fromJson('{\"__proto__\": [1]}')['__proto__'], fromJson('{', 7), fromJson('null', 7), isJson('1'), isJson('')]",
    [[1], 7, null, true, false],
  ],
])('%s', (line, value) => expect(game.get(line)).toEqual(value));

test.each([
  ['toJson([A])', 'A node cannot be written as JSON'],
  ["fromJson('{a}')", '"{a}" is not JSON.'],
  ["fromJson('[1e999]')", 'not a finite number'],
  ["fromJson(repeat('[', 500) + repeat(']', 500))", 'can nest at most'],
])('%s is a fault', (line, message) => expect(() => game.get(line)).toThrow(message));

test("numbers have the marks of the game's language", () => {
  const german = createGame(projectOf({ languages: { de: {} } }));
  expect(german.get('[thousands(1234.5, 2), shortNumber(1250000)]')).toEqual(['1.234,50', '1,2M']);
});
