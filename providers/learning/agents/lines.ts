/** What a sheet says to one agent. */
import { action, didYouMean, expression, Fault, GameNode, hypot, input } from '../../../engine/index.ts';
import type { GameContext, Point, Value } from '../../../engine/index.ts';
import { addReward } from '../learners/episode.ts';
import { agentBehavior, brainSetting } from './behavior.ts';
import { isRange, type ChoiceRange } from './section.ts';
import { agentOf, minds, wiringNamed, wirings, type Agent } from './state.ts';
import { decided, episodeStarted } from './tick.ts';

const target = input.target(agentBehavior);

/** Before the first decision it is a list's first value, or the middle of a range. */
export function valueChosen(offers: readonly Value[] | ChoiceRange, decision = 0): Value {
  if (!isRange(offers)) return offers[decision] ?? offers[0] ?? null;
  const share = (decision + 1) / 2;
  return Math.max(offers.from, Math.min(offers.to, offers.from * (1 - share) + offers.to * share));
}

/** So many goals' records are kept. A point that moves would otherwise add one in every tick. */
const MOST_GOALS = 64;

function newGround({ closest }: Agent, node: GameNode, goal: Point): number {
  const key = goal instanceof GameNode ? String(goal.id) : `${goal.x} ${goal.y}`;
  const distance = hypot(goal.x - node.x, goal.y - node.y);
  const record = closest.get(key) ?? distance;
  if (closest.size < MOST_GOALS || closest.has(key)) closest.set(key, Math.min(record, distance));
  return Math.max(0, record - distance);
}

/** Only the agent's own movement counts, so that a goal which moves or jumps earns and costs it nothing. */
function approach({ clock: { tick } }: GameContext, agent: Agent, { x, y }: GameNode, goal: Point): number {
  if (agent.trail?.tick !== tick) agent.trail = { tick, now: [x, y], before: agent.trail?.now ?? [x, y] };
  const { now, before } = agent.trail;
  return hypot(goal.x - before[0], goal.y - before[1]) - hypot(goal.x - now[0], goal.y - now[1]);
}

export const agentLines = [
  episodeStarted,
  decided,
  expression({
    id: 'choice',
    title: 'Choice of an agent',
    help: 'What it has chosen last: one of the list’s values, or a number in the range.',
    sentence: '{target}’s choice {name}',
    inputs: [target, input.text('name', { refers: 'brainChoices' })],
    returns: 'any',
    run(game, node, name) {
      const agent = agentOf(game, node);
      const { choices, name: brain } = wiringNamed(
        game,
        agent && wirings.of(game).has(agent.brain) ? agent.brain : brainSetting.get(node),
      );
      const choice = choices.get(name);
      if (!choice) throw new Fault(`The brain "${brain}" has no choice "${name}".${didYouMean(name, choices.keys())}`);
      return valueChosen(choice.offers, agent?.episode.decision[choice.place]);
    },
  }),
  action({
    id: 'reward',
    title: 'Reward',
    help: 'Adds to the reward for the agent’s latest decision. Less than 0 punishes it. It learns to get as much as it can.',
    sentence: 'Reward {target} with {amount}',
    icon: 'award',
    inputs: [target, input.number('amount', { example: '1' })],
    outlivesNodes: true,
    run(game, node, amount) {
      const agent = agentOf(game, node);
      if (agent) addReward(agent.episode, amount);
    },
  }),
  action({
    id: 'rewardApproach',
    title: 'Reward for coming closer',
    help: 'Rewards the agent for how much closer to a goal it has moved since this last ran, and punishes it for moving away. Run it after each decision.',
    sentence:
      'Reward {target} for coming closer to {goal}[, by {amount} a pixel][, only for new ground: {onlyClosest}]',
    icon: 'award',
    inputs: [
      target,
      input.point('goal'),
      input.number('amount', { default: 0.01, help: 'For each pixel.' }),
      input.boolean('onlyClosest', {
        title: 'Only new ground',
        default: false,
        help: 'Rewards only coming closer than it has yet been in this episode, and lets it go round things for free.',
      }),
    ],
    run(game, node, goal, amount, onlyClosest) {
      const agent = agentOf(game, node);
      if (agent)
        addReward(
          agent.episode,
          amount * (onlyClosest ? newGround(agent, node, goal) : approach(game, agent, node, goal)),
        );
    },
  }),
  action({
    id: 'endEpisode',
    title: 'End the episode',
    help: 'Ends the agent’s try, won or lost, once this tick’s events are over. Destroying it does too.',
    sentence: 'End {target}’s episode',
    icon: 'flag',
    inputs: [target],
    run(game, node) {
      const agent = agentOf(game, node);
      if (agent?.phase === 'running') agent.phase = 'ending';
    },
  }),
  expression({
    id: 'episodeReward',
    title: 'Reward in this episode',
    help: 'The sum of the agent’s rewards since its episode started.',
    sentence: '{target}’s reward in this episode',
    inputs: [target],
    returns: 'number',
    run: (game, node) => agentOf(game, node)?.episode.total ?? 0,
  }),
  expression({
    id: 'episodeDecisions',
    title: 'Decisions in this episode',
    help: 'How many decisions the agent has taken since its episode started.',
    sentence: '{target}’s decisions in this episode',
    inputs: [target],
    returns: 'number',
    run: (game, node) => agentOf(game, node)?.episode.length ?? 0,
  }),
  expression({
    id: 'memberOrigin',
    title: 'Origin in its generation',
    help: `While its brain evolves in play: whether the agent is 'kept', 'mutated', 'crossed' or 'random'. Otherwise ''.`,
    sentence: '{target}’s origin in its generation',
    inputs: [target],
    returns: 'text',
    run(game, node) {
      const agent = agentOf(game, node);
      const state = agent && minds.of(game).get(agent.brain)?.student?.state;
      return (state?.kind === 'evolution' && state.members[agent?.episode.member ?? -1]?.origin) || '';
    },
  }),
];
