import type { Point } from '../../../engine/index.ts';
import { areaAround, isMuchLarger } from '../../../engine/internal.ts';
import { isWithin } from '../../../sheets/pointer.ts';
import type { Json } from '../../../sheets/project.ts';
import { changeNodes } from '../nodes/places.ts';
import { withOwnValue } from '../nodes/values.ts';
import { duplicateNodes, moveNodes, rootsOf, transformNodes, type SceneEdit } from './edits.ts';
import type { Knob } from './guides.ts';
import { boxOf, nodesInside, nodesUnder, placesOf, type Box, type Placed } from './layout.ts';
import { toggled, type SceneSelection } from './state.ts';
import {
  bearing,
  carried,
  frameOf,
  hubOf,
  resized,
  snapped,
  snappedMove,
  turned,
  type OrientedBox,
  type Side,
} from './transform.ts';

export const TURN_STEP = 15;

/** In scene coordinates. */
interface Drag {
  from: Point;
  to: Point;
  /** What to round positions to. */
  step: number;
  shiftKey: boolean;
}

/** What the stage shows during a drag. The document changes only when the drag ends, so a drag is one step. */
export interface DragPreview extends SceneEdit {
  selectionBox?: Box;
}

export interface Gesture {
  label: string;
  drag(drag: Drag): DragPreview;
  /** For a press and release with no drag between. */
  click?(step: number): SceneEdit;
}

const offsetOf = ({ from, to }: Drag): Point => ({ x: to.x - from.x, y: to.y - from.y });

function moving({ project, scene }: SceneSelection, nodes: readonly Placed[], copies: boolean): Gesture['drag'] {
  const box = boxOf(rootsOf(nodes));
  return (drag) => {
    const { x, y } = offsetOf(drag);
    const straight = Math.abs(x) > Math.abs(y) ? { x, y: 0 } : { x: 0, y };
    const by = snappedMove(box, drag.shiftKey ? straight : { x, y }, drag.step);
    return copies
      ? duplicateNodes(project, scene, nodes, by)
      : { project: moveNodes(project, nodes, by), places: placesOf(nodes) };
  };
}

/** A label's box is much larger than its words, and yet it is no floor. */
const isLabel = ({ figure }: Placed): boolean => figure.shape === 'none' && figure.text !== '';

/**
 * Whether a press grabs the selection. A selected node can be grabbed from beneath others, unless it is much larger
 * than them, as a floor is.
 */
export function holdsSelection(under: readonly Placed[], selected: readonly Placed[]): boolean {
  const [top] = under;
  const isMeant = (placed: Placed) =>
    top && (isWithin(top.place, placed.place) || isLabel(placed) || !isMuchLarger(placed.figure, top.figure));
  return under.some((placed) => selected.includes(placed) && isMeant(placed));
}

/** What a press on the canvas itself begins. `slack` is how far it may miss a node. */
export function pressing(
  situation: SceneSelection,
  at: Point,
  slack: number,
  keys: { shiftKey: boolean; altKey: boolean },
): Gesture {
  const { project, layout, selected } = situation;
  const under = nodesUnder(layout, at, slack);
  const [top] = under;
  if (!top || keys.shiftKey) {
    const kept = keys.shiftKey ? placesOf(selected) : [];
    return {
      label: 'Select',
      click: () => ({ project, places: top ? toggled(kept, top.place) : kept }),
      drag({ from, to }) {
        const selectionBox = areaAround([from, to]);
        return {
          project,
          places: [...new Set([...kept, ...placesOf(nodesInside(layout, selectionBox))])],
          selectionBox,
        };
      },
    };
  }
  const dragged = holdsSelection(under, selected) ? selected : [top];
  return {
    label: keys.altKey ? 'Duplicate' : 'Move',
    click: () => ({ project, places: [top.place] }),
    drag: moving(situation, dragged, keys.altKey),
  };
}

export function reframed(
  { project, selected }: SceneSelection,
  change: (frame: OrientedBox, hub: Point) => OrientedBox,
): SceneEdit {
  const frame = frameOf(selected);
  return {
    project: transformNodes(project, selected, carried(frame, change(frame, hubOf(selected)))),
    places: placesOf(selected),
  };
}

export function resizing(situation: SceneSelection, side: Side): Gesture {
  return {
    label: 'Resize',
    drag: (drag) => reframed(situation, (frame) => resized(frame, side, offsetOf(drag), drag.step, drag.shiftKey)),
  };
}

export function turning(situation: SceneSelection): Gesture {
  return {
    label: 'Turn',
    drag: ({ from, to, step, shiftKey }) =>
      reframed(situation, (frame, hub) => {
        const angle = frame.angle + bearing(hub, to) - bearing(hub, from);
        return turned(frame, snapped(angle, step > 1 || shiftKey ? TURN_STEP : 1) - frame.angle, hub);
      }),
  };
}

export function withSetting({ project, selected }: SceneSelection, { slot }: Knob, value: Json): SceneEdit {
  const places = placesOf(selected);
  return {
    places,
    project: changeNodes(project, places, (node) => withOwnValue(project, node, slot.path, value, slot.initial)),
  };
}

export function adjusting(situation: SceneSelection, knob: Knob): Gesture {
  const movedTo = (point: Point, step: number) => withSetting(situation, knob, knob.valueAt(point, step));
  return {
    label: `Change ${knob.slot.label}`,
    click: knob.adds ? (step) => movedTo(knob.at, step) : undefined,
    drag(drag) {
      const { x, y } = offsetOf(drag);
      return movedTo({ x: knob.at.x + x, y: knob.at.y + y }, drag.step);
    },
  };
}
