/** What Godot's node classes have in common, as far as the import cares. */
import type { NodeKind } from './types.ts';
import type { TreeNode } from './tree-node.ts';
import { scriptOf } from './values.ts';
import { words } from './words.ts';

const CLASSES_BY_KIND: [NodeKind, string][] = [
  ['timer', 'Timer'],
  ['label', 'Label RichTextLabel'],
  ['button', 'Button TextureButton LinkButton CheckBox CheckButton'],
  ['textField', 'LineEdit TextEdit CodeEdit'],
  ['range', 'SpinBox ProgressBar TextureProgressBar HSlider VSlider'],
  ['area', 'Area2D'],
  ['character', 'CharacterBody2D'],
  ['rigidBody', 'RigidBody2D'],
  ['solid', 'StaticBody2D AnimatableBody2D'],
  ['sprite', 'Sprite2D TextureRect NinePatchRect'],
  ['animatedSprite', 'AnimatedSprite2D'],
  ['audio', 'AudioStreamPlayer AudioStreamPlayer2D'],
  ['camera', 'Camera2D'],
];
const KINDS = new Map(CLASSES_BY_KIND.flatMap(([kind, classes]) => words(classes).map((name) => [name, kind])));

export function kindOfClass(type: string): NodeKind {
  return type === '' ? 'placeholder' : (KINDS.get(type) ?? 'plain');
}

/** Godot classes that need only their appearance converted, because they have no behavior of their own. */
const WHOLLY_PLAIN = new Set(
  words(`Node Node2D Marker2D Control CanvasLayer CanvasGroup ColorRect Panel ReferenceRect Line2D Polygon2D CollisionShape2D
    CollisionPolygon2D Container BoxContainer HBoxContainer VBoxContainer GridContainer CenterContainer MarginContainer
    PanelContainer TileMap TileMapLayer`),
);

export function hasCounterpart(type: string): boolean {
  return KINDS.has(type) || WHOLLY_PLAIN.has(type);
}

export function isIn3D(type: string): boolean {
  return /3D$|^(GridMap|WorldEnvironment|Decal|FogVolume|ReflectionProbe|VoxelGI|LightmapGI)$/.test(type);
}

/** The properties that place a Control. */
export const LAYOUT_PROPERTY =
  /^((anchor|offset)_(left|top|right|bottom)|(grow|size_flags)_(horizontal|vertical)|size_flags_stretch_ratio|anchors_preset|layout_mode)$/;

export function isControlClass(type: string): boolean {
  const endings = /(Container|Button|Label|Edit|Rect|Slider|Bar|Separator)$/;
  return (
    type !== 'TouchScreenButton' &&
    (endings.test(type) || /^(Control|Panel|CheckBox|SpinBox|ItemList|Tree)$/.test(type))
  );
}

export function isCanvasClass(type: string): boolean {
  return /2D$|^(TileMap|TileMapLayer|CanvasGroup|ParallaxLayer|TouchScreenButton)$/.test(type) || isControlClass(type);
}

export function isBody(kind: NodeKind): boolean {
  return kind === 'character' || kind === 'rigidBody' || kind === 'solid';
}

export function holdsShape(type: string): boolean {
  return type === 'CollisionShape2D' || type === 'CollisionPolygon2D';
}

export function hasSystemScript(node: TreeNode): boolean {
  return scriptOf(node) === 'rule_based_system';
}

/** Recognizes the plugin's node. One with a script that extends the plugin's is recognized by its `rule_list`. */
export function isRuleSystem(node: TreeNode): boolean {
  return hasSystemScript(node) || (node.kind === 'timer' && node.properties.has('rule_list'));
}
