import { BUILT_IN_FIELDS, type SymbolTable } from '../../../../engine/internal.ts';
import { NODE_DEFAULTS } from '../../../../sheets/project.ts';

const COLOR_PLACE = [...BUILT_IN_FIELDS.keys()].indexOf('color');

/** The colour of a type, or of the first member of a group. */
export function colorOfNodes(symbols: SymbolTable, name: string | undefined): string {
  const [example] = (name !== undefined && symbols.infoOf(name)?.kinds.values()) || [];
  const color = example?.values[COLOR_PLACE];
  return typeof color === 'string' ? color : NODE_DEFAULTS.color;
}
