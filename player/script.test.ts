import { Script } from 'node:vm';
import { expect, it } from 'vitest';
import { createChecker } from '../index.ts';
import { playerScript } from './script.ts';

it('writes a script that can stand in a script element', async () => {
  const script = await playerScript(createChecker().check({ playsheet: 1, name: '</script><!--' }));
  expect(script).not.toMatch(/<\/script|<!--/i);
  expect(() => new Script(script)).not.toThrow();
});
