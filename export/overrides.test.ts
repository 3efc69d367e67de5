import { expect, it } from 'vitest';
import { withOverride } from './overrides.ts';

const project = JSON.parse(`{
  "playsheet": 1,
  "variables": { "lives": 3, "title": "Demo", "isHard": false, "waves": [1], "boss": { "hp": 1 }, "a=b": 0, "__proto__": 0 },
  "scenes": { "Cave": { "variables": { "speed": 1 } }, "Big hall": { "variables": { "speed": 2 } } }
}`);

it.each([
  ['lives=-2.5', 'lives', -2.5],
  ['lives=.5', 'lives', 0.5],
  ['lives=1e3', 'lives', 1000],
  ['title=12', 'title', '12'],
  ['title=', 'title', ''],
  ['title="a"=b', 'title', '"a"=b'],
  ['isHard=true', 'isHard', true],
  ['waves=[2, "x",]', 'waves', [2, 'x']],
  ['boss={"hp": 9}', 'boss', { hp: 9 }],
  ['a=b=7', 'a=b', 7],
  ['__proto__=7', '__proto__', 7],
])('reads %s as the type of its variable', (assignment, name, value) => {
  const before = JSON.stringify(project);
  expect(new Map(Object.entries(withOverride(project, assignment).variables)).get(name)).toEqual(value);
  expect(JSON.stringify(project)).toBe(before);
});

it("sets one scene's variable, or that of every scene", () => {
  const speeds = (assignment) =>
    Object.values(withOverride(project, assignment).scenes).map(({ variables }) => variables.speed);
  expect(speeds('Big hall.speed=9')).toEqual([1, 9]);
  expect(speeds('speed=9')).toEqual([9, 9]);
});

it.each([
  ['lives', 'Write it as NAME=VALUE.'],
  ['livs=1', 'variable "livs". Did you mean "lives"?'],
  ['Cave.sped=1', 'Did you mean "Cave.speed"?'],
  ['constructor=1', 'has a variable "constructor"'],
  ['lives=', '"lives" takes a number'],
  ['lives=many', '"lives" takes a number'],
  ['lives=1e999', 'a number of ordinary size'],
  ['isHard=yes', '"isHard" takes true or false.'],
  ['waves={}', '"waves" takes a list'],
  ['boss=null', '"boss" takes a record'],
])('refuses %s', (assignment, message) => {
  expect(() => withOverride(project, assignment)).toThrow(message);
});
