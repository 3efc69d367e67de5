import { expect, it } from 'vitest';
import { projectOf } from '../../../../engine/testing/games.ts';
import { tryRename } from '../testing/projects.ts';

const PROJECT = projectOf({
  variables: { score: 0 },
  tunables: { score: { min: 0, max: 9 } },
  inputSets: { Menu: {} },
  types: {
    Hero: { variables: { hp: 5 }, behaviors: { attributes: { bounds: { hp: { max: 5 } } } } },
    Rock: { variables: { hp: 1 }, behaviors: { bind: { to: { hp: 'self.hp + 1' } } } },
  },
  nodes: [
    { type: 'Hero' },
    { behaviors: { bind: { to: { text: "'score ' + score + Hero.hp + buttonLabel('jump')" } } } },
  ],
});

function renamed(place, name, project = PROJECT) {
  const { refusal, project: after } = tryRename(project, place, name);
  expect(refusal).toBeUndefined();
  return { ...after, label: after.scenes.Main.nodes[1].behaviors.bind.to.text };
}

it("a variable's new name reaches bindings and its slider, but no text", () => {
  const { label, tunables } = renamed('/variables/score', 'my score');
  expect(label).toBe("'score ' + `my score` + Hero.hp + buttonLabel('jump')");
  expect(Object.keys(tunables)).toEqual(['my score']);
});

it("a node variable's new name reaches its attribute and its bindings, and not its namesake's", () => {
  const hero = renamed('/types/Hero/variables/hp', 'life');
  expect(hero.label).toContain('Hero.life');
  expect([hero.types.Hero.behaviors.attributes.bounds, hero.types.Rock]).toEqual([
    { life: { max: 5 } },
    PROJECT.types.Rock,
  ]);
  const rock = renamed('/types/Rock/variables/hp', 'wear');
  expect([rock.types.Rock.behaviors.bind.to, rock.types.Hero]).toEqual([{ wear: 'self.wear + 1' }, PROJECT.types.Hero]);
});

it('a default action is written out to be renamed, and a set is renamed in its actions', () => {
  const { label, inputActions } = renamed('/inputActions/jump', 'hop');
  expect(label).toContain("buttonLabel('hop')");
  expect(Object.keys(inputActions)).toEqual(['left', 'right', 'up', 'down', 'hop', 'fire', 'interact']);
  const inMenu = { ...PROJECT, inputActions: { jump: { sets: ['Menu'] } } };
  expect(renamed('/inputSets/Menu', 'Shop', inMenu).inputActions.jump.sets).toEqual(['Shop']);
});
