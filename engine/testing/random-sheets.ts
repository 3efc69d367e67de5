import { Random } from '../../index.ts';
import { projectOf } from './games.ts';

const NAMES = ['Ant', 'Bee', 'Bug', 'Queen'];

/** Projects that check, and use most of the language in ways that nobody would think of. */
export function randomProject(seed) {
  const random = new Random(seed);
  const pick = (...choices) => choices[random.below(choices.length)];
  const oneOf = (...makers) => pick(...makers)();
  const several = (most, make) => Array.from({ length: random.below(most + 1) }, make);
  const small = () => random.below(7);

  /** `names` are those to favour, so that many events are about one name alone and can run as batches. */
  function lineMakers(names, locals, isPlain) {
    const name = () => (isPlain || random.next() < 0.8 ? pick(...names) : pick(...NAMES));
    const field = () => `${name()}.${pick('x', 'y', 'hp', 'hp', 'mark')}`;
    const simple = () =>
      oneOf(
        field,
        field,
        field,
        () => String(small()),
        () => pick('a', 'tick', 'dt', 'Queen.hp', 'Ant.x', 'chosen.x', ...locals, ...locals),
      );
    const number = (depth = 2) =>
      depth === 0
        ? simple()
        : oneOf(
            simple,
            simple,
            () => `(${number(depth - 1)} ${pick(...Array.from('+-*/%+-'))} ${number(depth - 1)})`,
            () => `${pick('abs', 'sqrt', 'floor', 'sin')}(${number(depth - 1)})`,
            () => `(${comparison(depth - 1)} ? ${number(depth - 1)} : ${number(depth - 1)})`,
            () =>
              isPlain
                ? `min(${simple()}, 1e308 * ${simple()})`
                : pick(
                    'count(Bug)',
                    'randomInt(0, 3)',
                    `twice(${name()})`,
                    'items[a % 4]',
                    'nearest(Bee, vec(a, b)).hp',
                    'chosen.hp',
                    `${name()}.foe.hp`,
                    "sortedBy(collect(Bug, Bug), 'hp')[0].x",
                  ),
          );
    const comparison = (depth = 1) => `${number(depth)} ${pick('<', '<=', '>', '>=', '==', '!=')} ${number(depth)}`;
    const near = () =>
      oneOf(
        () => `${name()}.overlaps(${pick(...NAMES)})`,
        () => `${pick(...NAMES)}.within(${name()}, ${number(0)} * 9)`,
      );
    const atom = () =>
      oneOf(
        comparison,
        comparison,
        () => `${name()}.angry`,
        isPlain ? comparison : near,
        isPlain
          ? comparison
          : () =>
              pick(
                'chance(0.7)',
                "keyDown('A')",
                near(),
                'chosen == none',
                `${name()}.foe != chosen`,
                `chosen.overlaps(${name()})`,
                `${name()}.foe.within(Bee, 40)`,
              ),
      );
    const condition = () =>
      oneOf(
        atom,
        atom,
        atom,
        () => `not ${atom()}`,
        () => `${atom()} or ${atom()}`,
        () => `${atom()} and not (${atom()} or ${atom()})`,
      );
    const plainAction = () =>
      oneOf(
        () => `${field()} ${pick('=', '+=', '-=', '*=', '/=')} ${number()}`,
        () => `${field()} += ${simple()} * ${pick('dt', '2', 'a')}`,
        () => `${name()}.angry = ${comparison()}`,
        () => `${pick('a', 'b', 'b')} ${pick('+=', '-=')} ${number(1)}`,
      );
    const otherAction = () =>
      pick(
        `${name()}.destroy()`,
        `spawn(${small() * 20})`,
        `emit('s', ${simple()})`,
        `${name()}.emit('s', 1)`,
        `hurt(${name()})`,
        'wait(0.03)',
        'waitFrames(2)',
        `waitUntil(${comparison(0)})`,
        "waitForSignal('s')",
        `items[${small() % 4}] = ${simple()}`,
        `${pick(...names)}.attachTo(Queen)`,
        `chosen = ${pick(name(), 'none', `${name()}.foe`)}`,
        `${name()}.foe = ${pick('chosen', 'nearest(Ant, vec(a, b))', 'Queen')}`,
        pick('chosen.hp -= 1', 'chosen.destroy()', `${name()}.foe.x += 9`),
        `breed('${pick('Ant', 'Bee', 'Wasp')}', ${simple()})`,
        pick("activate('G')", "deactivate('G')"),
      );
    return { number, condition, action: () => (isPlain || random.next() < 0.6 ? plainAction() : otherAction()) };
  }

  function steps(names, outerLocals, isPlain, depth) {
    const locals = [...outerLocals];
    return Array.from({ length: 1 + random.below(3) }, () => {
      const { number, action } = lineMakers(names, [...locals], isPlain);
      const roll = random.next();
      if (roll < 0.15) return `let ${locals[locals.push(`n${depth}${locals.length}`) - 1]} = ${number()}`;
      if (roll < 0.75 || depth === 0) return action();
      if (roll < 0.88 || isPlain) return event(names, locals, isPlain, depth - 1);
      const each = pick(...NAMES);
      const round = (about, ...own) => {
        const jump = {
          if: [lineMakers(about, locals, false).condition()],
          do: [pick('breakLoop()', 'continueLoop()')],
        };
        const body = steps(about, [...locals, ...own], false, depth - 1);
        return random.next() < 0.5 ? body : body.toSpliced(random.below(body.length + 1), 0, jump);
      };
      return oneOf(
        () => ({ repeat: '2', do: round(names) }),
        () => ({
          for: 'item',
          in: pick('items', 'collect(Bee, Bee.hp)'),
          as: 'place',
          do: round(names, 'item', 'place'),
        }),
        () => ({ for: 'key', in: '{u: 1, v: 2}', do: round(names, 'length(key)') }),
        () => ({ each, do: round([each]) }),
        () => ({
          each,
          orderBy: `${each}.hp`,
          descending: random.next() < 0.5,
          limit: '3',
          do: round([each]),
        }),
      );
    });
  }

  function event(names, locals, isPlain, depth) {
    return {
      if: several(2, lineMakers(names, locals, isPlain).condition),
      once: !isPlain && random.next() < 0.2,
      do: steps(names, locals, isPlain, depth),
      ...(random.next() < 0.3 && { else: steps(names, locals, isPlain, 0) }),
    };
  }

  function topLevel() {
    const isPlain = random.next() < 0.5;
    const names = [pick('Ant', 'Bee', 'Bug')];
    if (isPlain) return event(names, [], true, 2);
    const on = pick(
      undefined,
      undefined,
      'every(0.05)',
      "signal('s')",
      'Ant.collides(Bee)',
      'Bug.separates(Bug as Other)',
      'Bee.destroyed()',
      "keyPressed('A')",
    );
    const body = event(names, [], false, 1);
    // A listener that raises its own signal would breed firings up to the limit.
    if (on === "signal('s')") return { on, ...JSON.parse(JSON.stringify(body).replaceAll("emit('s'", "emit('t'")) };
    return { ...(on && { on }), ...body };
  }

  const placed = (type) => () => ({
    type,
    x: small() * 25,
    y: small() * 25,
    variables: { hp: small(), angry: random.next() < 0.5 },
  });
  const insect = { groups: ['Bug'], variables: { hp: 3, mark: 1, angry: false, foe: null } };
  return projectOf({
    variables: { a: 1, b: 0, items: [1, 2, 3], chosen: null },
    types: { Ant: insect, Bee: { ...insect, shape: 'circle' } },
    nodes: [
      ...Array.from({ length: 12 }, placed('Ant')),
      { ...placed('Bee')(), name: 'Queen' },
      ...several(12, placed('Bee')),
    ],
    events: [
      { function: 'twice(who: Bug)', do: ['return who.hp * 2'] },
      { function: 'hurt(who: Bug)', do: ['who.hp -= 1', 'waitFrames(1)', 'who.mark += 1'] },
      {
        function: 'spawn(where: number)',
        do: [{ if: ['count(Bug) < 40'], do: ['create(Bee, where, where, with: {angry: true})', 'Bee.hp = 5'] }],
      },
      {
        function: 'breed(kind: text, strength: number)',
        do: [
          {
            if: ['count(Bug) < 40'],
            do: ['createOf(Bug, kind, 9, 9, with: {hp: strength, foe: chosen})', 'chosen = Bug'],
          },
        ],
      },
      { on: 'start()', do: ['chosen = first(Ant)', 'Bee.foe = first(Ant)'] },
      { on: 'Bee.created()', do: ['Bee.mark = count(Bee)'] },
      { group: 'G', events: several(2, topLevel) },
      ...Array.from({ length: 4 }, topLevel),
    ],
  });
}
