import { layOut, placedAt } from '../layout.ts';

const TYPES = { Tank: { width: 40, variables: { hp: 3 }, children: [{ x: 20, width: 10 }] } };

export function projectWith(nodes, types = TYPES) {
  return { playsheet: 1, types, scenes: { Main: { nodes } } };
}

export const allOf = (project) => layOut(project, 'Main').nodes;

export const named = (project, ...names) => allOf(project).filter(({ node }) => names.includes(node.name));

export const chosenIn = ({ project, places }) => placedAt(layOut(project, 'Main'), places);

/** The tree of names, such as "A(B C) D". */
export function outline(project) {
  const list = (nodes) => nodes.map(({ name, children }) => name + (children ? `(${list(children)})` : '')).join(' ');
  return list(project.scenes.Main.nodes);
}
