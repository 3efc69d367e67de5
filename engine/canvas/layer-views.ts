import { entryOf } from '../../sheets/dictionary.ts';
import { screenOf, type Project } from '../../sheets/project.ts';
import { areaSeenBy, cameraForLayer, type Area, type Camera } from '../camera.ts';
import type { Size, View } from './geometry.ts';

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

  private workOut(layer: string): LayerView {
    const { project, screenView } = this;
    const screen = screenOf(project);
    const camera = cameraForLayer(this.camera, entryOf(project.layers, layer), screen);
    const { left, top } = areaSeenBy(camera, screen);
    const visible = areaSeenBy(camera, this.grown);
    const scale = screenView.scale * camera.zoom;
    return { x: screenView.x - left * scale, y: screenView.y - top * scale, scale, visible };
  }
}
