/** How much of the canvas an effect has to work on. */
import { cos, sin, type Area, type Look, type Stage, type StagedNode } from '../../engine/index.ts';
import { Group, type Member } from './groups.ts';

/** As multiples of the text's size. They are generous, since only the browser knows a font's measures. */
const LETTER_WIDTH = 1.2;
const LINE_HEIGHT = 1.6;

function overhangOf(stage: Stage, node: StagedNode): number {
  const { scale = 1 } = node;
  if (scale === 0) return 0;
  let most = 0;
  for (const behavior of stage.behaviorsOf(node)) {
    if (!(behavior.drawsOutsideBox || 'overhang' in behavior) || !('draw' in behavior)) continue;
    const look: Look = {
      ...node,
      width: node.width / scale,
      height: node.height / scale,
      project: stage.project,
      get: (setting) => stage.get(node, setting),
    };
    most = Math.max(most, behavior.overhang?.(look) ?? Infinity);
  }
  return most * scale;
}

/** Half the width and height of all that a node draws when it is turned by `angle`. They are infinite if that is not known. */
export function halfSizeOf(stage: Stage, node: StagedNode, angle: number): [across: number, down: number] {
  const overhang = overhangOf(stage, node);
  if (overhang === Infinity) return [Infinity, Infinity];
  let [across, down] = [Math.abs(node.width) / 2, Math.abs(node.height) / 2];
  if (node.text !== '') {
    const size = node.textSize * (node.scale ?? 1);
    const lines = node.text.split('\n');
    const width = lines.reduce((most, { length }) => Math.max(most, length), 0) * size * LETTER_WIDTH;
    across = Math.max(across, node.textAlign === 'center' ? width / 2 : width - across);
    down = Math.max(down, (lines.length * size * LINE_HEIGHT) / 2);
  }
  [across, down] = [across + overhang, down + overhang];
  const [along, athwart] = [Math.abs(cos(angle)), Math.abs(sin(angle))];
  return [across * along + down * athwart, across * athwart + down * along];
}

/** How far a group's effects spread its picture, in pixels. */
export function spreadOf(stage: Stage, { effects }: Group): number {
  let reach = 0;
  for (const { effect, owner } of effects) reach += effect.reach?.((setting) => stage.get(owner, setting)) ?? 0;
  return Math.ceil(reach * stage.surface.scale);
}

/** In pixels, with what its effects add. */
export function boundsOf(stage: Stage, member: Member): Area {
  const { surface } = stage;
  if (!(member instanceof Group)) {
    const [across, down] = halfSizeOf(stage, member, member.angle);
    const [left, right] = [surface.deviceX(member.x - across) - 1, surface.deviceX(member.x + across) + 1];
    return { left, right, top: surface.deviceY(member.y - down) - 1, bottom: surface.deviceY(member.y + down) + 1 };
  }
  const spread = spreadOf(stage, member);
  const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const each of member.members) {
    const { left, top, right, bottom } = boundsOf(stage, each);
    area.left = Math.min(area.left, left - spread);
    area.top = Math.min(area.top, top - spread);
    area.right = Math.max(area.right, right + spread);
    area.bottom = Math.max(area.bottom, bottom + spread);
  }
  return area;
}
