/** What the editor reads from a kind's declaration. */
import type { GraphBlockType, GraphField, GraphKind } from '../../../../engine/index.ts';
import { ANY_NODE } from '../../../../sheets/graphs.ts';

export function isAnyNode(kind: GraphKind, node: string): boolean {
  return node === ANY_NODE && kind.anyNode !== undefined;
}

export function titleOfNode(kind: GraphKind, node: string): string {
  return (node === ANY_NODE ? kind.anyNode?.title : undefined) ?? node;
}

export function nounOf({ nodeTitle }: GraphKind): string {
  return nodeTitle.toLowerCase();
}

export function typeOf(kind: GraphKind, block: { readonly type: string } | undefined): GraphBlockType | undefined {
  return kind.blockTypes.find(({ id }) => id === block?.type);
}

export function typesAllowedIn({ blockTypes, anyNode }: GraphKind, node: string): readonly GraphBlockType[] {
  return node === ANY_NODE && anyNode ? blockTypes.filter(({ id }) => anyNode.blockTypes.includes(id)) : blockTypes;
}

export function fieldsOf<Kind extends GraphField['kind']>(type: GraphBlockType | undefined, kind: Kind) {
  return type?.fields.filter((field): field is GraphField & { kind: Kind } => field.kind === kind) ?? [];
}

export function hasField(type: GraphBlockType | undefined, kind: GraphField['kind']): boolean {
  return fieldsOf(type, kind).length > 0;
}

/** The type of block that a link from the node itself adds. */
export function linkingTypeIn(kind: GraphKind, node: string): GraphBlockType | undefined {
  return typesAllowedIn(kind, node).find((type) => hasField(type, 'slot'));
}
