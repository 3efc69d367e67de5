import { describe, expect, test } from 'vitest';
import { GODOT_LIMITS } from './limits.ts';
import { imported, planned, resource, scene } from './testing/files.ts';
import { external, level, ROOT } from './testing/levels.ts';

describe('places', () => {
  test('follow position, rotation and scale down the tree', () => {
    const game = level(`[node name="Arm" type="Node2D" parent="."]
      position = Vector2(100, 50)
      rotation = 1.5707964
      scale = Vector2(2, 2)
      [node name="Hand" type="ColorRect" parent="Arm"]
      offset_left = 10.0
      offset_right = 30.0
      offset_bottom = 10.0
      [node name="Break" type="Node" parent="Arm"]
      [node name="Free" type="Node2D" parent="Arm/Break"]
      position = Vector2(7, 8)`).play();
    expect(game.get('[Hand.position, Hand.width, Hand.height, Arm.angle, Free.position]')).toEqual([
      { x: 90, y: 90 },
      40,
      20,
      90,
      { x: 7, y: 8 },
    ]);
  });

  test('follow anchors, in the screen of project.godot', () => {
    const { nodes, project } = imported({
      'project.godot': 'config_version=5\n[display]\nwindow/size/viewport_width=400\nwindow/size/viewport_height=300',
      'hud.tscn': scene(`[node name="Hud" type="CanvasLayer"]
        [node name="Corner" type="ColorRect" parent="."]
        custom_minimum_size = Vector2(100, 0)
        anchor_left = 1.0
        anchor_right = 1.0
        anchor_bottom = 0.5
        offset_left = -40.0
        grow_horizontal = 0
        color = Color(1, 0, 0, 0.5)`),
    });
    expect(nodes.Corner).toMatchObject({ x: 350, y: 75, width: 100, height: 150, color: '#ff000080' });
    expect(project.layers?.[nodes.Hud.layer]).toEqual({ order: 1, fixed: true });
  });

  const cell = (name: string, more = '') =>
    `[node name="${name}" type="ColorRect" parent="Box"]\ncustom_minimum_size = Vector2(20, 10)\n${more}\n`;
  test.each([
    [
      'VBoxContainer',
      'alignment = 2',
      [
        [50, 67, 100, 10],
        [50, 81, 100, 10],
        [50, 95, 100, 10],
      ],
    ],
    [
      'HBoxContainer',
      'theme_override_constants/separation = 10',
      [
        [10, 50, 20, 100],
        [50, 50, 40, 100],
        [90, 95, 20, 10],
      ],
    ],
    [
      'GridContainer',
      'columns = 2',
      [
        [10, 5, 20, 10],
        [62, 5, 76, 10],
        [10, 19, 20, 10],
      ],
    ],
    [
      'MarginContainer',
      'theme_override_constants/margin_left = 20',
      [
        [60, 50, 80, 100],
        [60, 50, 80, 100],
        [60, 95, 80, 10],
      ],
    ],
    [
      'CenterContainer',
      '',
      [
        [50, 50, 20, 10],
        [50, 50, 20, 10],
        [50, 50, 20, 10],
      ],
    ],
  ])('are laid out by a %s', (type, setting, expected) => {
    const { play, report } = level(
      `[node name="Box" type="${type}" parent="."]\noffset_right = 100.0\noffset_bottom = 100.0\n${setting}\n` +
        cell('A') +
        cell('B', 'size_flags_horizontal = 3') +
        cell('C', 'size_flags_vertical = 8'),
    );
    const game = play();
    expect(
      ['A', 'B', 'C'].map((name) =>
        game.get(`[${name}.position.x, ${name}.position.y, ${name}.width, ${name}.height]`),
      ),
    ).toEqual(expected);
    expect(report).toEqual([]);
  });

  test('make room for the lines of a label that wraps', () => {
    const { nodes } = level(`[node name="Box" type="VBoxContainer" parent="."]\noffset_right = 100.0
      [node name="Intro" type="Label" parent="Box"]\ntext = "one two three four five six"\nautowrap_mode = 2\n${cell('A')}`);
    expect(nodes.Intro).toMatchObject({ behaviors: { textStyle: { wrap: true } }, height: 69 });
    expect(nodes.A.y - nodes.Intro.y).toBe(69 / 2 + 4 + 10 / 2);
  });
});

describe('values', () => {
  test('exported ones and metadata become variables, with the defaults of a script that was given', () => {
    const { nodes, report } = level(
      `[node name="Foe" type="Node2D" parent="." groups=["bad guys"]]
      y_sort_enabled = true
      script = ExtResource("foe.gd")
      hp = 7
      home = Vector2(1, 2)
      loot = { "gold": [Color(1, 1, 0, 1)] }
      metadata/hp = "meta"
      metadata/_edit_lock_ = true`,
      external('Script', 'foe.gd'),
      {
        'foe.gd':
          'extends Node2D\n@export var hp := 3\n@export_range(0, 9) var speed: float = 2.5 # px\nvar angry: bool\nvar sum = 1 + 2\nfunc a():\n\tvar local = 1',
      },
    );
    expect(nodes.Foe.groups).toEqual(['bad guys']);
    expect(nodes.Foe.variables).toEqual({
      hp: 7,
      speed: 2.5,
      angry: false,
      home: { x: 1, y: 2 },
      loot: { gold: ['#ffff00'] },
      meta_hp: 'meta',
    });
    expect(report).toEqual([
      expect.stringContaining('has the script res://foe.gd'),
      expect.stringContaining('sets y_sort_enabled, which has no counterpart'),
    ]);
  });

  test('exported ones that are named like those of a Control, and metadata of any name, are variables too', () => {
    const { nodes } = level(
      `[node name="Vine" type="Node2D" parent="." unique_id=17]
      position = Vector2(3, 4)
      script = ExtResource("vine.gd")
      grow_speed = 2.0
      offset_left = 5.0
      anchor_name = "wall"
      metadata/_seed = 1`,
      external('Script', 'vine.gd'),
    );
    expect(nodes.Vine).toMatchObject({ x: 3, y: 4 });
    expect(nodes.Vine.variables).toEqual({ grow_speed: 2, offset_left: 5, anchor_name: 'wall', _seed: 1 });
  });

  test("a script that was given tells an instance's values from Godot's own properties", () => {
    const { nodes, report } = level(
      '[node name="Trap" parent="." instance=ExtResource("trap.tscn")]\nmonitoring = false\nkind = 1\nloot = [ExtResource("gem.png")]',
      external('PackedScene', 'trap.tscn') + external('Texture2D', 'gem.png'),
      {
        'trap.tscn': scene(
          `${external('Script', 'trap.gd')}[node name="Trap" type="Area2D"]\nscript = ExtResource("trap.gd")`,
        ),
        'trap.gd':
          'class_name Trap extends Area2D\n@export_enum("a)", "b") var kind: int\n@export var loot: Array[Texture2D]',
      },
    );
    expect(nodes.Trap.variables).toEqual({ kind: 1, loot: ['res://gem.png'] });
    expect(report.join()).toMatch(/res:\/\/gem\.png in "loot".*sets monitoring, which/);
  });

  test('names that repeat, are a group or are no identifiers each stand for one node', () => {
    const names = [
      ['A', '.'],
      ['B', '.'],
      ['Eye', 'A'],
      ['Eye', 'B'],
      ['foes', '.'],
      ['2 Ü`', '.'],
      ['__proto__', '.'],
    ];
    const { play } = level(
      names
        .map(
          ([name, parent], x) =>
            `[node name="${name}" type="Node2D" parent="${parent}" groups=["foes"]]\nposition = Vector2(${x}, 0)`,
        )
        .join('\n'),
    );
    expect(play().get('[A_Eye.x, B_Eye.x, Root_foes.x, `2 Ü\\``.x, __proto__.x, count(foes)]')).toEqual([
      2, 3, 4, 5, 6, 7,
    ]);
  });

  test('what has no counterpart is a plain node, and is reported with its line', () => {
    const { nodes, report } = level(
      '[node name="Cube" type="MeshInstance3D" parent="."]\n[node name="Anim" type="AnimationPlayer" parent="Cube"]',
    );
    expect(nodes.Cube.children).toEqual([{ name: 'Anim', shape: 'none' }]);
    expect(report).toEqual([
      expect.stringMatching(/^level.tscn:4: "Cube" is a 3D node/),
      expect.stringMatching(/^level.tscn:5: "Anim" is of the class AnimationPlayer/),
    ]);
  });
});

describe('scenes within scenes', () => {
  const COIN = scene(`${external('Shape2D', 'round.tres')}[node name="Coin" type="Area2D" groups=["coins"]]
    metadata/worth = 1
    [node name="Shape" type="CollisionShape2D" parent="."]\nshape = ExtResource("round.tres")
    [node name="Tag" type="Label" parent="."]\ntext = "1"`);
  const ROUND = resource('[resource]\nradius = 6.0', 'CircleShape2D');
  const instance = (name: string, path: string) => `[node name="${name}" parent="." instance=ExtResource("${path}")]\n`;

  test('are instanced and inherited, with their changes', () => {
    const { nodes, project, report } = level(
      `${instance('One', 'coin.tscn')}position = Vector2(5, 0)\n${instance('Ten', 'big.tscn')}[node name="Tag" parent="Ten" index="1"]\ntext = "ten"\n[editable path="Ten"]`,
      external('PackedScene', 'coin.tscn') + external('PackedScene', 'big.tscn'),
      {
        'coin.tscn': COIN,
        'round.tres': ROUND,
        'big.tscn': scene(
          `${external('PackedScene', 'coin.tscn')}[node name="Big" instance=ExtResource("coin.tscn")]\nscale = Vector2(2, 2)\nmetadata/worth = 10`,
        ),
      },
    );
    expect(nodes.One).toMatchObject({ x: 5, width: 12, shape: 'circle', groups: ['coins'], variables: { worth: 1 } });
    expect(nodes.Ten).toMatchObject({ width: 24, variables: { worth: 10 } });
    expect([nodes.One_Tag.text, nodes.Ten_Tag.text, project.start, report]).toEqual(['1', 'ten', 'level', []]);
  });

  test('leave a placeholder if they were not given, or hold themselves', () => {
    const { nodes, report } = level(
      `${instance('One', 'coin.tscn')}position = Vector2(5, 0)\nworth = 3\n[node name="Extra" type="Label" parent="One/Deep"]\n${instance('Again', 'level.tscn')}`,
      external('PackedScene', 'coin.tscn') + external('PackedScene', 'level.tscn'),
    );
    expect(nodes.One).toMatchObject({
      x: 5,
      variables: { worth: 3 },
      children: [{ name: 'Deep', children: [{ name: 'Extra' }] }],
    });
    expect(report).toEqual([
      expect.stringContaining('res://coin.tscn, which was not given'),
      expect.stringContaining('which it is itself a part of'),
    ]);
  });

  test('stop at the limit when they double again and again', () => {
    const doubling = (depth: number) =>
      scene(
        `${external('PackedScene', `addons/${depth + 1}.tscn`)}${ROOT}${instance('A', `addons/${depth + 1}.tscn`)}${instance('B', `addons/${depth + 1}.tscn`)}`,
      );
    const inner = Object.fromEntries(
      Array.from({ length: 40 }, (_, depth) => [`addons/${depth + 1}.tscn`, doubling(depth + 1)]),
    );
    const { scenes, messages } = planned({ 'project.godot': 'config_version=5', 'top.tscn': doubling(0), ...inner });
    expect(scenes.map(({ root }) => root.family().length)).toEqual([GODOT_LIMITS.nodes + 1]);
    expect(messages).toContainEqual(expect.stringMatching(/^top.tscn: The scene has more than 20000 nodes/));
  });
});
