import { useRef, type RefObject } from 'react';
import type { NodeOnCanvas } from '../../engine/canvas/index.ts';
import { locateNode, useAfterDraw } from '../game/player.ts';

/** In CSS pixels. */
const BUTTON_PITCH = 30;
const NODE_GAP = 18;
const WIDEST_RADIUS = 80;
const EDGE = 16;
const CAPTION_ROOM = 22;

const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** A button that is aimed at waits for its click. One that is being dragged goes along. */
const HOLDS_STILL = '.halo-button:hover:not([data-drags]:active), .halo-button[aria-expanded="true"]';

function placeRing(ring: HTMLElement, node: NodeOnCanvas, { clientWidth, clientHeight }: HTMLElement): void {
  const buttons = ring.querySelectorAll<HTMLElement>('.halo-button');
  const tightest = (buttons.length * BUTTON_PITCH) / (2 * Math.PI);
  const radius = Math.round(within(Math.hypot(node.width, node.height) / 2 + NODE_GAP, tightest, WIDEST_RADIUS));
  const x = within(node.x, radius + EDGE, clientWidth - radius - EDGE);
  const y = within(node.y, radius + EDGE, clientHeight - radius - EDGE - CAPTION_ROOM);
  ring.style.translate = `${Math.round(x - radius)}px ${Math.round(y - radius)}px`;
  ring.style.width = ring.style.height = `${2 * radius}px`;
  for (const [place, { style }] of buttons.entries()) {
    const turn = (2 * Math.PI * place) / buttons.length;
    style.translate = `${Math.round(radius * Math.sin(turn))}px ${Math.round(-radius * Math.cos(turn))}px`;
  }
}

/** Keeps a ring round its node, and wholly over the canvas even if the node is not. */
export function useRingPlacement(ring: RefObject<HTMLElement | null>, id: number): void {
  const placedId = useRef(0);
  useAfterDraw(() => {
    const element = ring.current;
    const node = locateNode(id);
    if (!element?.parentElement || !node) return;
    if (placedId.current !== id || !element.querySelector(HOLDS_STILL)) placeRing(element, node, element.parentElement);
    placedId.current = id;
  });
}
