import { Pencil, Trash2 } from 'lucide-react';
import type { Legend, NamedTile } from '../../../providers/tiles/grid.ts';
import { arePolygons, boxOfTile } from '../../../providers/tiles/outline.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { NODE_DEFAULTS } from '../../../sheets/project.ts';
import { TILE_FPS, type Tile } from '../../../providers/tiles/section.ts';
import { edit, editAt } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import { ProblemsAt } from '../../world/fields/parts.tsx';
import { renameAt } from '../../core/shell/names.ts';
import { confirmDelete } from '../../core/shell/feature.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { ColorField } from '../../ui/color-field.tsx';
import { countOf } from '../../ui/count-of.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { CheckboxField, FieldRow, FieldSection, NumberField, TextField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { toast } from '../../ui/toasts.tsx';
import { AnimationDialog } from './animation-dialog.tsx';
import { deleteTile } from './edits.ts';
import { HitboxDialog } from './hitbox-dialog.tsx';
import { CUSTOM, HITBOX_PRESETS, presetNameOf } from './hitboxes.ts';
import { chanceOf, terrainsOf } from './terrains.ts';
import { TileImageRow } from './tile-image.tsx';

const LEAST_COST = 0.01;
const LEAST_SIZE = 0.01;
const BLOCKING = [
  { value: 'nothing', label: 'Nothing' },
  { value: 'solid', label: 'All sides' },
  { value: 'oneWay', label: 'From above' },
] as const;

/** A picture stands on the middle of its cell's lower edge, and is shifted from there. */
function PictureFields({ tile, change }: { tile: Tile; change: (box: Tile['box'], coalesce?: string) => void }) {
  const [left, top, width, height] = boxOfTile(tile);
  const now = { width, height, right: left + (width - 1) / 2, down: top + height - 1 };
  function field(label: string, part: keyof typeof now, min?: number) {
    function commit(value: number, coalesce?: string): void {
      const next = { ...now, [part]: value };
      const box: Tile['box'] = [
        next.right - (next.width - 1) / 2,
        next.down - next.height + 1,
        next.width,
        next.height,
      ];
      change(box.join() === '0,0,1,1' ? undefined : box, coalesce);
    }
    return <NumberField label={label} min={min} step={0.25} value={Number(now[part].toFixed(3))} onCommit={commit} />;
  }
  return (
    <>
      <FieldRow label="Size" help="The picture's width and height, in cells. A tree can be larger than its cell.">
        {field('Picture width in cells', 'width', LEAST_SIZE)}
        {field('Picture height in cells', 'height', LEAST_SIZE)}
      </FieldRow>
      <FieldRow label="Shift" help="Moves the picture right and down, in cells.">
        {field('Picture shift right', 'right')}
        {field('Picture shift down', 'down')}
      </FieldRow>
    </>
  );
}

export function TileFields({ tileset, tile, legend }: { tileset: string; tile: NamedTile; legend: Legend }) {
  const path = ['tilesets', tileset, 'tiles', tile.name];
  const pointer = toPointer(path);
  const blocks = tile.solid ? (tile.oneWay ? 'oneWay' : 'solid') : 'nothing';
  const change = (field: keyof Tile, value: unknown, coalesce?: string) =>
    editAt('Change tile', [...path, field], value, { coalesce });

  function block(way: typeof blocks): void {
    edit('Change tile', (project) => {
      const solid = withValueAt(project, [...path, 'solid'], way !== 'nothing' || undefined);
      return withValueAt(solid, [...path, 'oneWay'], way === 'oneWay' || undefined);
    });
  }
  function reshape(hitbox: Tile['hitbox']): void {
    edit('Change tile', (project) =>
      withValueAt(withValueAt(project, [...path, 'polygons'], undefined), [...path, 'hitbox'], hitbox),
    );
  }
  function editHitbox(): void {
    showDialog((close) => <HitboxDialog tile={tile} save={reshape} close={close} />);
  }
  function chooseHitbox(name: string): void {
    if (name === CUSTOM) editHitbox();
    else reshape(HITBOX_PRESETS.find(({ label }) => label === name)?.corners);
  }
  function animate(frames: string, fps: number): void {
    edit('Animate tile', (project) => {
      const framed = withValueAt(project, [...path, 'frames'], frames || undefined);
      return withValueAt(framed, [...path, 'fps'], frames && fps !== TILE_FPS ? fps : undefined);
    });
  }
  function editFrames(): void {
    showDialog((close) => <AnimationDialog tile={tile} legend={legend} save={animate} close={close} />);
  }
  async function rename(name: string): Promise<void> {
    const refusal = renameAt({ path: pointer }, name);
    if (refusal !== undefined) toast(refusal, { tone: 'error' });
  }
  async function remove(): Promise<void> {
    if (await confirmDelete(pointer))
      edit('Delete tile', (project) => deleteTile(project, tileset, tile.name, tile.symbol));
  }
  return (
    <FieldSection
      title="Tile"
      action={<IconButton icon={Trash2} label="Delete this tile" onClick={() => void remove()} />}
    >
      <FieldRow label="Name">
        <TextField label="Tile name" value={tile.name} onCommit={(name) => void rename(name)} />
      </FieldRow>
      <TileImageRow path={path} tile={tile} />
      {!tile.image && (
        <FieldRow label="Colour">
          <ColorField
            label="Tile colour"
            value={tile.color ?? NODE_DEFAULTS.color}
            onCommit={(color, coalesce) => change('color', color, coalesce)}
          />
        </FieldRow>
      )}
      {tile.image && <PictureFields tile={tile} change={(box, coalesce) => change('box', box, coalesce)} />}
      <FieldRow label="Blocks" help="Where it stops bodies and rays.">
        <Select label="Tile blocks" value={blocks} options={BLOCKING} onCommit={block} />
      </FieldRow>
      <FieldRow label="Hitbox" help="The part of the cell that blocks and touches, such as a slope.">
        <Select
          label="Tile hitbox"
          value={arePolygons(tile.polygons) ? countOf(tile.polygons.length, 'polygon') : presetNameOf(tile.hitbox)}
          options={[...HITBOX_PRESETS.map(({ label }) => label), CUSTOM]}
          onCommit={chooseHitbox}
        />
        <IconButton icon={Pencil} label="Edit the tile's hitbox" onClick={editHitbox} />
      </FieldRow>
      {blocks !== 'solid' && (
        <FieldRow label="Ladder" help="Platformers that have a climbing speed can climb it.">
          <CheckboxField
            label="Tile is a ladder"
            value={tile.ladder ?? false}
            onCommit={(ladder) => change('ladder', ladder || undefined)}
          />
        </FieldRow>
      )}
      <FieldRow label="Frames">
        <Button onClick={editFrames}>{tile.frames ? `${countOf(tile.frames.length, 'frame')}…` : 'Animate…'}</Button>
      </FieldRow>
      {blocks !== 'solid' && (
        <FieldRow label="Path cost" help="For navigators. Open ground costs 1, mud more, and a road less.">
          <NumberField
            label="Tile path cost"
            min={LEAST_COST}
            value={tile.cost ?? 1}
            onCommit={(cost, coalesce) => change('cost', cost === 1 ? undefined : cost, coalesce)}
          />
        </FieldRow>
      )}
      {[...terrainsOf(legend).values()].some(({ tiles }) => tiles.has(tile.symbol)) && (
        <FieldRow label="Chance" help="How often a terrain chooses it, beside other tiles that fit as well.">
          <NumberField
            label="Tile chance"
            min={0}
            step={0.1}
            value={chanceOf(tile)}
            onCommit={(chance, coalesce) => change('chance', chance === 1 ? undefined : chance, coalesce)}
          />
        </FieldRow>
      )}
      <ProblemsAt place={pointer} />
    </FieldSection>
  );
}
