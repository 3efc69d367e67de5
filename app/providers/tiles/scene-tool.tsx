import type { ComponentProps, ComponentType } from 'react';
import type { SceneTool } from '../../world/scene/scene-tools.ts';
import { addTileMapCommand, paintingCommands, paintTilesCommand } from './commands.ts';
import type { PlacedMap } from './edits.ts';
import { PaintingStatus, PaintSurface } from './paint-surface.tsx';
import { paintedMap, usePaintedMap, usePainting } from './state.ts';
import { TilePanel } from './tile-panel.tsx';

function withMap<Props extends { scene: string }>(View: ComponentType<Props & { map: PlacedMap }>) {
  return function WithMap(props: Props) {
    const map = usePaintedMap(props.scene);
    return map && <View {...props} map={map} />;
  };
}

export const tilePainter: SceneTool = {
  toggle: paintTilesCommand,
  addNode: (scene) => ({ ...addTileMapCommand(scene), label: 'Tile map' }),
  commands: paintingCommands,
  isActive: (scene) => paintedMap(scene) !== undefined,
  subscribe: usePainting.subscribe,
  Panel: withMap<{ scene: string }>(TilePanel),
  Surface: withMap<ComponentProps<SceneTool['Surface']>>(PaintSurface),
  Status: withMap<{ scene: string }>(PaintingStatus),
};
