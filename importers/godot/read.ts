/** The one reader of Godot 4's text format, for scenes and resources alike. */
import { decodeText, type FileContent } from '../../sheets/decode.ts';
import { refuseFile } from '../../sheets/diagnostic.ts';
import { GODOT_LIMITS } from './limits.ts';
import { ValueReader, WORD } from './read-value.ts';
import { MEND, Scanner } from './scanner.ts';
import {
  numberOf,
  textOf,
  writeValue,
  type GodotFile,
  type GodotResource,
  type GodotValue,
  type Properties,
  type Section,
} from './values.ts';

const KEY = /[^\s="[;][^\s=]*/y;
const CONFLICT = /^([<=>])\1{6}/;
const SETTINGS_TAG = /[^\]\n]+/y;
const GODOT_4_FORMAT = 3;
/** Godot writes it since 4.3, for files with packed bytes or vectors. */
const NEWEST_FORMAT = 4;
const GODOT_4_CONFIG = 5;

const TOO_OLD =
  'This file is from Godot 3 or earlier. Convert a copy of its project with Godot 4, and save the file there.';
const BINARY =
  "This is one of Godot's binary files. Open it in Godot 4, save it as .tscn (a scene) or .tres (a resource), and import that.";

function textIn(content: FileContent): string {
  const size = typeof content === 'string' ? content.length : content.byteLength;
  const { fileBytes } = GODOT_LIMITS;
  if (size > fileBytes) refuseFile(`This file is larger than ${fileBytes / 2 ** 20} MB. Split it in Godot.`);
  const start = typeof content === 'string' ? content : String.fromCharCode(...new Uint8Array(content.slice(0, 4)));
  if (/^RS[RC]C/.test(start)) refuseFile(BINARY);
  // Git on Windows changes line ends within a string too, and the game should not differ for that.
  const text = decodeText(content).replace(/\r\n?/g, '\n');
  if (text.trim() === '') refuseFile('This file is empty. Save it from Godot again.');
  return text;
}

function refuseOtherFormats(text: string, scanner: Scanner): void {
  // Skips blank lines and comments.
  scanner.peek();
  if (text.startsWith('<<<<<<<', scanner.offset)) scanner.refuseConflict();
  if (!/^\[\s*gd_(scene|resource)\b/.test(text.slice(scanner.offset, scanner.offset + 100))) {
    scanner.refuse(
      'This does not start with [gd_scene or [gd_resource. Give a .tscn or .tres file that Godot 4 saved.',
    );
  }
}

function readHeading(scanner: Scanner, values: ValueReader): Omit<Section, 'properties'> {
  scanner.need('[');
  const { line } = scanner;
  const tag = scanner.match(WORD) ?? scanner.expected("a section's name");
  const attributes = new Map<string, GodotValue>();
  while (!scanner.take(']')) {
    const key = scanner.match(WORD) ?? scanner.expected('"]"');
    scanner.need('=');
    attributes.set(key, values.value());
  }
  return { tag, attributes, line };
}

function readProperties(scanner: Scanner, values: ValueReader): Properties {
  const properties = new Map<string, GodotValue>();
  while (scanner.peek() !== '' && scanner.peek() !== '[') {
    const key = scanner.peek() === '"' ? scanner.quoted() : (scanner.match(KEY) ?? scanner.expected('a property'));
    if (CONFLICT.test(key)) scanner.refuseConflict();
    scanner.need('=');
    properties.set(key, values.value());
  }
  return properties;
}

function idOf(attributes: Properties): string {
  const id = attributes.get('id') ?? null;
  return textOf(id) ?? writeValue(id);
}

/** Throws a `ReadError`, whose message says what to do. */
export function readGodotFile(content: FileContent): GodotFile {
  const text = textIn(content);
  const scanner = new Scanner(text);
  const values = new ValueReader(scanner);
  refuseOtherFormats(text, scanner);
  const header = readHeading(scanner, values);
  const format = numberOf(header.attributes.get('format')) ?? GODOT_4_FORMAT;
  if (format < GODOT_4_FORMAT) refuseFile(TOO_OLD);
  if (format > NEWEST_FORMAT)
    refuseFile(
      `This file is in Godot's newer format ${format}. This Playsheet reads up to ${NEWEST_FORMAT}; update it.`,
    );

  const sections: Section[] = [];
  let main: GodotResource | undefined;
  while (scanner.peek() !== '') {
    const { tag, attributes, line } = readHeading(scanner, values);
    const properties = readProperties(scanner, values);
    const type = textOf((tag === 'resource' ? header.attributes : attributes).get('type')) ?? 'Resource';
    if (tag === 'resource') main = { kind: 'resource', type, properties, line };
    else if (tag === 'sub_resource')
      values.subResources.set(idOf(attributes), { kind: 'resource', type, properties, line });
    else if (tag === 'ext_resource') {
      const uid = textOf(attributes.get('uid'));
      const path = textOf(attributes.get('path')) ?? uid ?? '';
      values.externals.set(idOf(attributes), { kind: 'external', type, path, ...(uid && { uid }) });
    } else sections.push({ tag, attributes, properties, line });
  }

  const kind = header.tag === 'gd_scene' ? 'scene' : 'resource';
  if (kind === 'resource' && !main) scanner.refuse(`The file ends before its [resource] section. ${MEND}`);
  if (kind === 'scene' && !sections.some(({ tag }) => tag === 'node')) {
    scanner.refuse(`The file ends before its first node. ${MEND}`);
  }
  const uid = textOf(header.attributes.get('uid'));
  const scriptClass = textOf(header.attributes.get('script_class'));
  const externals = [...values.externals.values()];
  return { kind, externals, sections, ...(main && { main }), ...(uid && { uid }), ...(scriptClass && { scriptClass }) };
}

/** The sections of a `project.godot`, which has the same syntax. Throws a `ReadError`. */
export function readSettings(content: FileContent): Section[] {
  const scanner = new Scanner(textIn(content));
  const values = new ValueReader(scanner);
  const version = numberOf(readProperties(scanner, values).get('config_version'));
  if ((version ?? GODOT_4_CONFIG) < GODOT_4_CONFIG) refuseFile(TOO_OLD);
  const sections: Section[] = [];
  while (scanner.take('[')) {
    const { line } = scanner;
    const tag = scanner.match(SETTINGS_TAG) ?? scanner.expected("a section's name");
    scanner.need(']');
    sections.push({ tag, line, attributes: new Map(), properties: readProperties(scanner, values) });
  }
  return sections;
}
