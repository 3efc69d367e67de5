// Small tasks of different kinds, for tests and benchmarks. Most see in pixels. `good` is the mean reward that counts as learned.
import { readFileSync } from 'node:fs';

const agent = (name, rest = {}) => ({ name, ...rest, behaviors: { agent: { brain: 'Mind' } } });
const started = (name, ...steps) => ({ on: `${name}.episodeStarted()`, do: steps });
const decided = (name, ...steps) => ({ on: `${name}.decided()`, do: steps });
const when = (condition, ...steps) => ({ if: [condition], do: steps });

function task(good, brain, nodes, events, rest = {}) {
  const parts = { playsheet: 1, ...rest, scenes: { Main: { nodes } }, sheets: { Main: { events } } };
  return { good, project: { ...parts, brains: { Mind: brain } } };
}

const cartPole = JSON.parse(readFileSync(new URL('cart-pole.playsheet.json', import.meta.url), 'utf8'));
const MAZE = ['...#....', '.#.#.##.', '.#...#..', '.####.#.', '......#.', '.##.#...'];
const WAYS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };
const scatter = (name) => `${name}.position = vec(random(50, 750), random(50, 550))`;
const seeking = (good, choose, observe, ...rewards) =>
  task(
    good,
    { observe, choose, limit: 60 },
    [agent('Bot'), { name: 'Goal' }],
    [
      started('Bot', scatter('Bot'), scatter('Goal')),
      decided(
        'Bot',
        "Bot.x = clamp(Bot.x + 20 * Bot.choice('x'), 0, 800)",
        "Bot.y = clamp(Bot.y + 20 * Bot.choice('y'), 0, 600)",
        ...rewards,
        when('Bot.distanceTo(Goal) < 45', 'Bot.reward(1)', 'Bot.endEpisode()'),
      ),
    ],
  );
const THREE_WAYS = { x: [-1, 0, 1], y: [-1, 0, 1] };
const RANGE = { from: -1, to: 1 };

export const TASKS = {
  'Cart-pole': { good: 475, project: { ...cartPole, brains: { Mind: cartPole.brains.Balancer } } },
  'Maze, rewarded only at its end': task(
    1,
    { observe: ['self.x', 'self.y'], choose: { way: Object.keys(WAYS) }, limit: 100 },
    [agent('Bot')],
    [
      started('Bot', 'Bot.position = vec(16, 16)'),
      decided(
        'Bot',
        "let x = (Bot.x - 16) / 32 + ways[Bot.choice('way')][0]",
        "let y = (Bot.y - 16) / 32 + ways[Bot.choice('way')][1]",
        when(
          "x >= 0 and x < 8 and y >= 0 and y < 6 and maze[y][x] == '.'",
          'Bot.position = vec(x * 32 + 16, y * 32 + 16)',
        ),
        when('Bot.x == 240 and Bot.y == 176', 'Bot.reward(1)', 'Bot.endEpisode()'),
      ),
    ],
    { variables: { maze: MAZE, ways: WAYS } },
  ),
  'Find a goal by two choices, rewarded only there': seeking(0.9, THREE_WAYS, ['Goal.position - self.position']),
  'Find a goal from four coordinates': seeking(
    1.1,
    THREE_WAYS,
    ['self.position', 'Goal.position'],
    'Bot.rewardApproach(Goal, 0.001)',
  ),
  'Find a goal by two ranges': seeking(0.9, { x: RANGE, y: RANGE }, ['Goal.x - self.x', 'Goal.y - self.y']),
  'Catch a ball': task(
    90,
    { observe: ['self.x', 'Ball.x', 'Ball.y'], choose: { move: [-24, 0, 24] }, every: 2 },
    [agent('Bat'), { name: 'Ball' }],
    [
      started('Bat', 'Bat.x = 400', 'Ball.position = vec(random(40, 760), 0)'),
      decided('Bat', "Bat.x = clamp(Bat.x + Bat.choice('move'), 0, 800)"),
      { do: ['Ball.y += 12'] },
      when('Ball.y > 560', 'Bat.reward(abs(Bat.x - Ball.x) < 60 ? 100 : -100)', 'Bat.endEpisode()'),
    ],
  ),
  'Mountain car': task(
    -140,
    { observe: ['self.place', 'self.pace'], choose: { push: [-1, 0, 1] }, limit: 200 },
    [agent('Car', { variables: { place: 0, pace: 0 } })],
    [
      started('Car', 'Car.place = random(-0.6, -0.4)', 'Car.pace = 0'),
      decided(
        'Car',
        "Car.pace = clamp(Car.pace + Car.choice('push') * 0.001 - cos(degrees(3 * Car.place)) * 0.0025, -0.07, 0.07)",
        'Car.place = max(Car.place + Car.pace, -1.2)',
        when('Car.place == -1.2', 'Car.pace = 0'),
        'Car.reward(-1)',
        when('Car.place >= 0.5', 'Car.endEpisode()'),
      ),
    ],
  ),
  'Swing a pendulum up by a range': task(
    -300,
    { observe: ['polar(self.angle, 100)', 'self.turn'], choose: { torque: { from: -2, to: 2 } }, limit: 200 },
    [agent('Rod', { variables: { turn: 0 } })],
    [
      started('Rod', 'Rod.angle = random(-180, 180)', 'Rod.turn = random(-1, 1)'),
      decided(
        'Rod',
        'let off = radians(angleDifference(0, Rod.angle))',
        'Rod.reward(-off * off - 0.1 * Rod.turn * Rod.turn)',
        "Rod.turn = clamp(Rod.turn + (15 * sin(Rod.angle) + 3 * Rod.choice('torque')) * 0.05, -8, 8)",
        'Rod.angle += degrees(Rod.turn * 0.05)',
      ),
    ],
  ),
  'Sixty agents hover at their heights': task(
    -60,
    { observe: ['self.y', 'self.goal', 'self.fall'], choose: { thrust: [false, true] }, limit: 100 },
    Array.from({ length: 60 }, () => ({ type: 'Drone' })),
    [
      started('Drone', 'Drone.y = random(100, 500)', 'Drone.goal = random(100, 500)', 'Drone.fall = 0'),
      decided(
        'Drone',
        "Drone.fall = 0.95 * Drone.fall + (Drone.choice('thrust') ? -1 : 1)",
        'Drone.y += Drone.fall',
        'Drone.reward(-abs(Drone.y - Drone.goal) / 50)',
      ),
    ],
    { types: { Drone: { variables: { goal: 0, fall: 0 }, behaviors: agent('').behaviors } } },
  ),
  'Birds that are destroyed and spawned': task(
    8,
    { observe: ['self.y - self.gap', 'self.fall', 'self.ahead'], choose: { flap: [false, true] }, limit: 200 },
    [],
    [
      when('count(Bird) < 3', 'create(Bird, 0, 300)'),
      started('Bird', 'Bird.y = 300', 'Bird.fall = 0', 'Bird.ahead = 200', 'Bird.gap = random(220, 380)'),
      { on: 'Bird.destroyed()', do: ['Bird.reward(-1)'] },
      decided(
        'Bird',
        "Bird.fall = Bird.choice('flap') ? -16 : Bird.fall + 4",
        'Bird.y += Bird.fall',
        'Bird.ahead -= 10',
        when('Bird.y < 0 or Bird.y > 600 or (Bird.ahead <= 0 and abs(Bird.y - Bird.gap) > 50)', 'Bird.destroy()'),
        when(
          'Bird.ahead <= 0 and abs(Bird.y - Bird.gap) <= 50',
          'Bird.reward(1)',
          'Bird.ahead = 200',
          'Bird.gap = random(220, 380)',
        ),
      ),
    ],
    { types: { Bird: { variables: { fall: 0, ahead: 0, gap: 0 }, behaviors: agent('').behaviors } } },
  ),
};
TASKS['Cart-pole'].project.scenes = JSON.parse(JSON.stringify(cartPole.scenes).replace('Balancer', 'Mind'));

/** A task's project, with other fields in its brain. */
export function withBrain({ brains, ...project }, fields) {
  return { ...project, brains: { Mind: { ...brains.Mind, ...fields } } };
}
