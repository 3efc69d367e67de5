import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { loadHeavyProvider } from '../loader/library.ts';
import { HEAVY_PROVIDERS } from './heavy-list.ts';
import { standardProviders } from './standard.ts';
import { referenceOf } from './testing/reference.ts';

test('docs/reference.md is what the declarations say (npm run docs rewrites it)', async () => {
  const options = { ...(await resolveConfig('docs/reference.md')), parser: 'markdown' };
  const providers = [...standardProviders, ...(await Promise.all(HEAVY_PROVIDERS.map(loadHeavyProvider)))];
  await expect(await format(referenceOf(providers), options)).toMatchFileSnapshot('../docs/reference.md');
});
