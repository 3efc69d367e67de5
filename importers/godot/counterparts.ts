/** What timers, widgets, bodies and the like do in Godot, as behaviors, variables and events. */
import { printName, printText } from '../../sheets/lines/print.ts';
import type { Block } from '../../sheets/project.ts';
import { hasCounterpart, holdsShape, isIn3D, isRuleSystem } from './classes.ts';
import { tidy } from './geometry.ts';
import { TIMER_NAME, type ImportedNode, type ImportContext } from './types.ts';
import { GODOT_GRAVITY } from './settings.ts';
import { noteRest, type TreeNode } from './tree-node.ts';
import { numberOf } from './values.ts';

/** Stands for "unlimited": Godot's text fields need no maximum length, but Playsheet's do. */
const ANY_LENGTH = 1000;

/** In square pixels. A body of this size and a density of 1 has a mass of 1. */
const UNIT_AREA = 32 * 32;
/** What Godot's default settings slow every body by, unless it replaces them. */
const USUAL_DAMPING = { linear: 0.1, angular: 1 };

/** Advice for the report about classes that cannot be imported and that a game is unlikely to work without. */
const ADVICE = new Map([
  ['AnimationPlayer', " Its animations do not play: write them as tweens, or as an image's animations."],
]);

export function startTimerLine({ name }: ImportedNode): string {
  const timer = printName(name);
  return `${timer}.startTimer(${printText(TIMER_NAME)}, ${timer}.wait_time, not ${timer}.one_shot)`;
}

/** Writes the line that plays a sound. An audio bus becomes the sound group of that name; Master means all. */
export function playSoundLine(player: ImportedNode, hasOwnGroup = false, sound = player.sound): string {
  const volume = hasOwnGroup ? 1 : tidy(Math.min(1, 10 ** (player.number('volume_db', 0) / 20)));
  const pitch = Math.max(0.1, Math.min(8, player.number('pitch_scale', 1)));
  const group = hasOwnGroup
    ? player.name
    : player
        .text('bus')
        .toLowerCase()
        .replace(/^master$/, '');
  const inputs = [
    printText(sound?.asset ?? ''),
    volume !== 1 && `volume: ${volume}`,
    pitch !== 1 && `pitch: ${pitch}`,
    group && `group: ${printText(group)}`,
    (player.flag('parameters/looping') || sound?.loops) && 'loop: true',
  ];
  return `playSound(${inputs.filter(Boolean).join(', ')})`;
}

/** Translates a call that starts or stops a timer or an audio player. */
export function playerLine(player: ImportedNode, method: string): string | undefined {
  const { kind, name, sound } = player;
  if (kind === 'timer' && method === 'start') return startTimerLine(player);
  if (kind === 'timer' && method === 'stop') return `${printName(name)}.stopTimer(${printText(TIMER_NAME)})`;
  if (sound !== undefined && method === 'play') return playSoundLine(player);
  return sound !== undefined && method === 'stop' ? `stopSound(${printText(sound.asset)})` : undefined;
}

const whenCreated = ({ name }: TreeNode, line: string): Block => ({ on: `${printName(name)}.created()`, do: [line] });

function makeTimer(timer: TreeNode): Block[] {
  timer.setVariable('wait_time', timer.number('wait_time', 1));
  timer.setVariable('one_shot', timer.flag('one_shot'));
  return timer.flag('autostart') ? [whenCreated(timer, startTimerLine(timer))] : [];
}

function makeButton(button: TreeNode): Block[] {
  button.addBehavior('button', button.flag('disabled') ? { enabled: false } : {});
  if (!button.flag('toggle_mode', button.godotType.startsWith('Check'))) return [];
  const name = printName(button.name);
  button.setVariable('button_pressed', button.flag('button_pressed'));
  button.note('is a toggle. A click flips its variable "button_pressed", but it looks the same either way.');
  return [{ on: `${name}.clicked()`, do: [`toggle(${name}.button_pressed)`] }];
}

function makeTextField(field: TreeNode): Block[] {
  const placeholder = field.text('placeholder_text');
  const maxLength = Math.max(0, field.number('max_length', 0)) || ANY_LENGTH;
  if (field.flag('editable', true)) field.addBehavior('textField', { ...(placeholder && { placeholder }), maxLength });
  if (field.godotType !== 'LineEdit') field.note(`is a ${field.godotType}, and a text field here takes one line.`);
  return [];
}

function makeRange(range: TreeNode): Block[] {
  const [min, max] = [range.number('min_value', 0), range.number('max_value', 100)];
  const value = range.number('value', min);
  const name = printName(range.name);
  range.setVariable('value', value);
  if (range.godotType === 'SpinBox') {
    range.node.text = String(value);
    range.addBehavior('textField');
    const read = `${name}.value = clamp(number(${name}.text, ${name}.value), ${min}, ${max})`;
    return [
      { on: `${name}.textChanged()`, do: [read] },
      { if: [`not ${name}.isTyping()`], do: [`${name}.text = text(${name}.value)`] },
    ];
  }
  const isUpright = range.godotType === 'VSlider';
  range.addBehavior('bar', {
    value: value - min,
    max: max - min,
    fillColor: '#ffffff66',
    ...(isUpright && { direction: 'up' }),
  });
  range.addBehavior('bind', { to: { 'bar.value': min === 0 ? 'self.value' : `self.value - ${min}` } });
  if (!range.godotType.endsWith('Slider')) return [];
  const along = isUpright
    ? `(${name}.position.y - pointer.y) / ${name}.height`
    : `(pointer.x - ${name}.position.x) / ${name}.width`;
  const isFixed = range.ancestry().some(({ node }) => node.layer !== undefined);
  const share = isFixed ? along.replace('pointer.', 'screenPointer.') : along;
  const step = range.number('step', 1);
  const distance = `(${share} + 0.5) * ${max - min}`;
  const stepped = step === 1 ? `round(${distance})` : step > 0 ? `round(${distance} / ${step}) * ${step}` : distance;
  return [
    {
      if: [`${name}.isHovered()`, "keyDown('MouseLeft')"],
      do: [`${name}.value = ${min === 0 ? '' : `${min} + `}${stepped}`],
    },
  ];
}

function makeCamera(camera: TreeNode): Block[] {
  const [{ x: zoom, y: zoomDown }, offset] = [camera.point('zoom', { x: 1, y: 1 }), camera.point('offset')];
  if (zoomDown !== zoom) camera.note(`zooms by ${zoom} across and ${zoomDown} down. Here it is ${zoom} both ways.`);
  const speed = camera.number('position_smoothing_speed', 5);
  camera.addBehavior('camera', {
    smoothing: camera.flag('position_smoothing_enabled') && speed > 0 ? tidy(1 / speed) : 0,
    ...(!camera.flag('enabled', true) && { active: false }),
    ...(zoom !== 1 && { zoom }),
    ...((offset.x !== 0 || offset.y !== 0) && { offset: { ...offset } }),
  });
  return [];
}

function makeAudioPlayer(player: TreeNode, { assets }: ImportContext): Block[] {
  const stream = player.get('stream') ?? null;
  if (stream === null) return [];
  player.sound = assets.sound(stream, player);
  const play = playSoundLine(player);
  if (player.number('volume_db', 0) > 0) player.note('is louder than 0 dB. It plays at full volume, and no more.');
  if (player.godotType === 'AudioStreamPlayer2D')
    player.note('fades with distance in Godot. Here it is equally loud everywhere.');
  return player.flag('autoplay') ? [whenCreated(player, play)] : [];
}

function makeRigidBody(body: TreeNode, { gravity = GODOT_GRAVITY, given }: ImportContext): Block[] {
  const bounded = (value: number, least: number, most: number) => tidy(Math.max(least, Math.min(value, most)));
  const material = given.resource(body.get('physics_material_override'));
  if (material) noteRest(body, material, 'friction', 'bounce');
  const pieces = [body, ...body.children.filter(({ godotType }) => holdsShape(godotType))];
  const area = pieces.reduce((sum, { node, filling }) => sum + (node.width ?? 0) * (node.height ?? 0) * filling, 0);
  const damping = (kind: keyof typeof USUAL_DAMPING) =>
    bounded(
      body.number(`${kind}_damp`, 0) + (body.number(`${kind}_damp_mode`, 0) === 0 ? USUAL_DAMPING[kind] : 0),
      0,
      1000,
    );
  body.addBehavior('physics', {
    ...(body.flag('freeze') && { anchored: true }),
    gravity: bounded(gravity * body.number('gravity_scale', 1), -1e6, 1e6),
    density: bounded((body.number('mass', 1) * UNIT_AREA) / (area || UNIT_AREA), 0.001, 1e6),
    friction: bounded(numberOf(material?.properties.get('friction')) ?? 1, 0, 100),
    bounce: bounded(numberOf(material?.properties.get('bounce')) ?? 0, 0, 1),
    damping: damping('linear'),
    spinDamping: damping('angular'),
    ...(body.flag('lock_rotation') && { fixedRotation: true }),
    ...(body.number('continuous_cd', 0) !== 0 && { fast: true }),
    ...(!body.flag('can_sleep', true) && { sleeps: false }),
  });
  // Every body here reports its contacts.
  for (const key of ['contact_monitor', 'max_contacts_reported']) body.get(key);
  const [{ x, y }, spin] = [body.point('linear_velocity'), tidy((body.number('angular_velocity', 0) * 180) / Math.PI)];
  const name = printName(body.name);
  const lines = [(x !== 0 || y !== 0) && `${name}.velocity = vec(${x}, ${y})`, spin !== 0 && `${name}.spin = ${spin}`];
  return lines.flatMap((line) => (line ? [whenCreated(body, line)] : []));
}

function makePlain(node: TreeNode): Block[] {
  const { godotType } = node;
  if (isIn3D(godotType)) node.note(`is a 3D node (${godotType}), and games here are 2D. A plain node stands for it.`);
  else if (!hasCounterpart(godotType))
    node.note(
      `is of the class ${godotType}, which has no counterpart. A plain node stands for it.${ADVICE.get(godotType) ?? ''}`,
    );
  // In Godot these stay where they are when a body above them moves.
  const isFree = godotType === 'CanvasLayer' || node.flag('top_level');
  const isCarried = node.ancestry().some(({ kind }) => kind === 'character' || kind === 'rigidBody');
  return isFree && isCarried ? [whenCreated(node, `${printName(node.name)}.detach()`)] : [];
}

/** Gives a node the behaviors and variables that do its Godot class's job, and returns any events that it needs. */
export function makeCounterpart(node: TreeNode, context: ImportContext): Block[] {
  switch (node.kind) {
    case 'timer':
      return isRuleSystem(node) ? [] : makeTimer(node);
    case 'button':
      return makeButton(node);
    case 'textField':
      return makeTextField(node);
    case 'range':
      return makeRange(node);
    case 'camera':
      return makeCamera(node);
    case 'audio':
      return makeAudioPlayer(node, context);
    case 'rigidBody':
      return makeRigidBody(node, context);
    case 'character':
      node.addBehavior('body');
      return [];
    case 'plain':
      return makePlain(node);
    default:
      return [];
  }
}
