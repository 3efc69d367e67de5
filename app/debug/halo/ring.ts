import { useRef, type RefObject } from 'react';
import type { NodeOnCanvas } from '../../../engine/canvas/index.ts';
import { canvasSize, locateNode, useAfterDraw } from '../../core/game/player.ts';
import { clamp } from '../../ui/clamp.ts';

/** In CSS pixels. */
const BUTTON_PITCH = 30;
const NODE_GAP = 18;
const WIDEST_RADIUS = 80;
const EDGE = 16;
const CAPTION_ROOM = 22;

/** The ring stops following its node while a button is hovered, so that it can be clicked. It does follow during a drag. */
const HOLDS_STILL = '.halo-button:hover:not([data-drags]:active), .halo-button[aria-expanded="true"]';

/** How far from its node's centre a ring of so many buttons stands. */
function radiusOf({ width, height }: NodeOnCanvas, buttons: number): number {
  const tightest = (buttons * BUTTON_PITCH) / (2 * Math.PI);
  return Math.round(clamp(Math.hypot(width, height) / 2 + NODE_GAP, tightest, WIDEST_RADIUS));
}

function placeRing(ring: HTMLElement, node: NodeOnCanvas): void {
  const buttons = ring.querySelectorAll<HTMLElement>('.halo-button');
  const radius = radiusOf(node, buttons.length);
  const x = clamp(node.x, radius + EDGE, canvasSize.width - radius - EDGE);
  const y = clamp(node.y, radius + EDGE, canvasSize.height - radius - EDGE - CAPTION_ROOM);
  ring.style.translate = `${Math.round(x - radius)}px ${Math.round(y - radius)}px`;
  ring.style.width = ring.style.height = `${2 * radius}px`;
  for (const [place, { style }] of buttons.entries()) {
    const turn = (2 * Math.PI * place) / buttons.length;
    style.translate = `${Math.round(radius * Math.sin(turn))}px ${Math.round(-radius * Math.cos(turn))}px`;
  }
}

/** The distance from the node's centre to the outer edge of the ring's buttons, for overlays that must not cover them. */
export function reachOfRing(node: NodeOnCanvas): number {
  return radiusOf(node, document.querySelectorAll('.halo-button').length) + BUTTON_PITCH / 2;
}

/** Keeps a ring round its node, and wholly over the canvas even if the node is not. */
export function useRingPlacement(ring: RefObject<HTMLElement | null>, id: number): void {
  const placedId = useRef(0);
  useAfterDraw(() => {
    const element = ring.current;
    const node = locateNode(id);
    if (!element || !node) return;
    if (placedId.current !== id || !element.querySelector(HOLDS_STILL)) placeRing(element, node);
    placedId.current = id;
  });
}
