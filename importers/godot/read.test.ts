import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ReadError } from '../../sheets/diagnostic.ts';
import { GODOT_LIMITS } from './limits.ts';
import { readGodotFile } from './read.ts';
import { resource, scene } from './testing/files.ts';
import type { GodotValue } from './values.ts';

const SEEDED = { seed: 10, numRuns: 300 };

const valueOf = (text: string, above = '') =>
  readGodotFile(resource(`${above}\n[resource]\nvalue = ${text}\nnext = 1`)).main?.properties.get('value');
const made = (type: string, ...inputs: GodotValue[]) => ({ kind: 'constructed', type, inputs }) as const;
const dictionary = (entries: [string, GodotValue][]) => ({ kind: 'dictionary', entries: new Map(entries) }) as const;

function refusalOf(content: string | Uint8Array) {
  try {
    readGodotFile(content);
  } catch (error) {
    if (error instanceof ReadError) return error.message;
    throw error;
  }
  return undefined;
}

test.each<[string, unknown]>([
  ['-1.5e-07', -1.5e-7],
  ['[inf, -inf, inf_neg, nan]', [Infinity, -Infinity, -Infinity, Number.NaN]],
  ['[true, false, null, ]', [true, false, null]],
  [String.raw`"a \"b\" \\ \t \u00e9 \U01F600 ; [x]"`, 'a "b" \\ \t é 😀 ; [x]'],
  ['"one\n[node]\nthree"', 'one\n[node]\nthree'],
  ['[&"run", StringName("run")]', ['run', 'run']],
  [
    '[NodePath("../A:x"), ^"B"]',
    [
      { kind: 'path', path: '../A:x' },
      { kind: 'path', path: 'B' },
    ],
  ],
  ['Color(1, 0.5, 0, 1) ; orange', made('Color', 1, 0.5, 0, 1)],
  ['#ff0000', made('Color', 1, 0, 0, 1)],
  ['Callable()', made('Callable')],
  ['Array[int]([1, 2])', [1, 2]],
  ['Array[Resource("res://a.gd")]([])', []],
  [
    'Dictionary[Vector2i, int]({\nVector2i(1, 2): 3,\n&"__proto__": 4\n})',
    dictionary([
      ['Vector2i(1, 2)', 3],
      ['__proto__', 4],
    ]),
  ],
  ['PackedStringArray("a", "b")', ['a', 'b']],
  ['PackedVector2Array(1, 2, 3, 4)', [made('Vector2', 1, 2), made('Vector2', 3, 4)]],
  ['PackedByteArray("AAAB")', made('PackedByteArray', 'AAAB')],
  [
    'Object(InputEventKey,"keycode":32,"script":null)',
    {
      kind: 'resource',
      type: 'InputEventKey',
      line: 4,
      properties: new Map([
        ['keycode', 32],
        ['script', null],
      ]),
    },
  ],
])('reads %s', (text, expected) => {
  expect(valueOf(text)).toEqual(expected);
});

test('resolves sub-resources and external ones', () => {
  const above =
    '[ext_resource type="Script" uid="uid://b" path="res://a.gd" id="1_x"]\n[sub_resource type="Curve" id=2]\nscript = ExtResource("1_x")';
  const script = { kind: 'external', type: 'Script', path: 'res://a.gd', uid: 'uid://b' };
  expect(valueOf('Array[ExtResource("1_x")]([SubResource(2)])', above)).toEqual([
    { kind: 'resource', type: 'Curve', line: 3, properties: new Map([['script', script]]) },
  ]);
});

test('reads the headings and keys that scenes have', () => {
  const { sections } = readGodotFile(
    scene(
      '[node name="A" groups=["x", "y"] node_paths=PackedStringArray("b")]\n0:0/0/z = 1\n"metadata/a b"=2\n[connection binds= [1]]',
    ),
  );
  expect(
    sections.map(({ tag, line, attributes, properties }) => [
      tag,
      line,
      Object.fromEntries([...attributes, ...properties]),
    ]),
  ).toEqual([
    ['node', 2, { name: 'A', groups: ['x', 'y'], node_paths: ['b'], '0:0/0/z': 1, 'metadata/a b': 2 }],
    ['connection', 5, { binds: [1] }],
  ]);
});

test('reads a file alike however it was saved', () => {
  const text = scene('[node name="Café"]\ntext = "two\nlines"\n');
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  for (const bytes of [
    Buffer.from(windows),
    Buffer.from(windows, 'utf16le'),
    Buffer.from(windows, 'utf16le').swap16(),
  ]) {
    expect(readGodotFile(bytes)).toEqual(readGodotFile(text));
  }
});

test.each<[string, string | Uint8Array, RegExp]>([
  ['a binary resource', Buffer.from('RSRC\0\0\0\0'), /binary.*save it as \.tscn/],
  ['a compressed scene', Buffer.from('RSCC\u0002\0\0\0'), /binary.*save it as \.tscn/],
  ['a file of Godot 3', '[gd_scene load_steps=2 format=2]\n[node name="A"]', /Godot 3.*Convert/],
  ['an empty file', ' \n', /empty/],
  ['a pointer of Git LFS', 'version https://git-lfs.github.com/spec/v1', /git lfs pull/],
  ['other text', '{ "a": 1 }', /does not start with \[gd_scene/],
  ['a merge conflict', scene('[node name="A"]\n<<<<<<< HEAD\na = 1'), /^line 3.*merge conflict/],
  ['a merge conflict in a list', scene('[node name="A"]\na = [1,\n<<<<<<< HEAD\n'), /^line 4.*merge conflict/],
  ['text with no end', scene('[node name="A"]\ntext = "abc\n\n'), /^line 3, column 8.*no end.*save it again/],
  ['a cut in a value', scene('[node name="A"]\na = Vector2(1,'), /^line 3.*the file ends/],
  ['a cut before the resource', resource('[sub_resource type="A" id="1"]'), /ends before its \[resource\]/],
  [
    'a resource within itself',
    resource('[sub_resource type="A" id="1"]\na = SubResource("1")'),
    /"1" is not declared above/,
  ],
  ['too deep a value', resource(`[resource]\na = ${'['.repeat(100_000)}`), /more than 64 deep/],
  ['too deep a type', resource(`[resource]\na = ${'Array[A('.repeat(100_000)}`), /more than 64 deep/],
  ['too large a file', new Uint8Array(GODOT_LIMITS.fileBytes + 1), /larger than 32 MB/],
])('refuses %s, and says what to do', (_, content, message) => {
  expect(refusalOf(content)).toMatch(message);
});

describe('any value', () => {
  type Written = [text: string, value: GodotValue];
  const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\r', '\\r')}"`;
  const anyText = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: fc.constantFrom(...'"\\\n\r;[]='.split('')) }),
  );
  const gap = fc.constantFrom('', ' ', '\n', '\t', ' ; a "comment"\n');
  const { written } = fc.letrec<{ written: Written }>((tie) => {
    const items = fc.tuple(fc.array(tie('written'), { maxLength: 4 }), gap).map(([all, blank]) => ({
      text: blank + all.map(([text]) => text).join(`${blank},${blank}`) + blank,
      values: all.map(([, value]) => value),
    }));
    const entries = fc.uniqueArray(fc.tuple(anyText, tie('written')), { maxLength: 4, selector: ([key]) => key });
    return {
      written: fc.oneof(
        { maxDepth: 4 },
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((number): Written => [String(number), number + 0]),
        fc.constantFrom(true, false, null).map((value): Written => [String(value), value]),
        fc.tuple(fc.constantFrom('', '&'), anyText).map(([mark, text]): Written => [mark + quoted(text), text]),
        anyText.map((path): Written => [`NodePath(${quoted(path)})`, { kind: 'path', path }]),
        items.map(({ text, values }): Written => [`[${text}]`, values]),
        items.map(({ text, values }): Written => [`Array[Variant]([${text}])`, values]),
        items.map(({ text, values }): Written => [`Thing2D(${text})`, made('Thing2D', ...values)]),
        entries.map((all): Written => [
          `{\n${all.map(([key, [text]]) => `${quoted(key)}: ${text}`).join(',\n')}\n}`,
          dictionary(all.map(([key, [, value]]) => [key, value])),
        ]),
      ),
    };
  });

  test('is read as it was written', () => {
    fc.assert(
      fc.property(written, ([text, value]) => {
        expect(valueOf(text)).toEqual(value);
      }),
      SEEDED,
    );
  });

  test('that is damaged is still read, or refused with a place in the file', () => {
    const damage = fc.tuple(
      fc.nat(),
      fc.nat(5),
      fc.string({ unit: fc.constantFrom(...'"\\[]{}(),:=&^#;\nUu1e-'.split('')), maxLength: 3 }),
    );
    const property = fc.property(written, damage, ([text], [place, cut, put]) => {
      const whole = resource(`[resource]\nvalue = ${text}`);
      const at = place % whole.length;
      const damaged = whole.slice(0, at) + put + whole.slice(at + cut);
      const line = Number(/^line (\d+), column \d+: /.exec(refusalOf(damaged) ?? 'line 1, column 1: ')?.[1]);
      expect(line).toBeLessThanOrEqual(damaged.split('\n').length);
    });
    fc.assert(property, SEEDED);
  });
});
