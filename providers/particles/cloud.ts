import {
  cos,
  defineState,
  exp,
  Random,
  sin,
  type GameContext,
  type GameNode,
  type Look,
  type Point,
  type Setting,
} from '../../engine/index.ts';
import { dtOf } from '../layers/service.ts';
import { made, MAX_PARTICLES, settings } from './settings.ts';

/** A particle's starting state. Its position is computed from its age, so a tick need not update it. */
export interface Particle {
  readonly x: number;
  readonly y: number;
  readonly right: number;
  readonly down: number;
  /** When it was emitted, in seconds on the same clock as `now`. */
  bornAt: number;
  readonly lifetime: number;
}

type Source = Pick<Look, 'x' | 'y' | 'angle' | 'width' | 'height' | 'get'>;

export const clouds = defineState('clouds', 'scene', () => ({ now: 0, byNode: new Map<GameNode, Particle[]>() }));

export function launch(source: Source, random: Random, bornAt: number): Particle {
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
    // In a slowed layer, particles age less than the clock does.
    const lag = game.clock.dt - dtOf(game, node);
    if (lag !== 0) for (const particle of cloud) particle.bornAt += lag;
    let kept = 0;
    for (const particle of cloud) if (now - particle.bornAt < particle.lifetime) cloud[kept++] = particle;
    cloud.length = kept;
    if (kept === 0) state.byNode.delete(node);
  }
}

/** Where a particle is at an age. Drag slows it in proportion to its speed. */
export function placeOf({ x, y, right, down }: Particle, seconds: number, gravity: number, drag: number): Point {
  const coasted = drag === 0 ? seconds : (1 - exp(-drag * seconds)) / drag;
  const fallen = drag === 0 ? (seconds * seconds) / 2 : (seconds - coasted) / drag;
  return { x: x + right * coasted, y: y + down * coasted + gravity * fallen };
}
