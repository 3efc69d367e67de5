import { describe, expect, test } from 'vitest';
import { SILENCE } from './placeholders.ts';
import { png } from './testing/files.ts';
import { BOX, external, level, shapeIn } from './testing/levels.ts';

describe('counterparts', () => {
  test('a rigid body lands on a static one, and an area sees it pass', () => {
    const game = level(
      `[node name="Crate" type="RigidBody2D" parent="."]\n${shapeIn('Crate', 'position = Vector2(0, -10)')}
      [node name="Gate" type="Area2D" parent="."]\nposition = Vector2(0, 60)\n${shapeIn('Gate')}
      [node name="Floor" type="StaticBody2D" parent="."]\n${shapeIn('Floor', 'position = Vector2(0, 200)')}${shapeIn('Floor', 'position = Vector2(90, 0)', 'Wall')}
      [connection signal="body_entered" from="Gate" to="Gate" method="queue_free"]`,
      BOX,
    ).play();
    expect(game.get('count(Gate)')).toBe(1);
    game.step(90);
    expect(game.get('[Crate.position.y, Crate.isOnFloor(), count(Gate)]')).toEqual([expect.closeTo(180, 0), true, 0]);
    game.dispose();
  });

  test('a timer starts by itself, and its signal reaches a built-in method', () => {
    const game = level(`[node name="Fuse" type="Timer" parent="."]\nwait_time = 0.5\nautostart = true
      [connection signal="timeout" from="Fuse" to="." method="hide"]`).play();
    game.step(29);
    expect(game.get('Root.visible')).toBe(true);
    game.step(3);
    expect(game.get('Root.visible')).toBe(false);
  });

  test('widgets, cameras and lines get their behaviors, and check without a word', () => {
    const types = ['Button', 'LineEdit', 'SpinBox', 'ProgressBar', 'HSlider', 'Camera2D', 'CharacterBody2D'];
    const { nodes, report } = level(
      `${types.map((type) => `[node name="${type}" type="${type}" parent="."]`).join('\n')}
      [node name="Rope" type="Line2D" parent="."]\npoints = PackedVector2Array(0, 0, 10, 20)`,
    );
    expect([...types, 'Rope'].map((name) => Object.keys(nodes[name].behaviors).join())).toEqual([
      'button',
      'textField',
      'textField',
      'bar,bind',
      'bar,bind',
      'camera',
      'body',
      'line',
    ]);
    expect(report).toEqual([]);
  });

  test.each([
    ['[node name="A" type="Camera2D" parent="."]\nzoom = Vector2(2, 3)', 'zooms by 2 across and 3 down'],
    ['[node name="A" type="TileMapLayer" parent="."]', 'neither drawn nor solid'],
    ['[node name="A" type="TextureRect" parent="."]\ntexture = SubResource("cut")\nstretch_mode = 6', 'is not cropped'],
    ['[node name="A" type="Sprite2D" parent="."]\ntexture = SubResource("cut")', 'Left out: margin.'],
    [
      ['A', 'B'].map((name) => `[node name="${name}" type="CharacterBody2D" parent="."]\n${shapeIn(name)}`).join(''),
      '"B" and "A" pass through each other',
    ],
    [
      '[node name="A" type="AnimationPlayer" parent="."]\n[connection signal="animation_finished" from="A" to="." method="hide"]',
      'is not raised by the node itself',
    ],
  ])('what differs is reported: %j', (nodes, reason) => {
    const atlas =
      '[sub_resource type="AtlasTexture" id="cut"]\natlas = ExtResource("a.png")\nmargin = Rect2(1, 1, 2, 2)\n';
    const { report } = level(nodes, external('Texture2D', 'a.png') + atlas + BOX, { 'a.png': png(8, 8) });
    expect(report).toContainEqual(expect.stringContaining(reason));
  });

  test('a slider moves in steps', () => {
    const { project } = level('[node name="Knob" type="HSlider" parent="."]\nmax_value = 1.0\nstep = 0.25');
    expect(JSON.stringify(project.sheets)).toContain('+ 0.5) * 1 / 0.25) * 0.25');
  });

  test('a progress bar shows its value', () => {
    const game = level('[node name="Life" type="ProgressBar" parent="."]\nmin_value = -10.0\nvalue = 5.0').play();
    game.run('Life.value = 40');
    game.step();
    expect(game.get('[Life.bar.value, Life.bar.max]')).toEqual([50, 110]);
  });

  test('a label keeps its text, size and colour, and wraps as it did', () => {
    const { nodes } = level(`[node name="Sign" type="Label" parent="."]
      modulate = Color(1, 0, 1, 0.5)
      offset_right = 120.0
      theme_override_font_sizes/font_size = 20
      text = "one two three four\n<b>"
      horizontal_alignment = 2
      autowrap_mode = 2`);
    expect(nodes.Sign).toMatchObject({
      text: 'one two three four\n<b>',
      behaviors: { textStyle: { wrap: true, verticalAlign: 'top' } },
      textSize: 20,
      textAlign: 'right',
      textColor: '#ff00ff',
      opacity: 0.5,
    });
  });
});

describe('images and sounds', () => {
  const atlas = (id: string, region: string) =>
    `[sub_resource type="AtlasTexture" id="${id}"]\natlas = ExtResource("art/hero.png")\nregion = Rect2(${region})\n`;
  const animated = (first: string, second: string, files: object) =>
    level(
      '[node name="Hero" type="AnimatedSprite2D" parent="."]\nsprite_frames = SubResource("frames")\nautoplay = "run"',
      `${external('Texture2D', 'art/hero.png')}${atlas('a', first)}${atlas('b', second)}[sub_resource type="SpriteFrames" id="frames"]
      animations = [{ "name": &"run", "speed": 8.0, "loop": false, "frames": [{ "texture": SubResource("a") }, { "duration": 2.0, "texture": SubResource("b") }] }]`,
      files,
    );

  test('a sheet that was given is cut as the sprite says', () => {
    const { nodes, project, report } = level(
      '[node name="Hero" type="Sprite2D" parent="."]\nscale = Vector2(-2, 2)\ntexture = ExtResource("art/hero.png")\nhframes = 4\nframe = 3',
      external('Texture2D', 'art/hero.png'),
      { 'other/hero.png': png(1, 1), 'Art\\Hero.png': png(64, 24) },
    );
    expect(nodes.Hero).toMatchObject({ image: 'hero', frame: 3, width: 32, height: 48, flipX: true });
    expect(project.assets?.hero).toEqual({
      kind: 'image',
      frameWidth: 16,
      frameHeight: 24,
      data: `data:image/png;base64,${png(64, 24).toString('base64')}`,
    });
    expect(report).toEqual([expect.stringMatching(/^other\/hero.png: No node/)]);
  });

  test('animations name the frames of their atlas', () => {
    const { project } = animated('16, 0, 16, 16', '0, 16, 16, 16', { 'hero.png': png(64, 32) });
    expect(project.assets?.hero?.animations).toEqual({ run: { frames: [1, 4, 4], fps: 8, loop: false } });
  });

  test('uneven frames are laid out on a new sheet', () => {
    const { hero } = animated('3, 0, 10, 16', '20, 1, 12, 14', { 'hero.png': png(64, 32) }).project.assets ?? {};
    expect(hero).toMatchObject({ frameWidth: 12, frameHeight: 16, animations: { run: { frames: [0, 1, 1] } } });
    expect(atob(hero?.data.split(',')[1] ?? '')).toContain(
      '<svg x="12" y="1" width="12" height="14" viewBox="20 1 12 14">',
    );
  });

  test.each([
    [{}, 'was not given'],
    [{ 'hero.png': png(64, 32).subarray(0, 18) }, 'is damaged'],
  ])('a stand-in keeps the animations of an image that cannot be had', (files, reason) => {
    const { play, report } = animated('0, 0, 16, 16', '16, 0, 16, 16', files);
    const game = play();
    game.step(10);
    expect(game.get('Hero.frame')).toBe(1);
    expect(report).toEqual([expect.stringContaining(`"Hero" has the image res://art/hero.png, which ${reason}`)]);
  });

  test.each([
    ['loop=true', "playSound('tune', loop: true)"],
    ['edit/loop_mode=2', "playSound('tune', loop: true)"],
    ['edit/loop_mode=1', "playSound('tune')"],
  ])('a sound whose .import file says %s is %s', (setting, line) => {
    const { project, report } = level(
      '[node name="Music" type="AudioStreamPlayer" parent="."]\nstream = ExtResource("tune.wav")\nautoplay = true',
      external('AudioStream', 'tune.wav'),
      {
        'tune.wav': Buffer.from(SILENCE.split(',')[1], 'base64'),
        'tune.wav.import': `[remap]\n\nimporter="wav"\n\n[params]\n\n${setting}\n`,
      },
    );
    expect([project.sheets?.level?.events, report]).toEqual([[{ on: 'Music.created()', do: [line] }], []]);
  });

  test('a path finds the file that is no deeper than it, and a file that two paths find is reported', () => {
    const sprite = (name: string, path: string) =>
      `[node name="${name}" type="Sprite2D" parent="."]\ntexture = ExtResource("${path}")\n`;
    const { nodes, report } = level(
      sprite('A', 'icon.png') + sprite('B', 'idle/1.png') + sprite('C', 'run/1.png'),
      ['icon.png', 'idle/1.png', 'run/1.png'].map((path) => external('Texture2D', path)).join(''),
      { 'game/art/icon.png': png(1, 1), 'game/icon.png': png(9, 9), '1.png': png(2, 2) },
    );
    expect(nodes.A.width).toBe(9);
    expect(report).toContainEqual(expect.stringMatching(/^1.png: .* res:..idle.1.png, res:..run.1.png/));
  });

  test.each([
    ['AudioStreamPlayer2D', true],
    ['AudioStreamPlayer', false],
  ])('an %s is reported as losing its fading with distance: %s', (type, isReported) => {
    const { report } = level(
      `[node name="Hum" type="${type}" parent="."]\nstream = ExtResource("hum.wav")`,
      external('AudioStream', 'hum.wav'),
    );
    expect(report.some((note) => note.includes('"Hum" fades with distance'))).toBe(isReported);
  });

  test('a sound that plays by itself does', () => {
    const { play, project } = level(
      '[node name="Music" type="AudioStreamPlayer" parent="."]\nstream = ExtResource("tune.mp3")\nautoplay = true\nvolume_db = -6.0',
      external('AudioStream', 'tune.mp3'),
      {
        'tune.mp3': Buffer.concat(
          Array.from({ length: 100 }, () => Buffer.from('fffb9000'.padEnd(417 * 2, '0'), 'hex')),
        ),
      },
    );
    const game = play();
    game.step(5);
    expect([game.get("isSoundPlaying('tune')"), project.assets?.tune?.seconds]).toEqual([true, 2.612]);
  });
});
