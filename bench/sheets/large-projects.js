// Projects of thousands of events.
import { projectOf } from './as-sheets.js';
import { worldOf } from './workloads.js';

/** Every event differs from the others, as in a real project. */
export function largeProject(count) {
  const variables = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`value${index}`, 0]));
  const events = Array.from({ length: count }, (_, index) => {
    const name = `value${index % 500}`;
    return [
      { if: [`Small.hp > ${index}`, `${name} < 10`], do: [`Small.score += ${index}`, `${name} += 1`] },
      { on: `signal('hit ${index}')`, do: [`create(Large, ${index}, ${name} * 2)`, 'Large.hp = 5'] },
      {
        on: `every(${index + 1})`,
        if: [`Small.within(Large, ${index})`],
        do: ['Small.destroy()'],
        else: [`${name} -= 1`],
      },
      { if: [`${name} == ${index}`], once: true, do: ['wait(1)', `${name} = max(0, ${name} - count(Small))`] },
    ][index % 4];
  });
  return { ...projectOf(worldOf(100), events), variables };
}

/** One condition and one action in each. */
export function plainProject(count) {
  const events = Array.from({ length: count }, (_, index) => ({
    if: [`Small.hp > ${index}`],
    do: [`Small.score += ${index}`],
  }));
  return projectOf(worldOf(100), events);
}
