import {
  didYouMean,
  isObject,
  namesOf,
  nodesWithBehavior,
  resolvedType,
  toPointer,
  type Diagnostic,
  type Project,
} from '../../engine/index.ts';
import { ATTRIBUTES } from './bounds.ts';

export function checkAttributes(project: Project): Diagnostic[] {
  return nodesWithBehavior(project, ATTRIBUTES).flatMap(({ node, path, type, settings: { bounds } }) => {
    const variables = { ...resolvedType(project, type)?.variables, ...node.variables };
    const numbers = namesOf(variables).filter((name) => typeof variables[name] === 'number');
    const unknown = namesOf(isObject(bounds) ? bounds : {}).filter((name) => !numbers.includes(name));
    return unknown.map((name): Diagnostic => ({
      severity: 'error',
      message: `An attribute is one of the node's number variables, and it has no "${name}".${didYouMean(name, numbers)}`,
      path: toPointer([...path, 'behaviors', ATTRIBUTES, 'bounds', name]),
    }));
  });
}
