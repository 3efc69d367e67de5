import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { NodeOnCanvas } from '../../../engine/canvas/index.ts';
import { useView } from '../../core/document/view.ts';
import { liveIdAt } from '../../core/game/live-place.ts';
import { canvasSize, locateNode, useAfterDraw } from '../../core/game/player.ts';
import { reachOfRing } from '../halo/ring.ts';
import { clamp } from '../../ui/clamp.ts';
import { spreadTags, type Rectangle, type Step, type TagPlace } from './tag-layout.ts';

/** In CSS pixels. */
const GAP_ABOVE_NODE = 3;
const HALO_CAPTION = 19;

interface MeasuredTag {
  readonly element: HTMLElement;
  readonly id: number;
  readonly width: number;
  readonly height: number;
}

/** Above its node, or else below. Towards a side of the game it shifts, so as to stay in sight for as long as the node does. */
function wantedPlace({ width, height }: MeasuredTag, node: NodeOnCanvas, hasHalo: boolean): Rectangle {
  const reach = hasHalo ? reachOfRing(node) : node.height / 2 + GAP_ABOVE_NODE;
  const top =
    node.y >= 0 && node.y - reach < height ? node.y + reach + (hasHalo ? HALO_CAPTION : 0) : node.y - reach - height;
  const isWithin = node.x >= 0 && node.x <= canvasSize.width;
  const left = node.x - width / 2;
  return { left: isWithin ? clamp(left, 0, canvasSize.width - width) : left, top, width, height };
}

function boxOf({ x, y, width, height }: NodeOnCanvas): Rectangle {
  return { left: x - width / 2, top: y - height / 2, width, height };
}

/** As SVG, from a node to the nearest point of its tag. */
function leaderOf({ x, y }: NodeOnCanvas, { left, top, width, height }: TagPlace): string {
  return `M${x} ${y}L${clamp(x, left, left + width)} ${clamp(y, top, top + height)}`;
}

/** Keeps the tags of a layer by their nodes, and draws a line to each one that had to make way for another. */
export function useTagPlacement(layer: RefObject<HTMLElement | null>, leaders: RefObject<SVGPathElement | null>): void {
  const pickedId = useView((view) => liveIdAt(view.inspected[0]));
  const measured = useRef<MeasuredTag[]>([]);
  const steps = useRef(new Map<number, Step | undefined>());

  // Sizes change only with a render, and asking for them in every frame would lay the page out.
  useLayoutEffect(() => {
    measured.current = Array.from(layer.current?.querySelectorAll<HTMLElement>('.probe-tag') ?? [], (element) => ({
      element,
      id: Number(element.dataset.node),
      width: element.offsetWidth,
      height: element.offsetHeight,
    })).toSorted((one, other) => Number(other.id === pickedId) - Number(one.id === pickedId));
  });

  useAfterDraw(() => {
    const tags = measured.current.flatMap((tag) => {
      const node = locateNode(tag.id);
      return node ? [{ tag, node }] : [];
    });
    const places = spreadTags(
      tags.map(({ tag, node }) => ({
        wanted: wantedPlace(tag, node, tag.id === pickedId),
        node: boxOf(node),
        lastStep: steps.current.get(tag.id),
      })),
      canvasSize,
    );
    let lines = '';
    steps.current.clear();
    for (const [index, { tag, node }] of tags.entries()) {
      const place = places[index];
      tag.element.style.visibility = place ? '' : 'hidden';
      if (place) tag.element.style.translate = `${Math.round(place.left)}px ${Math.round(place.top)}px`;
      if (place?.step) lines += leaderOf(node, place);
      steps.current.set(tag.id, place?.step);
    }
    leaders.current?.setAttribute('d', lines);
  });
}
