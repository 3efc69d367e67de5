import { expect, test } from 'vitest';
import {
  act,
  branch,
  node,
  NODES,
  on,
  open,
  openFiles,
  raw,
  ready,
  say,
  sceneText,
  set,
  shaped,
  sheetText,
} from './testing/sheets.ts';

test('a coin of the newest ids is collected once, and goes when its sound is over', () => {
  const { game, project, notes } = open(
    [
      on('Coin:on_body_enter', [
        act('Coin/Chime:audio_stream_player_2d_play'),
        act('call_custom_event', { 'Event Name': '" Point "' }),
        act('Coin/Shape:destroy'),
      ]),
      on('on_custom_event', [set('score', 'score + 1')], { inputs: { 'Event Name': 'Point' } }),
      on('Coin/Chime:on_finished', [act('Coin:destroy')]),
    ],
    [
      shaped('Hero', 'CharacterBody2D', 'small'),
      shaped('Coin', 'Area2D', 'small'),
      node('Coin/Chime', 'AudioStreamPlayer2D', 'stream = ExtResource("beep")'),
    ],
  );
  expect(JSON.stringify(project.sheets)).toContain("Coin.shape = 'none'");
  game.step(10);
  expect([game.get('[score, count(Coin)]'), game.faults]).toEqual([[1, 0], []]);
  expect(notes).toEqual([expect.stringContaining('It raises a signal')]);
});

test('Play Audio brings its own sound', () => {
  const play = act('Beep:play_audio_stream_general', { 'What To Play': raw('Resource("res://boom.ogg")') });
  const { events, project, notes } = open([ready(play)], NODES);
  expect([events[0].do, project.assets.boom.kind]).toEqual([
    ["playSound('boom', volume: 0.501, group: 'sfx')"],
    'sound',
  ]);
  expect(notes.join()).toMatch(/res:\/\/boom\.ogg, which was not given.*still mean the sound "beep"/);
});

test("fields that FlowKit does not have are reported, and its editor's own are not", () => {
  const { notes } = open([
    on('.:on_ready', [act('print', { Message: '1' }, { uid: 2, delay: 3 })], { trigger_once: true }),
  ]);
  expect(notes.map((note) => note.split(' ')[0])).toEqual(['"delay"', '"trigger_once"']);
});

test('what has a condition in another file is disabled, with its "else"', () => {
  const apart = raw('Resource("res://shared.tres")');
  const { printed, notes } = open([
    on('.:on_ready', [say('1')], { conditions: [apart] }),
    ready(branch('if', apart, [say('2')]), branch('else', null, [say('3')])),
  ]);
  expect(printed).toEqual([]);
  expect(notes).toEqual(
    Array.from({ length: 2 }, () => expect.stringContaining('res://shared.tres is not saved within')),
  );
});

test('a line is switched off where it would set a variable in place of the property of that name', () => {
  const { game, notes } = open(
    [ready(act('Gun:set_rotation', { Rotation: '1' }))],
    [node('Gun', 'Node2D', 'metadata/angle = 7')],
  );
  expect([game.get('Gun.angle'), notes]).toEqual([7, [expect.stringContaining('its variable of that name hides')]]);
});

test("the project's gravity is the one that a sheet reads", () => {
  const { printed, notes } = openFiles({
    'project.godot': 'config_version=5\n[physics]\n2d/default_gravity=500.0',
    'main.tscn': sceneText(),
    'main.tres': sheetText([ready(say('get_gravity().y'))]),
  });
  expect([printed, notes]).toEqual([['500'], []]);
});
