/** The agents' part of a tick. Episodes start before the events, and decisions are taken after them. */
import { input, trigger, type GameContext, type GameNode } from '../../../engine/index.ts';
import { newEpisode } from '../learners/episode.ts';
import { agentBehavior, brainSetting, control, enabled } from './behavior.ts';
import { decideByKeys, driverOf, restart } from './drivers.ts';
import { observe } from './observe.ts';
import { agents, trainers, wirings, type Agent, type Wiring } from './state.ts';

export const episodeStarted = trigger({
  id: 'episodeStarted',
  title: 'On episode started',
  help: 'In an agent’s first whole tick, and in the tick after an episode has ended. Put things back for a new try here.',
  sentence: 'When {target} starts an episode',
  inputs: [input.target(agentBehavior)],
});

export const decided = trigger({
  id: 'decided',
  title: 'On decided',
  help: 'In the tick after each decision of an agent. Carry out its choices here.',
  sentence: 'When {target} has decided',
  inputs: [input.target(agentBehavior)],
});

const isAgentWith = (node: GameNode, brain: string): boolean =>
  node.kind.behaviors.has(agentBehavior.id) && enabled.get(node) && brainSetting.get(node) === brain;

export function startEpisodes(game: GameContext): void {
  const nodes = game.world.withBehavior(agentBehavior.id);
  if (nodes.count === 0 || game.clock.paused) return;
  const { all } = agents.of(game);
  for (const node of nodes.nodes()) {
    let agent = all.get(node.id);
    if (!agent) {
      const brain = brainSetting.get(node);
      if (!enabled.get(node) || !wirings.of(game).has(brain)) continue;
      agent = {
        brain,
        phase: 'new',
        wait: 0,
        hasDecided: false,
        episode: newEpisode(),
        trail: null,
        closest: new Map(),
      };
      all.set(node.id, agent);
    }
    if (agent.hasDecided) game.fire(decided, node);
    agent.hasDecided = false;
    if (agent.phase !== 'new' || !isAgentWith(node, agent.brain)) continue;
    agent.phase = 'running';
    agent.wait = 0;
    game.fire(episodeStarted, node);
  }
}

export function noteDecision(agent: Agent, every = 1): void {
  agent.hasDecided = true;
  agent.wait = every;
  agent.episode.length++;
  agent.episode.reward = 0;
}

function close(game: GameContext, agent: Agent, last?: Float32Array): void {
  const wiring = wirings.of(game).get(agent.brain);
  if (wiring) driverOf(game, wiring).close(agent, last);
  restart(agent);
}

interface Due {
  readonly nodes: GameNode[];
  readonly agents: Agent[];
}

/** Closes the episodes that are over, and returns the agents that are to decide now, by their brains. */
function gather(game: GameContext): Map<string, Due> {
  const { all } = agents.of(game);
  const due = new Map<string, Due>();
  for (const [id, agent] of all) {
    const node = game.world.find(id);
    if (!node || !isAgentWith(node, agent.brain) || !wirings.of(game).has(agent.brain)) {
      // An event above the one that destroyed it hears of that only in the next tick, and may still reward it.
      if (!node && agent.phase === 'running') agent.phase = 'gone';
      else if (all.delete(id)) close(game, agent);
    } else if (agent.phase === 'ending') close(game, agent);
    else if (agent.phase === 'running' && !game.clock.paused && (agent.wait = Math.max(0, agent.wait - 1)) === 0) {
      let group = due.get(agent.brain);
      if (!group) due.set(agent.brain, (group = { nodes: [], agents: [] }));
      group.nodes.push(node);
      group.agents.push(agent);
    }
  }
  return due;
}

function decideWith(game: GameContext, wiring: Wiring, due: Due): void {
  const driver = driverOf(game, wiring);
  const { every, limit = driver.limit } = wiring.brain;
  due.agents.forEach((agent, place) => {
    if (agent.episode.length >= limit || driver.cutsShort?.(agent, limit))
      close(game, agent, observe(game, wiring, due.nodes.slice(place, place + 1)));
  });
  const thinking: Due = { nodes: [], agents: [] };
  const isTrained = trainers.get(game)?.brain === wiring.name;
  for (let place = 0; place < due.agents.length; place++) {
    const [agent, node] = [due.agents[place], due.nodes[place]];
    if (agent?.phase !== 'running' || !node) continue;
    if (isTrained || control.get(node) === 'brain') {
      thinking.nodes.push(node);
      thinking.agents.push(agent);
    } else {
      decideByKeys(game, wiring, agent);
      noteDecision(agent, every);
    }
  }
  if (thinking.agents.length === 0) return;
  const rows = observe(game, wiring, thinking.nodes);
  if (driver.decide(thinking.agents, rows)) for (const agent of thinking.agents) noteDecision(agent, every);
}

/** The agents of the scene in which the tick began, for `closeLeftScene`. */
const leaving = new WeakMap<GameContext, Map<number, Agent>>();

export function takeDecisions(game: GameContext): void {
  const { all } = agents.of(game);
  if (all.size === 0) return;
  leaving.set(game, all);
  for (const [brain, due] of gather(game)) {
    const wiring = wirings.of(game).get(brain);
    if (wiring) decideWith(game, wiring, due);
  }
}

/** Leaving or restarting a scene ends its agents' episodes, as destroying them would. */
export function closeLeftScene(game: GameContext): void {
  const left = leaving.get(game);
  leaving.delete(game);
  if (!left || left === agents.of(game).all) return;
  for (const agent of left.values()) close(game, agent);
}
