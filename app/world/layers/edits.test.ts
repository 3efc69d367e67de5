import { expect, it } from 'vitest';
import { checkProject, formatProject, parseProject } from '../../../index.ts';
import { copyText, pasteText } from '../scene/clipboard.ts';
import { layOut } from '../scene/layout.ts';
import { addLayer, deleteLayer, layersFrontToBack } from './edits.ts';

const project = {
  playsheet: 1,
  layers: { Sky: { order: -2, parallax: 0.5 }, HUD: { order: 1, fixed: true } },
  types: { Cloud: { layer: 'Sky' } },
  scenes: { Main: { nodes: [{ name: 'Score', layer: 'HUD' }, { type: 'Cloud' }] } },
};

it('a new background goes behind the others, and a new HUD in front', () => {
  const withBoth = addLayer(addLayer(project, 'Sky', { order: -1 }).project, 'HUD', { order: 1 }).project;
  expect(layersFrontToBack(parseProject(formatProject(withBoth)).layers)).toEqual(['HUD2', 'HUD', 'Sky', 'Sky2']);
});

it('a layer that is missing is an error, but deleting one leaves none', () => {
  expect(checkProject({ ...project, layers: { HUD: {} } })).toMatchObject([{ path: '/types/Cloud/layer' }]);
  expect(checkProject(deleteLayer(project, 'Sky'))).toEqual([]);
});

it('the scene editor draws by layer, and copied nodes bring theirs along', () => {
  const { parts, nodes } = layOut(project, 'Main');
  expect(parts.map(({ figure }) => figure.layer)).toEqual(['Sky', 'HUD']);
  const pasted = pasteText({ playsheet: 1, scenes: { Main: {} } }, 'Main', copyText(project, nodes), (was) => was);
  expect(pasted.project.layers).toEqual(project.layers);
});
