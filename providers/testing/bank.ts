/** A provider that uses every seam: a section, a WebAssembly instance as its state, a channel and an effect of its own. */
import {
  action,
  defineBehavior,
  defineChannel,
  defineProvider,
  defineResource,
  defineSection,
  defineState,
  input,
  property,
  schema,
  setting,
} from '../../engine/index.ts';
import compiled from './bank-wasm.ts';

/** What the provider has done outside its games. */
export const outside = { instances: new Set(), log: [] };

function instantiate() {
  const { exports } = new WebAssembly.Instance(compiled);
  outside.instances.add(exports);
  return exports;
}

const vault = defineResource({
  name: 'vault',
  lifetime: 'scene',
  create: instantiate,
  save: ({ memory }) => new Uint8Array(memory.buffer),
  restore(saved) {
    if (saved.length !== 65536) throw new Error('The vault is damaged.');
    const exports = instantiate();
    new Uint8Array(exports.memory.buffer).set(saved);
    return exports;
  },
  reload: () => outside.log.push('reload'),
  dispose(exports) {
    if (!outside.instances.delete(exports)) throw new Error('It was freed twice.');
  },
});

const jobs = defineSection({
  key: 'jobs',
  before: 'scenes',
  schema: schema.dictionary(
    schema.object('a job', { pay: schema.text, boss: schema.text, days: schema.integer(1) }),
    'jobs',
  ),
  layout: { each: { order: ['pay', 'boss', 'days'], defaults: { days: 5 }, compact: true } },
  references: { '*/boss': 'types' },
  expressions: ['*/pay'],
});

const job = setting.text('job', { default: '', refers: 'jobs' });
const worker = defineBehavior({ id: 'worker', settings: [job] });
const formulas = defineState('formulas', 'cache', (game) => {
  return new Map(Object.entries(game.project.jobs ?? {}).map(([name, { pay }]) => [name, game.expression(pay)]));
});

const lender = defineChannel({
  id: 'lender',
  open({ answer, options = 1 }) {
    outside.log.push('open');
    let isRich = false;
    return {
      async send({ amount }) {
        outside.log.push(`borrow ${amount}`);
        await new Promise((resolve) => setTimeout(resolve));
        if (amount < 0) throw new Error('Refused.');
        answer({ granted: amount * options });
      },
      follow(effects) {
        const wasRich = isRich;
        isRich = effects.some(({ kind }) => kind === 'rich');
        if (isRich !== wasRich) outside.log.push(isRich ? 'rich' : 'poor');
      },
      resync: () => outside.log.push('resync'),
      close: () => outside.log.push('close'),
    };
  },
  receive(game, { granted }) {
    game.emit('granted', vault.of(game).add(0, granted));
  },
});

export const bank = defineProvider({
  id: 'bank',
  sections: [jobs],
  state: [vault, formulas],
  channels: [lender],
  behaviors: [worker],
  effects: (game) => (vault.of(game).add(0, 0) >= 1000 ? [{ kind: 'rich' }] : []),
  instructions: [
    property({ id: 'balance', returns: 'number', run: (game) => vault.of(game).add(0, 0) }),
    action({
      id: 'work',
      inputs: [input.target(worker)],
      run: (game, node) => void vault.of(game).add(0, formulas.of(game).get(job.get(node))(node)),
    }),
    action({
      id: 'borrow',
      inputs: [input.number('amount')],
      run: (game, amount) => game.send(lender, { amount }),
    }),
  ],
});

/** Ann earns 6 in each tick, and the key B borrows 100. */
export const bankProject = {
  playsheet: 1,
  variables: { bonus: 2 },
  types: { Clerk: { variables: { skill: 3 }, behaviors: { worker: { job: 'teller' } } } },
  jobs: { teller: { pay: 'self.skill * abs(bonus)', boss: 'Clerk' } },
  scenes: { Main: { nodes: [{ type: 'Clerk', name: 'Ann' }] }, Other: {} },
  sheets: { Main: { events: [{ do: ['Clerk.work()'] }, { on: "keyPressed('B')", do: ['borrow(100)'] }] } },
};
