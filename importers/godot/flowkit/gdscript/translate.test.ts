import { describe, expect, test } from 'vitest';
import { Random } from '../../../../engine/index.ts';
import { act, node, open, ready, say, set } from '../testing/sheets.ts';

const NODES = [
  node(
    'Hero',
    'CharacterBody2D',
    'position = Vector2(30, 40)',
    'rotation = 0.5',
    'metadata/flowkit_variables = {"hp": "7"}',
    'metadata/flowkit_variable_types = {"hp": "int"}',
  ),
  node('Panel', 'ColorRect', 'offset_left = 10.0', 'offset_top = 20.0', 'offset_right = 110.0', 'offset_bottom = 60.0'),
];
const START = [
  set('seven', '7'),
  set('half', '0.5'),
  set('word', '"Cat"'),
  set('place', 'Vector2(3, 4)'),
  set('list', '[10, 20, 35]'),
];

/** Each is printed by an action on the Hero. */
function run(sources) {
  const opened = open([ready(...START, ...sources.map((Message) => act('Hero:Print Message', { Message })))], NODES);
  return { ...opened, lines: opened.events[0].do.slice(START.length) };
}

function expectValues(values) {
  const { printed, notes, game } = run(Object.keys(values));
  expect([...notes, ...game.faults]).toEqual([]);
  expect(Object.fromEntries(Object.keys(values).map((source, at) => [source, printed[at]]))).toEqual(values);
}

describe('an expression has the value that it has in Godot', () => {
  test('literals', () =>
    expectValues({
      '1_000': '1000',
      '0xff + 0b11': '258',
      '.5 + 1.': '1.5',
      '2e3': '2000',
      TRUE: 'true',
      '"a\\tb\\u00e9"': 'a\tbé',
      "'it\\'s'": "it's",
      '&"name"': 'name',
      '{"a": [1, 2]}': '{a: [1, 2]}',
    }));

  test('precedence', () =>
    expectValues({
      '2 + 3 * 4': '14',
      '10 - (4 - 3)': '9',
      '-2 ** 2': '-4',
      '2 ** 3 ** 2': '64',
      'not 1 > 2 and true': 'true',
      '!true || 1 < 2 && 2 < 3': 'true',
      '1 < 2 == true': 'true',
      '"a" if seven > 9 else "b" if seven > 5 else "c"': 'b',
      '20 in list and 21 not in list': 'true',
      'not seven': 'false',
      '- -seven': '7',
    }));

  test('integers divide toward zero, and a remainder has the sign of the left side', () =>
    expectValues({
      '7 / 2': '3',
      '7 / 2.0': '3.5',
      'seven / 2': '3',
      '-seven / 2': '-3',
      'seven / 2 * 2': '6',
      'float(seven) / 2': '3.5',
      'seven / half / 4': '3.5',
      'n_hp / 2': '3',
      'list[2] / 2': '17',
      'max(seven, 1) / 2': '3',
      'floor(7.5) / 2': '3.5',
      'floori(7.5) / 2': '3',
      '-seven % 3': '-1',
      'posmod(-seven, 3)': '2',
      'int(-half * 5)': '-2',
    }));

  test('text and formats', () =>
    expectValues({
      '"Score: " + str(seven)': 'Score: 7',
      'str(seven, seven)': '77',
      'str(seven + 1, "!", seven + 1)': '8!8',
      '"%s has %d%%" % [word, 9.9]': 'Cat has 9%',
      '"%03d|%5s|%.2f" % [seven, word, half]': '007|  Cat|0.50',
      '"{0} and {who} {x}".format({0: seven, "who": word})': '7 and Cat {x}',
      '"{1}{0}".format([1, 2])': '21',
      'word.to_upper() + word.substr(1, 1) + word.left(1)': 'CATaC',
      'word.begins_with("C") and "a" in word': 'true',
      'int("12") + word.length()': '15',
      '"-".join("a b".split(" "))': 'a-b',
      'list[-1] + list.size() + list.front()': '48',
    }));

  test('angles are radians', () =>
    expectValues({
      'sin(PI / 2)': '1',
      'cos(TAU)': '1',
      'round(sin(half) * 1000)': '479',
      'rad_to_deg(atan2(1, 1))': '45',
      'snapped(deg_to_rad(180), 0.01)': '3.14',
      'round(node.rotation * 100)': '50',
      'node.rotation > 0.4 and node.rotation < 0.6': 'true',
      'Vector2.RIGHT.rotated(PI / 2)': '(0, 1)',
      'rad_to_deg(lerp_angle(0, PI / 2, 0.5))': '45',
      'rad_to_deg(Vector2.UP.angle_to(Vector2.RIGHT))': '90',
    }));

  test('vectors and colours', () =>
    expectValues({
      'Vector2(1, 2) + place * 2': '(7, 10)',
      'Vector2(2, 3) * place': '(6, 12)',
      'str(place)': '(3, 4)',
      'place.length()': '5',
      '-place': '(-3, -4)',
      'Vector2(1, 2).x / 2': '0.5',
      'Vector2.ZERO.move_toward(place, 2.5)': '(1.5, 2)',
      'Vector2.ZERO.lerp(place, half)': '(1.5, 2)',
      'place == Vector2(3, 4)': 'true',
      'Color(1, 0, 0)': '#ff0000',
      'Color(1, half, 0, half)': '#ff800080',
      'Color.GREEN': '#00ff00',
      'Color("#f80", 0.2)': '#ff880033',
      'Color8(255, 128, 0)': '#ff8000',
    }));

  test("FlowKit's names", () =>
    expectValues({
      'system.get_var("seven") + 1': '8',
      'system.get_var("missing", 5)': '5',
      'system.get_node_var(node, "hp")': '7',
      'node.position.y': '40',
      'get_node("Panel").position': '(10, 20)',
      '$Panel.global_position.x + $Panel.size.x': '110',
      'scene_root.get_node("Hero").get_parent().name': 'Main',
      'round(1 / delta)': '60',
      'move_toward(node.velocity.x, 9, 4)': '4',
      'node.is_on_floor()': 'false',
      'remap(5, 0, 10, 100, 200)': '150',
    }));

  test('an input that is no expression is plain text, as in early versions', () =>
    expectValues({ hello: 'hello', "It's over!": "It's over!", 'level-one': 'level-one', 'Game over': 'Game over' }));

  test('random arithmetic', () => {
    const random = new Random(7);
    const pick = (items) => items[random.below(items.length)];
    const leaves = [
      ['seven', 7, true],
      ['half', 0.5, false],
      ['3', 3, true],
      ['2.0', 2, false],
      ['(-5)', -5, true],
    ];
    function term(depth) {
      if (depth === 0) return pick(leaves);
      const [[left, a, isLeftInt], [right, b, isRightInt]] = [term(depth - 1), term(random.below(depth))];
      const isInt = isLeftInt && isRightInt;
      const operator = pick(b === 0 ? ['+', '*'] : ['+', '-', '*', '/', ...(isInt ? ['%'] : [])]);
      const value = { '+': a + b, '-': a - b, '*': a * b, '/': isInt ? Math.trunc(a / b) : a / b, '%': a % b }[
        operator
      ];
      return [`(${left} ${operator} ${right})`, value, isInt];
    }
    const terms = Array.from({ length: 200 }, () => term(3));
    const { printed } = run(terms.map(([source]) => source));
    terms.forEach(([source, value], at) => expect(Number(printed[at]), source).toBeCloseTo(value, 8));
  });
});

test('lines read as if they were written here', () => {
  const { events } = open(
    [
      ready(
        set('x', '0'),
        set('x', 'system.get_var("x") + 1'),
        act('Hero:set_rotation', { Rotation: 'node.rotation + deg_to_rad(90) * delta' }),
        say('randi() % 6 + 1'),
      ),
    ],
    NODES,
  );
  expect(events[0].do).toEqual(['x = 0', 'x += 1', 'Hero.angle += 90 * dt', 'print(randomInt(0, 5) + 1)']);
});

test.each(
  [
    ['OS.get_name()', 'OS.get_name() has no counterpart.'],
    ['node.explode()', 'explode() of the CharacterBody2D "Hero" has no counterpart.'],
    ['node.collision_layer', 'The property "collision_layer"'],
    ['get_node("Ghost").position', 'The scene has no node at "Ghost".'],
    ['seven << 2', 'works on bits'],
    ['"Score: " + str(', 'ends too soon'],
    ['"open', 'no closing quote'],
    ['abs(1, 2)', 'abs() has no counterpart with these inputs.'],
    ['sqrt(word)', 'It has text where a number is needed.'],
    ['str(1 / 0)', 'divides by zero'],
    ['"%x" % seven', 'The format "%x"'],
    ['"%d %d" % [1]', 'more places than values'],
    ['system.get_var(word)', 'must be written out'],
    ['Vector3(1, 2, 3)', 'Vector3() has no counterpart.'],
    ['(Vector2.ONE * randf()) * Vector2.ONE', 'random number twice'],
    ['constructor.toString()', '"constructor" is neither'],
    [`${'abs('.repeat(3000)}1${')'.repeat(3000)}`, 'more than 100 operations'],
    [`place${'.limit_length(2)'.repeat(40)}`, 'too long a line'],
  ].map(([source, reason]) => ({ source, reason })),
)('a line is switched off with its reason: $reason', ({ source, reason }) => {
  const { lines, notes, printed } = run([source]);
  expect(lines).toEqual([expect.stringContaining(`// Hero.Print Message(Message: ${source.slice(0, 100)}`)]);
  expect(notes).toEqual([expect.stringContaining(reason)]);
  expect(printed).toEqual([]);
});

test('whatever is typed, the project checks', () => {
  const random = new Random(3);
  const pick = (items) => items[random.below(items.length)];
  const leaves =
    '1 0.5 -3 "a" true null seven word place list node n_hp delta PI Color.RED {} [] node.position node.modulate list[0] {"a":1}.a'.split(
      ' ',
    );
  const forms = [
    ...'+ - * / % ** == < in and or'.split(' ').map((operator) => `(# ${operator} #)`),
    ...'abs str int float bool len sin rad_to_deg deg_to_rad Color Vector2 -'.split(' ').map((name) => `${name}(#)`),
    ...'x length() angle() size() has(#) find(#) dot(#) left(#) get(#) back()'.split(' ').map((name) => `(#).${name}`),
    'lerp(#, #, #)',
    'Color(#, #, #)',
    'Color(#, #)',
    'Vector2(#, #)',
    '(# if # else #)',
    '(#)[#]',
    '"%s %d" % [#, #]',
    '(not #)',
  ];
  const term = (depth) => (depth === 0 ? pick(leaves) : pick(forms).replaceAll('#', () => term(random.below(depth))));
  const { lines } = run(Array.from({ length: 800 }, () => term(2)));
  expect(lines.filter((line) => !line.startsWith('//')).length).toBeGreaterThan(100);
});
