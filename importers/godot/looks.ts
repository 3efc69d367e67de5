/** Converts a node's colours, text and image. Its position and size are worked out from these afterwards. */
import { namesOf, withEntry } from '../../sheets/dictionary.ts';
import { boundsOf, centerOf, tidy, type Rect, type Size } from './geometry.ts';
import type { ImportedNode, ImportContext } from './types.ts';
import { colorOf } from './json.ts';
import { pointsOf, shapeAround } from './shapes.ts';
import { showAnimatedSprite, showControlImage, showPatches, showSprite } from './sprites.ts';
import { showTiles } from './tile-maps.ts';
import { noteRest, type Point, type TreeNode } from './tree-node.ts';
import { numberOf, numbersOf, type GodotValue } from './values.ts';

export interface Content {
  /** The minimum size that the content needs in a container. */
  least?: Size;
  /** Returns the height that wrapping text needs at a given width. */
  heightAt?: (width: number) => number;
  /** Returns where the content is drawn in the node's own coordinates, given a Control's size. */
  boxIn?: (size: Size) => Rect;
  /** Called with the node's scale in the scene, once that is known. */
  scaled?: (scale: Point) => void;
}

const WHITE = [1, 1, 1, 1];
/** Approximates Godot's default theme. */
const THEME = {
  panel: '#1a1a1a99',
  text: [0.875, 0.875, 0.875, 1],
  fontSize: 16,
  padding: 8,
  fieldWidth: 68,
  barHeight: 27,
};
/** The size of a letter, as fractions of the font size. Fonts differ, so this is an estimate. */
const LETTER = { width: 0.56, height: 1.44 };
const SIDES = ['left', 'top', 'right', 'bottom'];
const ALIGNMENTS = ['left', 'center', 'right'] as const;

const channelsOf = (value: GodotValue | undefined) => numbersOf(value, 'Color');
const multiplied = (first: readonly number[], second: readonly number[] = WHITE) =>
  WHITE.map((_, channel) => (first[channel] ?? 1) * (second[channel] ?? 1));
const cssOf = (inputs: readonly number[]) => colorOf({ kind: 'constructed', type: 'Color', inputs }) ?? '#ffffff';

function fillPanel(control: TreeNode, context: ImportContext, style: string): void {
  const key = `theme_override_styles/${style}`;
  const box = context.given.resource(control.properties.get(key));
  if (box?.type === 'StyleBoxTexture') {
    control.get(key);
    noteRest(control, box, 'texture', 'region_rect', ...SIDES.map((side) => `texture_margin_${side}`));
    Object.assign(control.node, { shape: 'box', color: '#00000000' });
    return showPatches(control, (field) => box.properties.get(field), 'texture_margin', context);
  }
  const isKnown = box?.type === 'StyleBoxFlat' || box?.type === 'StyleBoxEmpty';
  const own = box?.type === 'StyleBoxFlat' ? (colorOf(box.properties.get('bg_color')) ?? '#999999') : '#00000000';
  if (isKnown) {
    control.get(key);
    noteRest(control, box, 'bg_color');
  }
  Object.assign(control.node, {
    shape: 'box',
    color: control.flag('flat') ? '#00000000' : isKnown ? own : THEME.panel,
  });
}

function wrapsText(node: ImportedNode): boolean {
  return node.kind === 'label' && node.number('autowrap_mode', node.godotType === 'RichTextLabel' ? 3 : 0) !== 0;
}

/** Estimates where lines will break, so that a container can make room for them. */
function wrapped(paragraph: string, letters: number): string {
  const lines: string[] = [];
  for (const word of paragraph.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= letters) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.join('\n');
}

function writeText(control: TreeNode, { given, fonts }: ImportContext, tint: readonly number[]): Content {
  const { node, kind } = control;
  const isLabel = kind === 'label';
  const style = given.resource(control.properties.get('label_settings'));
  if (style) {
    control.get('label_settings');
    noteRest(control, style, 'font', 'font_size', 'font_color', 'outline_size', 'outline_color');
  }
  const settings = style?.properties;
  const themed = (...keys: string[]) =>
    keys.map((key) => control.get(`theme_override_${key}`)).find((value) => value !== undefined);
  const size =
    numberOf(
      settings?.get('font_size') ??
        themed('font_sizes/font_size', 'font_sizes/normal_font_size') ??
        fonts.themed(control, 'font_size'),
    ) ?? THEME.fontSize;
  const color = channelsOf(settings?.get('font_color') ?? themed('colors/font_color', 'colors/default_color'));
  let text = control.text('text');
  const isRich = control.flag('bbcode_enabled');
  const tagged = ALIGNMENTS.find((alignment) => isRich && text.startsWith(`[${alignment}]`));
  if (isRich && /\[[^[\]]+\]/.test(text)) {
    control.note('has BBCode, and text here has one style. Its tags were left out.');
    text = text.replace(/\[[^[\]]+\]/g, '');
  }
  if (control.flag('uppercase')) text = text.toUpperCase();
  Object.assign(node, text && { text }, {
    textSize: size,
    textColor: cssOf(multiplied(color ?? (isLabel ? WHITE : THEME.text), tint)),
    textAlign:
      tagged ??
      ALIGNMENTS[control.number(isLabel ? 'horizontal_alignment' : 'alignment', kind === 'button' ? 1 : 0)] ??
      'left',
  });
  const font = fonts.nameOf(
    settings?.get('font') ?? themed('fonts/font', 'fonts/normal_font') ?? fonts.themed(control, 'font'),
    control,
  );
  // Godot's outline reaches a quarter of its size beyond the letters.
  const outline = tidy(
    Math.max(0, numberOf(settings?.get('outline_size') ?? themed('constants/outline_size')) ?? 0) / 4,
  );
  const outlineColor =
    colorOf(settings?.get('outline_color') ?? themed('colors/font_outline_color')) ?? (style ? '#ffffff' : '#000000');
  const wraps = wrapsText(control);
  const textStyle = { ...(font !== undefined && { font }), ...(outline > 0 && { outline, outlineColor }) };
  if (namesOf(textStyle).length > 0) control.addBehavior('textStyle', textStyle);

  const heightOf = (shown: string) => Math.round(shown.split('\n').length * size * LETTER.height);
  const width = text.split('\n').reduce((most, line) => Math.max(most, line.length), 0) * size * LETTER.width;
  if (!isLabel)
    return {
      least: {
        width: kind === 'button' ? width + THEME.padding : THEME.fieldWidth,
        height: heightOf(kind === 'button' ? text : '') + THEME.padding,
      },
    };
  // Playsheet centres text vertically in its box, so the box is moved to where Godot drew the text.
  const share = [0, 0.5, 1][control.number('vertical_alignment', 0)] ?? 0.5;
  const shownIn = (room: number) =>
    wraps && room > size
      ? text
          .split('\n')
          .map((line) => wrapped(line, room / (size * LETTER.width)))
          .join('\n')
      : text;
  // A RichTextLabel scrolls unless it is told to grow.
  const grows = wraps && control.flag('fit_content', control.godotType === 'Label');
  return {
    least: { width: wraps ? 1 : width, height: heightOf(text) },
    ...(grows && { heightAt: (room) => heightOf(shownIn(room)) }),
    boxIn(room) {
      const verticalAlign = ['top', 'middle', 'bottom'][share * 2] ?? 'middle';
      if (wraps && room.width > size) control.addBehavior('textStyle', { ...textStyle, wrap: true, verticalAlign });
      const height = share === 0.5 ? room.height : heightOf(shownIn(room.width));
      return { x: 0, y: (room.height - height) * share, width: room.width, height };
    },
  };
}

function fromCenter(points: readonly Point[], box: Rect, scale: Point) {
  const center = centerOf(box);
  return points.map(({ x, y }) => ({ x: tidy((x - center.x) * scale.x), y: tidy((y - center.y) * scale.y) }));
}

function drawLine(line: TreeNode): Content {
  const points = pointsOf(line.get('points'));
  const [box, thickness, closed] = [boundsOf(points), line.number('width', 10), line.flag('closed')];
  line.node.color = colorOf(line.get('default_color')) ?? '#ffffff';
  if (!box) return {};
  return {
    boxIn: () => box,
    scaled(scale) {
      line.addBehavior('line', {
        points: fromCenter(points, box, scale),
        thickness: tidy(Math.abs(thickness * scale.x)),
        ...(closed && { closed }),
      });
    },
  };
}

function drawPolygon(polygon: TreeNode): Content {
  const offset = polygon.point('offset');
  const all = pointsOf(polygon.get('polygon')).map(({ x, y }) => ({ x: x + offset.x, y: y + offset.y }));
  const shape = shapeAround(all.slice(0, all.length - polygon.number('internal_vertex_count', 0)));
  polygon.node.color = colorOf(polygon.get('color')) ?? '#ffffff';
  if (!shape) return {};
  // Godot's polygons are only pictures. With no shape, one that a rigid body carries is no piece of that body.
  if (shape.kind === 'box' && !polygon.ancestry().some(({ kind }) => kind === 'rigidBody')) {
    polygon.node.shape = 'box';
    return { boxIn: () => shape.box };
  }
  return {
    boxIn: () => shape.box,
    scaled: (scale) =>
      polygon.addBehavior('shapeStyle', { cornerRadius: 0, points: fromCenter(shape.outline, shape.box, scale) }),
  };
}

function contentOf(node: TreeNode, context: ImportContext, tint: readonly number[]): Content {
  const { godotType, kind } = node;
  if (godotType === 'TileMapLayer') return showTiles(node, context);
  if (godotType === 'NinePatchRect') {
    showPatches(node, (key) => node.get(key), 'patch_margin', context);
    return {};
  }
  if (godotType === 'Sprite2D') return showSprite(node, context);
  if (godotType === 'Line2D') return drawLine(node);
  if (godotType === 'Polygon2D') return drawPolygon(node);
  if (godotType === 'TextureButton') Object.assign(node.node, { shape: 'box', color: '#00000000' });
  if (kind === 'sprite' || godotType === 'TextureButton') return showControlImage(node, context);
  if (kind === 'animatedSprite') return showAnimatedSprite(node, context);
  if (kind === 'label') return writeText(node, context, tint);
  if (kind === 'button' || kind === 'textField' || godotType === 'SpinBox') {
    fillPanel(node, context, 'normal');
    return writeText(node, context, tint);
  }
  if (kind === 'range') {
    fillPanel(node, context, 'background');
    return { least: { width: THEME.padding, height: godotType === 'ProgressBar' ? THEME.barHeight : THEME.padding } };
  }
  if (godotType === 'Panel' || godotType === 'PanelContainer') fillPanel(node, context, 'panel');
  if (godotType === 'ColorRect')
    Object.assign(node.node, { shape: 'box', color: colorOf(node.get('color')) ?? '#ffffff' });
  return {};
}

/** Sets the appearance of a node and its descendants. Children inherit opacity in Playsheet, but not a tint or `z`. */
export function convertLooks(root: TreeNode, context: ImportContext): Map<TreeNode, Content> {
  const { project } = context;
  const contents = new Map<TreeNode, Content>();

  function dress(each: TreeNode, above: { tint: readonly number[]; z: number }): void {
    const { node } = each;
    const inherited = each.isOnCanvas ? above : { tint: WHITE, z: 0 };
    const modulate = channelsOf(each.get('modulate')) ?? WHITE;
    const passed = multiplied(modulate.slice(0, 3), inherited.tint);
    const own = multiplied(passed, channelsOf(each.get('self_modulate')));
    const opacity = tidy(
      Math.max(0, Math.min(1, (modulate[3] ?? 1) * (each.children.length === 0 ? (own[3] ?? 1) : 1))),
    );
    if (each.children.length > 0 && own[3] !== 1)
      each.note('fades itself but not its children, which cannot be done here. It is not faded.');
    const tint = cssOf(own.slice(0, 3));
    const z = tidy(each.number('z_index', 0) + (each.flag('z_as_relative', true) ? inherited.z : 0));
    Object.assign(
      node,
      tint !== '#ffffff' && { tint },
      opacity !== 1 && { opacity },
      z !== 0 && { z },
      !each.flag('visible', true) && { visible: false },
    );
    if (each.godotType === 'CanvasLayer') {
      const layer = { order: each.number('layer', 1), fixed: !each.flag('follow_viewport_enabled') };
      node.layer = `${layer.fixed ? 'Screen' : 'Layer'} ${layer.order}`;
      project.layers = withEntry(project.layers, node.layer, layer);
    }
    contents.set(each, contentOf(each, context, own.slice(0, 3)));
    for (const child of each.children) dress(child, { tint: passed, z });
  }

  dress(root, { tint: WHITE, z: 0 });
  return contents;
}

/** Lists what to set to tint a node. A Playsheet tint affects neither text nor children, so each is set separately. */
export function tintsOf(node: ImportedNode, withChildren: boolean): [ImportedNode, field: string][] {
  const isDrawn = ([{ node: look }, name]: [ImportedNode, string]) =>
    name !== 'tint' || look.image !== undefined || look.shape !== 'none';
  const below = withChildren ? node.children.flatMap((child) => tintsOf(child, true)).filter(isDrawn) : [];
  return [[node, node.kind === 'label' ? 'textColor' : 'tint'], ...below];
}
