import { create } from 'zustand';
import { toScene, type Size, type View } from '../../../engine/internal.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { screenOf, type Project } from '../../../sheets/project.ts';
import { getProject, useDocument } from '../../core/document/store.ts';
import { inspect, useView } from '../../core/document/view.ts';
import { usePanels } from '../../core/shell/panels.ts';
import { preferences } from '../../ui/preferences.ts';
import { fitting, middleOf, pinned, visibleBox } from './camera.ts';
import { isInside, layOut, placedAt, type Box, type Layout, type Placed } from './layout.ts';

interface Options {
  snaps: boolean;
  gridSize: number;
  showsTree: boolean;
  showsLabels: boolean;
}

interface SceneEditorState extends Options {
  stage: Size;
  /** A scene that has not been panned or zoomed has none, and fits the stage. */
  cameras: ReadonlyMap<string, View>;
}

const isOn = (option: keyof Options, usual = true) =>
  (preferences.getItem(`scene ${option}`) ?? String(usual)) === 'true';

export const useSceneEditor = create<SceneEditorState>(() => ({
  snaps: isOn('snaps'),
  showsTree: isOn('showsTree', !usePanels.getState().shape.isNarrow),
  showsLabels: isOn('showsLabels'),
  gridSize: Math.max(1, Number(preferences.getItem('scene gridSize')) || 16),
  stage: { width: 0, height: 0 },
  cameras: new Map(),
}));

useDocument.subscribe((now, before) => {
  if (now.opening !== before.opening) useSceneEditor.setState({ cameras: new Map() });
});

export function setOption<Name extends keyof Options>(option: Name, value: Options[Name]): void {
  preferences.setItem(`scene ${option}`, String(value));
  useSceneEditor.setState({ [option]: value });
}

/** What positions are rounded to: the grid, or whole pixels. Holding Ctrl in a drag turns snapping the other way. */
export function gridStep(isReversed = false): number {
  const { snaps, gridSize } = useSceneEditor.getState();
  return snaps === isReversed ? 1 : gridSize;
}

export function screenBox(project: Project): Box {
  const { width, height } = screenOf(project);
  return { left: 0, top: 0, right: width, bottom: height };
}

export function cameraOf(scene: string, { cameras, stage } = useSceneEditor.getState()): View {
  return cameras.get(scene) ?? fitting(screenBox(getProject()), stage);
}

export function moveCamera(scene: string, change: (view: View, stage: Size) => View): void {
  useSceneEditor.setState((state) => ({
    cameras: new Map(state.cameras).set(scene, change(cameraOf(scene), state.stage)),
  }));
}

export function middleOfView(scene: string) {
  return toScene(cameraOf(scene), middleOf(useSceneEditor.getState().stage));
}

function isInView(scene: string, { figure }: Placed): boolean {
  return isInside(figure, visibleBox(cameraOf(scene), useSceneEditor.getState().stage));
}

export function bringIntoView(scene: string, placed: Placed): void {
  if (useSceneEditor.getState().stage.width > 0 && !isInView(scene, placed))
    moveCamera(scene, (view, stage) => pinned(placed.figure, middleOf(stage), view.scale));
}

/** A scene and what is selected in it, as they are at one moment. */
export interface SceneSelection {
  project: Project;
  scene: string;
  layout: Layout;
  selected: readonly Placed[];
}

export function situationIn(scene: string): SceneSelection {
  const project = getProject();
  const layout = layOut(project, scene);
  return { project, scene, layout, selected: placedAt(layout, useView.getState().inspected) };
}

/** With no node selected, the inspector shows the scene. */
export function select(scene: string, places: readonly string[]): void {
  inspect(...(places.length > 0 ? places : [toPointer(['scenes', scene])]));
}

export function toggled(places: readonly string[], place: string): string[] {
  return places.includes(place) ? places.filter((other) => other !== place) : [...places, place];
}
