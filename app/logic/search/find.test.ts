import { describe, expect, it } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { check } from './testing/projects.ts';
import { canReplace, find, placeOf, replaced } from './find.ts';

const project = projectOf({
  variables: { score: 0, motto: 'High score' },
  nodes: [{ name: 'Sign', text: 'Score: 0' }],
  events: [
    { group: 'Scores', events: [{ if: ['score >= 10'], do: ['score += 10', { comment: 'keep score (a.b)' }] }] },
    { repeat: 10, do: ['// Sign.destroy()'] },
  ],
});
const search = (text, options, within = project) =>
  find(check(within), { text, matchCase: false, wholeWords: false, ...options });
const shown = (...inputs) => search(...inputs).map((result) => result.shown);

describe('finding', () => {
  it('sees the words of a sentence, across its chips', () => {
    const [result, ...others] = search('add 10  to sc');
    expect([result.shown, others]).toEqual(['Add 10 to score', []]);
    expect(canReplace(result)).toBe(false);
    expect(placeOf(result).path).toBe('/sheets/Main/events/0/events/0/do/0');
  });

  it('sees the words round loops and events', () => {
    expect(shown('10 times')).toEqual(['Repeat 10 times']);
    const other = projectOf({ events: [{ do: [{ once: true, else: [] }] }] });
    for (const words of ['every tick', 'only once', 'else'])
      expect(search(words, {}, other).map(canReplace)).toEqual([false]);
  });

  it('sees the stored text too, and takes keyboard signs for those of sentences', () => {
    expect(shown('+= 1')).toEqual(['Add 10 to score']);
    expect(search('score >= 10')[0].inShown).toHaveLength(1);
  });

  it('sees titles, comments, names, texts and switched-off lines', () => {
    expect(shown('score')).toEqual([
      'Scores',
      'score ≥ 10',
      'Add 10 to score',
      'keep score (a.b)',
      'score',
      'High score',
      'Score: 0',
    ]);
    expect(shown('destroy')).toHaveLength(1);
  });

  it('can match case and whole words, and takes no character as a pattern', () => {
    expect(shown('Score', { matchCase: true })).toEqual(['Scores', 'Score: 0']);
    expect(shown('Score', { matchCase: true, wholeWords: true })).toEqual(['Score: 0']);
    expect(shown('(a.b)')).toHaveLength(1);
    for (const text of ['s.ore', '\\', '[', '-*', ' ', '{1}']) expect(shown(text)).toEqual([]);
  });

  it('follows an edit', () => {
    const edited = replaced(project, search('+='), '-=');
    expect(shown('take', {}, edited)).toEqual(['Take 10 from score']);
  });
});

describe('replacing', () => {
  it('writes the replacement as it is, in every match but names', () => {
    const after = replaced(project, search('score', { wholeWords: true }), '$&');
    expect(after.sheets.Main.events[0].events[0].do).toEqual(['$& += 10', { comment: 'keep $& (a.b)' }]);
    expect(after.variables).toEqual({ score: 0, motto: 'High $&' });
    expect(after.sheets.Main.events[1]).toBe(project.sheets.Main.events[1]);
  });

  it('reaches a count that is stored as a number', () => {
    expect(replaced(project, search('10'), '20').sheets.Main.events[1].repeat).toBe('20');
  });
});
