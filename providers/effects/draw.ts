import type { Context2D, Stage, StagedNode } from '../../engine/index.ts';
import { withScratch, type PixelArea } from '../compositing/service.ts';
import { blend, BLEND_MODES, blendMode, shadow } from './behaviors.ts';
import { boundsOf, halfSizeOf, spreadOf } from './bounds.ts';
import { Group, type Member } from './groups.ts';
import { LARGEST_STILL, stillsOf, type Still } from './stills.ts';

/** In pixels. What lies further off the canvas than this does not spread onto it, so that a deep zoom needs no vast canvas. */
const WIDEST_MARGIN = 512;
/** The scene editor shows even an invisible node this much. */
const FAINTEST_IN_EDITOR = 0.25;

function applyEffects(stage: Stage, { effects }: Group, picture: Context2D): void {
  for (const { effect, owner } of effects)
    effect.apply?.(stage.surface, picture, (setting) => stage.get(owner, setting));
}

function applyMasks(stage: Stage, { masks }: Group, picture: Context2D, area: PixelArea, base: number): void {
  const { surface } = stage;
  for (const cutsHoles of [false, true]) {
    const shapes = masks.filter(({ isInverted }) => isInverted === cutsHoles);
    if (shapes.length === 0) continue;
    withScratch(surface, area, (stencil) => {
      surface.drawOn(stencil, area.left, area.top, () => {
        // A parent's opacity is in its children already, so as their mask it counts in full.
        for (const { picture: shape } of shapes)
          drawMember(stage, shape, shape instanceof Group ? base : shape.opacity);
      });
      picture.globalCompositeOperation = cutsHoles ? 'destination-out' : 'destination-in';
      picture.drawImage(stencil.canvas, 0, 0);
      picture.globalCompositeOperation = 'source-over';
    });
  }
}

function makeStill(stage: Stage, group: Group, node: StagedNode, angle: number): Still | undefined {
  const { surface } = stage;
  const spread = spreadOf(stage, group);
  const [across, down] = halfSizeOf(stage, node, angle);
  const [x, y] = [across * surface.scale + spread, down * surface.scale + spread];
  const size = { width: Math.ceil(2 * x), height: Math.ceil(2 * y) };
  if (!(size.width * size.height > 0 && size.width * size.height <= LARGEST_STILL)) return undefined;
  const kept = surface.createContext();
  Object.assign(kept.canvas, size);
  withScratch(surface, size, (picture) => {
    const [left, top] = [Math.round(surface.deviceX(node.x) - x), Math.round(surface.deviceY(node.y) - y)];
    surface.drawOn(picture, left, top, () => stage.draw(node, { angle, opacity: 1 }));
    applyEffects(stage, group, picture);
    kept.drawImage(picture.canvas, 0, 0);
  });
  return { canvas: kept.canvas, x, y };
}

/** Draws a group of one node from the cache. Returns false if it is not there. */
function drawStill(stage: Stage, group: Group, node: StagedNode, opacity: number): boolean {
  const { surface } = stage;
  // A shadow must not turn with its node, so a node that has one is kept as it is turned.
  const angle = node.angle !== 0 && group.effects.some(({ effect }) => effect === shadow) ? node.angle : 0;
  const still = stillsOf(surface).of(stage, node, angle, () => makeStill(stage, group, node, angle));
  if (!still) return false;
  const [x, y] = [surface.deviceX(node.x), surface.deviceY(node.y)];
  if (angle === node.angle) {
    surface.stamp(still.canvas, Math.round(x - still.x), Math.round(y - still.y), opacity);
    return true;
  }
  const { context } = surface;
  surface.drawOn(context, 0, 0, () => {
    context.imageSmoothingEnabled = stage.project.screen?.crisp !== true;
    context.translate(x, y);
    context.rotate((node.angle * Math.PI) / 180);
    surface.stamp(still.canvas, -still.x, -still.y, opacity);
  });
  return true;
}

function areaOf(stage: Stage, group: Group): PixelArea {
  const { width, height } = stage.surface.context.canvas;
  const margin = Math.min(WIDEST_MARGIN, spreadOf(stage, group));
  const bounds = boundsOf(stage, group);
  // A layer's area stays put, or the blocks of a pixelated one would jump as its nodes move.
  const isWhole = !group.owner && group.effects.length > 0;
  const left = isWhole ? -margin : Math.floor(Math.max(-margin, bounds.left));
  const top = isWhole ? -margin : Math.floor(Math.max(-margin, bounds.top));
  return {
    left,
    top,
    width: Math.min(width + margin, bounds.right) - left,
    height: Math.min(height + margin, bounds.bottom) - top,
  };
}

function drawGroup(stage: Stage, group: Group, base: number): void {
  const { surface } = stage;
  const { owner, members, masks, effects } = group;
  const only = members.length === 1 && masks.length === 0 ? members[0] : undefined;
  if (only && !effects.some(({ effect }) => effect.apply)) return drawMember(stage, only, base);
  const own = owner ? (stage.live ? owner.opacity : Math.min(1, Math.max(FAINTEST_IN_EDITOR, owner.opacity))) : base;
  const opacity = Math.min(1, own / base);
  if (owner && only === owner && drawStill(stage, group, owner, opacity)) return;
  const area = areaOf(stage, group);
  if (!(area.width > 0 && area.height > 0)) return;
  withScratch(surface, area, (picture) => {
    surface.drawOn(picture, area.left, area.top, () => {
      for (const member of members) drawMember(stage, member, own);
    });
    applyMasks(stage, group, picture, area, own);
    applyEffects(stage, group, picture);
    surface.stamp(picture.canvas, area.left, area.top, opacity);
  });
}

/** `base` is the opacity that the groups around it will apply to their finished pictures. */
export function drawMember(stage: Stage, member: Member, base = 1): void {
  if (!(member instanceof Group))
    return stage.draw(member, base === 1 ? undefined : { opacity: Math.min(1, member.opacity / base || 1) });
  const last = member.effects.at(-1);
  if (last?.effect !== blend) return drawGroup(stage, member, base);
  const { context } = stage.surface;
  stage.surface.drawOn(context, 0, 0, () => {
    context.globalCompositeOperation = BLEND_MODES.get(stage.get(last.owner, blendMode)) ?? 'source-over';
    drawGroup(stage, member, base);
  });
}
