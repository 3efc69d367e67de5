import { childrenOf, nameOf, type Edit, type Node } from './syntax.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Such a name means nothing outside its class. */
export function isPrivateName(name: string): boolean {
  return /^_[a-z]$/i.test(name);
}

interface Mention {
  readonly name: string;
  readonly at: Node;
  /** As in `const { pen } = this`, where the word names a variable too. */
  readonly isShorthand?: boolean;
  readonly isOfThis: boolean;
}

/** Each property that the code reads or writes by name. Within a function that has a `this` of its own, none is of `this`. */
function mentionsIn(node: Node, parent: Node, hasOwnThis: boolean): Mention[] {
  const isThis = (object: Node | null): boolean => object?.type === 'ThisExpression' && !hasOwnThis;
  const mentions: Mention[] = [];
  if (node.type === 'MemberExpression' && !node.computed)
    mentions.push({ name: node.property.name, at: node.property, isOfThis: isThis(node.object) });
  if (node.type === 'ObjectPattern') {
    const isOfThis = parent.type === 'VariableDeclarator' && isThis(parent.init);
    for (const each of node.properties)
      if (each.type === 'Property')
        mentions.push({ name: nameOf(each) ?? '', at: each.key, isShorthand: each.shorthand, isOfThis });
  }
  const isMethod = node.type === 'FunctionExpression' && parent.type === 'MethodDefinition';
  const bindsThis = !isMethod && /^(Function|Class)(Expression|Declaration)$/.test(node.type);
  return [...mentions, ...childrenOf(node).flatMap((child) => mentionsIn(child, node, hasOwnThis || bindsThis))];
}

/**
 * Shortens the names of a class's private members, which a minifier cannot know to be private. One that the class also
 * reads from something other than `this` stays, since that may be another instance.
 */
export function shortenPrivateNames(node: Node): Edit[] {
  // A subclass's short names would be its parent's.
  if (node.type !== 'ClassDeclaration' || node.superClass) return [];
  const mentions = mentionsIn(node.body, node, false);
  const shortNames = new Map<string, string>();
  const edits: Edit[] = [];
  for (const member of node.body.body) {
    const name = nameOf(member);
    if (!('accessibility' in member) || !('key' in member) || name === 'constructor') continue;
    const letter = LETTERS[shortNames.size];
    const isShared = mentions.some((each) => each.name === name && !each.isOfThis);
    if (name && letter && member.accessibility === 'private' && !isShared && !shortNames.has(name))
      shortNames.set(name, `_${letter}`);
    const short = name && shortNames.get(name);
    // The constructor is bound to set it.
    if (member.type === 'PropertyDefinition' && member.readonly && !member.value && !member.optional)
      edits.push([member.start, member.end, '']);
    else if (short) edits.push([member.key.start, member.key.end, short]);
  }
  for (const { name, at, isShorthand } of mentions) {
    const short = shortNames.get(name);
    if (short) edits.push([at.start, at.end, isShorthand ? `${short}: ${name}` : short]);
  }
  return edits;
}
