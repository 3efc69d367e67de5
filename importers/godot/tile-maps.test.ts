import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, imported, png, resource } from './testing/files.ts';
import { external, level, shapeIn } from './testing/levels.ts';
import { cellsOf, olderData, tileLayer, tileSet } from './testing/tile-maps.ts';

const WORLD = { 'world.png': png(64, 64) };
const depthAt = (game, x) => game.get(`rayPoint(vec(${x}, -500), vec(${x}, 500)).y`);
const tilesIn = ({ project }) => project.tilesets.Tiles.tiles;

describe('tile maps', () => {
  const cells = [...cellsOf(['1..3', '0000'], -2, 1), [2, 1, 3, 0, 1 << 12]];
  const older = `[node name="Old" type="TileMap" parent="."]\ntile_set = SubResource("set")\nformat = 2
    layer_0/name = "Map"\nlayer_0/tile_data = ${olderData(cells)}\nlayer_1/enabled = false\nlayer_1/tile_data = ${olderData([[-2, -5, 0]])}`;
  const asNumbers = tileLayer(cells).replace(
    /\("(.*)"\)\ntile_set/,
    (_, text) => `(${Buffer.from(text, 'base64').join(', ')})\ntile_set`,
  );

  test.each([
    ['a TileMapLayer', tileLayer(cells)],
    ['one whose bytes are numbers', asNumbers],
    ['a TileMap', older],
  ])('%s is drawn and solid, with its slopes and flips', (_, nodes) => {
    const result = level(nodes, tileSet(), WORLD);
    expect([result.report, check(result.project)]).toEqual([[], []]);
    expect(result.nodes.Map).toMatchObject({
      x: 8,
      y: 32,
      width: 80,
      height: 32,
      behaviors: { tileMap: { rows: ['b..de', 'aaaa.'] } },
    });
    expect(tilesIn(result)['world 1,0']).toEqual({ symbol: 'b', image: 'world', source: [16, 0, 16, 16] });
    const game = result.play();
    expect([-24, 20, 36].map((x) => depthAt(game, x))).toEqual([32, 28, 20].map((y) => expect.closeTo(y)));
  });

  test('large, animated and terrain tiles come from a tile set in its own file', () => {
    const tiles = `margins = Vector2i(1, 1)\nseparation = Vector2i(2, 2)
      0:1/size_in_atlas = Vector2i(1, 2)\n0:1/0 = 0\n0:1/0/texture_origin = Vector2i(0, 9)\n0:1/0/custom_data_0 = 3
      1:1/animation_speed = 2.0\n1:1/animation_frame_0/duration = 0.2\n1:1/animation_frame_1/duration = 0.4\n1:1/0 = 0
      0:0/0/terrain_set = 0\n0:0/0/terrain = 0\n0:0/0/terrains_peering_bit/right_side = 0`;
    const set = tileSet(tiles, 'terrain_set_0/terrain_0/name = "Soil"').replace(
      '[sub_resource type="TileSet" id="set"]',
      '[resource]',
    );
    const nodes = tileLayer([[0, 0, 0, 1]]).replace('SubResource("set")', 'ExtResource("Tiles.tres")');
    const result = level(nodes, external('TileSet', 'Tiles.tres'), {
      ...WORLD,
      'Tiles.tres': resource(set, 'TileSet'),
    });
    expect(tilesIn(result)).toMatchObject({
      'world 0,1': { source: [1, 19, 16, 34], box: [0, -1.125, 1, 2.125] },
      'world 1,1': { frames: 'fgg', fps: 10 },
      'world 1,1 frame 2': { symbol: 'g', source: [37, 19, 16, 16] },
    });
    expect(result.project.tilesets.Tiles.terrains).toEqual({ Soil: { set: 'Set 0', tiles: { a: '.../.##/...' } } });
    expect(result.report).toEqual([expect.stringContaining('set custom_data, which has no counterpart')]);
  });

  /** Where Godot's `map_to_local` puts the cell 3, -1, in cells and before the lines are moved together. */
  const PLACES = [
    [
      [3.5, -1],
      [3, -1],
      [2.5, -1],
      [1.5, 1],
      [1, -4],
      [2, 2],
    ],
    [
      [3, -0.5],
      [3, -1],
      [5, -0.5],
      [3, 0.5],
      [2, -2],
      [4, 1],
    ],
  ];
  const WAYS = [1, 2, 3].flatMap((shape) =>
    [0, 1].flatMap((axis) => [0, 1, 2, 3, 4, 5].map((layout) => [shape, axis, layout])),
  );

  test('a cell lies where Godot has it, in every shape, axis and layout', () => {
    for (const [shape, axis, layout] of WAYS) {
      const set = `tile_shape = ${shape}\ntile_offset_axis = ${axis}\ntile_layout = ${layout}\ntile_size = Vector2i(40, 20)`;
      const game = level(
        tileLayer([
          [3, -1, 0],
          [0, 0, 1],
        ]),
        tileSet('', set),
        WORLD,
      ).play();
      const [x, y] = PLACES[axis][layout].map(
        (value, at) => (at === axis ? value : value * [0, 0.5, 1, 0.75][shape]) + 0.5,
      );
      const center = game.get(
        `Map.tileCenter(Map.tileCell(vec(${x * 40}, ${y * 20})).x, Map.tileCell(vec(${x * 40}, ${y * 20})).y)`,
      );
      expect([shape, axis, layout, center, game.get(`Map.tileAt(vec(${x * 40}, ${y * 20}))`)]).toEqual([
        shape,
        axis,
        layout,
        { x: expect.closeTo(x * 40), y: expect.closeTo(y * 20) },
        'world 0,0',
      ]);
    }
  });

  test.each([
    [tileLayer([[0, 0, 0]]).replace('("', '("!'), 'damaged, or in a newer form'],
    [tileLayer([[0, 0, 9]]), 'tiles that its tile set lacks'],
    [
      tileLayer([
        [0, 0, 0],
        [9000, 0, 0],
      ]),
      'spans 9001 × 1 cells',
    ],
    [tileLayer([[0, 0, 0]], 'scale = Vector2(-1, 1)'), 'is mirrored'],
  ])('what cannot come over is reported (%#)', (nodes, reason) => {
    expect(level(nodes, tileSet(), WORLD).report).toEqual([expect.stringContaining(reason)]);
  });
});

describe('shapes, patches, fonts and cameras', () => {
  const ramp = 'polygon = PackedVector2Array(0, 0, 100, -50, 100, 0)';

  test('a polygon is drawn and collides as one, also when mirrored', () => {
    const result = level(`[node name="Hill" type="StaticBody2D" parent="."]\nscale = Vector2(-2, 1)
      [node name="Shape" type="CollisionPolygon2D" parent="Hill"]\n${ramp}\n[node name="Face" type="Polygon2D" parent="Hill"]\n${ramp}`);
    expect(result.nodes.Face.behaviors.shapeStyle.points).toEqual([
      { x: 100, y: 25 },
      { x: -100, y: -25 },
      { x: -100, y: 25 },
    ]);
    expect([depthAt(result.play(), -40), result.report]).toEqual([expect.closeTo(-10), []]);
  });

  test('a rigid body has its mass, and rolls down a slope', () => {
    const { play, report } = level(
      `[node name="Hill" type="StaticBody2D" parent="."]\n[node name="Shape" type="CollisionPolygon2D" parent="Hill"]\n${ramp}
      [node name="Pill" type="RigidBody2D" parent="."]\nposition = Vector2(80, -60)\nmass = 3.0\n${shapeIn('Pill').replace('"box"', '"pill"')}`,
      '[sub_resource type="CapsuleShape2D" id="pill"]\nradius = 8.0\nheight = 18.0\n',
    );
    const game = play();
    game.step(40);
    expect([game.get('[Pill.mass, Pill.x < 70, Pill.spin < 0]'), report]).toEqual([
      [expect.closeTo(3, 1), true, true],
      [],
    ]);
    game.dispose();
  });

  test('a nine-patch and a textured panel keep their margins', () => {
    const { nodes, report } = level(
      `[node name="Frame" type="NinePatchRect" parent="."]\nscale = Vector2(2, 2)\noffset_right = 90.0\noffset_bottom = 40.0
      texture = ExtResource("world.png")\npatch_margin_left = 4\npatch_margin_bottom = 6
      [node name="Card" type="Panel" parent="."]\ntheme_override_styles/panel = SubResource("card")`,
      `${external('Texture2D', 'world.png')}[sub_resource type="StyleBoxTexture" id="card"]\ntexture = ExtResource("world.png")\ntexture_margin_top = 5.0`,
      WORLD,
    );
    expect(nodes.Frame).toMatchObject({
      image: 'world',
      width: 180,
      behaviors: { ninePatch: { left: 4, top: 0, bottom: 6, scale: 2 } },
    });
    expect([nodes.Card.image, nodes.Card.behaviors.ninePatch.top, report]).toEqual(['world', 5, []]);
  });

  test("a label gets its own font, its theme's or the project's", () => {
    const fnt =
      'info size=8\ncommon lineHeight=9 base=7\npage id=0 file="world.png"\nchar id=65 x=0 y=0 width=5 height=7 xoffset=0 yoffset=0 xadvance=6';
    const { nodes, project, report } = level(
      `[node name="Own" type="Label" parent="."]\ntheme_override_fonts/font = ExtResource("gone.ttf")
      [node name="Menu" type="Control" parent="."]\ntheme = SubResource("theme")\n[node name="Go" type="Button" parent="Menu"]
      [node name="Plain" type="Label" parent="."]\ntext = "Hi"`,
      `${external('FontFile', 'gone.ttf')}${external('FontFile', 'tiny.fnt')}[sub_resource type="Theme" id="theme"]\ndefault_font = ExtResource("tiny.fnt")\ndefault_font_size = 8`,
      {
        ...WORLD,
        'tiny.fnt': fnt,
        'project.godot': 'config_version=5\n[gui]\ntheme/custom_font="res://arcade.woff"',
        'arcade.woff': readFileSync(
          'node_modules/@fontsource/press-start-2p/files/press-start-2p-latin-400-normal.woff',
        ),
      },
    );
    expect(
      [nodes.Own, nodes.Go, nodes.Plain].map(({ behaviors, textSize }) => [behaviors?.textStyle.font, textSize]),
    ).toEqual([
      [undefined, 16],
      ['tiny', 8],
      ['arcade', 16],
    ]);
    expect([project.fonts.arcade.faces[0].widths[1000], project.fonts.tiny.bitmap.pages]).toEqual([
      expect.stringContaining('ABC'),
      ['world'],
    ]);
    expect(report[0]).toContain('res://gone.ttf, which was not given');
  });

  test('of two cameras that are on, the first counts', () => {
    const cameras = readFileSync(`${import.meta.dirname}/testing/two-cameras.tscn`);
    const game = imported({ 'main.tscn': cameras }).play();
    game.step();
    expect(game.get('[First.camera.active, Second.camera.active]')).toEqual([true, false]);
  });
});
