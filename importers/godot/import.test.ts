import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkProject, createGame, formatProject, parseProject } from '../../index.ts';
import { isError } from '../../sheets/diagnostic.ts';
import type { Project } from '../../sheets/project.ts';
import { repairProject } from './repair.ts';
import { numberOfUid } from './pairing.ts';
import { check, imported, planned, png, scene, scripted, scripts, WITH_PHYSICS } from './testing/files.ts';

const empty = (uid = '') => scene('[node name="Root" type="Node"]', uid);
const SHEET = '[gd_resource type="Resource" script_class="FKEventSheet" format=3]\n[resource]\n';

describe('a sheet finds its scene', () => {
  function homesOf(files: Record<string, string>) {
    return planned(files).scenes.flatMap(({ file, sheets }) =>
      sheets.map((sheet) => `${sheet.file} in ${file.name} from ${sheet.root.godotName}`),
    );
  }

  test('by the number behind its uid', () => {
    expect(numberOfUid('uid://baaaay0')).toBe(String(34 ** 6 + 24 * 34 + 25));
    expect(homesOf({ 'a.tscn': empty('uid://c'), 'b.tscn': empty('uid://baaaay0'), '1544805257.tres': SHEET })).toEqual(
      ['1544805257.tres in b.tscn from Root'],
    );
  });

  test('by its name, in its own folder first', () => {
    expect(homesOf({ 'x/a.tscn': empty(), 'y/a.tscn': empty(), 'y/A.tres': SHEET })).toEqual([
      'y/A.tres in y/a.tscn from Root',
    ]);
  });

  test('because there is only one', () => {
    expect(homesOf({ 'a.tscn': empty(), 'logic.tres': SHEET })).toEqual(['logic.tres in a.tscn from Root']);
  });

  test('wherever that scene is instanced', () => {
    const outer = scene(
      '[ext_resource type="PackedScene" path="res://a.tscn" id="1"]\n[node name="Top" type="Node"]\n[node name="Inner" parent="." instance=ExtResource("1")]',
    );
    expect(homesOf({ 'a.tscn': empty(), 'b.tscn': outer, 'a.tres': SHEET })).toEqual([
      'a.tres in b.tscn from Inner',
      'a.tres in a.tscn from Root',
    ]);
  });

  test('or gets a placeholder, and a line in the report', () => {
    const { project, report } = imported({ 'a.tscn': empty(), 'b.tscn': empty(), 'logic.tres': SHEET });
    expect(Object.keys(project.scenes ?? {})).toEqual(['a', 'b', 'logic']);
    expect(report).toContainEqual(expect.stringMatching(/^logic.tres: The scene of this sheet was not given/));
  });
});

test('project.godot gives the name, the first scene and the input map', () => {
  const { project, report } = imported({
    'game/project.godot': `; Settings\nconfig_version=5\n[application]\nconfig/name="Quest"\nrun/main_scene="uid://b"
      [autoload]\nSaver="*res://saver.gd"
      [input]\njump={\n"deadzone": 0.2,\n"events": [Object(InputEventKey,"keycode":0,"physical_keycode":4194320,"script":null)
      , Object(InputEventKey,"keycode":65), Object(InputEventKey,"keycode":4194343), Object(InputEventKey,"keycode":4194438)
      , Object(InputEventJoypadButton,"button_index":11), Object(InputEventJoypadMotion,"axis":1,"axis_value":-1.0), Object(InputEventMIDI)]\n}`,
    'game/a.tscn': empty(),
    'game/b.tscn': empty('uid://b'),
    'game/addons/tool/dock.tscn': empty(),
  });
  expect(project).toMatchObject({
    name: 'Quest',
    start: 'b',
    inputActions: { jump: { keys: ['ArrowUp', 'A', 'F12', 'Numpad0', 'PadUp', 'LeftStickUp'] } },
  });
  expect(Object.keys(project.scenes ?? {})).toEqual(['a', 'b']);
  expect(report).toEqual([
    expect.stringContaining('autoload "Saver"'),
    expect.stringContaining('InputEventMIDI'),
    expect.stringMatching(/^game\/addons: /),
  ]);
});

test("project.godot's other settings are used, or reported unless only Godot's editor has a use for them", () => {
  const { project, nodes, report } = imported({
    'project.godot': `config_version=5\n[application]\nconfig/version="1.2"\nconfig/features=PackedStringArray("4.6")
      [display]\nwindow/stretch/mode="viewport"\nwindow/stretch/scale=2.0\n[editor_plugins]\nenabled=PackedStringArray()
      [gui]\ntheme/custom="res://theme.tres"\n[physics]\n2d/default_gravity=500`,
    'a.tscn': scene('[node name="Crate" type="RigidBody2D"]'),
  });
  expect(project).toMatchObject({ version: '1.2', screen: { width: 576, height: 324 } });
  expect(nodes.Crate.behaviors.physics.gravity).toBe(500);
  expect(report.filter((line) => line.startsWith('project'))).toEqual([expect.stringMatching(/of gui .*theme.custom/)]);
});

test('a damaged file under addons is refused if it is a sheet of the project, or if a scene needs it', () => {
  const { refusals } = imported({
    'project.godot': 'config_version=5',
    'a.tscn': scene(
      '[ext_resource type="PackedScene" path="res://addons/kit/door.scn" id="1"]\n[node name="A" instance=ExtResource("1")]',
    ),
    'addons/flowkit/saved/event_sheet/1234567.tres': `${SHEET}<<<<<<< HEAD`,
    'addons/kit/door.scn': 'RSRC',
    'addons/kit/spare.scn': 'RSRC',
  });
  expect(refusals.map(({ file }) => file)).toEqual([
    'addons/flowkit/saved/event_sheet/1234567.tres',
    'addons/kit/door.scn',
  ]);
});

test('accounts for every file', () => {
  const { report, refusals } = imported({
    'a.tscn': empty(),
    'b.scn': 'RSRC',
    'c.json': '{ "Rules": [',
    'd.json': '[1]',
    'e.png': png(1, 1),
    'f.txt': '',
  });
  expect(refusals.map(({ file }) => file)).toEqual(['b.scn', 'c.json']);
  expect(report.map((line) => line.split(':')[0])).toEqual(['d.json', 'e.png', 'f.txt']);
});

test('switches off just what does not check, and what depended on it', () => {
  const project: Project = {
    playsheet: 1,
    scenes: { Main: { nodes: [{ name: 'Eye', behaviors: { camera: { zoom: 0 } } }] } },
    sheets: {
      Main: {
        events: [{ do: ['let a = nothing', 'print(a)', 'print(1)', { if: ['Ghost.x > 1'], do: ['print(2)'] }] }],
      },
    },
  };
  const messages: string[] = [];
  const mended = repairProject(
    project,
    checkProject,
    () => ({ file: '' }),
    ({ message }) => messages.push(message),
  );
  expect(mended.sheets?.Main?.events).toEqual([
    {
      do: ['// let a = nothing', '// print(a)', 'print(1)', { if: ['Ghost.x > 1'], do: ['print(2)'], disabled: true }],
    },
  ]);
  expect(mended.scenes?.Main?.nodes).toEqual([{ name: 'Eye', behaviors: { camera: {} } }]);
  expect(messages).toHaveLength(4);
  expect(messages[0]).toContain('The "zoom" of "Eye", which was 0, was left out.');
});

test('whatever the files hold, the project checks, survives saving and runs', () => {
  const word = (words: string) => fc.constantFrom(...words.split(/\s+/));
  const name = fc.constantFrom('A', 'B', 'self', '__proto__', 'constructor', 'a b', '?x', '1', '', 'Any body', "it's");
  const path = fc.array(fc.oneof(name, word('. .. %A')), { maxLength: 2 }).map((steps) => steps.join('/'));
  const number = word('0 1 2 -1 0.5 64 1e308 -1e308 inf nan');
  const value = fc.oneof(
    number,
    word(
      'true false null [] {} ExtResource("image") ExtResource("other") ExtResource("rule_based_system") ExtResource("mine")',
    ),
    name.map((text) => `"${text}"`),
    path.map((text) => `NodePath("${text}")`),
    fc.tuple(number, number).map(([x, y]) => `Vector2(${x}, ${y})`),
    fc
      .tuple(word('Color Rect2 PackedVector2Array'), fc.array(number, { maxLength: 4 }))
      .map(([type, inputs]) => `${type}(${inputs.join()})`),
  );
  const reference = word(
    'SubResource("0") [SubResource("0")] [{"frames":[{"texture":SubResource("0")}]}] [null,SubResource("0")]',
  );
  const fields = (keys: string, values: fc.Arbitrary<string>) =>
    fc
      .array(fc.tuple(word(keys), values), { maxLength: 8 })
      .map((all) => all.map(([key, text]) => `${key} = ${text}\n`).join(''));
  const RESOURCE_KEYS = `size radius atlas region animations condition actions subconditions negated_condition tester_path
    tester_is_wildcard tester_identifier extraction_property min_value agent_type agent_path property_and_value method arguments`;
  const NODE_KEYS = `position scale rotation modulate texture hframes frame region_enabled region_rect shape polygon points text
    offset_right anchor_right columns wait_time autostart autoplay stream sprite_frames zoom max_length max_value value layer
    z_index script x width metadata/x metadata/__proto__ iteration_update arbiter pitch_scale speed_scale autowrap_mode
    theme_override_font_sizes/font_size size_flags_horizontal size_flags_stretch_ratio toggle_mode gravity_scale`;
  const PARTS =
    'AND_match NOT_match numeric_match string_match distance_match hierarchy_match set_property_action call_method_action emit_signal_action mine';
  const type =
    word(`Node Node2D Timer Label Button LineEdit SpinBox HSlider Area2D CharacterBody2D RigidBody2D StaticBody2D Line2D
    CollisionShape2D CollisionPolygon2D Sprite2D AnimatedSprite2D TextureRect AudioStreamPlayer Camera2D CanvasLayer GridContainer
    HBoxContainer ColorRect Node3D`);
  const origin = fc.oneof(
    { weight: 6, arbitrary: type.map((each) => `type="${each}"`) },
    fc.constantFrom('instance=ExtResource("other")', ''),
  );
  const node = fc
    .tuple(name, origin, path, name, fields(NODE_KEYS, fc.oneof({ weight: 4, arbitrary: value }, reference)))
    .map(
      ([own, from, parent, group, body]) =>
        `[node name="${own}" ${from} parent="${parent}" groups=["${group}"]]\n${body}`,
    );
  const connection = fc
    .tuple(
      word('timeout pressed body_entered finished mine'),
      path,
      path,
      word('start play iterate hide queue_free mine'),
    )
    .map(
      ([signal, from, to, method]) => `[connection signal="${signal}" from="${from}" to="${to}" method="${method}"]\n`,
    );
  const part = fc.tuple(word(PARTS), fields(RESOURCE_KEYS, fc.oneof(value, reference)));
  const file = fc
    .tuple(
      word('RectangleShape2D CircleShape2D AtlasTexture SpriteFrames'),
      fields(RESOURCE_KEYS, value),
      part,
      part,
      fc.array(node, { maxLength: 10 }),
      fc.array(connection, { maxLength: 2 }),
    )
    .map(([first, body, match, action, nodes, connections]) =>
      scene(`${scripts('rule_based_system', 'rule', 'rule_list', ...PARTS.split(' '))}
        [ext_resource type="Texture2D" path="res://a.png" id="image"]
        [ext_resource type="PackedScene" path="res://b.tscn" id="other"]
        [sub_resource type="${first}" id="0"]\n${body}${scripted('if', ...match)}${scripted('then', ...action)}
        ${scripted('rule', 'rule', 'condition = SubResource("if")\nactions = [SubResource("then")]')}
        ${scripted('list', 'rule_list', 'rules = [SubResource("rule")]')}
        [node name="Root" type="Timer"]\nscript = ExtResource("rule_based_system")\niteration_update = 0\nrule_list = SubResource("list")
        ${nodes.join('')}${connections.join('')}`),
    );

  const property = fc.property(file, file, (first, second) => {
    const { project, refusals } = imported({ 'a.tscn': first, 'b.tscn': second, 'a.png': png(32, 32) });
    const saved = parseProject(formatProject(project));
    expect([refusals, check(saved).filter(isError)]).toEqual([[], []]);
    const game = createGame(saved, WITH_PHYSICS);
    game.step(2);
    game.dispose();
  });
  fc.assert(property, { seed: 10, numRuns: 40 });
});
