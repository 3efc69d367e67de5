import { describe, expect, it } from 'vitest';
import { nameProblem, variableNameProblem } from './names.ts';
import { changeNodes, nodeAt, parentOf, placeOf, removeNodes } from './places.ts';
import { followNodes } from './selection.ts';
import { effectiveValue, withOwnValue } from './values.ts';

const project = JSON.parse(`{
  "playsheet": 1,
  "variables": { "score": 0 },
  "types": {
    "__proto__": { "width": 50, "groups": ["Hostile"], "variables": { "hp": 3 }, "behaviors": { "steering": {} } },
    "children": { "children": [{ "name": "Gun" }] }
  },
  "scenes": {
    "a/b": { "variables": { "lives": 3 }, "nodes": [{ "name": "A" }, { "name": "B", "children": [{ "name": "C" }] }] },
    "Other": {}
  }
}`);
const [A, B] = ['/scenes/a~1b/nodes/0', '/scenes/a~1b/nodes/1'];

describe('places', () => {
  it('finds the node or type that a pointer leads into, whatever the names', () => {
    expect(placeOf(`${B}/children/0/variables/hp`, project)).toBe(`${B}/children/0`);
    expect(placeOf('/types/__proto__/width', project)).toBe('/types/__proto__');
    expect(placeOf('/types/constructor', project)).toBeUndefined();
    expect(placeOf('/scenes/a~1b/nodes/2', project)).toBeUndefined();
    expect(parentOf('/types/children')).toBeUndefined();
    expect(parentOf('/types/children/children/0')).toBe('/types/children');
  });

  it('removes nodes by the places that they had before', () => {
    expect(removeNodes(project, [A, `${B}/children/0`]).scenes['a/b'].nodes).toEqual([{ name: 'B' }]);
  });

  it('changes a type called __proto__, and shares the rest', () => {
    const changed = changeNodes(project, ['/types/__proto__'], (type) => ({ ...type, z: 1 }));
    expect(nodeAt(changed, '/types/__proto__').z).toBe(1);
    expect(changed.scenes).toBe(project.scenes);
  });
});

describe('own values', () => {
  const type = '__proto__';

  it('stores the built-in default where the type says otherwise', () => {
    expect(withOwnValue(project, { type }, ['width'], 32)).toEqual({ type, width: 32 });
  });

  it('goes back to following the type, and leaves nothing empty behind', () => {
    expect(withOwnValue(project, { type, variables: { hp: 9 } }, ['variables', 'hp'], 3)).toEqual({ type });
    const fast = { behaviors: { steering: { maxSpeed: 9 } } };
    const path = ['behaviors', 'steering', 'maxSpeed'];
    expect(withOwnValue(project, { type, ...fast }, path, 200, 200)).toEqual({ type });
    expect(withOwnValue(project, fast, path, 200, 200)).toEqual({ behaviors: { steering: {} } });
  });
});

it('refuses a name that another kind of thing has', () => {
  expect(nameProblem(project, 'Hostile')).toBe('There is already a group called “Hostile”.');
  expect(nameProblem(project, 'Gun', 'node')).toBeUndefined();
  expect(nameProblem(project, 'constructor')).toBeUndefined();
  expect(variableNameProblem(project, 'lives', 'Other')).toBeUndefined();
  expect(variableNameProblem(project, 'lives', undefined)).toMatch(/variable/);
  expect(variableNameProblem(project, 'score', 'Other')).toMatch(/variable/);
});

describe('the selection', () => {
  const withoutA = removeNodes(project, [A]);

  it('stays on a node when one before it comes back', () => {
    expect(followNodes([A], withoutA, project)).toEqual([B]);
  });

  it('does not pass to the node that takes a removed one’s place', () => {
    expect(followNodes([A], project, withoutA)).toEqual([]);
  });

  it('stays on a node that is edited', () => {
    expect(
      followNodes(
        [A],
        project,
        changeNodes(project, [A], () => ({ x: 1 })),
      ),
    ).toEqual([A]);
  });
});

it("shows a placed node its type's variable that holds a node", () => {
  const project = { playsheet: 1, types: { Bat: { variables: { prey: null } } } };
  expect(effectiveValue(project, { type: 'Bat' }, ['variables', 'prey'])).toBeNull();
});
