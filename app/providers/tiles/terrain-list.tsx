import { Pencil, Plus } from 'lucide-react';
import { useId } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { showDialog } from '../../ui/dialogs.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import type { PlacedMap } from './edits.ts';
import { chooseTerrain } from './state.ts';
import { Swatch } from './swatch.tsx';
import { TerrainDialog } from './terrain-dialog.tsx';
import { emblemOf, terrainsOf } from './terrains.ts';

/** The terrains that can be painted with, in place of a tile. */
export function TerrainList({ map, chosen }: { map: PlacedMap; chosen: string | undefined }) {
  const group = useId();
  const { legend } = map.grid;
  const terrains = [...terrainsOf(legend)];
  const setUp = (name?: string) =>
    showDialog((close) => <TerrainDialog tileset={map.tileset} legend={legend} name={name} close={close} />);
  return (
    <FieldSection title="Terrains" action={<IconButton icon={Plus} label="Add a terrain" onClick={() => setUp()} />}>
      {terrains.length === 0 ? (
        <p className="muted">A terrain chooses its edge and corner tiles as you paint.</p>
      ) : (
        <div className="tiles-terrains" role="group" aria-label="Terrain to paint with">
          {terrains.map(([name, terrain]) => (
            <div key={name}>
              <label>
                <input type="radio" name={group} checked={name === chosen} onChange={() => chooseTerrain(name)} />
                <Swatch tile={legend.get(emblemOf(terrain, legend) ?? '') ?? { color: 'transparent' }} />
                <span className="truncated">{name}</span>
              </label>
              <IconButton icon={Pencil} label={`Edit the terrain ${name}`} onClick={() => setUp(name)} />
            </div>
          ))}
        </div>
      )}
    </FieldSection>
  );
}
