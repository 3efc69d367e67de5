import { Random } from '../../index.ts';
import { randomProject } from './random-sheets.ts';

/** A random project whose events are spread over its sheet, two behaviors and three types, with behaviors switched in play. */
export function randomProjectWithOwners(seed) {
  const random = new Random(`owners ${seed}`);
  const pick = (...choices) => choices[random.below(choices.length)];
  const project = randomProject(seed);
  const { Ant, Bee } = project.types;
  const restless = () => ({
    if: [`(self.id + tick) % ${pick(2, 3, 5)} == 0`],
    do: [
      pick('self.Busy.enabled = false', 'self.Busy.enabled = self.hp > 2', 'toggle(self.Busy.enabled)', 'self.sting()'),
    ],
  });
  const sting = (...steps) => ({ function: 'sting()', do: steps });
  const owners = {
    Busy: { settings: { step: 1 }, state: { rested: 0 }, events: [sting('self.Busy.rested += 1'), restless()] },
    Shy: { settings: { step: 2 }, options: { step: { min: -50 } }, events: [] },
    Wasp: { extends: 'Bee', variables: { hp: 4 }, events: [sting('waitFrames(1)', 'self.Bee.sting()')] },
    Ant: { ...Ant, behaviors: { Busy: {} }, events: [restless()] },
    Bee: { ...Bee, behaviors: { Busy: { step: 3 }, Shy: {} }, events: [sting('self.hp -= 1'), restless()] },
  };

  function aboutSelf(block, owner) {
    const text = JSON.stringify(block);
    const [name] = /\b(Ant|Bee|Bug)\b/.exec(text) ?? ['Ant'];
    const own = text.replaceAll(new RegExp(String.raw`(?<!create\w*\()\b${name}\b`, 'g'), 'self');
    const isBehavior = owner === 'Busy' || owner === 'Shy';
    return JSON.parse(isBehavior ? own.replaceAll('self.mark', `self.${owner}.step`) : own);
  }
  const sheet = project.sheets.Main.events.filter((block) => {
    const owner = 'function' in block ? undefined : pick(undefined, 'Busy', 'Busy', ...Object.keys(owners));
    if (owner) owners[owner].events.push(aboutSelf(block, owner));
    return !owner;
  });

  const nodes = project.scenes.Main.nodes.map((node) => ({
    ...node,
    ...(node.type === 'Bee' && random.next() < 0.4 && { type: 'Wasp' }),
    ...(random.next() < 0.3 && { behaviors: { Shy: { enabled: random.next() < 0.7 } } }),
  }));
  const { Busy, Shy, ...types } = owners;
  return {
    ...project,
    behaviors: { Busy, Shy },
    types: { ...project.types, ...types },
    scenes: { ...project.scenes, Main: { ...project.scenes.Main, nodes } },
    sheets: { ...project.sheets, Main: { events: sheet } },
  };
}
