import { expect, it } from 'vitest';
import { createChecker, defineBehavior, defineProvider } from '../index.ts';
import { callsOf } from './calls.ts';
import { keysUsed } from './keys-used.ts';
import { arrangeKeys } from './touch-keys.ts';

function keysOf(conditions, more = {}, providers = []) {
  const sheets = { Main: { events: conditions.map((condition) => ({ if: [condition] })) } };
  const checked = createChecker({ providers }).check({ playsheet: 1, scenes: { Main: {} }, sheets, ...more });
  checked.refuseIfFaulty();
  const { stick, buttons } = arrangeKeys(keysUsed(checked, callsOf(checked)));
  return [stick, buttons].map((keys) => keys.map(({ key }) => key).join(' '));
}

const held = (keys) => keys.split(' ').map((key) => `keyDown('${key}')`);

it.each([
  ['R Left Right A D space', 'ArrowRight ArrowLeft', 'Space R'],
  ['W A S D', 'W D S A', ''],
  ['Up Down Left Right A S D', 'ArrowUp ArrowRight ArrowDown ArrowLeft', 'A S D'],
  ['S MouseLeft PadA', '', 'S'],
])('lays out %s', (keys, stick, buttons) => {
  expect(keysOf(held(keys))).toEqual([stick, buttons]);
});

it('offers one key for each input action that is asked about', () => {
  expect(keysOf(["actionDown('fire')"])).toEqual(['', 'X']);
  expect(keysOf(['actionVector().x > 0'])).toEqual(['ArrowUp ArrowRight ArrowDown ArrowLeft', '']);
});

it('offers all actions if one is chosen in play', () => {
  const inputActions = { dash: { keys: ['PadB', 'Shift'] }, aim: { keys: ['MouseRight'] } };
  expect(keysOf(['actionDown(chosen)'], { inputActions, variables: { chosen: 'dash' } })[1]).toBe('Shift MouseRight');
});

it('finds the keys of behaviors, rule lists and graphs', () => {
  const types = { Hero: { behaviors: { platformer: {}, inventory: { panelKey: 'b' }, button: { key: 'Escape' } } } };
  const rules = { Brain: { Rules: [{ if: ['Expression', "keyDown('Q')"], then: [] }] } };
  const blocks = [{ type: 'transition', on: "keyPressed('G')", to: 'Idle' }];
  const graphs = { Mood: { kind: 'stateMachine', nodes: { Idle: { blocks } } } };
  expect(keysOf([], { types, rules, graphs })).toEqual(['ArrowRight ArrowDown ArrowLeft', 'Space B Q G']);
});

it('offers the key of a dash that has the usual action', () => {
  const types = { Hero: { behaviors: { platformer: { dashSpeed: 600 } } } };
  expect(keysOf([], { types })[1]).toBe('Space X');
  expect(keysOf([], { types, inputActions: { dash: { keys: ['C'] } } })[1]).toBe('C');
});

it('offers a way up to a platformer that climbs', () => {
  expect(keysOf([], { types: { Hero: { behaviors: { platformer: { climbSpeed: 100 } } } } })[0]).toContain('ArrowUp');
});

it('leaves a game with on-screen controls of its own alone', () => {
  expect(keysOf(held('R'), { types: { Jump: { behaviors: { touchButton: {} } } } })).toEqual(['', '']);
  const mine = defineProvider({ id: 'mine', behaviors: [defineBehavior({ id: 'wheel', isTouchControl: true })] });
  expect(keysOf(held('R'), { types: { Wheel: { behaviors: { wheel: {} } } } }, [mine])).toEqual(['', '']);
  expect(keysOf(held('R'), {}, [mine])).toEqual(['', 'R']);
});
