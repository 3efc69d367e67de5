import {
  cos,
  defineState,
  Random,
  sin,
  type Brush,
  type GameContext,
  type GameNode,
  type Look,
  type Setting,
} from '../../engine/index.ts';
import { made, MAX_PARTICLES, settings } from './settings.ts';

/** A particle's starting state. Its position is computed from its age, so a tick need not update it. */
interface Particle {
  readonly x: number;
  readonly y: number;
  readonly right: number;
  readonly down: number;
  /** When it was emitted, in seconds on the same clock as `now`. */
  readonly bornAt: number;
  readonly lifetime: number;
}

type Source = Pick<Look, 'x' | 'y' | 'angle' | 'width' | 'height' | 'get'>;

const PREVIEW_COUNT = 24;

export const clouds = defineState('clouds', 'scene', () => ({ now: 0, byNode: new Map<GameNode, Particle[]>() }));

function launch(source: Source, random: Random, bornAt: number): Particle {
  const { x, y, angle, width, height } = source;
  const varied = (value: Setting<number>): number =>
    source.get(value) * (1 - source.get(settings.variety) * random.next());
  const heading = angle + source.get(settings.direction) + source.get(settings.spread) * (random.next() - 0.5);
  const speed = varied(settings.speed);
  const [along, across] = source.get(settings.fromBox)
    ? [width * (random.next() - 0.5), height * (random.next() - 0.5)]
    : [0, 0];
  return {
    x: x + along * cos(angle) - across * sin(angle),
    y: y + along * sin(angle) + across * cos(angle),
    right: speed * cos(heading),
    down: speed * sin(heading),
    bornAt,
    lifetime: varied(settings.lifetime),
  };
}

/** Particles have random numbers of their own, so that adding some never changes how a game plays. */
export function emit(game: GameContext, node: GameNode, wanted: number): void {
  const count = Math.min(MAX_PARTICLES, Math.floor(wanted));
  if (count <= 0) return;
  game.visit(count);
  const { now, byNode } = clouds.of(game);
  const { angle, width, height } = node;
  const { x, y } = node.center;
  const source: Source = { x, y, angle, width, height, get: (setting) => setting.get(node) };
  const random = new Random(`${node.id} ${made.get(node)}`);
  const cloud = byNode.get(node) ?? [];
  for (let each = 0; each < count; each++) cloud.push(launch(source, random, now));
  cloud.splice(0, cloud.length - MAX_PARTICLES);
  byNode.set(node, cloud);
  made.set(node, made.get(node) + count);
}

export function age(game: GameContext): void {
  const state = clouds.of(game);
  if (state.byNode.size === 0) return;
  const now = (state.now += game.clock.dt);
  for (const [node, cloud] of state.byNode) {
    let kept = 0;
    for (const particle of cloud) if (now - particle.bornAt < particle.lifetime) cloud[kept++] = particle;
    cloud.length = kept;
    if (kept === 0) state.byNode.delete(node);
  }
}

/** Makes a still frame of an emitter's particles, for the editor to show. */
function preview(look: Look): Particle[] {
  const random = new Random(0);
  const lifetime = look.get(settings.lifetime);
  return Array.from({ length: PREVIEW_COUNT }, (_, place) => launch(look, random, (-lifetime * place) / PREVIEW_COUNT));
}

export function drawCloud(nodeBrush: Brush, look: Look): void {
  const { live, image, frame, color, shape } = look;
  const state = live && clouds.of(live.game);
  const cloud = live ? state?.byNode.get(live.node) : preview(look);
  if (!cloud) return;
  const brush = nodeBrush.inLayer();
  const [gravity, fades] = [look.get(settings.gravity), look.get(settings.fades)];
  const [firstSize, lastSize] = [look.get(settings.size), look.get(settings.endSize)];
  for (const particle of cloud) {
    const seconds = (state?.now ?? 0) - particle.bornAt;
    if (seconds >= particle.lifetime) continue;
    const share = seconds / particle.lifetime;
    const x = particle.x + particle.right * seconds;
    const y = particle.y + (particle.down + (gravity * seconds) / 2) * seconds;
    const size = firstSize + (lastSize - firstSize) * share;
    const opacity = fades ? 1 - share * share : 1;
    if (image !== '') brush.image(image, x - size / 2, y - size / 2, size, size, { frame, opacity });
    else if (shape === 'box') brush.box(x - size / 2, y - size / 2, size, size, color, opacity);
    else brush.disc(x, y, size / 2, color, opacity);
  }
}
