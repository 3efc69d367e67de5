import { expect, test } from 'vitest';
import { createChecker, defineBehavior, defineProvider } from '../../../index.ts';
import { HEAVY_PROVIDERS } from '../../../providers/heavy-list.ts';
import { heavyProvidersMeant } from '../../logic/events/picker/heavy-targets.tsx';
import { COMMON, GROUPS } from './groups.ts';
import { behaviorOffers, commonFirst } from './offers.ts';

const weather = defineProvider({ id: 'weather', icon: 'cloud', behaviors: [defineBehavior({ id: 'rain' })] });
const offers = behaviorOffers(
  createChecker({ providers: [weather] }).check({ playsheet: 1, behaviors: { Blink: { events: [] } } }),
);

test('the groups name only behaviors that exist', () => {
  const known = [...offers.map(({ id }) => id), ...HEAVY_PROVIDERS.flatMap(({ names }) => names)];
  const named = [...COMMON, ...GROUPS.flatMap(({ members }) => Object.keys(members))];
  expect(named.filter((id) => !known.includes(id))).toEqual([]);
});

test('each is listed once: the common ones, the project’s own, and last another provider’s under its title', () => {
  const sections = commonFirst(offers);
  expect(sections.flatMap(([, members]) => members)).toHaveLength(offers.length);
  expect(sections[0][1][0].id).toBe('platformer');
  expect(sections[1]).toMatchObject(['This project’s', [{ id: 'Blink' }]]);
  expect(sections.at(-1)).toMatchObject(['Weather', [{ id: 'rain', icon: 'cloud' }]]);
});

test('a search fetches only the heavy provider that it names', () => {
  const candidates = [
    { id: 'physics', names: ['applyImpulse', 'setMotor'] },
    { id: 'online', names: ['joinRoom'] },
  ];
  const meant = (query) => heavyProvidersMeant(query, candidates).map(({ id }) => id);
  expect(['impulse', 'Join room', 'onli', 'set', 'set text'].map(meant)).toEqual([
    ['physics'],
    ['online'],
    ['online'],
    [],
    [],
  ]);
});
