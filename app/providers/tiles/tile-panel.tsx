import { Grid3x3, ImagePlus, LibraryBig, Pencil, Plus, Trash2 } from 'lucide-react';
import { useId } from 'react';
import { toPointer } from '../../../sheets/pointer.ts';
import { CommandButton } from '../../core/commands/command-button.tsx';
import { edit, editAt } from '../../core/document/store.ts';
import { MoreMenu } from '../../world/fields/parts.tsx';
import { askRename } from '../../core/shell/names.ts';
import { confirmDelete } from '../../core/shell/feature.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { showDialog } from '../../ui/dialogs.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import type { MenuEntry } from '../../ui/menu.tsx';
import { toolCommands } from './commands.ts';
import { CutDialog } from './cut-dialog.tsx';
import { addTiles, withNewTileset, type PlacedMap } from './edits.ts';
import { MapFields } from './map-fields.tsx';
import { chooseStarterTiles } from './starter-tiles.tsx';
import { chooseTile, chosenTerrain, chosenTile, paintedMap, stopPainting, usePainting } from './state.ts';
import { AnimatedSwatch } from './swatch.tsx';
import { TerrainList } from './terrain-list.tsx';
import { TileFields } from './tile-fields.tsx';
import './tiles.css';

function tilesetMenu(map: PlacedMap): MenuEntry[] {
  const path = ['tilesets', map.tileset];
  async function remove(): Promise<void> {
    if (await confirmDelete(toPointer(path))) editAt('Delete tileset', path, undefined);
  }
  return [
    { label: 'Rename the tileset…', icon: Pencil, run: () => askRename({ path: toPointer(path) }) },
    {
      label: 'Give this map a new tileset',
      icon: Grid3x3,
      run: () => edit('Add tileset', (project) => withNewTileset(project, map)),
    },
    { label: 'Delete the tileset', icon: Trash2, danger: true, run: remove },
  ];
}

function Palette({ map, chosen }: { map: PlacedMap; chosen: string | undefined }) {
  const group = useId();
  if (map.grid.legend.size === 0)
    return <p className="muted">Add a tile to paint with: a colour, or parts of an image.</p>;
  return (
    <div className="tiles-palette" role="radiogroup" aria-label="Tile to paint with">
      {Array.from(map.grid.legend, ([symbol, tile]) => (
        <label key={symbol} title={tile.name}>
          <input
            type="radio"
            name={group}
            aria-label={tile.name}
            checked={symbol === chosen}
            onChange={() => chooseTile(symbol)}
          />
          <AnimatedSwatch tile={tile} legend={map.grid.legend} />
        </label>
      ))}
    </div>
  );
}

/** Stands in the place of the tree of nodes while tiles are painted. */
export function TilePanel({ scene, map }: { scene: string; map: PlacedMap }) {
  const { grid, tileset } = map;
  const tile = chosenTile(
    map,
    usePainting((painting) => painting.symbol),
  );
  const terrain = chosenTerrain(
    map,
    usePainting((painting) => painting.terrain),
  );
  usePainting((painting) => painting.tool);

  function addColor(): void {
    edit('Add tile', (project) => addTiles(project, tileset, [['tile', {}]]));
    chooseTile([...(paintedMap(scene)?.grid.legend.keys() ?? [])].at(-1) ?? '');
  }
  return (
    <div className="tiles-panel" role="group" aria-label="Tile painting">
      <div className="tiles-tools">
        {toolCommands().map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
        <Button onClick={stopPainting}>Done</Button>
      </div>
      <FieldSection
        title={tileset}
        action={
          <span className="tiles-actions">
            <IconButton icon={LibraryBig} label="Give this map starter tiles" onClick={() => chooseStarterTiles(map)} />
            <IconButton icon={Plus} label="Add a tile of one colour" onClick={addColor} />
            <IconButton
              icon={ImagePlus}
              label="Add tiles from an image"
              onClick={() =>
                showDialog((close) => (
                  <CutDialog tileset={tileset} proportion={grid.tileWidth / grid.tileHeight} close={close} />
                ))
              }
            />
            <MoreMenu label="More for this tileset" entries={() => tilesetMenu(map)} />
          </span>
        }
      >
        <Palette map={map} chosen={terrain === undefined ? tile?.symbol : undefined} />
      </FieldSection>
      <TerrainList map={map} chosen={terrain} />
      {tile && terrain === undefined && (
        <TileFields key={tile.symbol} tileset={tileset} tile={tile} legend={grid.legend} />
      )}
      <MapFields scene={scene} map={map} />
    </div>
  );
}
