/** The shape editor as a mode of the scene editor, for a node among its surroundings. */
import { VectorSquare } from 'lucide-react';
import type { PointerEvent } from 'react';
import { create } from 'zustand';
import { hitboxBehavior } from '../../../providers/collision/service.ts';
import { NAMED_POINTS } from '../../../providers/points/service.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { getProject, useDocument, useProject } from '../../core/document/store.ts';
import { useView } from '../../core/document/view.ts';
import { focusRegion } from '../../core/shell/region.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { typeOf } from '../../world/nodes/values.ts';
import type { BeginGesture } from '../../world/scene/handles.tsx';
import { layOut, type Placed } from '../../world/scene/layout.ts';
import type { SceneTool, SurfaceProps } from '../../world/scene/scene-tools.ts';
import { situationIn } from '../../world/scene/state.ts';
import { showingFrame } from './edits.ts';
import { dragOf, type Grip } from './grips.ts';
import { editLabelOf, HINTS, ShapeMarks, ShapeOverlay } from './overlay.tsx';
import { ShapePanel } from './panel.tsx';
import { forgetFrame, useShapeOptions } from './state.ts';

/** The place of the node that is being edited, and whether edits go to its type. Selecting anything else ends it. */
const useEditing = create<{ place?: string; editsType: boolean }>(() => ({ editsType: false }));

const stop = (): void => useEditing.setState({ place: undefined });

useView.subscribe(({ inspected }) => {
  const { place } = useEditing.getState();
  if (place !== undefined && (inspected.length !== 1 || inspected[0] !== place)) stop();
});
useDocument.subscribe((now, before) => now.opening !== before.opening && stop());

function editedIn(project: Project, scene: string): Placed | undefined {
  const { place } = useEditing.getState();
  return place === undefined ? undefined : layOut(project, scene).byPlace.get(place);
}

function targetOf(project: Project, { node, place }: Placed, editsType: boolean): string {
  return editsType && typeOf(project, node) ? toPointer(['types', node.type ?? '']) : place;
}

function hasOwnShape({ behaviors, pivotX, pivotY }: SceneNode): boolean {
  return (entryOf(behaviors, hitboxBehavior.id) ?? entryOf(behaviors, NAMED_POINTS) ?? pivotX ?? pivotY) !== undefined;
}

function toggle(scene: string) {
  const isChecked = () => editedIn(getProject(), scene) !== undefined;
  function run(): void {
    const [only] = situationIn(scene).selected;
    if (isChecked() || !only) return stop();
    forgetFrame();
    useEditing.setState({ place: only.place, editsType: !hasOwnShape(only.node) });
    focusRegion('tab');
  }
  const isEnabled = () => situationIn(scene).selected.length === 1;
  const keywords = ['collision', 'polygon', 'origin', 'scale'];
  return {
    label: 'Edit hitbox, pivot and points',
    group: 'Scene',
    icon: VectorSquare,
    keys: ['H'],
    keywords,
    isChecked,
    isEnabled,
    run,
  };
}

function Panel({ scene }: { scene: string }) {
  const project = useProject((whole) => whole);
  const { editsType } = useEditing();
  const placed = editedIn(project, scene);
  if (!placed) return null;
  const owners = [
    { value: 'type', label: `Every ${placed.node.type}` },
    { value: 'node', label: 'This one' },
  ];
  return (
    <ShapePanel place={targetOf(project, placed, editsType)}>
      {typeOf(project, placed.node) && (
        <Segmented
          label="Whose shape"
          value={editsType ? 'type' : 'node'}
          options={owners}
          onChange={(owner) => useEditing.setState({ editsType: owner === 'type' })}
        />
      )}
    </ShapePanel>
  );
}

function Surface({ scene, view, project, begin }: SurfaceProps & { begin: BeginGesture }) {
  const { editsType } = useEditing();
  const placed = editedIn(project, scene);
  if (!placed) return null;
  const places = [placed.place];
  const grab = (event: PointerEvent, grip: Grip): void =>
    begin(event, () => {
      const follow = dragOf(project, grip);
      return {
        label: editLabelOf(useShapeOptions.getState().mode),
        click: grip.kind === 'adds' ? () => ({ project: grip.movedTo(grip.at, true) ?? project, places }) : undefined,
        drag: ({ from, to }) => ({
          project: follow({ x: to.x - from.x, y: to.y - from.y }, event.ctrlKey || event.metaKey),
          places,
        }),
      };
    });
  return (
    <ShapeOverlay
      model={{ project, place: targetOf(project, placed, editsType), figure: placed.figure }}
      view={view}
      onGrab={grab}
    />
  );
}

function Status() {
  const mode = useShapeOptions((options) => options.mode);
  return (
    <div className="scene-status">
      <span className="truncated">{HINTS[mode]}</span>
      <span>Esc ends</span>
    </div>
  );
}

function Marks({ scene, view, project }: SurfaceProps) {
  const placed = layOut(project, scene).byPlace.get(useView(({ inspected }) => inspected[0]) ?? '');
  return placed && <ShapeMarks model={{ project, place: placed.place, figure: placed.figure }} view={view} />;
}

export const shapeTool: SceneTool = {
  toggle,
  commands: (scene) => [
    toggle(scene),
    {
      label: 'Stop editing the shape',
      group: 'Scene',
      keys: ['Escape'],
      keysOnly: true,
      isEnabled: toggle(scene).isChecked,
      run: stop,
    },
  ],
  isActive: (scene) => editedIn(getProject(), scene) !== undefined,
  subscribe(onChange) {
    const stops = [useEditing.subscribe(onChange), useShapeOptions.subscribe(onChange)];
    return () => stops.forEach((each) => each());
  },
  shown(project) {
    const [{ place }, { frame }] = [useEditing.getState(), useShapeOptions.getState()];
    return place === undefined || frame === undefined ? project : showingFrame(project, place, frame);
  },
  Panel,
  Surface,
  Status,
  Marks,
};
