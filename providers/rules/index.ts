import {
  action,
  asText,
  defineBehavior,
  defineProvider,
  input,
  ruleEngine,
  setting,
  TICKS_PER_SECOND,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';
import { actions } from './actions.ts';
import { arbiters, history } from './arbiters.ts';
import { matches } from './matches.ts';

/** The tolerance, in ticks, for rounding errors in an interval. */
const TOLERANCE = 1e-6;

const list = setting.text('list', { default: '', refers: 'rules', title: 'Rule list' });
const update = setting.text('update', {
  default: 'timer',
  choices: ['everyTick', 'timer', 'call'],
  help: 'When it iterates: on every tick, on a timer, or only when an action tells it to.',
});
const interval = setting.number('interval', {
  default: 1,
  min: 0,
  unit: 's',
  help: 'The time between iterations on a timer.',
});
const arbiter = setting.text('arbiter', {
  default: 'firstApplicable',
  refers: 'arbiters',
  help: 'Chooses among the satisfied rules.',
});
const elapsed = setting.number('elapsed', { default: 0 });

const behavior = defineBehavior({
  id: 'rules',
  title: 'Rules',
  help: 'Runs a rule list for this node.',
  settings: [list, update, interval, arbiter],
  state: [elapsed],
});

function isTimerDue(game: GameContext, node: GameNode): boolean {
  const { pace } = game.clock;
  const ticks = elapsed.numbers(game.world);
  const period = Math.min(interval.get(node) * TICKS_PER_SECOND, Number.MAX_VALUE);
  const over = (ticks[node.slot] ?? 0) + pace - period;
  const isDue = pace > 0 && over >= -TOLERANCE;
  ticks[node.slot] = isDue ? (over < period ? over : 0) : over + period;
  return isDue;
}

function decide(game: GameContext): void {
  const { world } = game;
  const nodes = world.withBehavior(behavior.id);
  if (nodes.count === 0) return;
  const [lists, updates, arbiterIds] = [list.values(world), update.values(world), arbiter.values(world)];
  const { nextId } = world;
  for (let node = nodes.first(); node && node.id < nextId; node = nodes.after(node.id)) {
    const { slot } = node;
    const when = updates[slot];
    if (when === 'everyTick' || (when === 'timer' && isTimerDue(game, node)))
      game.iterateRules(node, asText(lists[slot] ?? ''), asText(arbiterIds[slot] ?? ''));
  }
}

export const rules = defineProvider({
  id: 'rules',
  title: 'Rule lists',
  help: 'Lets a node decide what to do from a list of rules in order of priority.',
  icon: 'list-checks',
  behaviors: [behavior],
  instructions: [
    action({
      id: 'iterate',
      title: 'Run its rules now',
      help: "One iteration of the node's rule list, whatever its update setting.",
      sentence: '{target} runs its rules',
      inputs: [input.target(behavior)],
      run: (game, node) => game.iterateRules(node, list.get(node), arbiter.get(node)),
    }),
  ],
  ruleEngine,
  ruleMatches: matches,
  ruleActions: actions,
  arbiters,
  state: [history],
  decide,
  nodeDestroyed(game, node) {
    if (node.kind.behaviors.has(behavior.id)) history.of(game).byNode.delete(node);
  },
});
