import { beforeEach, describe, expect, it } from 'vitest';
import { projectOf } from '../../../../engine/testing/games.ts';
import { editAt, getProject, openDocument, undo, useDocument } from '../../../core/document/store.ts';
import { JsonDraft } from './draft.ts';
import { SHEET_FORMAT } from './sheet-format.ts';
import { differenceOf, offsetsOf, stringsIn } from './strings.ts';

const first = projectOf({ events: [{ do: ['print(1)'], disabled: false }, { do: ['print(2)'] }] });
const events = () => getProject().sheets.Main.events;
let draft;

beforeEach(() => {
  openDocument(first);
  draft = new JsonDraft('/sheets/Main', SHEET_FORMAT);
});

describe('a draft', () => {
  it('applies valid text as one step, and keeps the blocks that did not change', () => {
    draft.type(draft.text.replace('print(1)', 'print(3)'));
    draft.type(draft.text.replace('print(3)', 'print(34)'));
    expect(getProject().sheets.Main).toEqual({ events: [{ do: ['print(34)'] }, { do: ['print(2)'] }] });
    expect(events()[1]).toBe(first.sheets.Main.events[1]);
    undo();
    draft.follow();
    expect(getProject()).toBe(first);
    expect(draft.text).toContain('print(1)');
  });

  it('makes no edit of spaces and comments, and leaves them in the text', () => {
    draft.type(`// note\n${draft.text}`);
    draft.follow();
    expect(useDocument.getState().past).toEqual([]);
    expect(draft.text).toContain('// note');
    expect(draft.useState.getState().hasComments).toBe(true);
  });

  it.each([
    ['{ "playsheet": 1,\n"events": [', 2],
    ['{ "playsheet": 1,\n\n"events": [{ "do": 5 }] }', 3],
    ['', 1],
  ])('neither applies nor loses %j', (text, line) => {
    draft.type(text);
    expect(getProject()).toBe(first);
    expect(draft.useState.getState().mistakes[0].line).toBe(line);
    editAt('Edit', ['sheets', 'Main', 'events', 1], undefined);
    draft.follow();
    expect(draft.text).toBe(text);
    expect(draft.useState.getState().isBehind).toBe(true);
  });
});

describe('JSON text', () => {
  it('has its strings found, and their characters placed through escapes', () => {
    const text = String.raw`{ "do": ["a\"\u00e9b", "open`;
    const [closed, open] = stringsIn(text);
    expect([closed.path, closed.value, open.value]).toEqual([['do', 0], 'a"éb', 'open']);
    expect(offsetsOf(text, closed).map((offset) => offset - closed.start)).toEqual([0, 1, 3, 9, 10]);
  });

  it('is changed by the least stretch, which splits no character', () => {
    expect(differenceOf('aXb', 'aYYb')).toEqual({ start: 1, end: 2, text: 'YY' });
    expect(differenceOf('aa', 'aaa')).toEqual({ start: 2, end: 2, text: 'a' });
    expect(differenceOf('😀', '😁')).toEqual({ start: 0, end: 2, text: '😁' });
  });
});
