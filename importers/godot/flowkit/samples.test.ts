import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkProject } from '../../../index.ts';
import { scene } from '../testing/files.ts';
import { cellsOf, tileLayer, tileSet } from '../testing/tile-maps.ts';
import { FLOOR, openFiles, sceneText, tap } from './testing/sheets.ts';

const DATA = process.env.PLAYSHEET_DATA;
if (!DATA) console.warn("FlowKit's own demos are skipped, since PLAYSHEET_DATA is not set.");

const read = (names) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(join(DATA, 'flowkit', name), 'utf8')]));
const PLATFORMER = ['platformer_movement.tscn', '4953409392252150460.tres'];
const switchedOff = (notes) =>
  notes.filter((note) => note.includes('switched off')).map((note) => /"(.*?)"/.exec(note)[1]);

describe.skipIf(!DATA)("FlowKit's own demos", () => {
  test('the loop prints 1 to 10 and then "Done!"', () => {
    const { game, printed, project, notes } = openFiles(read(['loop.tscn', '2450759864276140733.tres']));
    game.step(60);
    expect(printed.slice(1)).toEqual([...Array.from({ length: 10 }, (_, at) => String(at + 1)), 'Done!']);
    expect(project.variables).toEqual({ times: 0 });
    expect(switchedOff(notes)).toEqual(['set_window_size']);
  });

  test('the timers print at 1, 3 and 6 seconds', () => {
    const { game } = openFiles(read(['timer_example_scene.tscn', '3722860173612438292.tres']));
    const ticks = [];
    game.subscribe('print', () => ticks.push(game.get('tick')));
    for (let tick = 0; tick < 600; tick++) game.step();
    expect(ticks).toEqual([61, 181, 361]);
  });

  test('the messages are printed without their styles', () => {
    const { printed } = openFiles(read(['print_message_example_scene.tscn', '6104984665772134237.tres']));
    expect(printed).toHaveLength(5);
    expect(printed.join('')).not.toContain('[');
  });

  test('the logos fade in and out in turn, each waiting for a key', () => {
    const { game, allNotes } = openFiles(read(['fade_color_example_scene.tscn', '6180251268833091125.tres']));
    const opacities = () => game.get('[StudioLogo.opacity, GodotLogo.opacity, FlowkitLogo.opacity]');
    game.step(600);
    expect([game.get('CoversScreen.color'), opacities()]).toEqual(['#ffffff00', [1, 0, 0]]);
    for (const expected of [
      [0, 1, 0],
      [0, 0, 1],
      [0, 0, 0],
    ]) {
      tap(game, 'Enter');
      game.step(300);
      expect(opacities()).toEqual(expected);
    }
    expect(game.faults).toEqual([]);
    expect(allNotes.map(({ message }) => message).join()).toContain('icon.svg');
  });

  test('the platformer runs and jumps once it has a floor', () => {
    const level = sceneText([FLOOR, '[node name="Knight" parent="." instance=ExtResource("knight")]']).replace(
      '\n',
      '\n[ext_resource type="PackedScene" path="res://platformer_movement.tscn" id="knight"]\n',
    );
    const { game, notes, allNotes } = openFiles({ 'level.tscn': level, ...read(PLATFORMER) });
    game.step(60);
    const floor = game.get('Knight.y');
    expect(game.get('[Knight.isOnFloor(), Knight.y + Knight.height / 2]')).toEqual([true, expect.closeTo(90)]);

    game.input.press('ArrowLeft');
    game.step(30);
    expect(game.get('[Knight.x, AnimatedSprite2D.flipX, AnimatedSprite2D.animator.animation]')).toEqual([
      expect.closeTo(-100),
      true,
      'run',
    ]);
    game.input.release('ArrowLeft');
    game.step(2);
    expect(game.get('[Knight.velocity.x, AnimatedSprite2D.animator.animation]')).toEqual([0, 'default']);

    tap(game, 'Space');
    game.step(23);
    // 400 px/s against 980 px/s², a tick at a time.
    expect(floor - game.get('Knight.y')).toBeCloseTo(85, 0);
    game.step(40);
    expect([game.get('Knight.y'), game.faults, switchedOff(notes)]).toEqual([floor, [], []]);
    expect(allNotes.map(({ message }) => message).join()).toMatch(/knight\.png.*jump\.wav|jump\.wav.*knight\.png/);
  });

  test('the knight lands on a tile map, is stopped by a step, jumps it, and reaches a ledge from beneath', () => {
    const rows = [
      '1111111111111111',
      '1111111111122111',
      '1111111111111111',
      '1111111111111111',
      '1111100000000000',
      '0000000000000000',
    ];
    const level =
      scene(`[ext_resource type="PackedScene" path="res://platformer_movement.tscn" id="knight"]\n${tileSet()}
      [node name="Level" type="Node2D"]\n${tileLayer(cellsOf(rows, 0, 16))}
      [node name="Knight" parent="." instance=ExtResource("knight")]\nposition = Vector2(20, 173)
      [node name="Camera2D" type="Camera2D" parent="Knight"]\nzoom = Vector2(4, 4)`);
    const { game } = openFiles({ 'level.tscn': level, ...read(PLATFORMER) });
    const feet = () => game.get('[Knight.isOnFloor(), round(Knight.x), round(Knight.y + Knight.height / 2)]');
    game.step(60);
    expect(feet()).toEqual([true, 20, 21 * 16]);
    game.input.press('ArrowRight');
    game.step(40);
    expect(feet()).toEqual([true, 5 * 16 - 6, 21 * 16]);
    tap(game, 'Space');
    game.step(8);
    game.input.release('ArrowRight');
    game.step(60);
    expect(feet()).toEqual([true, expect.any(Number), 20 * 16]);
    game.input.press('ArrowRight');
    game.step(Math.round((12 * 16 - game.get('Knight.x')) * 0.3));
    game.input.release('ArrowRight');
    tap(game, 'Space');
    game.step(60);
    expect([feet(), game.faults]).toEqual([[true, expect.any(Number), 17 * 16], []]);
  });

  test('all of them come in at once, each scene with its own sheet', () => {
    const { project } = openFiles(
      read(readdirSync(join(DATA, 'flowkit')).filter((name) => /\.t(scn|res)$/.test(name))),
    );
    expect(Object.keys(project.scenes)).toHaveLength(5);
    expect(checkProject(project)).toEqual([]);
    expect(JSON.stringify(project.sheets.loop)).toContain('Done!');
    expect(JSON.stringify(project.sheets.platformer_movement)).toContain('moveAndSlide');
  });
});
