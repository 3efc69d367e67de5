import { entryOf } from '../../sheets/dictionary.ts';
import { screenOf, type Project } from '../../sheets/project.ts';
import { areaSeenBy, cameraForLayer, sceneToScreen, screenToScene, type Area, type Camera } from '../camera.ts';
import type { Point } from '../values/value.ts';
import type { Pose, Size, View } from './geometry.ts';

export interface LayerView extends View {
  readonly visible: Area;
}

/** How each layer lies on the canvas in one frame. */
export class LayerViews {
  private readonly project: Project;
  readonly camera: Camera;
  private readonly screenView: View;
  private readonly grown: Size;
  private readonly byName = new Map<string, LayerView>();

  constructor(project: Project, camera: Camera, screenView: View, grown: Size = screenOf(project)) {
    this.grown = grown;
    this.project = project;
    this.camera = camera;
    this.screenView = screenView;
  }

  of(layer: string): LayerView {
    let view = this.byName.get(layer);
    if (!view) this.byName.set(layer, (view = this.workOut(layer)));
    return view;
  }

  /** Where a pose in a layer lies on the canvas. Unlike the view that `of` gives, it takes in the camera's angle. */
  poseOnCanvas(layer: string, pose: Pose): Pose {
    const camera = this.cameraOf(layer);
    const { x, y } = sceneToScreen(camera, screenOf(this.project), pose);
    const { scale, ...origin } = this.screenView;
    return { x: origin.x + x * scale, y: origin.y + y * scale, angle: pose.angle - (camera.angle ?? 0) };
  }

  /** The point of a layer that lies at a place on the screen. */
  pointIn(layer: string, place: Point): Point {
    return screenToScene(this.cameraOf(layer), screenOf(this.project), place);
  }

  private cameraOf(layer: string): Camera {
    return cameraForLayer(this.camera, entryOf(this.project.layers, layer), screenOf(this.project));
  }

  private workOut(layer: string): LayerView {
    const camera = this.cameraOf(layer);
    const { x, y } = this.poseOnCanvas(layer, { ...camera, angle: 0 });
    const scale = this.screenView.scale * camera.zoom;
    return { x: x - camera.x * scale, y: y - camera.y * scale, scale, visible: areaSeenBy(camera, this.grown) };
  }
}
