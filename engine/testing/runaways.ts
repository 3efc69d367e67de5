import { readFileSync } from 'node:fs';
import { onStart, projectOf } from './games.ts';

const fromFile = (name) =>
  JSON.parse(readFileSync(new URL(`runaways/${name}.playsheet.json`, import.meta.url), 'utf8'));
const dots = (count, more = {}) => Array.from({ length: count }, (_, x) => ({ type: 'Dot', x: x * 40, ...more }));
const forever = (...steps) => ({ while: 'true', do: steps });
const spin = { function: 'spin()', do: [forever(), 'return true'] };

function sheet(events, parts = {}) {
  return projectOf({ variables: { n: 0, s: 'a', l: [] }, types: { Dot: {} }, nodes: dots(1), events, ...parts });
}

const withRules = (rule, count) => ({
  types: { Dot: { behaviors: { rules: { list: 'Brain', update: 'everyTick' } } } },
  nodes: dots(count),
  rules: { Brain: { Rules: [rule] } },
});

const withState = (block) => ({
  types: { Dot: { behaviors: { stateMachine: { graph: 'Brain' } } } },
  nodes: dots(500),
  graphs: { Brain: { kind: 'stateMachine', nodes: { Rest: { blocks: [block] } } } },
});

/** Projects that would never finish a tick, or would take seconds over each, with the pointer of what is at fault. */
export const RUNAWAYS = {
  'nodes that double': [fromFile('nodes-double')],
  'a loop that creates nodes': [fromFile('nodes-while')],
  'a loop that fills a list': [fromFile('while-list')],
  '5,000 × 5,000 nodes': [sheet([{ repeat: 5000, do: [{ repeat: 5000, do: ['create(Dot)'] }] }])],
  'a loop that grows a text': [sheet([forever("s += 'a'")])],
  'a loop of a line that fails': [sheet([forever('n = 1 / n')])],
  'a loop that prints': [sheet([forever('print(n)')])],
  'a loop that signals': [sheet([forever("emit('s')"), { on: "signal('s')", do: ['n += 1'] }])],
  'a loop for each of many nodes': [sheet([{ each: 'Dot', do: [forever()] }], { nodes: dots(2000) })],
  'each within each': [
    sheet([{ each: 'Dot', do: [{ each: 'Dot as B', do: [{ each: 'Dot as C', do: ['n += 1'] }] }] }], {
      nodes: dots(999),
    }),
  ],
  recursion: [sheet([{ do: ['f()'] }, { function: 'f()', do: ['f()'] }])],
  'functions that fan out': [
    sheet([{ do: ['f(60)'] }, { function: 'f(k: number)', do: [{ if: ['k > 0'], do: ['f(k - 1)', 'f(k - 1)'] }] }]),
  ],
  'a loop in a condition': [sheet([{ if: ['spin()'] }, spin])],
  'signals that double': [sheet([{ on: "signal('s')", do: ["emit('s')", "emit('s')"] }, onStart("emit('s')")])],
  'nodes that create two more at once': [sheet([{ on: 'Dot.created()', do: ['create(Dot)', 'create(Dot)'] }])],
  'nodes that breed when they collide': [
    sheet([{ on: 'Dot.collides(Dot as B)', do: ['create(Dot)'] }, onStart('create(Dot)')]),
  ],
  'waits that multiply': [
    sheet([{ on: "signal('s')", do: [{ repeat: 3, do: ["emit('s')"] }, 'wait(99)'] }, onStart("emit('s')")]),
  ],
  'a loop after a wait': [sheet([{ do: ['wait(0)', forever()] }])],
  'a rule that loops, for many nodes': [
    sheet([spin], withRules({ if: ['Expression', 'spin()'], then: [] }, 500)),
    '/rules/Brain',
  ],
  'a rule that creates its own nodes': [
    sheet([], withRules({ if: ['Expression', 'true'], then: [['Do', 'create(Dot)']] }, 1)),
    '/rules/Brain',
  ],
  'a state that loops, for many nodes': [
    sheet([], withState({ type: 'during', do: [forever()] })),
    '/graphs/Brain/nodes/Rest/blocks/0',
  ],
  'a state that loops as it is entered': [
    sheet([], withState({ type: 'enter', do: [forever()] })),
    '/graphs/Brain/nodes/Rest/blocks/0',
  ],
  'a binding that loops': [
    sheet([spin], { types: { Dot: { behaviors: { bind: { to: { visible: 'spin()' } } } } }, nodes: dots(500) }),
    '/types/Dot/behaviors/bind/to/visible',
  ],
};
