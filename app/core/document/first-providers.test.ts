import { expect, test } from 'vitest';
import { checkProject } from '../../../engine/index.ts';
import { standardProviders } from '../../../providers/standard.ts';
import { EXAMPLES } from '../../../sheets/examples/index.ts';
import { FIRST_PROVIDERS } from './first-providers.ts';

test('the first example needs no provider that loads later, and they keep the standard order', async () => {
  expect(checkProject(await EXAMPLES[0].load(), { providers: FIRST_PROVIDERS })).toEqual([]);
  expect(standardProviders.filter((provider) => FIRST_PROVIDERS.includes(provider))).toEqual(FIRST_PROVIDERS);
});
