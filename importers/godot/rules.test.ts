import { describe, expect, test } from 'vitest';
import { imported, resource, scene, scripted, scripts } from './testing/files.ts';

const SCRIPTS = scripts(
  ...`rule_based_system rule_list rule NOT_match AND_match OR_match numeric_match string_match distance_match
    area_detection_match hierarchy_match variables_match set_property_action call_method_action emit_signal_action
    least_recently_used_arbiter mine`.split(/\s+/),
);
const IS_OPEN = scripted(
  'if',
  'string_match',
  'string_value = "open"\ntester_path = NodePath("../Word")\nextraction_property = &"text"',
);
const TURN_RED = scripted(
  'then',
  'set_property_action',
  'property_and_value = { "color": Color(1, 0, 0, 1) }\nagent_path = NodePath("../Lamp")',
);
const RULE = scripted('rule', 'rule', 'condition = SubResource("if")\nactions = [SubResource("then")]');
const LIST_FIELDS = 'script = ExtResource("rule_list")\nrules = [SubResource("rule")]\n';
const JSON_LIST = JSON.stringify({
  Rules: [
    {
      if: ['String', 'open', '^../Word', 'get_text', []],
      then: [['SetProperty', '../Lamp', { color: 'Color(1, 0, 0, 1)' }]],
    },
  ],
});

const listFile = (parts = IS_OPEN + TURN_RED) => resource(`${SCRIPTS}${parts}${RULE}[resource]\n${LIST_FIELDS}`);
const listWithin = (parts = IS_OPEN + TURN_RED) =>
  `${parts}${RULE}[sub_resource type="Resource" id="list"]\n${LIST_FIELDS}`;
const room = (system: string, resources = '') =>
  scene(`${SCRIPTS}${resources}
    [node name="Room" type="Node2D"]
    [node name="Word" type="LineEdit" parent="."]
    [node name="Lamp" type="ColorRect" parent="."]
    unique_name_in_owner = true
    [node name="Brain" type="Timer" parent="."]
    wait_time = 0.5
    script = ExtResource("rule_based_system")
    ${system}`);
const naming = (path: string) =>
  room('rule_list = ExtResource("list")', `[ext_resource type="Resource" path="res://${path}" id="list"]`);
const OWN_LIST = 'rule_list = SubResource("list")';

test.each([
  ['inside the scene', { 'room.tscn': room(OWN_LIST, listWithin()) }],
  ['in a .tres that the system names', { 'room.tscn': naming('a.tres'), 'a.tres': listFile() }],
  ['in JSON that the system names', { 'room.tscn': naming('a.json'), 'a.json': JSON_LIST }],
  ['that is the only one, for a system with none', { 'room.tscn': room(''), 'a.json': JSON_LIST }],
  ['with the name of the scene', { 'room.tscn': room(''), 'a.json': '{ "Rules": [] }', 'room.tres': listFile() }],
  ['whose scene was not given, among placeholders', { 'a.tres': listFile() }],
])('runs a list %s', (_, files) => {
  const game = imported(files).play();
  game.step(61);
  expect(game.get('Lamp.color')).not.toBe('#ff0000');
  game.run("Word.text = 'open'");
  game.step(61);
  expect([game.get('Lamp.color'), game.faults]).toEqual(['#ff0000', []]);
});

test.each([
  ['', { update: 'timer', interval: 0.5, arbiter: 'firstApplicable' }],
  ['iteration_update = 0\narbiter = SubResource("arbiter")', { update: 'everyTick', arbiter: 'leastRecentlyUsed' }],
  [
    'iteration_update = 2\narbiter = Resource("res://addons/rules/least_recently_used.tres")',
    { update: 'call', arbiter: 'leastRecentlyUsed' },
  ],
])('keeps the update mode and the arbiter of %j', (fields, settings) => {
  const { nodes, report } = imported({
    'room.tscn': room(`${OWN_LIST}\n${fields}`, listWithin() + scripted('arbiter', 'least_recently_used_arbiter')),
  });
  expect([nodes.Brain.behaviors.rules, report]).toMatchObject([settings, []]);
});

test('a signal that is connected to iterate() runs the list', () => {
  const connection = '[connection signal="ready" from="Word" to="Brain" method="iterate"]';
  const { project } = imported({ 'room.tscn': room(`${OWN_LIST}\niteration_update = 2\n${connection}`, listWithin()) });
  expect(project.sheets?.room?.events).toEqual([{ on: 'Word.created()', do: ['Brain.iterate()'] }]);
});

const WILD = 'tester_is_wildcard = true\ntester_identifier = &"foe"\ntester_search_groups = PackedStringArray("foes")';
test.each([
  [
    'numeric_match',
    `max_value = inf\n${WILD}\nshould_retrieve_data = true\ndata_variable = &"n"\nextraction_property = &"z_index"`,
    ['Numeric', '?n', 0, 'inf', '?foe', ['foes'], 'z'],
  ],
  [
    'numeric_match',
    'extraction_type = 1\nextraction_method = &"distance_to"\nextraction_arguments = [Vector2(1, 2)]',
    ['Numeric', 0, 0, '^.', 'distance_to', ['Vector2(1, 2)']],
  ],
  [
    'string_match',
    'string_value = "\\"hi\\""\ntester_path = NodePath("%Lamp")\nextraction_property = &"text"',
    ['String', '"\\"hi\\""', '^../Lamp', 'text'],
  ],
  [
    'distance_match',
    `source_node_path = NodePath("/root/Room/Lamp")\nmax_distance = 9.0\n${WILD}`,
    ['Distance', '^../Lamp', 0, 9, '?foe', ['foes']],
  ],
  [
    'area_detection_match',
    'area_path = NodePath("../Lamp")\ntester_path = NodePath("../Word")',
    ['AreaDetection', '^../Lamp', '^../Word'],
  ],
  [
    'hierarchy_match',
    'source_path = NodePath("..")\ntester_path = NodePath(".")',
    ['Hierarchy', '^..', 'Parent of', '^.'],
  ],
  ['variables_match', 'distinct_variables = Array[StringName]([&"a", &"b"])', ['DistinctVariables', ['a', 'b']]],
  ['OR_match', '', ['OR', []]],
])('writes a %s as the plugin would', (script, fields, match) => {
  const { project } = imported({ 'room.tscn': room(OWN_LIST, listWithin(scripted('if', script, fields) + TURN_RED)) });
  expect(project.rules?.room?.Rules[0]?.if).toEqual(match);
});

test.each([
  [
    'call_method_action',
    'method = &"queue_free"\nagent_type = 1\nagent_groups = [&"Lamp"]',
    ['CallMethod', ['Lamp'], 'destroy', []],
  ],
  [
    'call_method_action',
    'method = &"set_modulate"\narguments = [Color(0, 0, 1, 1)]',
    ['SetProperty', '^.', { tint: '#0000ff', opacity: 1 }],
  ],
  [
    'emit_signal_action',
    'signal_name = &"hit"\nparameter_to_type = { "hp": 0 }\narguments = [3]',
    ['EmitSignal', '^.', 'hit', { hp: 0 }, [3]],
  ],
])('writes a %s that runs', (script, fields, action) => {
  const { project, report } = imported({
    'room.tscn': room(OWN_LIST, listWithin(IS_OPEN + scripted('then', script, fields))),
  });
  expect([project.rules?.room?.Rules[0]?.then, report]).toEqual([[action], []]);
});

test('instances of a scene share its list, and each finds its own nodes', () => {
  const { project, play } = imported({
    'room.tscn': room(OWN_LIST, listWithin()),
    'house.tscn': scene(`[ext_resource type="PackedScene" path="res://room.tscn" id="1"]
      [node name="House" type="Node2D"]
      [node name="Hall" parent="." instance=ExtResource("1")]
      [node name="Attic" parent="." instance=ExtResource("1")]`),
  });
  const game = play();
  game.run("Attic_Word.text = 'open'");
  game.step(31);
  expect([game.get('[Hall_Lamp.color, Attic_Lamp.color]'), Object.keys(project.rules ?? {})]).toEqual([
    ['#ffffff', '#ff0000'],
    ['room'],
  ]);
});

test.each([
  [
    scripted('if', 'mine', 'luck = 3') + TURN_RED,
    { if: ['mine', { luck: 3 }] },
    'custom script res://addons/rules/mine.gd',
  ],
  [IS_OPEN.replace('../Word', '../Gone') + TURN_RED, { if: ['String', 'open', '^../Gone', 'text'] }, 'leads nowhere'],
  [
    IS_OPEN + scripted('then', 'call_method_action', 'method = &"kaboom"'),
    { then: [['CallMethod', '^.', 'kaboom', []]] },
    "a script's method",
  ],
])('keeps a rule that cannot run, disabled, and says why', (parts, kept, reason) => {
  const { project, report } = imported({ 'room.tscn': room(OWN_LIST, listWithin(parts)) });
  expect(project.rules?.room?.Rules).toMatchObject([{ disabled: true, ...kept }]);
  expect(report).toEqual([expect.stringMatching(new RegExp(`^room.tscn.*Rule 1.*${reason}`))]);
});

test.each([
  ['runs a rule list of its own', room(OWN_LIST, listWithin())],
  ['has no rule system', scene('[node name="Room" type="Node2D"]')],
])('says that a list is spare because its scene %s', (why, text) => {
  const { report } = imported({ 'room.tscn': text, 'room.tres': listFile() });
  expect(report).toContainEqual(expect.stringContaining(`The scene room ${why}`));
});

test('reports a list that was not given, and an arbiter of its own', () => {
  const { report } = imported({ 'room.tscn': `${naming('a.tres')}\narbiter = Resource("res://wise.tres")` });
  expect(report).toEqual([
    expect.stringContaining('res://a.tres, which was not given'),
    expect.stringContaining('the arbiter res://wise.tres'),
  ]);
});

test('stops at matches that double again and again', () => {
  const both = (id: string, inner: number) =>
    scripted(id, 'AND_match', `subconditions = [SubResource("${inner}"), SubResource("${inner}")]`);
  const chain = Array.from({ length: 50 }, (_, depth) => both(String(depth + 1), depth)).join('');
  const { report } = imported({ 'a.tres': listFile(scripted('0', 'OR_match') + chain + both('if', 50) + TURN_RED) });
  expect(report).toContainEqual(expect.stringContaining('Rule 1 is disabled, because its matches are too many'));
});

test('runs JSON with packed groups and an endless bound, and shows a distance as text', () => {
  const list = `{ "Rules": [{ "if": ["Distance", "?d", "^../Word", 0, 1e99999, "?it", "PackedStringArray(Lamp, Brain)"],
    "then": [["SetProperty", "PackedStringArray(Word)", { "text": "?d" }]] }] }`;
  const { play, report } = imported({ 'room.tscn': room(''), 'room.json': list });
  const game = play();
  game.run('Lamp.position = Word.position + vec(3, 4)');
  game.step(30);
  expect([game.get('Word.text'), report]).toEqual(['5', [expect.stringContaining('from the centre of "Word"')]]);
});

describe("Godot's properties and methods", () => {
  const YARD = scene(`${SCRIPTS}
    [node name="Yard" type="Node2D"]
    [node name="Cart" type="Node2D" parent="." groups=["things"]]
    position = Vector2(100, 200)
    scale = Vector2(2, 2)
    [node name="Box" type="ColorRect" parent="Cart" groups=["things", "boxes"]]
    offset_left = 5.0
    offset_right = 25.0
    offset_bottom = 10.0
    [node name="Tag" type="Label" parent="Cart"]
    [node name="Go" type="Button" parent="."]
    [node name="Fuse" type="Timer" parent="."]
    [node name="Imp" type="Node2D" parent="."]
    script = ExtResource("mine")
    [node name="Brain" type="Timer" parent="."]
    script = ExtResource("rule_based_system")
    iteration_update = 0`);
  const ALWAYS = ['Hierarchy', '^.', 'Child of', '^..'];

  function run(then: unknown[], condition: unknown = ALWAYS) {
    const { play, report } = imported({
      'yard.tscn': YARD,
      'yard.json': JSON.stringify({ Rules: [{ if: condition, then }] }),
    });
    const game = play();
    game.step(2);
    expect(game.faults).toEqual([]);
    return { game, notes: report.filter((line) => line.startsWith('yard.json')) };
  }

  test.each([
    ['^../Cart/Box', { position: 'Vector2(10, 30)' }, 'Box.position', { x: 140, y: 270 }],
    [['boxes'], { global_position: 'Vector2(10, 30)' }, 'Box.position', { x: 30, y: 40 }],
    ['^../Cart', { rotation: Math.PI / 2 }, 'Cart.angle', 90],
    ['^../Go', { disabled: true }, 'Go.button.enabled', false],
    [
      '^../Cart',
      { modulate: 'Color(1, 0, 0, 0.2)' },
      '[Box.tint, Tag.textColor, Cart.opacity]',
      ['#ff0000', '#ff0000', 0.2],
    ],
  ])('are set as in Godot: %j %j', (agent, settings, expression, expected) => {
    const { game, notes } = run([['SetProperty', agent, settings]]);
    expect([game.get(expression), notes]).toEqual([expected, []]);
  });

  test.each([
    [['Numeric', 5, 5, '^../Cart/Box', 'position:x'], true],
    [['Numeric', 6, 'inf', '?box', ['boxes'], 'position:x'], false],
    [['Numeric', 110, 110, '?box', ['boxes'], 'global_position:x'], true],
  ])('are read as in Godot: %j is %j', (match, holds) => {
    const { game, notes } = run([['CallMethod', '^../Go', 'hide', []]], match);
    expect([game.get('Go.visible'), notes]).toEqual([!holds, []]);
  });

  test('start a timer', () => {
    const { game, notes } = run([['CallMethod', '^../Fuse', 'start', []]]);
    expect([game.get("Fuse.timerRunning('timer')"), notes]).toEqual([true, []]);
  });

  test.each([
    [['SetProperty', ['things'], { position: 'Vector2(1, 2)' }], 'worked out for "Cart", and does not suit "Box"'],
    [['SetProperty', '^../Cart/Box', { size: 'Vector2(1, 2)' }], 'grows about its centre'],
    [['EmitSignal', '^.', 'hit', { a: 0, b: 0 }, [1, 2]], 'only its first value'],
    [['CallMethod', '^../Imp', 'flash', []], "Playsheet's own flash()"],
    [['CallMethod', '^../Imp', 'cackle', []], 'This rule is disabled'],
  ])('are reported where they differ: %j', (action, reason) => {
    expect(run([action]).notes).toEqual([expect.stringContaining(reason)]);
  });
});

test('reports the fields that it does not know, and disables a rule whose meaning may rest on them', () => {
  const file = listFile(`${IS_OPEN}ignore_case = true\n${TURN_RED}`).replace(
    'condition =',
    'position = 2\ncondition =',
  );
  const { project, report } = imported({ 'room.tscn': naming('a.tres'), 'a.tres': `${file}author = "me"` });
  expect(project.rules?.a?.Rules).toMatchObject([{ disabled: true, if: ['string_match', { ignore_case: true }] }]);
  expect(report).toEqual([
    expect.stringMatching(/Rule 1 has fields .* position\.$/),
    expect.stringMatching(/Rule 1 is disabled, .*\(ignore_case\)/),
    expect.stringMatching(/The rule list has fields .* author\.$/),
  ]);
});
