import { expect, it } from 'vitest';
import { diagnosticsOf } from '../testing/games.ts';

it.each([
  [{ speed: { min: 0, max: 5 } }, []],
  [
    { sped: { min: 0, max: 5 } },
    ['There is no "sped" among the number variables of the project. Did you mean "speed"?'],
  ],
  [{ speed: { min: 5, max: 5 } }, ['The slider of "speed" must end above 5, where it starts.']],
  [{ speed: { min: 0, max: 2 } }, ['"speed" is 3, outside its range of 0 to 2.']],
])('the tunables %j give the warnings %j', (tunables, messages) => {
  expect(diagnosticsOf({ variables: { speed: 3 }, tunables }).map(({ message }) => message)).toEqual(messages);
});
