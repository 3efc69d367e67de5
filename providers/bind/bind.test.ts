import { describe, expect, it } from 'vitest';
import { diagnosticsOf, onStart, play } from '../../engine/testing/games.ts';

const bound = (to, node = {}) => ({ ...node, behaviors: { ...node.behaviors, bind: { to } } });
const label = (to, rest = {}) => ({ variables: { score: 0 }, nodes: [bound(to, { name: 'Label' })], ...rest });

describe('a binding', () => {
  it('shows what the tick ended with, in a pause too', () => {
    const events = [{ do: ['score += 1', 'pause()'] }];
    expect(play(label({ text: "'Score: ' + score" }, { events }), 3).get('Label.text')).toBe('Score: 3');
  });

  it('is worked out for each node, created ones too, and can set a setting', () => {
    const bar = bound({ 'bar.value': 'self.parent.hp * 2' }, { behaviors: { bar: {} } });
    const types = { Bar: bar, Enemy: { variables: { hp: 3 }, children: [{ type: 'Bar' }] } };
    const events = [onStart('create(Enemy)', 'Enemy.hp = 10')];
    expect(play({ types, nodes: [{ type: 'Enemy' }], events }).get('sum(Bar, Bar.bar.value)')).toBe(26);
  });

  it('keeps the last value while it is off, or names a node that is gone', () => {
    const game = play({ nodes: [{ name: 'Hero', x: 5 }, bound({ x: 'Hero.x', y: 'tick' }, { name: 'Shadow' })] });
    game.run('Hero.destroy()');
    game.step();
    game.run('Shadow.bind.enabled = false');
    game.step();
    expect([game.get('[Shadow.x, Shadow.y]'), game.faults]).toEqual([[5, 2], []]);
  });

  it('reports a fault at its place, and the others still run', () => {
    const game = play(label({ x: '1 / score', y: '7' }), 2);
    expect(game.faults.map(({ path }) => path)).toEqual(['/scenes/Main/nodes/0/behaviors/bind/to/x']);
    expect(game.get('Label.y')).toBe(7);
  });

  it('follows an edit of its type', () => {
    const parts = (x) => ({ types: { Dot: bound({ x }) }, nodes: [{ type: 'Dot' }] });
    const game = play(parts('1'));
    game.reload({ ...game.project, types: parts('2').types }, { followEdits: true });
    game.step();
    expect(game.get('Dot.x')).toBe(2);
  });
});

describe('the checker', () => {
  it.each([
    [{ text: "'a' + scroe" }, 'text', /Did you mean "score"/, { start: 6, end: 11 }],
    [{ x: "'far'" }, 'x', /number/, { start: 0, end: 5 }],
    [{ txet: "'a'" }, 'txet', /Did you mean "text"/, undefined],
    [{ x: 5 }, 'x', /Expected an expression/, undefined],
    [{ x: "constructor.constructor('return 1')()" }, 'x', /./, expect.anything()],
  ])('refuses %j', (to, target, message, span) => {
    const [{ severity, path, ...rest }] = diagnosticsOf(label(to));
    expect([severity, path, rest.span]).toEqual(['error', `/scenes/Main/nodes/0/behaviors/bind/to/${target}`, span]);
    expect(rest.message).toMatch(message);
  });

  it("checks a type's binding in each scene that has such a node", () => {
    const [types, nodes] = [{ Dot: bound({ x: 'wave' }) }, [{ type: 'Dot' }]];
    const scenes = { Main: { variables: { wave: 1 }, nodes }, Title: {} };
    expect(diagnosticsOf({ types, scenes })).toEqual([]);
    expect(diagnosticsOf({ types, scenes: { ...scenes, Title: { nodes } } })).toMatchObject([
      { path: '/types/Dot/behaviors/bind/to/x' },
    ]);
  });
});
