import { describe, expect, it } from 'vitest';
import { projectOf } from '../../../../engine/testing/games.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { ARENA, check, placeIn } from '../testing/projects.ts';
import { mentionAt, nounOf, strandedBy, usesOf } from './uses.ts';

const checked = check(ARENA);
const EVENTS = '/sheets/Main/events';

describe('the thing at a place', () => {
  it.each([
    ['/types/Enemy', 'type Enemy'],
    ['/scenes/Main', 'scene Main'],
    ['/scenes/Main/nodes/2', 'node Boss'],
    ['/scenes/End/variables/wave', 'scene variable wave'],
    [`${EVENTS}/0`, 'sheet Common'],
    ['/sheets/Common/events/0', 'function heal'],
    [[`${EVENTS}/1/do/1`, 'Player.hp'], 'variable hp'],
    [[`${EVENTS}/2/do/0`, 'who'], 'input who'],
    [[`${EVENTS}/3/events/0/do/0`, 'i'], 'counter i'],
  ])('%s is the %s', (place, expected) => {
    const thing = mentionAt(checked, placeIn(ARENA, place));
    expect(`${nounOf(checked, thing)} ${thing.name}`).toBe(expected);
  });

  it.each([[[`${EVENTS}/4/if/0`, 'tick']], [[`${EVENTS}/3/events/1/do/0`, 'x']], [`${EVENTS}/8`], ['/nowhere/0']])(
    "%s is nothing of the user's",
    (place) => expect(mentionAt(checked, placeIn(ARENA, place))).toBeUndefined(),
  );
});

describe('uses', () => {
  it('include, as unsure, lines that do not parse and texts that spell an entry', () => {
    const other = check(projectOf({ variables: { score: 0 }, events: [{ do: ['score +', "print('Main')"] }] }));
    const unsure = (path) =>
      usesOf(other, mentionAt(other, { path }))
        .filter((use) => use.unsure)
        .map((use) => use.path.at(-1));
    expect(unsure('/variables/score')).toEqual([0]);
    expect(unsure('/scenes/Main')).toEqual([1]);
  });
});

describe('deleting', () => {
  const stranded = (pointer) => strandedBy(checked, pointer)?.uses.map(({ path }) => toPointer(path));

  it('names the uses that are left behind', () => {
    expect(stranded('/types/Bar')).toEqual(['/types/Player/children/0/type']);
    expect(stranded('/groups/Hostile')).toContain(`${EVENTS}/3/events/1/each`);
    expect(stranded('/sheets/Main')).toEqual(['/scenes/Main']);
    expect(stranded('/scenes/Main/nodes/2')).toEqual([`${EVENTS}/2/do/0`, `${EVENTS}/5/do/1`]);
  });

  it('strands nothing that goes with it, or that is still declared', () => {
    expect(stranded(`${EVENTS}/7`)).toBeUndefined();
    expect(stranded('/types/Bat/groups/0')).toBeUndefined();
    expect(stranded('/scenes/Main/nodes/2/variables/hp')).toBeUndefined();
    expect(stranded(`${EVENTS}/0`)).toBeUndefined();
  });
});
