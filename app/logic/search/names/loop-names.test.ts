import { expect, it } from 'vitest';
import { projectOf } from '../../../../engine/testing/games.ts';
import { complete } from '../../code/language/complete.ts';
import { lineInBlock } from '../../code/language/context.ts';
import { draftOfBlock } from '../../events/forms/block-recipes.ts';
import { draftOfLine } from '../../events/forms/read-line.ts';
import { extractionOf } from '../../events/sheet/extraction.ts';
import { check, tryRename } from '../testing/projects.ts';

const loop = {
  for: 'card',
  in: "sortedBy(hand, 'power')",
  as: 'i',
  do: ['create(Shot, card, with: {power: i})', { for: 'card', in: 'card.parts', do: ['print(card)'] }, 'breakLoop()'],
};
const project = projectOf({
  variables: { hand: [] },
  types: { Shot: { groups: ['Missile'], variables: { power: 1 } } },
  events: [loop, { do: ["createOf(Missile, 'Shot', 0, 0)"] }],
});
const checked = check(project);
const eventsAfter = (place, name) => tryRename(project, place, name).project.sheets.Main.events;

it("renames a loop's item, and leaves an inner one of that name", () => {
  expect(eventsAfter('/sheets/Main/events/0', 'gun')[0]).toEqual({
    ...loop,
    for: 'gun',
    do: ['create(Shot, gun, with: {power: i})', { for: 'card', in: 'gun.parts', do: ['print(card)'] }, 'breakLoop()'],
  });
});

it('renames a variable in first values and in sortedBy, and a type in createOf', () => {
  expect(eventsAfter('/types/Shot/variables/power', 'force')[0]).toMatchObject({
    in: "sortedBy(hand, 'force')",
    do: [expect.stringContaining('{force: i}'), loop.do[1], loop.do[2]],
  });
  expect(eventsAfter('/types/Shot', 'Dart')[1].do).toEqual(["createOf(Missile, 'Dart', 0, 0)"]);
});

it('writes back from forms what it read', () => {
  const { recipe, values } = draftOfBlock(loop);
  expect({ ...recipe.compose(values).step, do: loop.do }).toEqual(loop);
  const line = draftOfLine(loop.do[0], checked.inspect('Main', loop).lines.get('/do/0'), checked.environmentOf('Main'));
  expect(line.recipe.compose(line.values).step).toBe(loop.do[0]);
});

it('completes the item, "with" and its fields', () => {
  const context = lineInBlock(checked, 'Main', loop, ['do', 0], 'action');
  const offered = (line) => complete(line, line.length, context).offers.map(({ insert }) => insert);
  expect(offered('print(')).toContain('card');
  expect(offered('create(Shot, 1, 2, ')).toContain('with: ');
  expect(offered('create(Shot, with: {x: 1, ').slice(0, 2)).toEqual(['power: ', 'x: ']);
});

it('makes no function of steps that end the loop round them', () => {
  expect(extractionOf(checked, 'Main', project.sheets.Main, ['/events/0/do/2']).refusal).toContain('end the loop');
});
