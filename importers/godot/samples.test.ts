import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkProject } from '../../index.ts';
import { isError } from '../../sheets/diagnostic.ts';
import { imported } from './testing/files.ts';

const DATA = process.env.PLAYSHEET_DATA;
const RULES = 'rule-based-godot';

const samplesIn = (folder: string) =>
  readdirSync(join(DATA ?? '', folder)).filter((name) => /\.(tscn|tres)$/.test(name));
const importedFrom = (folder: string, names: string[]) =>
  imported(Object.fromEntries(names.map((name) => [name, readFileSync(join(DATA ?? '', folder, name))])));

describe.skipIf(!DATA)(
  `the plugins' own samples${DATA ? '' : ' were skipped, because PLAYSHEET_DATA is unset'}`,
  () => {
    test.each(['flowkit', RULES])('of %s import, alone and together, into projects that check and run', (folder) => {
      const all = samplesIn(folder);
      expect(all.length).toBeGreaterThan(9);
      for (const names of [all, ...all.map((name) => [name])]) {
        const { project, refusals, play } = importedFrom(folder, names);
        expect([names, refusals, checkProject(project).filter(isError)]).toEqual([names, [], []]);
        const game = play();
        game.step(200);
        expect([names, game.faults]).toEqual([names, []]);
      }
    });

    test.each([
      ['string_AND_string_test', ['red', 'yellow'], '#ff7f00'],
      ['string_AND_string_test', ['red', 'blue'], '#ffffff'],
      ['string_AND_string_test', ['yellow', 'red'], '#ffffff'],
      ['string_OR_string_test', ['black', 'white'], '#000000'],
      ['string_OR_string_test', ['', 'black'], '#000000'],
      ['string_OR_string_test', ['white', 'Black'], '#ffffff'],
      ['NOT_string_and_signal_test', ['anything'], '#000000'],
      ['NOT_string_and_signal_test', [''], '#ffffff'],
    ])('%s, given %j, is %s after its three seconds', (name, texts, color) => {
      for (const names of [[`${name}.tscn`], [`${name}.tscn`, `${name}.tres`]]) {
        const game = importedFrom(RULES, names).play();
        for (const [place, text] of texts.entries()) game.run(`LineEdit${place === 0 ? '' : 2}.text = '${text}'`);
        game.step(179);
        expect(game.get('ColorRect.color')).toBe('#ffffff');
        game.step();
        expect(game.get('ColorRect.color')).toBe(color);
      }
    });

    test.each([
      ['numberic_and_call_method_test.tscn', /color_rect_method\.gd.*not given/],
      ['wildcard_string.tscn', /multiple_variables\.tscn, which was not given/],
      ['hierarchy_test.tres', /The scene of this rule list was not given/],
    ])('%s reports what it lacks', (name, reason) => {
      expect(importedFrom(RULES, [name]).report).toContainEqual(expect.stringMatching(reason));
    });
  },
);
