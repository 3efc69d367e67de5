/** FlowKit keeps conditions and actions in flat lists, in which neighbours belong together. */
import { textOf, type GodotResource } from '../values.ts';
import { isDisabled, spellingOf, unitOf } from './units.ts';

export function isOnce(condition: GodotResource): boolean {
  const isPlain = condition.properties.get('negated') !== true && !isDisabled(condition);
  return isPlain && spellingOf(unitOf('condition', condition).id) === 'only_once_when_looped';
}

/** Groups the conditions that are joined by "or". */
export function alternativesOf(conditions: readonly GodotResource[]): GodotResource[][] {
  const groups: GodotResource[][] = [];
  for (const condition of conditions) {
    const last = groups.at(-1);
    if (last && condition.properties.get('or_with_previous') === true) last.push(condition);
    else groups.push([condition]);
  }
  return groups;
}

export function branchTypeOf({ properties }: GodotResource): string | undefined {
  return properties.get('is_branch') === true
    ? spellingOf(textOf(properties.get('branch_type')) ?? '').replace('_', '')
    : undefined;
}

export function isConditional(branch: GodotResource): boolean {
  return ['', 'if', 'if_branch'].includes(spellingOf(unitOf('branch', branch).id));
}

/** Groups each "if" with the "else if"s and the "else" that follow it. Any other action is a group of one. */
export function chainsOf(actions: readonly GodotResource[]): GodotResource[][] {
  const chains: GodotResource[][] = [];
  let open: GodotResource[] | undefined;
  for (const action of actions) {
    const type = branchTypeOf(action);
    if (open && (type === 'elseif' || type === 'else')) {
      open.push(action);
      if (type === 'else') open = undefined;
    } else {
      chains.push([action]);
      open = type === 'if' && isConditional(action) ? chains.at(-1) : undefined;
    }
  }
  return chains;
}

/**
 * Godot frees a node at the end of the frame, so the actions that follow can still read it. Here it goes at once, and so
 * is moved down, as far as the next action that may take time.
 */
export function withLateFrees(actions: readonly GodotResource[]): GodotResource[] {
  const ordered: GodotResource[] = [];
  const frees: GodotResource[] = [];
  for (const action of actions) {
    const id = spellingOf(unitOf('action', action).id);
    if (branchTypeOf(action) !== undefined || /^(wait|fade|call)_/.test(id)) ordered.push(...frees.splice(0));
    (/(^destroy|queue_free)$/.test(id) ? frees : ordered).push(action);
  }
  return [...ordered, ...frees];
}
