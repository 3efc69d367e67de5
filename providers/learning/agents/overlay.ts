/** The debug overlay: what agents see and choose. */
import { Fault, toText, type GameContext, type GameNode, type Sketch, type Value } from '../../../engine/index.ts';
import { control } from './behavior.ts';
import { valueChosen } from './lines.ts';
import { flatten } from './observe.ts';
import { sketchingSenses } from './senses.ts';
import { agents, wirings, type Agent, type Wiring } from './state.ts';

/** More would only be a tangle. */
const MOST_SENSING = 3;
const MOST_LABELLED = 12;
const MOST_NUMBERS = 8;
const MOST_OBSERVATIONS = 8;
const LONGEST_NAME = 26;
const TEXT_SIZE = 12;
const LINE_HEIGHT = 15;
const COLORS = { panel: '#0f172a', choice: '#fde047', seen: '#e2e8f0' };

const brief = (value: Value): string => toText(typeof value === 'number' ? Math.round(value * 100) / 100 : value);

function seenBy(node: GameNode, { brain, observations }: Wiring): string[] {
  return observations.map((observation, place) => {
    const text = (brain.observe?.[place] ?? '').replaceAll('self.', '');
    const name = text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME - 1)}…` : text;
    const numbers: number[] = [];
    try {
      flatten(observation(node), numbers);
    } catch (error) {
      if (error instanceof Fault) return `${name}: ?`;
      throw error;
    }
    return `${name}: ${numbers.length > MOST_NUMBERS ? `${numbers.length} inputs` : numbers.map(brief).join(' ')}`;
  });
}

function chosenBy(node: GameNode, { episode }: Agent, { choices }: Wiring): string {
  const chosen = Array.from(
    choices,
    ([name, { place, offers }]) => `${name} ${brief(valueChosen(offers, episode.decision[place]))}`,
  );
  return [...(control.get(node) === 'person' ? ['you'] : []), ...chosen, `reward ${brief(episode.total)}`].join(' · ');
}

function label(sketch: Sketch, x: number, top: number, lines: readonly string[], color: string): void {
  const width = Math.max(...lines.map(({ length }) => length)) * TEXT_SIZE * 0.55 + 8;
  sketch.box(x - width / 2, top, width, lines.length * LINE_HEIGHT, COLORS.panel, 0.7);
  for (const [place, line] of lines.entries())
    sketch.text(line, { x, y: top + (place + 0.5) * LINE_HEIGHT }, color, TEXT_SIZE);
}

export function drawAgents(game: GameContext, sketch: Sketch): void {
  const shown = [...agents.of(game).all].flatMap(([id, agent]) => {
    const [node, wiring] = [game.world.find(id), wirings.of(game).get(agent.brain)];
    return node && wiring ? [{ node, agent, wiring }] : [];
  });
  // An observation may draw random numbers, and drawing must leave the game as it is.
  const dice = game.random.save();
  try {
    for (const [place, { node, agent, wiring }] of shown
      .slice(0, shown.length > MOST_LABELLED ? MOST_SENSING : undefined)
      .entries()) {
      let seen: string[] = [];
      if (place < MOST_SENSING) sketchingSenses(sketch, () => (seen = seenBy(node, wiring)));
      const reach = Math.max(node.width, node.height) / 2 + 6;
      label(sketch, node.x, node.y - reach - LINE_HEIGHT, [chosenBy(node, agent, wiring)], COLORS.choice);
      if (place === 0 && seen.length > 0)
        label(sketch, node.x, node.y + reach, seen.slice(0, MOST_OBSERVATIONS), COLORS.seen);
    }
  } finally {
    game.random.load(dice);
  }
}
