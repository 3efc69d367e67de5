/** Stands in for a heavy provider in tests. vitest.config.ts makes it the entry `playsheet/adder`. */
import { gzipSync } from 'fflate';
import { defineBehavior, defineProvider, defineSection, expression, input, schema } from '../../../engine/index.ts';
// (module (func (export "add") (param f64 f64) (result f64) (f64.add (local.get 0) (local.get 1))))
import { add } from './add.wasm';

// Code like this must come through an export with all its keys and branches, though nothing names them.
const KEYS = { jump: 'Space', help: 'F1' };
function answerTo(json: string): string {
  const message = JSON.parse(json);
  switch (message.op) {
    case 'join':
      return 'joined';
    case 'leave':
      return 'left';
    default:
      return 'unknown';
  }
}

export const adder = defineProvider({
  id: 'adder',
  sections: [defineSection({ key: 'adding', schema: schema.json })],
  behaviors: [defineBehavior({ id: 'abacus', settings: [] })],
  instructions: [
    expression({
      id: 'wasmSum',
      inputs: [input.number('a'), input.number('b')],
      returns: 'number',
      run: (_, a, b) => add(a, b),
    }),
    expression({ id: 'keyNames', returns: 'text', run: () => Object.keys(KEYS).join() }),
    expression({ id: 'answerTo', inputs: [input.text('json')], returns: 'text', run: (_, json) => answerTo(json) }),
    expression({ id: 'gzipMark', returns: 'number', run: () => gzipSync(new Uint8Array())[0] }),
  ],
  origins: (project) => project.adding?.servers ?? [],
});
