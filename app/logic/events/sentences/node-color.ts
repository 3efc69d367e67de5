import { BUILT_IN_FIELDS, type Cast } from '../../../../engine/internal.ts';
import { NODE_DEFAULTS } from '../../../../sheets/project.ts';

const COLOR_PLACE = [...BUILT_IN_FIELDS.keys()].indexOf('color');

/** The colour of a type, or of the first member of a group. */
export function colorOfNodes(cast: Cast, name: string | undefined): string {
  const [example] = (name !== undefined && cast.names.get(name)?.kinds.values()) || [];
  const color = example?.values[COLOR_PLACE];
  return typeof color === 'string' ? color : NODE_DEFAULTS.color;
}
