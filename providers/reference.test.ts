import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { standardProviders } from './standard.ts';
import { referenceOf } from './testing/reference.ts';

test('docs/reference.md is what the declarations say (npm run docs rewrites it)', async () => {
  const options = { ...(await resolveConfig('docs/reference.md')), parser: 'markdown' };
  await expect(await format(referenceOf(standardProviders), options)).toMatchFileSnapshot('../docs/reference.md');
});
