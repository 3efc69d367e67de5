import type { Behavior, Look } from '../../engine/index.ts';
import { colliderSources } from './collider-sources.ts';
import type { Box, Shape } from './shapes.ts';
import { enabled, solidBehavior } from './solid.ts';

/** The solid shapes of a node in an editor, where there is no game to ask. A hitbox is not taken into account. */
export function previewedSolids(behaviors: readonly Behavior[], look: Look, area: Box): Shape[] {
  const source = colliderSources.find(({ behavior }) => behaviors.some(({ id }) => id === behavior))?.source;
  if (source) return source.previewedSolids?.(look, area) ?? [];
  const { x, y, width, height, angle, shape } = look;
  if (!behaviors.includes(solidBehavior) || !look.get(enabled) || shape === 'none') return [];
  return [{ x, y, width: Math.abs(width), height: Math.abs(height), angle, shape }];
}
