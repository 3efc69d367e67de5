import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectOf } from '../../../../engine/testing/games.ts';
import { createGame, defineBehavior, defineProvider, formatProject, setting } from '../../../../index.ts';
import { tokenize } from '../../../../sheets/lines/tokens.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { spanOf } from '../../../../sheets/refactor/mention.ts';
import { ARENA, check, tryRename } from '../testing/projects.ts';
import { rename } from './rename.ts';
import { mentionAt, mentionsOf, usesOf } from './uses.ts';

const EVENTS = '/sheets/Main/events';

function renamed(project, place, name, options) {
  const result = tryRename(project, place, name, options);
  expect(result.refusal).toBeUndefined();
  return result.project;
}

/** The lines of the file that a rename of the arena changes. */
function changes(place, name) {
  const linesOf = (project) =>
    formatProject(project)
      .split('\n')
      .map((line) => line.trim().replace(/,$/, ''));
  const before = linesOf(ARENA);
  return linesOf(renamed(ARENA, place, name)).filter((line, index) => line !== before[index]);
}

describe('a rename', () => {
  it('reaches loop headers, function inputs and expressions, and leaves the namesake of another scene', () => {
    expect(changes('/scenes/Main/variables/wave', 'round')).toEqual([
      '"round": 1',
      '"heal(amount: round, who: Boss)"',
      '"repeat": "round + count(Bat)"',
      '"while": "round < 3"',
      '"let speed = round + 1"',
      '"round = speed"',
    ]);
  });

  it('reaches signatures, placed nodes, disabled blocks and switched-off lines, but no comment', () => {
    expect(changes('/types/Enemy', 'Big foe')).toEqual([
      '"Big foe": {',
      '{ "type": "Big foe", "x": 110 }',
      '{ "type": "Big foe", "name": "Boss", "x": 300, "variables": { "hp": 20 } }',
      '"on": "Player.collides(`Big foe` as Foe)"',
      '"`Big foe`.hp < score"',
      '"// let rest = `Big foe`.hp"',
      '"// heal(`Big foe`, rest)"',
      '"function": "heal(who: `Big foe`, amount: number)"',
    ]);
  });

  it('leaves the inside of a text alone', () => {
    const project = renamed(ARENA, '/variables/score', 'points');
    expect(project.sheets.Main.events[2].do[1]).toBe("label = 'score ' + points");
    expect(project.variables.label).toBe('score');
    expect(project.sheets.Main.events[5].if[1]).toBe('// points > 1');
  });

  it('tells a variable from the local that hides it', () => {
    expect(changes('/variables/speed', 'pace')).toEqual([
      '"pace": 2',
      '"Player.hp -= pace"',
      '"limit": "pace"',
      '"Hostile.x += pace"',
    ]);
    expect(changes([`${EVENTS}/3/events/2/do/1`, 'speed'], 'next')).toEqual(['"let next = wave + 1"', '"wave = next"']);
  });

  it("changes a node's variable in the types that share a group, and in no other", () => {
    expect(changes('/types/Player/variables/hp', 'life')).toEqual([
      '"life": 50',
      '"Player.life -= speed"',
      '"score += wave + Player.life"',
    ]);
    const project = renamed(ARENA, '/types/Bat/variables/hp', 'life');
    expect(project.types.Enemy.variables).toEqual({ life: 3 });
    expect(project.scenes.Main.nodes[2].variables).toEqual({ life: 20 });
    expect(project.sheets.Main.events[3].events[1].do[1]).toBe("log += Hostile['life']");
    expect(project.types.Player.variables).toEqual({ hp: 50 });
  });

  it.each([
    ['a counter', `${EVENTS}/3/events/0/as`, ['"as": "n"', '"score += n * random(3)"']],
    ['a second name', [`${EVENTS}/4/do/2`, 'Young'], ['"create(Bat as n, 0, 0)"', '"n.hp = 7"']],
    ['a group', '/types/Bat/groups/0', expect.arrayContaining(['"each": "n"', '"orderBy": "n.hp"'])],
    ['a named node', '/scenes/Main/nodes/2', expect.arrayContaining(['"heal(amount: wave, who: n)"'])],
    ["a type's child", '/types/Bar', ['{ "type": "n" }', '"n": {}']],
    ['a signal', [`${EVENTS}/2/on`, 'hit'], [`"emit('n', Foe)"`, `"on": "signal('n')"`]],
    ['a group of events', `${EVENTS}/3`, ['"group": "n"', '"deactivate(\\"n\\")"']],
    ['an asset', '/assets/hero', ['"image": "n"', `"Player.image == 'n'"`, '"n": {']],
    ['an included sheet', '/sheets/Common', ['{ "include": "n" }', '"n": {']],
    ['a scene', '/scenes/End', ['"n": {', `"goToScene(score > 0 ? 'n' : 'Main')"`]],
    ['a disabled function', `${EVENTS}/7/events/0`, ['"function": "n()"', '"n()"']],
    ['a switched-off local', [`${EVENTS}/6/do/0`, 'rest'], ['"// let n = Enemy.hp"', '"// heal(Enemy, n)"']],
    ['a function, but not its namesake', '/sheets/Ending/events/0', ['"function": "n()"', '"n()"']],
    [
      "a function's input",
      [`${EVENTS}/2/do/0`, 'amount'],
      ['"heal(n: wave, who: Boss)"', '"function": "heal(who: Enemy, n: number)"', '"who.hp += n"', '"score += n"'],
    ],
  ])('follows %s', (_, place, expected) => {
    expect(changes(place, 'n')).toEqual(expected);
  });

  it('follows the texts and keys of settings that refer to something', () => {
    const settings = [
      setting.text('next', { default: '', refers: 'scenes' }),
      setting.record('odds', { default: {}, refers: 'scenes' }),
      setting.text('sign', { default: '' }),
    ];
    const door = defineBehavior({ id: 'door', title: 'Door', help: '', settings });
    const providers = [defineProvider({ id: 'doors', title: 'Doors', behaviors: [door] })];
    const project = projectOf({
      types: { Door: { behaviors: { door: { next: 'Cave', odds: { Cave: 1 }, sign: 'Cave' } } } },
      scenes: { Cave: {} },
      events: [{ if: ["Door.door.next == 'Cave'", "Door.door.sign == 'Cave'"] }],
    });
    const after = renamed(project, '/scenes/Cave', 'Pit', { providers });
    expect(after.types.Door.behaviors.door).toEqual({ next: 'Pit', odds: { Pit: 1 }, sign: 'Cave' });
    expect(after.sheets.Main.events[0].if).toEqual(["Door.door.next == 'Pit'", "Door.door.sign == 'Cave'"]);
  });

  it('follows the names in items, and a scene that a line compares with', () => {
    const project = projectOf({
      types: { Hero: { variables: { hp: 1 }, behaviors: { inventory: { items: { herb: 2 } } } } },
      items: { herb: { dropAs: 'Hero', consumable: { variable: 'hp' }, combinable: { with: 'herb', makes: 'herb' } } },
      events: [{ if: ["Hero.has('herb')", "scene == 'Main'"] }],
    });
    const steps = [
      ['/items/herb', 'leaf'],
      ['/types/Hero/variables/hp', 'life'],
      ['/types/Hero', 'Elf'],
      ['/scenes/Main', 'Wood'],
    ];
    const after = steps.reduce((before, [place, name]) => renamed(before, place, name), project);
    expect(after.items).toEqual({
      leaf: { dropAs: 'Elf', consumable: { variable: 'life' }, combinable: { with: 'leaf', makes: 'leaf' } },
    });
    expect(after.types.Elf.behaviors.inventory.items).toEqual({ leaf: 2 });
    expect(after.sheets.Main.events[0].if).toEqual(["Elf.has('leaf')", "scene == 'Wood'"]);
  });

  it('follows a variable through a value of unknown type, unless that may be a record', () => {
    const events = [{ on: "signal('hit')", do: ['print(event.value.hp)'] }];
    const project = projectOf({ types: { Enemy: { variables: { hp: 1 } } }, events });
    const lineAfter = (before) => renamed(before, '/types/Enemy/variables/hp', 'life').sheets.Main.events[0].do[0];
    expect(lineAfter(project)).toBe('print(event.value.life)');

    const withRecord = { ...project, variables: { stats: { hp: 2 } } };
    expect(lineAfter(withRecord)).toBe('print(event.value.hp)');
    const checked = check(withRecord);
    const uses = usesOf(checked, mentionAt(checked, { path: '/types/Enemy/variables/hp' }));
    expect(uses.filter(({ unsure }) => unsure)).toHaveLength(1);
  });

  it('gives the copy of a function or of a group a name of its own', () => {
    const events = [{ function: 'jump()' }, { function: 'jump()' }, { do: ['jump()'] }, { group: 'A' }, { group: 'A' }];
    const after = renamed(renamed(projectOf({ events }), `${EVENTS}/1`, 'hop'), `${EVENTS}/3`, 'B');
    expect(after.sheets.Main.events).toEqual(events.with(1, { function: 'hop()' }).with(3, { group: 'B' }));
  });

  it('keeps a scene and its sheet together, whichever is renamed', () => {
    const sceneFirst = renamed(ARENA, '/scenes/Main', 'Level');
    expect(sceneFirst.scenes.Level.sheet).toBe('Main');
    expect(renamed(sceneFirst, '/sheets/Main', 'Level').scenes.Level.sheet).toBeUndefined();
    expect(renamed(ARENA, '/sheets/Main', 'Logic').scenes.Main.sheet).toBe('Logic');
    expect(renamed({ ...ARENA, start: 'End' }, '/scenes/End', 'Over').start).toBe('Over');
  });

  it('keeps the first scene first when another is named "1"', () => {
    expect(createGame(renamed(ARENA, '/scenes/End', '1')).get('scene')).toBe('Main');
  });

  it('shares all that it does not change, and says which entry moved', () => {
    const { project, moved } = tryRename(ARENA, '/types/Bar', 'a/b');
    expect(project.sheets).toBe(ARENA.sheets);
    expect(moved).toEqual({ from: '/types/Bar', to: '/types/a~1b' });
    expect(tryRename(ARENA, '/groups/Hostile', 'Foes').moved).toEqual({ from: '/groups/Hostile', to: '/groups/Foes' });
  });
});

describe('a rename is refused', () => {
  it.each([
    ['/types/Bat', 'Enemy', 'already a type called “Enemy”'],
    ['/types/Bat', 'Hostile', 'already a group'],
    ['/types/Bat', 'wave', 'already a scene variable called “wave” in the scene Main'],
    ['/variables/score', 'Boss', 'already a node'],
    ['/scenes/Main/variables/wave', 'score', 'already a variable'],
    ['/scenes/End', 'Main', 'already a scene'],
    ['/sheets/Common', 'Ending', 'already a sheet'],
    [`${EVENTS}/3`, 'Old', 'already a group of events'],
    ['/types/Bat/variables/hp', 'x', 'Every node has a “x”'],
    [['/sheets/Common/events/0/function', 'who'], 'amount', 'already an input'],
    ['/variables/score', ' ', 'Type a name'],
    ['/variables/score', 'i', 'would change its meaning: score += i * random(3)'],
    ['/variables/score', 'tick', 'would change its meaning: tick == 5'],
    ['/sheets/Common/events/0', 'random', 'would change its meaning: score += i * random(3)'],
    [`${EVENTS}/3/events/0/as`, 'score', 'would change its meaning'],
    [[`${EVENTS}/1/on`, 'Foe'], 'Player', 'would change its meaning'],
    ['/types/Bar', 'number', 'would change its meaning: heal(who: Enemy, amount: number)'],
  ])('for %s as "%s"', (place, name, reason) => {
    expect(tryRename(ARENA, place, name).refusal).toContain(reason);
  });

  it('if a scene would start to run another sheet', () => {
    const project = projectOf({ scenes: { Bare: {} }, sheets: { Spare: {} } });
    expect(tryRename(project, '/sheets/Spare', 'Bare').refusal).toContain('would start to run');
    expect(tryRename(project, '/scenes/Bare', 'Spare').refusal).toContain('would start to run');
  });

  it('but not for mending a line that already used the new name', () => {
    const project = projectOf({ variables: { scroe: 0 }, events: [{ do: ['score += 1'] }] });
    expect(check(renamed(project, '/variables/scroe', 'score')).ok).toBe(true);
  });
});

describe('any rename', () => {
  const words = [...new Set(tokenize(JSON.stringify(ARENA).replaceAll(/["'\\]/g, ' ')).map(({ value }) => value))];
  const awkward = [
    '__proto__',
    'constructor',
    'two words',
    "it's",
    'a`b\\c',
    'say "hi"',
    'and',
    '敵',
    'a/b~',
    'dt',
    'event',
  ];

  function trace(project) {
    const game = createGame(project, { seed: 3 });
    const plain = (value) => (typeof value === 'number' ? value : JSON.stringify(value));
    const variables = Object.keys(project.variables).map((name) => `\`${name.replaceAll(/[\\`]/g, '\\$&')}\``);
    return Array.from({ length: 12 }, () => {
      game.step();
      return [game.faults.length, ...variables.map((name) => plain(game.get(name)))];
    });
  }

  it('checks the same, plays the same, and can be taken back', { tags: 'long' }, () => {
    const first = check(ARENA);
    expect(first.ok).toBe(true);
    const expected = trace(ARENA);
    const things = words.flatMap((word) => mentionsOf(first, word)).filter(({ unsure }) => !unsure);
    let accepted = 0;

    const anyName = fc.oneof(
      fc.constantFrom(...awkward),
      fc.constantFrom(...words.filter((word) => /^[a-z]+$/i.test(word))),
    );
    const property = fc.property(fc.constantFrom(...things), anyName, (thing, name) => {
      const { project } = rename(first, thing, name);
      if (!project) return;
      accepted++;
      const second = check(project);
      expect(second.diagnostics.map(({ severity }) => severity)).toEqual(
        first.diagnostics.map(({ severity }) => severity),
      );
      expect(trace(project)).toEqual(expected);

      const [anchor] = usesOf(first, thing).filter(({ form }) => form !== 'implied');
      const inLine = toPointer(anchor.path);
      const again = mentionsOf(second, name).find(
        (each) =>
          each.kind === thing.kind &&
          spanOf(each)?.start === spanOf(anchor)?.start &&
          toPointer(each.path.map((key, at) => (key === name ? anchor.path[at] : key))) === inLine,
      );
      expect(formatProject(rename(second, again, thing.name).project)).toBe(formatProject(ARENA));
    });
    fc.assert(property, { seed: 4, numRuns: 250 });
    expect(accepted).toBeGreaterThan(150);
  });
});
