/** Writes small FlowKit sheets and their scenes as Godot would, imports them and runs them. */
import { expect } from 'vitest';
import { checkProject, createGame } from '../../../../index.ts';
import { importGodot } from '../../import.ts';

/** A value as it stands in the file. */
export const raw = (text) => ({ raw: text });
export const unit = (fields) => ({ unit: fields });

const pathTo = (target) => raw(`NodePath(${JSON.stringify(target)})`);

/** `target` comes before the id, as in `'Hero:set_rotation'`. Without one it is the system. */
function provider(role, name, inputs, more) {
  const [id, target = 'System'] = name.split(':').toReversed();
  return unit({ [`${role}_id`]: id, target_node: pathTo(target), inputs, ...more });
}

export const act = (name, inputs = {}, more = {}) => provider('action', name, inputs, more);
export const ask = (name, inputs = {}, more = {}) => provider('condition', name, inputs, more);
export const on = (name, actions, { inputs = {}, ...more } = {}) =>
  provider('event', name, inputs, { actions, ...more });
export const ready = (...actions) => on('.:on_ready', actions);
export const say = (expression) => act('print', { Message: expression });
export const set = (name, value) => act('set_variable', { Name: JSON.stringify(name), Value: value });
export const holds = (left, comparison, right, more) =>
  ask('.:compare_node_variable', { Property: left, Comparison: JSON.stringify(comparison), Value: right }, more);
export const branch = (type, condition, actions, more = {}) =>
  unit({ is_branch: true, branch_type: type, branch_condition: condition, branch_actions: actions, ...more });
export const repeat = (times, actions) =>
  branch('if', null, actions, { branch_id: 'repeat', branch_inputs: { times } });

/** From a list of events, or from all the sheet's fields. */
export function sheetText(sheet) {
  const sections = [];
  const ids = new Map();
  const fieldsOf = (fields) =>
    Object.entries(fields)
      .map(([name, value]) => `${name} = ${write(value)}\n`)
      .join('');
  function write(value) {
    if (Array.isArray(value)) return `[${value.map(write).join(', ')}]`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    if (value.raw) return value.raw;
    if (!value.unit)
      return `{${Object.entries(value)
        .map(([key, each]) => `${write(key)}: ${write(each)}`)
        .join(', ')}}`;
    if (!ids.has(value)) {
      const fields = fieldsOf(value.unit);
      ids.set(value, `Resource_${sections.length}`);
      sections.push(`[sub_resource type="Resource" id="${ids.get(value)}"]\n${fields}`);
    }
    return `SubResource("${ids.get(value)}")`;
  }
  const main = fieldsOf(Array.isArray(sheet) ? { events: sheet } : sheet);
  return [
    '[gd_resource type="Resource" script_class="FKEventSheet" format=3]\n',
    ...sections,
    `[resource]\n${main}`,
  ].join('\n');
}

/** `path` is from the root, and each property is a line of the file. */
export function node(path, type, ...properties) {
  const steps = path.split('/');
  return `[node name="${steps.at(-1)}" type="${type}" parent="${steps.slice(0, -1).join('/') || '.'}"]\n${properties.join('\n')}\n`;
}

const animation = (name) =>
  `{"frames": [{"duration": 1.0, "texture": ExtResource("cat")}], "loop": false, "name": &"${name}", "speed": 5.0}`;

const RESOURCES = `[ext_resource type="AudioStream" path="res://beep.wav" id="beep"]
[ext_resource type="Texture2D" path="res://cat.png" id="cat"]
[sub_resource type="RectangleShape2D" id="small"]
size = Vector2(20, 20)
[sub_resource type="RectangleShape2D" id="wide"]
size = Vector2(4000, 20)
[sub_resource type="SpriteFrames" id="frames"]
animations = [${animation('default')}, ${animation('run')}]`;

export function sceneText(nodes = []) {
  return ['[gd_scene format=3]', RESOURCES, '[node name="Main" type="Node2D"]', ...nodes].join('\n');
}

export const shaped = (name, type, shape, ...properties) =>
  node(name, type, ...properties) + node(`${name}/Shape`, 'CollisionShape2D', `shape = SubResource("${shape}")`);

/** A character of this height stands at y = 80. */
export const FLOOR = shaped('Floor', 'StaticBody2D', 'wide', 'position = Vector2(0, 100)');

/** Imports files by name. The checker must have had nothing to mend, and the game then runs its first tick. */
export function openFiles(contents) {
  const files = Object.entries(contents).map(([name, text]) => ({ name, content: new TextEncoder().encode(text) }));
  const errors = [];
  const { project, notes, refusals } = importGodot(files, (draft) => {
    const diagnostics = checkProject(draft);
    errors.push(...diagnostics.filter(({ severity }) => severity === 'error'));
    return diagnostics;
  });
  expect([...refusals, ...errors]).toEqual([]);
  const game = createGame(project);
  const printed = [];
  game.subscribe('print', (text) => printed.push(text));
  game.step();
  const ofSheets = notes.filter(({ file }) => file.endsWith('.tres')).map(({ message }) => message);
  return { project, game, printed, notes: ofSheets, allNotes: notes, events: project.sheets[project.start].events };
}

export function open(sheet, nodes) {
  return openFiles({ 'main.tscn': sceneText(nodes), 'main.tres': sheetText(sheet) });
}

export function tap(game, key, ticks = 1) {
  game.input.press(key);
  game.step(ticks);
  game.input.release(key);
  game.step();
}

/** One of each kind that providers act on. */
export const NODES = [
  shaped('Hero', 'CharacterBody2D', 'small'),
  node('Clock', 'Timer'),
  node('Beep', 'AudioStreamPlayer', 'stream = ExtResource("beep")', 'volume_db = -6.0', 'bus = &"SFX"'),
  node('Cat', 'AnimatedSprite2D', 'sprite_frames = SubResource("frames")'),
  node('Title', 'Label'),
  node('Field', 'LineEdit'),
  node('Go', 'Button', 'offset_left = 200.0', 'offset_top = 200.0', 'offset_right = 300.0', 'offset_bottom = 240.0'),
  node('Panel', 'ColorRect', 'offset_right = 100.0', 'offset_bottom = 40.0', 'color = Color(1, 0, 0, 1)'),
  FLOOR,
];
