import { hypot, wrapAngle, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { ORIGIN, toLocal, toScene, type Pose } from '../geometry.ts';
import type { Joint } from '../joint.ts';

/** One end of a joint that is being made: its body, or none for the scene, and where it holds on. */
export interface Hold {
  readonly node: GameNode | undefined;
  readonly at: Point;
}

/** The numbers of a joint that say where it sits. `angle` is the way that it faces in the scene. */
export function anchorsOf(base: Hold, mover: Hold, angle: number) {
  const [onBase, onMover] = [toLocal(base.node ?? ORIGIN, base.at), toLocal(mover.node ?? ORIGIN, mover.at)];
  return {
    base: base.node?.id ?? 0,
    mover: mover.node?.id ?? 0,
    baseX: onBase.x,
    baseY: onBase.y,
    baseAngle: angle - (base.node?.angle ?? 0),
    moverX: onMover.x,
    moverY: onMover.y,
    moverAngle: angle - (mover.node?.angle ?? 0),
    madeLength: hypot(mover.at.x - base.at.x, mover.at.y - base.at.y),
  };
}

/** Where a joint's two ends are in the scene now. Gives undefined if one of its bodies has been destroyed. */
export function endsOf({ world }: GameContext, joint: Joint): { base: Pose; mover: Pose } | undefined {
  const [base, mover] = [joint.base, joint.mover].map((id) => (id === 0 ? ORIGIN : world.find(id)));
  if (!base || !mover) return undefined;
  return {
    base: { ...toScene(base, { x: joint.baseX, y: joint.baseY }), angle: base.angle + joint.baseAngle },
    mover: { ...toScene(mover, { x: joint.moverX, y: joint.moverY }), angle: mover.angle + joint.moverAngle },
  };
}

/** How far a hinge has turned or a slider has slid, or how long a rope or a spring is. */
export function positionOf(game: GameContext, joint: Joint): number {
  const ends = endsOf(game, joint);
  if (!ends) return 0;
  const { x, y } = toLocal(ends.base, ends.mover);
  if (joint.kind === 'hinge' || joint.kind === 'weld') return wrapAngle(ends.mover.angle - ends.base.angle);
  return joint.kind === 'slider' ? x : hypot(x, y);
}
