/** Helpers for translating actions on timers, audio players, sprites and bodies. */
import { isEvent } from '../../../sheets/blocks.ts';
import { entryOf, withEntry } from '../../../sheets/dictionary.ts';
import type { Dictionary, Json } from '../../../sheets/project.ts';
import { playSoundLine, startTimerLine } from '../counterparts.ts';
import { TIMER_NAME, type ImportedNode, type NodeKind } from '../types.ts';
import { assignment, binary, call, callOn, int, member, number, text, type Code } from './code.ts';
import { negated, requireType, toVolume } from './conversions.ts';
import { NoCounterpart } from './no-counterpart.ts';
import type { Scope } from './translation.ts';

const KIND_PHRASES = {
  timer: 'a timer',
  button: 'a button',
  textField: 'a text field',
  character: 'a character body',
  audio: 'an audio player',
  animatedSprite: 'an animated sprite',
} as const satisfies Partial<Record<NodeKind, string>>;

export function describeNode({ name, godotType }: ImportedNode): string {
  return godotType ? `the ${godotType} "${name}"` : `the placeholder "${name}"`;
}

/** Throws unless the node is of this kind. A placeholder passes, because its real class is unknown. */
export function requireKind(node: ImportedNode, kind: keyof typeof KIND_PHRASES): ImportedNode {
  if (node.kind === kind || node.kind === 'placeholder') return node;
  throw new NoCounterpart(`It has a counterpart for ${KIND_PHRASES[kind]}, but none for ${describeNode(node)}.`);
}

export function addBehavior({ node }: ImportedNode, id: string, settings: Dictionary<Json> = {}): void {
  node.behaviors = withEntry(node.behaviors, id, { ...entryOf(node.behaviors, id), ...settings });
}

export const TIMER = text(TIMER_NAME);
const TIMER_DEFAULTS = { wait_time: 1, one_shot: false };

export function timerSetting({ translation }: Scope, timer: ImportedNode, name: keyof typeof TIMER_DEFAULTS): Code {
  const variables = translation.variablesOf(requireKind(timer, 'timer'));
  if (!variables.has(name)) variables.start(name, TIMER_DEFAULTS[name]);
  return variables.read(name);
}

export function startTimer(scope: Scope, timer: ImportedNode): string {
  // A placeholder gets the timer's two variables only when a sheet first uses them.
  timerSetting(scope, timer, 'wait_time');
  timerSetting(scope, timer, 'one_shot');
  return startTimerLine(timer);
}

export function stopTimer(timer: ImportedNode): string {
  return callOn(requireKind(timer, 'timer'), 'stopTimer', 'null', TIMER).text;
}

export function timeLeft(timer: ImportedNode): Code {
  return callOn(requireKind(timer, 'timer'), 'timeLeft', 'float', TIMER);
}

export function isTimerStopped(timer: ImportedNode): Code {
  return binary(timeLeft(timer), '==', int(0), 'boolean');
}

export function isTimerPaused(timer: ImportedNode): Code {
  const isHeld = negated(callOn(timer, 'timerRunning', 'boolean', TIMER));
  return binary(negated(isTimerStopped(timer)), 'and', isHeld, 'boolean');
}

/** Changes a timer's setting. Godot rereads its settings at each timeout, but a Playsheet timer only when it starts. */
export function changeTimer(
  scope: Scope,
  timer: ImportedNode,
  name: keyof typeof TIMER_DEFAULTS,
  value: Code,
): string[] {
  const line = assignment(timerSetting(scope, timer, name), value);
  if (name === 'one_shot' || timer.properties.get('one_shot') !== true) {
    scope.extras.set(`timer ${timer.name}`, {
      on: callOn(timer, 'timeout', 'null', TIMER).text,
      if: [timerSetting(scope, timer, 'one_shot').text],
      do: [stopTimer(timer)],
      else: [startTimer(scope, timer)],
    });
  }
  return [line];
}

export function soundOf(player: ImportedNode): Code {
  const { sound } = requireKind(player, 'audio');
  if (sound === undefined) throw new NoCounterpart(`"${player.name}" has no sound.`);
  return text(sound.asset);
}

export function playSound({ translation }: Scope, player: ImportedNode): string {
  soundOf(player);
  return playSoundLine(player, translation.mixed.has(player));
}

/** Plays a sound that the player was not given in its scene. */
export function playOtherSound({ translation, note }: Scope, player: ImportedNode, path: string): string {
  const user = { note: (sentence: string) => note(`It ${sentence}`) };
  const own = requireKind(player, 'audio').sound;
  const sound = translation.assets.sound({ kind: 'external', type: 'AudioStream', path }, user);
  if (own && own.asset !== sound.asset) note(`Other lines about "${player.name}" still mean the sound "${own.asset}".`);
  return playSoundLine(player, translation.mixed.has(player), sound);
}

/** A sound's volume is fixed when it starts, so a player whose volume changes gets a group of its own. */
export function setPlayerVolume({ translation, scene, extras }: Scope, player: ImportedNode, decibels: Code): string[] {
  const setTo = (level: Code) => call('setVolume', 'null', text(player.name), toVolume(level)).text;
  translation.mixed.add(requireKind(player, 'audio'));
  extras.set(`volume ${player.name}`, { on: 'start()', do: [setTo(number(player.number('volume_db', 0)))] });
  const created = callOn(player, 'created', 'null').text;
  for (const event of scene.events.filter(isEvent).filter(({ on }) => on === created))
    event.do = event.do?.map((step) => (step === playSoundLine(player) ? playSoundLine(player, true) : step));
  return [setTo(decibels)];
}

export function animatorSetting({ translation }: Scope, sprite: ImportedNode, name: 'animation' | 'speed'): Code {
  if (!entryOf(requireKind(sprite, 'animatedSprite').node.behaviors, 'animator'))
    throw new NoCounterpart(`"${sprite.name}" has no animations.`);
  return member(translation.field(sprite, 'animator', 'record'), name, name === 'speed' ? 'float' : 'text');
}

/** Plays the named animation, or the sprite's current one if no name is given. */
export function playAnimation(scope: Scope, sprite: ImportedNode, name: Code): string {
  animatorSetting(scope, sprite, 'animation');
  const wanted = name.value === '' ? text(sprite.text('animation') || 'default') : name;
  const { animations } = entryOf(scope.translation.project.assets, sprite.node.image ?? '') ?? {};
  if (typeof wanted.value === 'string' && !entryOf(animations, wanted.value))
    throw new NoCounterpart(`"${sprite.name}" has no animation "${wanted.value}".`);
  return callOn(sprite, 'playAnimation', 'null', requireType(wanted, 'text')).text;
}

/** Marks a character as moved by its sheet. Godot moves it only on request, so its behavior must not move it too. */
export function movedBySheet(character: ImportedNode): ImportedNode {
  addBehavior(requireKind(character, 'character'), 'body', { enabled: false });
  return character;
}
