/** Which keys a game needs, so that its page can offer them to fingers. */
import { isPadKey, keyNamed, type CheckedProject, type InputOptions, type Project } from '../engine/index.ts';
import { fieldsOfKind, someWithin, type Prefab } from '../engine/internal.ts';
import { inputActionsOf, usualDashAction } from '../providers/controls/section.ts';
import { entriesOf } from '../sheets/dictionary.ts';
import type { Call } from './calls.ts';

export interface UsedKey {
  readonly key: string;
  /** The input action that it presses. */
  readonly action?: string;
}

/** A place that names a key or an input action. It has no value if that is worked out in play. */
interface Mention {
  readonly options: InputOptions;
  readonly value: unknown;
}

function mentionsInLines(calls: readonly Call[]): Mention[] {
  // An action, such as bindKey, only talks about a key.
  const listening = calls.filter(({ instruction }) => instruction.role !== 'action');
  return listening.flatMap(({ inputs }) =>
    inputs.flatMap((given): Mention[] => {
      if (given.form === 'omitted') return [{ options: given.input, value: given.input.default ?? '' }];
      if (given.form !== 'term') return [];
      return [{ options: given.input, value: given.term.op === 'constant' ? given.term.value : undefined }];
    }),
  );
}

/** One of each kind of node that is placed or can be created. */
function prefabsOf({ symbols }: CheckedProject): Prefab[] {
  const found: Prefab[] = [];
  const placed = [...symbols.scenes.values()].flatMap(({ nodes }) => nodes);
  someWithin([...placed, ...symbols.types.values()], (prefab) => {
    if (prefab.kind.behaviors.size > 0) found.push(prefab);
    return false;
  });
  return found;
}

function mentionsInSettings({ kind, values }: Prefab, { vocabulary }: CheckedProject): Mention[] {
  const fields = fieldsOfKind(kind);
  return [...kind.behaviors.keys()].flatMap((id) => {
    // A button's key needs no stand-in, since the button itself can be tapped.
    if (id === 'button') return [];
    const settings = vocabulary.behaviors.get(id)?.settings ?? [];
    return settings.map((setting) => ({ options: setting.options, value: values[fields.indexOf(setting)] }));
  });
}

/** A platformer dashes and climbs on the usual actions where its settings name none. */
function impliedActions({ kind, values }: Prefab, project: Project): string[] {
  const fields = fieldsOfKind(kind);
  const given = new Map(kind.behaviors.get('platformer')?.map((field) => [field.name, values[fields.indexOf(field)]]));
  const lacksAction = (speed: string, action: string) => given.get(action) === '' && given.get(speed) !== 0;
  return [
    ...(lacksAction('dashSpeed', 'dashAction') ? [usualDashAction(project)] : []),
    ...(lacksAction('climbSpeed', 'upAction') ? ['up'] : []),
  ];
}

/** Picks the key to show for an input action: an arrow first, then any other key, then a mouse or gamepad button. */
function bestOf(spellings: readonly string[]): string | undefined {
  const keys = spellings.flatMap((spelling) => keyNamed(spelling) ?? []);
  const onKeyboard = keys.filter((key) => !isPadKey(key) && !key.startsWith('Mouse'));
  return onKeyboard.find((key) => key.startsWith('Arrow')) ?? onKeyboard[0] ?? keys[0];
}

/** The keys to show. A game with its own touch controls needs none, and a tap already counts as a left click. */
export function keysUsed(checked: CheckedProject, calls: readonly Call[]): UsedKey[] {
  const prefabs = prefabsOf(checked);
  const behaviors = prefabs.flatMap(({ kind }) => [...kind.behaviors.keys()]);
  if (behaviors.some((id) => checked.vocabulary.behaviors.get(id)?.isTouchControl)) return [];
  const mentions = [...prefabs.flatMap((each) => mentionsInSettings(each, checked)), ...mentionsInLines(calls)];
  const actions = new Set(mentions.flatMap(({ options, value }) => (options.refers === 'inputActions' ? [value] : [])));
  for (const action of prefabs.flatMap((each) => impliedActions(each, checked.project))) actions.add(action);

  const used = new Map<string, UsedKey>();
  for (const [action, { keys = [] }] of entriesOf(inputActionsOf(checked.project))) {
    const key = actions.has(action) || actions.has(undefined) ? bestOf(keys) : undefined;
    if (key !== undefined && !used.has(key)) used.set(key, { key, action });
  }
  for (const { options, value } of mentions) {
    const key = options.control === 'key' && typeof value === 'string' ? keyNamed(value) : undefined;
    if (key !== undefined && !isPadKey(key) && !used.has(key)) used.set(key, { key });
  }
  used.delete('MouseLeft');
  return [...used.values()];
}
