/** A small Godot project with something for each part of the import. */
import * as kit from '../../../importers/godot/flowkit/testing/sheets.ts';
import { resource, scene, scripted, scripts } from '../../../importers/godot/testing/files.ts';
import { cellsOf, olderData, tileLayer, tileSet } from '../../../importers/godot/testing/tile-maps.ts';

const { act, branch, holds, node, on, ready, repeat, say, set } = kit;

const RULE_PARTS = [
  scripts('rule_list', 'rule', 'string_match', 'numeric_match', 'and_match', 'set_property_action'),
  scripted(
    'word',
    'string_match',
    'string_value = "a"\ntester_path = NodePath("../Word")\nextraction_property = &"text"',
  ),
  scripted('near', 'numeric_match', 'min_value = -inf\nmax_value = 9.0\ntester_path = NodePath("../Word")'),
  scripted('if', 'and_match', 'subconditions = [SubResource("word"), SubResource("near")]'),
  scripted(
    'then',
    'set_property_action',
    'property_and_value = { "color": Color(1, 0, 0, 1) }\nagent_path = NodePath(".")',
  ),
  scripted('rule', 'rule', 'condition = SubResource("if")\nactions = Array[Resource]([SubResource("then")])'),
];

export const GODOT_PROJECT = {
  'project.godot': `config_version=5
[application]
config/name="Yard"
run/main_scene="res://main.tscn"
[display]
window/size/viewport_width=400
[input]
jump={"deadzone": 0.5, "events": [Object(InputEventKey,"keycode":0,"physical_keycode":32)]}`,
  'main.tscn': kit.sceneText([
    ...kit.NODES,
    node('Box', 'GridContainer', 'columns = 2', 'anchor_right = 1.0', 'theme_override_constants/h_separation = 4'),
    node('Box/Bar', 'ProgressBar', 'custom_minimum_size = Vector2(20, 10)', 'max_value = 10.0', 'value = 3.0'),
    node('Pic', 'Sprite2D', 'texture = ExtResource("cat")', 'hframes = 2', 'scale = Vector2(2, -1)', 'rotation = 0.5'),
    node('Rope', 'Line2D', 'points = PackedVector2Array(0, 0, 9, 9)', 'width = 2.0'),
    node('Eye', 'Camera2D', 'zoom = Vector2(2, 2)', 'limit_left = 0', 'metadata/hp = 3'),
    '[connection signal="timeout" from="Clock" to="Hero" method="hide"]',
  ]),
  'main.tres': kit.sheetText([
    ready(set('hp', '3 * (2 + 1)'), say('"%d left" % max(1, 2) if true else str(Vector2(1, 2).length())')),
    on('.:on_process', [
      branch('if', holds('"hp"', '>', '1'), [
        repeat('2', [act('Hero:set_rotation', { Value: 'node.position.x / 2.0' })]),
      ]),
      branch('else', null, [act('Clock:start_timer')]),
    ]),
  ]),
  'level.tscn':
    scene(`${tileSet('1:0/animation_frame_0/duration = 0.5\n1:0/animation_frame_1/duration = 1.0\n1:0/size_in_atlas = Vector2i(1, 2)\n1:0/0/texture_origin = Vector2i(0, 4)', 'tile_shape = 3\ntile_size = Vector2i(16, 14)')}
[node name="Level" type="Node2D"]
${tileLayer(cellsOf(['123', '000']))}
${node('Old', 'TileMap', 'tile_set = SubResource("set")', `layer_0/tile_data = ${olderData(cellsOf(['03']))}`)}
${node('Rock', 'RigidBody2D', 'mass = 2.0', 'angular_velocity = 1.0', 'linear_velocity = Vector2(5, 0)')}
${node('Rock/Shape', 'CollisionPolygon2D', 'polygon = PackedVector2Array(0, 0, 9, 2, 4, 4, 2, 9)')}
${node('Rock/Face', 'Polygon2D', 'polygon = PackedVector2Array(0, 0, 9, 2, 4, 4, 2, 9)')}
${node('Frame', 'NinePatchRect', 'texture = ExtResource("world")', 'patch_margin_left = 3', 'region_rect = Rect2(0, 0, 9, 9)')}`),
  'room.tscn': scene(`${scripts('rule_based_system')}
[ext_resource type="PackedScene" path="res://main.tscn" id="main"]
[ext_resource type="Resource" path="res://list.tres" id="list"]
[ext_resource type="Script" path="res://word.gd" id="word"]
[node name="Room" type="Node2D" groups=["rooms"]]
[node name="Yard" parent="." instance=ExtResource("main")]
[node name="Title" parent="Yard" index="4"]
text = "Caf\\u00e9"
[node name="Word" type="LineEdit" parent="."]
script = ExtResource("word")
[node name="Brain" type="Timer" parent="."]
wait_time = 0.02
script = ExtResource("rule_based_system")
rule_list = ExtResource("list")`),
  'word.gd': 'extends LineEdit\n@export var tries: int = 3\nvar seen := [1.5, "a"]\n',
  'list.tres': resource(
    `${RULE_PARTS.join('')}[resource]\nscript = ExtResource("rule_list")\nrules = [SubResource("rule")]`,
  ),
  'room.json':
    '{ "Rules": [{ "if": ["NOT", ["Numeric", 0, inf, "?x", ["rooms"], "x"]], "then": [["CallMethod", "^.", "hide", []]] }] }',
};
