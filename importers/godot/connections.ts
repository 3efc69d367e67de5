/** Converts Godot's signal connections to events: the signal becomes the trigger, and the method the action. */
import { printName, printText } from '../../sheets/lines/print.ts';
import type { EventBlock } from '../../sheets/project.ts';
import { isBody, isRuleSystem } from './classes.ts';
import { playerLine } from './counterparts.ts';
import { TIMER_NAME, type NodeKind, type Report } from './types.ts';
import type { Scene } from './scene.ts';
import type { TreeNode } from './tree-node.ts';
import type { Connection } from './tree.ts';
import { listOf, numberOf, textOf, writeValue } from './values.ts';

const ONE_SHOT = 4;

/** Triggers, keyed by a signal's name alone if any node has it, and otherwise by the kind of node and the signal. */
const TRIGGERS = new Map([
  ['timer timeout', `timeout(${printText(TIMER_NAME)})`],
  ['button pressed', 'clicked()'],
  ['button toggled', 'clicked()'],
  ['textField text_submitted', 'submitted()'],
  ['textField text_changed', 'textChanged()'],
  ['animatedSprite animation_finished', 'animationFinished()'],
  ['ready', 'created()'],
  ['tree_entered', 'created()'],
  ['tree_exited', 'destroyed()'],
  ['tree_exiting', 'destroyed()'],
]);

/** Returns the group of all nodes that an area can detect, and creates it on first use. */
function groupOf(scene: Scene, group: string, includes: (kind: NodeKind) => boolean): string | undefined {
  const members = scene.nodes.filter(({ kind }) => includes(kind));
  for (const { node } of members) node.groups = [...new Set([...(node.groups ?? []), group])];
  return members.length > 0 ? printName(group) : undefined;
}

function triggerOf(scene: Scene, source: TreeNode, signal: string): string | undefined {
  if (source.kind === 'placeholder' || isRuleSystem(source)) return undefined;
  if (signal === 'finished' && source.sound !== undefined) return `soundFinished(${printText(source.sound.asset)})`;
  const [, met, change] = /^(body|area)_(entered|exited)$/.exec(signal) ?? [];
  const others =
    met &&
    (met === 'body' ? groupOf(scene, 'Any body', isBody) : groupOf(scene, 'Any area', (kind) => kind === 'area'));
  const own = TRIGGERS.get(`${source.kind} ${signal}`) ?? TRIGGERS.get(signal);
  const trigger = others ? `${change === 'entered' ? 'collides' : 'separates'}(${others})` : own;
  return trigger && `${printName(source.name)}.${trigger}`;
}

/** Translates a method that is built into Godot or the rule plugin. A script's own methods cannot be translated. */
function actionOf(target: TreeNode, method: string): string | undefined {
  const name = printName(target.name);
  if (method === 'queue_free' || method === 'free') return `${name}.destroy()`;
  if (method === 'show' || method === 'hide') return `${name}.visible = ${method === 'show'}`;
  if (isRuleSystem(target)) return method === 'iterate' ? `${name}.iterate()` : undefined;
  return playerLine(target, method);
}

export function eventOfConnection(scene: Scene, { section, file, root }: Connection, report: Report): EventBlock {
  const [signal = '', from = '', to = '', method = ''] = ['signal', 'from', 'to', 'method'].map((key) =>
    textOf(section.attributes.get(key)),
  );
  const [source, target] = [scene.find(from, root), scene.find(to, root)];
  const note = (sentence: string) =>
    report({ file, line: section.line, message: `The signal ${signal} of "${source?.godotName ?? from}" ${sentence}` });
  const trigger = source && triggerOf(scene, source, signal);
  const on = trigger ?? `${printName(source?.name ?? from)}.signal(${printText(signal)})`;
  const inputs = listOf(section.attributes.get('binds'));
  const action = source && target && inputs.length === 0 ? actionOf(target, method) : undefined;
  if (action === undefined) {
    const reason = source && target ? 'which has no counterpart here' : 'but one of the two nodes is not in the scene';
    note(`calls ${method}() of "${target?.godotName ?? to}", ${reason}. It stays as a disabled event.`);
    const call = `${printName(target?.name ?? to)}.${printName(method)}(${inputs.map(writeValue).join(', ')})`;
    return { disabled: true, on, do: [call] };
  }
  if (trigger === undefined)
    note('is not raised by the node itself here. Its event runs when a rule or a sheet raises it.');
  if ((numberOf(section.attributes.get('flags')) ?? 0) & ONE_SHOT)
    note('is connected for one shot. Its event runs every time.');
  return { on, do: [action] };
}
