/** `playsheet/bind`: properties that follow expressions. */
import {
  defineBehavior,
  defineProvider,
  defineState,
  entriesOf,
  isObject,
  setting,
  toText,
  type Fields,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';

type Apply = (node: GameNode) => void;

const to = setting.record('to', {
  default: {},
  title: 'Bindings',
  control: 'bindings',
  help: 'For each property, variable or setting, the expression that it follows. The node is "self".',
  check(bindings, report) {
    for (const [target, expression] of entriesOf(isObject(bindings) ? bindings : {}))
      if (typeof expression !== 'string') report('Expected an expression, in quotes.', [target]);
  },
});
const enabled = setting.boolean('enabled', { default: true, help: 'While it is off, the values stay as they are.' });

const behavior = defineBehavior({
  id: 'bind',
  title: 'Bind',
  help: 'Keeps properties equal to expressions, such as a text to the score or a bar to health.',
  settings: [to, enabled],
});

const compiled = defineState('compiled', 'cache', () => ({
  byRecord: new WeakMap<Fields, readonly Apply[]>(),
  byText: new Map<string, Apply>(),
}));

function bindingsOf(game: GameContext, record: Fields): readonly Apply[] {
  const { byRecord, byText } = compiled.of(game);
  const known = byRecord.get(record);
  if (known) return known;
  const bindings = Array.from(record, ([target, expression]) => {
    const key = JSON.stringify([target, toText(expression)]);
    const apply = byText.get(key) ?? game.binding(target, toText(expression));
    byText.set(key, apply);
    return apply;
  });
  byRecord.set(record, bindings);
  return bindings;
}

export const bind = defineProvider({
  id: 'bind',
  title: 'Bind',
  help: 'Properties that follow expressions.',
  icon: 'link',
  behaviors: [behavior],
  state: [compiled],
  settle(game) {
    for (const node of game.world.withBehavior(behavior.id)) {
      if (enabled.get(node)) for (const apply of bindingsOf(game, to.get(node))) apply(node);
    }
  },
});
