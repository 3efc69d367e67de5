import { BUILT_IN_FIELDS, type Prefab, type SymbolTable } from '../../../../engine/internal.ts';
import { NODE_DEFAULTS, SHAPES } from '../../../../sheets/project.ts';
import type { Looks } from '../../../core/pictures/node-icon.tsx';

const FIELD_NAMES = [...BUILT_IN_FIELDS.keys()];

function ownLooks({ values }: Prefab): Looks {
  const valueOf = (name: keyof Looks) => values[FIELD_NAMES.indexOf(name)];
  const textOf = (name: 'color' | 'image' | 'text' | 'tint'): string => {
    const value = valueOf(name);
    return typeof value === 'string' ? value : NODE_DEFAULTS[name];
  };
  return {
    shape: SHAPES.find((shape) => shape === valueOf('shape')) ?? NODE_DEFAULTS.shape,
    color: textOf('color'),
    image: textOf('image'),
    text: textOf('text'),
    tint: textOf('tint'),
    frame: Number(valueOf('frame') ?? 0),
  };
}

/** A node that only holds others together is known by the first of them that shows. */
function shownLooks(prefab: Prefab): Looks | undefined {
  const looks = ownLooks(prefab);
  if (looks.image !== '' || looks.text !== '' || looks.shape !== 'none') return looks;
  return prefab.children.map(shownLooks).find((each) => each !== undefined);
}

/** How a type or a named node looks, or the first member of a group. */
export function looksOfNodes(symbols: SymbolTable, name: string | undefined): Looks {
  const [member] = (name !== undefined && symbols.infoOf(name)?.kinds.values()) || [];
  const example = symbols.types.get(name ?? '') ?? member;
  return example ? (shownLooks(example) ?? ownLooks(example)) : NODE_DEFAULTS;
}
