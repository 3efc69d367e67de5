import { useEffect, useReducer, useSyncExternalStore, type ComponentType } from 'react';
import type { View } from '../../../engine/internal.ts';
import type { Project } from '../../../sheets/project.ts';
import type { Command } from '../../core/commands/command.ts';
import { useDocument } from '../../core/document/store.ts';
import { fromFeatures } from '../../core/shell/feature.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import type { BeginGesture } from './handles.tsx';

export interface SurfaceProps {
  scene: string;
  view: View;
  /** During a drag, it is what the drag has made of the project so far. */
  project: Project;
}

/** A mode of the scene editor, such as painting tiles. While it is active it stands in for selecting and moving nodes. */
export interface SceneTool {
  /** Its button in the toolbar, which switches it on and off. */
  toggle: (scene: string) => Command & Required<Pick<Command, 'icon'>>;
  /** Its entry under Add node. */
  addNode?: (scene: string) => MenuItem;
  /** Their keys come before the scene's own. */
  commands?: (scene: string) => readonly Command[];
  isActive: (scene: string) => boolean;
  /** Tells of whatever may change `isActive` or `shown`, apart from edits of the document. */
  subscribe: (onChange: () => void) => () => void;
  /** Shown in place of the tree of nodes. */
  Panel?: ComponentType<{ scene: string }>;
  /** Shown over the canvas, in place of the selection's handles. */
  Surface: ComponentType<SurfaceProps & { begin: BeginGesture }>;
  /** The project as the canvas should show it, such as with a node in another frame. */
  shown?: (project: Project) => Project;
  /** Shown over the canvas along with the selection's handles, while no tool is active. */
  Marks?: ComponentType<SurfaceProps>;
  /** Shown in place of the status line. */
  Status: ComponentType<{ scene: string }>;
}

declare module '../../core/shell/feature.ts' {
  interface Feature {
    sceneTools?: readonly SceneTool[];
  }
}

export const sceneTools = (): SceneTool[] => fromFeatures((feature) => feature.sceneTools);

function subscribe(onChange: () => void): () => void {
  const stops = [useDocument, ...sceneTools()].map((source) => source.subscribe(onChange));
  return () => stops.forEach((stop) => stop());
}

export function useActiveTool(scene: string): SceneTool | undefined {
  return useSyncExternalStore(subscribe, () => sceneTools().find((tool) => tool.isActive(scene)));
}

export function useShownProject(tool: SceneTool | undefined, project: Project): Project {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const stop = tool?.shown ? tool.subscribe(redraw) : undefined;
    return stop;
  }, [tool]);
  return tool?.shown?.(project) ?? project;
}
