import { expect, test } from 'vitest';
import { Random } from '../../../engine/index.ts';
import { act, ask, NODES, on, open, raw, ready } from './testing/sheets.ts';

/** Imports all rows as one sheet, and compares what each has become. */
function expectRows(rows, unitOf, partOf) {
  const { events, notes, game } = open(
    rows.map(([id, inputs]) => unitOf(id, inputs)),
    NODES,
  );
  expect([...notes, ...game.faults]).toEqual([]);
  expect(events.slice(-rows.length).map((event, at) => [rows[at][0], partOf(event)])).toEqual(
    rows.map(([id, , expected]) => [id, expected]),
  );
}

test('each action has its line', () =>
  expectRows(
    [
      ['.:Print Message', { Message: '"old"', message: '"new"', color: '' }, "print('new')"],
      ['Wait For Frames', { 'Frame Count': '3' }, 'waitFrames(3)'],
      ['Wait For Input', { 'Input Binding Name': '"ui_accept"' }, "waitForAction('ui_accept')"],
      [
        'get_input_axis_2way',
        { 'Negative Action': 'ui_left', 'Positive Action': '"ui_right"', 'Store In': 'way' },
        "way = actionAxis('ui_left', 'ui_right')",
      ],
      [
        'get_input_axis_4way',
        {
          'Negative X Action': 'ui_left',
          'Positive X Action': 'ui_right',
          'Negative Y Action': 'ui_up',
          'Positive Y Action': 'ui_down',
          'Store X In': 'h',
          'Store Y In': 'v',
        },
        "h = actionAxis('ui_left', 'ui_right'); v = actionAxis('ui_up', 'ui_down')",
      ],
      ['get_project_setting', { Path: 'display/window/size/viewport_width', 'Store In': 'wide' }, 'wide = screenWidth'],
      ['reload_scene', {}, 'restartScene()'],
      ['pause_game', {}, 'pause()'],
      ['unpause_game', {}, 'resume()'],
      ['set_time_scale', { Scale: 0.5 }, 'setTimeScale(0.5)'],
      ['set_audio_bus_volume', { BusName: 'Music', 'Volume (dB)': '-20' }, "setVolume('music', 0.1)"],
      ['set_audio_bus_mute', { 'Bus Name': '', Muted: '' }, "setVolume('master', 0)"],
      ['set_window_title', { Title: 'My game' }, "setTitle('My game')"],
      ['set_window_mode', { Mode: 'Fullscreen' }, 'setFullscreen(true)'],
      ['set_mouse_visible', { Visible: false }, "setCursor('none')"],
      ['set_mouse_cursor', { 'Cursor Path': '', 'Hotspot X': '0' }, "setCursor('default')"],
      ['Panel:set_position_x', { X: '10' }, 'Panel.x = 60'],
      ['Hero:set_position_y', { Y: 'node.position.y - 1' }, 'Hero.y -= 1'],
      ['Hero:set_rotation', { Rotation: 'PI / 2' }, 'Hero.angle = 90'],
      ['Hero:set_velocity_x', { X: '5' }, 'Hero.velocity.x = 5'],
      ['Hero:normalize_velocity', {}, 'Hero.velocity = normalize(Hero.velocity)'],
      ['Hero:set_property', { Property: '"visible"', Value: 'false' }, 'Hero.visible = false'],
      [
        'Cat:set_property',
        { Property: 'modulate', Value: raw('Color(1, 0, 0, 0.5)') },
        "Cat.tint = '#ff0000'; Cat.opacity = 0.5",
      ],
      ['Panel:set_property', { Property: 'scale', Value: 'Vector2(2, 0.5)' }, 'Panel.width = 200; Panel.height = 20'],
      ['Title:Set Text', { 'New Text': '3' }, "Title.text = '3'"],
      ['Cat:set_flip_h', { Value: 'true' }, 'Cat.flipX = true'],
      ['Cat:animatedsprite2d_set_flip_v', { Value: 'true' }, 'Cat.flipY = true'],
      [
        'Cat:animatedsprite2d_play',
        { Name: '"run"', 'Custom Speed': '1', 'From End': 'false' },
        "Cat.playAnimation('run')",
      ],
      ['Cat:play', {}, "Cat.playAnimation('default')"],
      ['Cat:stop', {}, 'Cat.stopAnimation()'],
      ['Beep:play', {}, "playSound('beep', volume: 0.501, group: 'sfx')"],
      ['Beep:stop', {}, "stopSound('beep')"],
      ['Clock:stop', {}, "Clock.stopTimer('timer')"],
      ['Go:set_disabled', { Value: 'true' }, 'Go.button.enabled = false'],
      ['Title:hide', {}, 'Title.visible = false'],
      ['Title:canvasitem_show', {}, 'Title.visible = true'],
      ['Hero:rotate', { Radians: 'PI' }, 'Hero.angle += 180'],
      ['Hero:look_at', { Point: 'get_global_mouse_position()' }, 'Hero.turnToward(pointer)'],
      ['Field:queue_free', {}, 'Field.destroy()'],
    ],
    (id, inputs) => ready(act(id, inputs)),
    (event) => event.do.join('; '),
  ));

test('each condition has its line', () =>
  expectRows(
    [
      ['Hero:compare_node_variable', { Property: 'velocity.x', Comparison: '<', Value: '0' }, 'Hero.velocity.x < 0'],
      ['Title:compare_text', { Comparison: '"!="', Value: '"a"' }, "Title.text != 'a'"],
      ['Title:compare_visible', { Value: 'false' }, 'not Title.visible'],
      ['Hero:is_on_floor', {}, 'Hero.isOnFloor()'],
      ['is_key_pressed', { Key: '"PGUP"' }, "keyDown('PageUp')"],
      ['is_mouse_button_pressed', { Button: '2' }, "keyDown('MouseRight')"],
      ['is_action_released', { Action: 'ui_up' }, "actionJustReleased('ui_up')"],
      ['is_paused', {}, 'paused'],
      ['Clock:is_paused', {}, "Clock.timeLeft('timer') != 0 and not Clock.timerRunning('timer')"],
      ['Clock:is_stopped', {}, "Clock.timeLeft('timer') == 0"],
      ['Clock:time_left_less_than', { Value: '2' }, "Clock.timeLeft('timer') < 2"],
      ['Beep:is_playing', {}, "isSoundPlaying('beep')"],
      ['Cat:is_playing', {}, 'Cat.isAnimating()'],
      ['is_elapsed_time_greater', { Seconds: '3' }, 'time > 3'],
      ['is_fast_forward', {}, 'timeScale > 1'],
      ['is_slow_motion', {}, 'timeScale > 0 and timeScale < 1'],
      ['is_audio_bus_muted', { BusName: 'Music' }, "volumeOf('music') == 0"],
      ['is_window_focused', {}, 'hasFocus'],
      ['is_window_fullscreen', {}, 'isFullscreen'],
    ],
    (id, inputs) => on('.:on_process', [], { conditions: [ask(id, inputs)] }),
    (event) => event.if.join('; '),
  ));

test('each event has its trigger', () =>
  expectRows(
    [
      ['on_scene_ready', {}, 'start()'],
      ['on_physics_process', {}, undefined],
      ['.:on_never', {}, ['false']],
      ['on_key_pressed', { key: 'w' }, "keyPressed('W')"],
      ['on_key_released', { key: '"Esc"' }, "keyReleased('Escape')"],
      ['on_mouse_button_pressed', {}, "keyPressed('MouseLeft')"],
      ['on_mouse_button_released', { button: 'mmb' }, "keyReleased('MouseMiddle')"],
      ['on_action_down', { action: 'ui_accept' }, "actionPressed('ui_accept')"],
      ['on_action_pressed', { action: 'ui_accept' }, ["actionDown('ui_accept')"]],
      ['on_action_released', { action: 'ui_accept' }, "actionReleased('ui_accept')"],
      ['on_paused', {}, 'gamePaused()'],
      ['on_unpaused', {}, 'gameResumed()'],
      ['on_window_focus_lost', {}, 'focusLost()'],
      ['on_window_focus_gained', {}, 'focusGained()'],
      ['Clock:Timer on Timeout', {}, "Clock.timeout('timer')"],
      ['Clock:on_timeout', {}, "Clock.timeout('timer')"],
      ['Beep:on_finished', {}, "soundFinished('beep')"],
      ['Go:On Button Pressed', {}, 'Go.clicked()'],
      ['Field:On Text Changed', {}, 'Field.textChanged()'],
      ['Field:on_text_submitted', {}, 'Field.submitted()'],
      ['Cat:on_animation_finished', {}, 'Cat.animationFinished()'],
      ['Panel:on_mouse_entered', {}, ['Panel.isHovered()']],
    ],
    (id, inputs) => on(id, [], { inputs }),
    (event) => event.on ?? event.if,
  ));

test('what has no counterpart is switched off, each with its reason', () => {
  const rows = [
    ['set_window_size', { Width: '1' }, 'keeps the size'],
    ['close_game', {}, 'no window of its own'],
    ['open_url', {}, 'cannot reach beyond'],
    ['change_scene', { 'Scene Path': '"res://far.tscn"' }, 'The scene "res://far.tscn" was not given.'],
    ['Beep:pause', {}, 'stopped, but not paused'],
    ['Cat:play', { Name: 'fly' }, 'no animation "fly"'],
    ['Title:start', {}, 'for a timer, but none for the Label "Title"'],
    ['Ghost:set_rotation', { Rotation: '1' }, 'no node at "Ghost"'],
    ['Hero:set_rotation', { Degrees: '1' }, 'lacks the input "Rotation"'],
    ['Hero:set_property', { Property: 'floor_max_angle', Value: '1' }, 'no counterpart that can be set'],
    ['Hero:constructor', {}, "not one of FlowKit's own"],
  ];
  const { events, notes } = open([ready(...rows.map(([id, inputs]) => act(id, inputs)))], NODES);
  expect(events[0].do).toEqual(rows.map(([id]) => expect.stringContaining(`// ${id.replace(':', '.')}(`)));
  expect(notes).toEqual(rows.map(([, , reason]) => expect.stringContaining(reason)));
});

test('colours and styles of a message are reported as lost', () => {
  const { printed, notes } = open([ready(act('.:Print Message', { Color: '"red"', Message: '"[b]Hi[/b] [1]"' }))]);
  expect(printed).toEqual(['Hi [1]']);
  expect(notes).toEqual([expect.stringContaining('BBCode'), expect.stringContaining('"Color"')]);
});

test("an input action of the user's own gets the usual keys, or none, and is reported", () => {
  const { project, notes } = open(
    ['move_left', 'dash'].map((action) => on('on_action_down', [], { inputs: { action } })),
  );
  expect(project.inputActions).toMatchObject({
    move_left: { keys: expect.arrayContaining(['A']) },
    dash: { keys: [] },
  });
  expect(notes).toHaveLength(2);
});

test('whatever a provider is given, and on whatever node, the project checks', () => {
  const random = new Random(5);
  const pick = (items) => items[random.below(items.length)];
  const targets = 'System . Hero Clock Beep Cat Title Field Go Panel Ghost'.split(' ');
  const names =
    `Value|X|Y|Name|Variable Name|Property|Comparison|Key|Action|Duration|Alpha|Target Color|Scale|Wait Time|Message|Offset|Volume (dB)|Custom Speed|Frame Count`.split(
      '|',
    );
  const values = [
    ...'1 -2.5 900 true "a" Space null [1] delta node Color.RED Vector2(1,-2) randf() n_a a > position modulate frame scale text'.split(
      ' ',
    ),
    '',
    3,
    false,
    raw('Color(0, 0, 1, 0.5)'),
  ];
  const any = (ids) => [
    `${pick(targets)}:${pick(ids.split(' '))}`,
    Object.fromEntries(names.map((name) => [name, pick(values)])),
  ];
  const actions = `set_variable set_node_variable set_property set_position_x set_velocity_y set_rotation set_scale set_frame set_modulate set_text set_wait_time set_volume set_playing set_paused set_time_scale start stop play translate move_and_slide move_and_collide fade_color fade_modulate_color wait_for_seconds wait_for_frames wait_for_input print queue_free`;
  const conditions = `compare_variable compare_node_variable compare_text is_key_pressed is_action_released is_paused is_playing is_stopped time_left_less_than only_once_when_looped`;
  const triggers = `on_ready on_process on_key_pressed on_action_down on_timeout on_finished on_pressed on_text_changed on_body_entered on_animation_finished`;
  const sheet = Array.from({ length: 150 }, () => {
    const [id, inputs] = any(triggers);
    return on(id, [act(...any(actions)), act(...any(actions))], {
      inputs,
      conditions: random.below(4) === 0 ? [ask(...any(conditions))] : [],
    });
  });
  const running = open(sheet, NODES).events.filter((event) => !event.disabled);
  expect(running.length).toBeGreaterThan(20);
});
