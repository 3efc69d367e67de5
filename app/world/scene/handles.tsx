import { Plus } from 'lucide-react';
import type { CSSProperties, PointerEvent } from 'react';
import type { Point } from '../../../engine/index.ts';
import type { View } from '../../../engine/internal.ts';
import { toStage } from './camera.ts';
import { adjusting, resizing, turning, withSetting, type Gesture } from './gestures.ts';
import type { Guide, Knob } from './guides.ts';
import { commit } from './placing.ts';
import { situationIn, type SceneSelection } from './state.ts';
import { bearing, frameOf } from './transform.ts';

const SIDES = [
  { name: 'top left', x: -1, y: -1 },
  { name: 'top', x: 0, y: -1 },
  { name: 'top right', x: 1, y: -1 },
  { name: 'right', x: 1, y: 0 },
  { name: 'bottom right', x: 1, y: 1 },
  { name: 'bottom', x: 0, y: 1 },
  { name: 'bottom left', x: -1, y: 1 },
  { name: 'left', x: -1, y: 0 },
];
const CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];
/** In CSS pixels. The frame stands off its nodes, so that its handles leave even a tiny one free to be dragged. */
const FRAME_GAP = 4;
const LEAST_FRAME = 22;

export type BeginGesture = (event: PointerEvent, gestureIn: (situation: SceneSelection) => Gesture) => void;

interface HandlesProps {
  situation: SceneSelection;
  view: View;
  guides: readonly Guide[];
  begin: BeginGesture;
}

function cursorFor(side: Point, angle: number): string | undefined {
  return CURSORS.at(Math.round((bearing({ x: 0, y: 0 }, side) + angle) / 45) % CURSORS.length);
}

function SelectionFrame({ situation: { selected }, view, begin }: Omit<HandlesProps, 'guides'>) {
  const frame = frameOf(selected);
  const { x, y } = toStage(view, frame);
  const shown = (size: number) => Math.max(LEAST_FRAME, size * view.scale + 2 * FRAME_GAP);
  const style = {
    left: x,
    top: y,
    width: shown(frame.width),
    height: shown(frame.height),
    rotate: `${frame.angle}deg`,
  };
  return (
    <div className="scene-frame" style={style}>
      {SIDES.map((side) => (
        <div
          key={side.name}
          className={side.x !== 0 && side.y !== 0 ? 'scene-corner' : 'scene-edge'}
          data-handle={side.name}
          title="Drag to resize. Shift keeps the shape."
          style={{
            left: `${50 + 50 * side.x}%`,
            top: `${50 + 50 * side.y}%`,
            width: side.x === 0 ? '100%' : undefined,
            height: side.y === 0 ? '100%' : undefined,
            cursor: cursorFor(side, frame.angle),
          }}
          onPointerDown={(event) => begin(event, (now) => resizing(now, side))}
        />
      ))}
      <div
        className="scene-turner"
        data-handle="turn"
        title="Drag to turn"
        onPointerDown={(event) => begin(event, turning)}
      />
    </div>
  );
}

function KnobHandle({
  knob,
  scene,
  style,
  begin,
}: {
  knob: Knob;
  scene: string;
  style: CSSProperties;
  begin: BeginGesture;
}) {
  const { name, caption, adds, valueWithout } = knob;
  function press(event: PointerEvent): void {
    if (!event.altKey || valueWithout === undefined) return begin(event, (now) => adjusting(now, knob));
    event.stopPropagation();
    commit('Remove point', withSetting(situationIn(scene), knob, valueWithout));
  }
  return (
    <div
      className="scene-knob"
      data-handle={name}
      data-adds={adds}
      title={valueWithout === undefined ? name : `${name}. Alt+click removes it.`}
      style={style}
      onPointerDown={press}
    >
      {adds && <Plus />}
      {caption && <span>{caption}</span>}
    </div>
  );
}

/** For the pointer alone: the keyboard has keys and the inspector for the same. */
export function Handles({ guides, ...props }: HandlesProps) {
  const { situation, view, begin } = props;
  return (
    <div className="scene-handles" aria-hidden>
      <SelectionFrame {...props} />
      {guides
        .flatMap(({ knobs }) => knobs)
        .map((knob) => {
          const { x: left, y: top } = toStage(view, knob.at);
          const key = `${knob.slot.path.join()} ${knob.name}`;
          return <KnobHandle key={key} knob={knob} scene={situation.scene} style={{ left, top }} begin={begin} />;
        })}
    </div>
  );
}
