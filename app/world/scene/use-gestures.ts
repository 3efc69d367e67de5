import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent as ReactKeyboardEvent,
  type MouseEvent as ReactMouseEvent,
  type PointerEvent as ReactPointerEvent,
  type RefObject,
} from 'react';
import type { Point } from '../../../engine/index.ts';
import { toScene } from '../../../engine/internal.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { clamp } from '../../ui/clamp.ts';
import { FINGER_SLACK } from '../../ui/touch/device.ts';
import { panned, zoomed } from './camera.ts';
import type { SceneEdit } from './edits.ts';
import { holdsSelection, pressing, type DragPreview } from './gestures.ts';
import type { BeginGesture } from './handles.tsx';
import { nodesUnder } from './layout.ts';
import { cameraOf, gridStep, moveCamera, select, situationIn } from './state.ts';

/** In CSS pixels. */
const LEAST_DRAG = 4;
const PICK_SLACK = 2;
const WHEEL_LINE = 16;
const MOST_WHEEL_ZOOM = 30;
const BUTTON = { main: 0, middle: 1, menu: 2 };

export function pointOn(stage: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point {
  const { left, top } = stage.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

interface Follower {
  move(event: PointerEvent): void;
  /** With no event, the drag was called off. */
  end(event?: PointerEvent): void;
}

/** Follows one pointer until it is released. Gives the function that calls the drag off. */
function follow(stage: HTMLElement, pointerId: number, follower: Follower): () => void {
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true };
  function end(event?: PointerEvent): void {
    if (listeners.signal.aborted) return;
    listeners.abort();
    follower.end(event);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    end();
  }
  stage.setPointerCapture(pointerId);
  addEventListener('pointermove', (event) => event.pointerId === pointerId && follower.move(event), options);
  addEventListener('pointerup', (event) => event.pointerId === pointerId && end(event), options);
  addEventListener('pointercancel', () => end(), options);
  addEventListener('keydown', onKeyDown, options);
  return () => end();
}

/** The wheel pans, and with Ctrl, which is also how a pinch arrives, it zooms. */
function useWheel(stage: RefObject<HTMLElement | null>, scene: string): void {
  useEffect(() => {
    const element = stage.current;
    if (!element) return undefined;
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE;
      const [x, y] = [-event.deltaX * unit, -event.deltaY * unit];
      const factor = Math.exp(clamp(y, -MOST_WHEEL_ZOOM, MOST_WHEEL_ZOOM) / 120);
      if (event.ctrlKey || event.metaKey) moveCamera(scene, (view) => zoomed(view, factor, pointOn(element, event)));
      else moveCamera(scene, (view) => panned(view, event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y }));
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [stage, scene]);
}

/** Everything that a pointer does on the stage. While Space is held, a drag pans. */
export function useGestures(stage: RefObject<HTMLElement | null>, scene: string) {
  const [isPanning, setIsPanning] = useState(false);
  const [draft, setDraft] = useState<DragPreview>();
  const callOff = useRef<() => void>(undefined);
  useEffect(() => () => callOff.current?.(), []);
  useWheel(stage, scene);

  function pan(element: HTMLElement, press: ReactPointerEvent): void {
    const start = cameraOf(scene);
    callOff.current = follow(element, press.pointerId, {
      move: ({ clientX, clientY }) =>
        moveCamera(scene, () => panned(start, { x: clientX - press.clientX, y: clientY - press.clientY })),
      end() {},
    });
  }

  const begin: BeginGesture = (press, gestureIn) => {
    const element = stage.current;
    if (!element || press.button === BUTTON.menu) return;
    press.stopPropagation();
    callOff.current?.();
    // Leaving a field commits what was typed in it, so this comes before the document is read.
    element.focus();
    if (isPanning || press.button === BUTTON.middle) return pan(element, press);
    if (press.button !== BUTTON.main) return;
    const situation = situationIn(scene);
    const gesture = gestureIn(situation);
    const inScene = (event: PointerEvent | ReactPointerEvent) => toScene(cameraOf(scene), pointOn(element, event));
    const from = inScene(press);
    const stepAt = (event: PointerEvent) => gridStep(event.ctrlKey || event.metaKey);
    const least = press.pointerType === 'touch' ? FINGER_SLACK : LEAST_DRAG;
    let dragged: SceneEdit | undefined;
    callOff.current = follow(element, press.pointerId, {
      move(event) {
        if (!dragged && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < least) return;
        dragged = gesture.drag({ from, to: inScene(event), step: stepAt(event), shiftKey: event.shiftKey });
        setDraft(dragged);
      },
      end(event) {
        setDraft(undefined);
        const outcome = event && (dragged ?? gesture.click?.(stepAt(event)));
        // The document may have changed under the drag, by a key or from its file.
        if (!outcome || getProject() !== situation.project) return;
        edit(gesture.label, () => outcome.project);
        select(scene, outcome.places);
      },
    });
  };

  function aimOf(press: ReactMouseEvent, pixels = PICK_SLACK) {
    const view = cameraOf(scene);
    return { at: toScene(view, pointOn(press.currentTarget, press)), slack: pixels / view.scale };
  }

  function onPointerDown(press: ReactPointerEvent): void {
    const { at, slack } = aimOf(press, press.pointerType === 'touch' ? FINGER_SLACK : PICK_SLACK);
    begin(press, (situation) => pressing(situation, at, slack, press));
  }

  function onContextMenu(press: ReactMouseEvent): void {
    // The keyboard's menu is for what is selected.
    if (press.button !== BUTTON.menu) return;
    const { at, slack } = aimOf(press);
    const { layout, selected } = situationIn(scene);
    const under = nodesUnder(layout, at, slack);
    if (under[0] && !holdsSelection(under, selected)) select(scene, [under[0].place]);
  }

  function onSpace(event: ReactKeyboardEvent): void {
    if (event.key !== ' ') return;
    event.preventDefault();
    setIsPanning(event.type === 'keydown');
  }

  const stageProps = {
    onPointerDown,
    onContextMenu,
    'data-pinches': true,
    onKeyDown: onSpace,
    onKeyUp: onSpace,
    onBlur: () => setIsPanning(false),
    'data-panning': isPanning || undefined,
  };
  return { draft, setDraft, begin, stageProps };
}
