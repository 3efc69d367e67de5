import { describe, expect, test } from 'vitest';
import {
  act,
  ask,
  branch,
  FLOOR,
  node,
  NODES,
  on,
  open,
  openFiles,
  ready,
  say,
  sceneText,
  set,
  shaped,
  tap,
} from './testing/sheets.ts';

describe('in play', () => {
  test('a position is set as a whole', () => {
    const place = (Value) => act('Panel:set_property', { Property: 'position', Value });
    const { printed } = open(
      [
        ready(
          place('Vector2(1, 2)'),
          place('Vector2(node.position.y, node.position.x)'),
          place('node.position * 2'),
          say('$Panel.position'),
        ),
      ],
      NODES,
    );
    expect(printed).toEqual(['(4, 2)']);
  });

  test("a position is in its parent's scale", () => {
    const family = [
      node('Big', 'Node2D', 'scale = Vector2(2, 2)', 'position = Vector2(100, 0)'),
      node('Big/Box', 'ColorRect', 'offset_left = 5.0', 'offset_right = 15.0'),
    ];
    const { game, printed } = open(
      [ready(act('Big/Box:set_position_x', { X: 'node.position.x + 20' }), say('$Big/Box.global_position.x'))],
      family,
    );
    expect([printed, game.get('Box.position.x')]).toEqual([['150'], 160]);
  });

  test('music that plays by itself follows its volume too', () => {
    const music = node('Music', 'AudioStreamPlayer', 'stream = ExtResource("beep")', 'autoplay = true');
    const { events } = open([ready(act('Music:set_volume', { 'Volume (dB)': '-20' }))], [music]);
    expect(events[0]).toEqual({ on: 'Music.created()', do: ["playSound('beep', group: 'Music')"] });
  });

  test('a modulation reaches the children that are drawn', () => {
    const family = [
      node('Pet', 'Node2D'),
      node('Pet/Look', 'Sprite2D', 'texture = ExtResource("cat")'),
      node('Pet/Name', 'Label'),
      node('Pet/Clock', 'Timer'),
    ];
    const { events } = open([ready(act('Pet:set_modulate', { Value: 'Color.RED' }))], family);
    expect(events[0].do).toEqual([
      "Pet.tint = '#ff0000'",
      "Look.tint = '#ff0000'",
      "Name.textColor = '#ff0000'",
      'Pet.opacity = 1',
    ]);
  });

  test('a character moves when it is told to, and a floor takes its speed', () => {
    const fall = [act('Hero:set_velocity_y', { Y: '600' }), act('Hero:move_and_slide'), say('$Hero.velocity.y')];
    const { game, printed } = open(
      [
        ready(act('Hero:set_velocity_x', { X: '60' })),
        on('on_action_pressed', fall, { inputs: { action: 'ui_down' } }),
      ],
      NODES,
    );
    game.step(10);
    expect(game.get('Hero.position')).toEqual({ x: 0, y: 0 });
    tap(game, 'ArrowDown', 10);
    expect([game.get('round(Hero.x)'), game.get('Hero.y'), game.get('Hero.isOnFloor()')]).toEqual([10, 80, true]);
    expect([printed[0], printed[9]]).toEqual(['600', '0']);
  });

  test('move and collide goes by a distance', () => {
    const { game } = open(
      [ready(act('Hero:move_and_collide', { X: '12', Y: '0' }), act('Hero:move_and_collide', { X: '', Y: '500' }))],
      NODES,
    );
    expect(game.get('Hero.position')).toEqual({ x: 12, y: 80 });
  });

  test('a running timer takes a new length at its next round, and stops when it is made one-shot', () => {
    const { game, printed } = open(
      [
        ready(set('n', '0'), act('Clock:start'), act('Clock:set_wait_time', { 'Wait Time': '2' })),
        on('Clock:Timer on Timeout', [
          say('round(Time.get_ticks_msec() / 1000.0)'),
          set('n', 'n + 1'),
          branch('if', ask('compare_variable', { Name: 'n', Value: '2' }), [
            act('Clock:set_one_shot', { 'One Shot': 'true' }),
          ]),
        ]),
      ],
      NODES,
    );
    game.step(600);
    expect(printed).toEqual(['1', '3', '5']);
  });

  test('fades take their time, and hold up what follows unless told not to', () => {
    const { game, printed } = open(
      [
        ready(
          act('Title:Fade Modulate Color', {
            Alpha: '0',
            'Target Color': '"(0, 0, 255)"',
            Duration: '2',
            'Wait For Finish': 'false',
          }),
          act('Panel:Fade Color', {
            Alpha: '20',
            'Alpha Only': 'true',
            Duration: '',
            'Target Color': '',
            'Wait For Finish': '',
          }),
          say('"done"'),
        ),
      ],
      NODES,
    );
    game.step(59);
    expect([game.get('[Title.opacity, Title.textColor, Panel.color]'), printed]).toEqual([
      [0.5, '#8080ff', '#ff000033'],
      [],
    ]);
    game.step();
    expect(printed).toEqual(['done']);
  });

  test("a player's volume changes what it is playing, and a sprite plays at the speed asked for", () => {
    const { game, events } = open(
      [
        ready(
          act('Beep:play'),
          act('Beep:set_volume', { 'Volume (dB)': '-20' }),
          act('Cat:play', { Name: 'run', 'Custom Speed': '2' }),
        ),
      ],
      NODES,
    );
    expect(events[1].do[0]).toBe("playSound('beep', group: 'Beep')");
    expect(game.get("[volumeOf('Beep'), Cat.animator.speed]")).toEqual([0.1, 2]);
  });

  test('changes of a pause, the time scale and a label are each seen once', () => {
    const onKey = (key, action) => on('on_key_pressed', [action], { inputs: { key } });
    const { game, printed } = open(
      [
        onKey('P', act('toggle_pause')),
        onKey('S', act('set_time_scale', { Scale: '2' })),
        onKey('T', act('Title:Set Text', { 'New Text': 'Hi' })),
        on('on_pause_state_changed', [say('"pause"')]),
        on('on_time_scale_changed', [say('"scale"')]),
        on('Title:On Text Changed', [say('"text"')]),
        on('Title:On Text Changed', [say('"again"')], { conditions: [ask('is_fast_forward')] }),
      ],
      NODES,
    );
    for (const key of 'PPSSTT') tap(game, key);
    expect(printed).toEqual(['pause', 'pause', 'scale', 'text', 'again']);
  });

  test('an event stops when its target is freed', () => {
    const { game, printed } = open([on('Hero/Shape:on_process', [say('1'), act('Hero:queue_free')])], NODES);
    game.step(3);
    expect(printed).toEqual(['1']);
  });

  test('a freed node can still be read by the next actions, and then fails its conditions', () => {
    const seen = [
      branch('if', ask('Title:compare_visible', { Value: 'true' }), [say('"here"')]),
      branch('else', null, [say('"gone"')]),
    ];
    const { game, printed } = open(
      [
        ready(
          ...seen,
          act('Title:queue_free'),
          say('$Title.visible'),
          act('Wait For Frames', { 'Frame Count': 1 }),
          ...seen,
        ),
      ],
      NODES,
    );
    game.step();
    expect(printed).toEqual(['here', 'true', 'gone']);
  });

  test('an area notices the bodies in its mask', () => {
    const areas = [shaped('Near', 'Area2D', 'small'), shaped('Deaf', 'Area2D', 'small', 'collision_mask = 2')];
    const { game, printed } = open(
      ['Near', 'Deaf'].map((name) => on(`${name}:on_body_entered`, [say(`"${name}"`)])),
      [...NODES, ...areas],
    );
    game.step(2);
    expect(printed).toEqual(['Near']);
  });
});

describe('behaviors', () => {
  const withBehavior = (id, inputs) =>
    openFiles({
      'main.tscn': sceneText([
        shaped('Hero', 'CharacterBody2D', 'small', `metadata/flowkit_behavior = ${JSON.stringify({ id, inputs })}`),
        FLOOR,
      ]),
    });

  test('a platformer runs at once, and jumps as high as its force takes it', () => {
    const { game } = withBehavior('platformer_movement', { speed: '120', jump_force: 300, gravity: '' });
    game.step(60);
    tap(game, 'ArrowRight', 30);
    expect(game.get('Hero.x')).toBeCloseTo(60);
    tap(game, 'Space');
    game.step(18);
    expect(game.get('Hero.y')).toBeCloseTo(80 - 300 ** 2 / (2 * 900));
  });

  test('top-down movement is no faster on a diagonal', () => {
    const { game } = withBehavior('top_down_movement', {});
    game.input.press('ArrowLeft');
    game.input.press('ArrowUp');
    game.step();
    expect(game.get('magnitude(Hero.velocity)')).toBeCloseTo(200);
  });

  test('an unknown one is reported', () => {
    expect(withBehavior('flying', {}).allNotes).toContainEqual(
      expect.objectContaining({ file: 'main.tscn', message: expect.stringContaining('"flying"') }),
    );
  });
});
