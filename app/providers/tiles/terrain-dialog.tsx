import { useMemo, useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { legendOf, TileGrid, type Legend, type NamedTile } from '../../../providers/tiles/grid.ts';
import { boxOfTile } from '../../../providers/tiles/outline.ts';
import type { Cell } from '../../../providers/tiles/rows.ts';
import { isObject, withEntry, withEntryRenamed } from '../../../sheets/dictionary.ts';
import { FORMAT_VERSION } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { editAt } from '../../core/document/store.ts';
import { Button } from '../../ui/button.tsx';
import { clamp } from '../../ui/clamp.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { FieldRow, TextField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { chooseTerrain } from './state.ts';
import { Swatch } from './swatch.tsx';
import { withTerrain } from './terrain-painting.ts';
import { NO_PARTS, partsInBlock, storedTerrain, terrainsOf, type Parts, type ReadTerrain } from './terrains.ts';

const WAYS = [
  { value: 'block', label: 'A block of 3 × 3 tiles, by its middle' },
  { value: 'part', label: 'One part of a tile' },
] as const;
const PART_NAMES = ['top left', 'top', 'top right', 'left', 'middle', 'right', 'bottom left', 'bottom', 'bottom right'];
const LOOSE_COLUMNS = 8;
/** It has outer and inner corners, and every edge. */
const SAMPLE = ['.......', '.###...', '.#####.', '.#####.', '...###.', '.......'];
const SAMPLE_SIZE = { width: 168, height: 144 };

/** Lays the tiles out as they lie in their images, one image beneath another. Those with no place of their own come last. */
function layOutTiles(legend: Legend): (Cell & { tile: NamedTile })[] {
  const images = new Map<string, Map<string, NamedTile>>();
  const loose: NamedTile[] = [];
  for (const tile of legend.values()) {
    const { image = '', source, flipX, flipY, angle } = tile;
    const places = images.get(image) ?? new Map<string, NamedTile>();
    if (!image || !source || flipX || flipY || angle || places.has(source.join())) loose.push(tile);
    else images.set(image, places.set(source.join(), tile));
  }
  const laid: (Cell & { tile: NamedTile })[] = [];
  let top = 0;
  for (const places of images.values()) {
    const tiles = [...places.values()];
    const ranked = (axis: 0 | 1) =>
      [...new Set(tiles.map(({ source }) => source?.[axis] ?? 0))].toSorted((a, b) => a - b);
    const [lefts, tops] = [ranked(0), ranked(1)];
    if (tiles.length === 1) loose.push(...tiles);
    if (tiles.length === 1) continue;
    for (const tile of tiles)
      laid.push({ tile, column: lefts.indexOf(tile.source?.[0] ?? 0), row: top + tops.indexOf(tile.source?.[1] ?? 0) });
    top += tops.length;
  }
  return [
    ...laid,
    ...loose.map((tile, at) => ({ tile, column: at % LOOSE_COLUMNS, row: top + Math.floor(at / LOOSE_COLUMNS) })),
  ];
}

function Sample({ legend, terrain }: { legend: Legend; terrain: ReadTerrain }) {
  const tilesets = { sample: { ...legend.tileset, terrains: { sample: storedTerrain(terrain) } } };
  const tried = legendOf({ playsheet: FORMAT_VERSION, tilesets }, 'sample');
  const box = { x: SAMPLE_SIZE.width / 2, y: SAMPLE_SIZE.height / 2, angle: 0, ...SAMPLE_SIZE };
  const grid = new TileGrid(
    box,
    SAMPLE.map((line) => line.replaceAll('#', '.')),
    tried,
  );
  const all = SAMPLE.flatMap((line, row) => Array.from(line, (_, column) => ({ column, row })));
  const rows = withTerrain(
    grid,
    'sample',
    all.filter(({ column, row }) => SAMPLE[row]?.[column] === '#'),
  );
  return (
    <div className="tiles-sample" role="img" aria-label="A patch of the terrain" style={SAMPLE_SIZE}>
      {all.map((cell) => {
        const tile = legend.get(rows[cell.row]?.[cell.column] ?? '');
        const { x, y } = grid.centerOf(cell);
        const [left, top, across, down] = boxOfTile(tile ?? {});
        const { tileWidth: width, tileHeight: height } = grid;
        const style = {
          left: x + (left - 0.5) * width,
          top: y + (top - 0.5) * height,
          width: across * width,
          height: down * height,
        };
        return (
          tile && (
            <div key={`${cell.column} ${cell.row}`} style={style}>
              <Swatch tile={tile} />
            </div>
          )
        );
      })}
    </div>
  );
}

/** Where a tile's cell lies in its picture. */
function cellIn(tile: NamedTile) {
  const [left, top, width, height] = boxOfTile(tile);
  return {
    left: `${(-100 * left) / width}%`,
    top: `${(-100 * top) / height}%`,
    width: `${100 / width}%`,
    height: `${100 / height}%`,
  };
}

function placeOfPart(part: number, isDiamond: boolean) {
  const [across, down] = [(part % 3) - 1, Math.floor(part / 3) - 1];
  const [x, y] = isDiamond ? [(across - down) / 2, (across + down) / 2] : [across, down];
  return { left: `${50 + (100 * x) / 3}%`, top: `${50 + (100 * y) / 3}%` };
}

/** The part of a tile that the pointer is over. The parts of a diamond are turned by an eighth, with its sides. */
function partUnder({ currentTarget, clientX, clientY }: PointerEvent, isDiamond: boolean): number {
  const { left, top, width, height } = (currentTarget.lastElementChild ?? currentTarget).getBoundingClientRect();
  const [x, y] = [(clientX - left) / width - 0.5, (clientY - top) / height - 0.5];
  const third = (share: number) => clamp(Math.floor((share + 0.5) * 3), 0, 2);
  return isDiamond ? third(y - x) * 3 + third(y + x) : third(y) * 3 + third(x);
}

interface TerrainProps {
  tileset: string;
  legend: Legend;
  /** Of the terrain to change. Without one it makes a new terrain. */
  name: string | undefined;
  close: () => void;
}

/** Marks which parts of which tiles show a terrain. */
export function TerrainDialog({ tileset, legend, name: original, close }: TerrainProps) {
  const known = terrainsOf(legend);
  const before = original === undefined ? undefined : known.get(original);
  const [name, setName] = useState(original ?? freeName('Ground', known.keys()));
  const [tiles, setTiles] = useState<ReadonlyMap<string, Parts>>(before?.tiles ?? new Map());
  const [way, setWay] = useState<(typeof WAYS)[number]['value']>(before ? 'part' : 'block');
  /** Whether the drag that is going on marks or clears. */
  const marking = useRef<boolean>(undefined);
  const laid = useMemo(() => layOutTiles(legend), [legend]);
  const terrain = { set: before?.set ?? '', tiles };
  const isDiamond = legend.lattice.kind === 'isometric' || legend.lattice.kind === 'staggered';
  const partsOf = (symbol: string) => tiles.get(symbol) ?? NO_PARTS;

  function mark(symbol: string, part: number, isShown: boolean): void {
    if (!legend.lattice.steps[part] || partsOf(symbol)[part] === isShown) return;
    setTiles((now) => new Map(now).set(symbol, (now.get(symbol) ?? NO_PARTS).with(part, isShown)));
  }
  function markBlock(middle: Cell): void {
    const block = laid.filter(
      ({ column, row }) => Math.abs(column - middle.column) < 2 && Math.abs(row - middle.row) < 2,
    );
    const marked = new Map(tiles);
    for (const { tile, column, row } of block)
      marked.set(tile.symbol, partsInBlock(column - middle.column + 1, row - middle.row + 1));
    setTiles(marked);
    setWay('part');
  }
  function press(event: PointerEvent, symbol: string, cell: Cell): void {
    // A finger's events would otherwise stay with the tile where it came down.
    event.currentTarget.releasePointerCapture(event.pointerId);
    const part = partUnder(event, isDiamond);
    marking.current = way === 'block' ? undefined : !partsOf(symbol)[part];
    if (marking.current === undefined) markBlock(cell);
    else mark(symbol, part, marking.current);
  }
  function drag(event: PointerEvent, symbol: string): void {
    if (event.buttons === 0) marking.current = undefined;
    if (marking.current !== undefined) mark(symbol, partUnder(event, isDiamond), marking.current);
  }
  function type({ key }: KeyboardEvent, symbol: string, cell: Cell): void {
    if (/^[1-9]$/.test(key)) mark(symbol, Number(key) - 1, !partsOf(symbol)[Number(key) - 1]);
    else if (key === 'Enter' && way === 'block') markBlock(cell);
  }
  function save(): void {
    const stored = isObject(legend.tileset.terrains) ? legend.tileset.terrains : {};
    const renamed = original === undefined ? stored : withEntryRenamed(stored, original, name);
    editAt('Set up terrain', ['tilesets', tileset, 'terrains'], withEntry(renamed, name, storedTerrain(terrain)));
    chooseTerrain(name);
    close();
  }
  function remove(): void {
    editAt('Delete terrain', ['tilesets', tileset, 'terrains', original ?? ''], undefined);
    close();
  }
  const validate = (text: string) =>
    text.trim() === ''
      ? 'Give it a name.'
      : text !== original && known.has(text)
        ? 'Another terrain has this name.'
        : undefined;
  const footer = (
    <>
      {before && (
        <Button variant="danger" onClick={remove}>
          Delete
        </Button>
      )}
      <Button variant="primary" disabled={![...tiles.values()].some((parts) => parts.includes(true))} onClick={save}>
        Use this terrain
      </Button>
    </>
  );
  return (
    <Dialog
      title={before ? 'Edit the terrain' : 'Add a terrain'}
      description="Click or drag over the parts of tiles that show it. Leave out the sides and corners where it ends. The keys 1 to 9 mark a tile's parts, row by row."
      width={720}
      onClose={close}
      footer={footer}
    >
      <div className="tiles-terrain-head">
        <div>
          <FieldRow label="Name">
            <TextField label="Terrain name" value={name} validate={validate} onCommit={setName} />
          </FieldRow>
          <FieldRow label="A click marks">
            <Select label="A click marks" value={way} options={WAYS} onCommit={setWay} />
          </FieldRow>
        </div>
        <Sample legend={legend} terrain={terrain} />
      </div>
      <div className="tiles-marking" data-diamonds={isDiamond || undefined}>
        {laid.map(({ tile, ...cell }) => (
          <button
            key={tile.symbol}
            type="button"
            title={tile.name}
            aria-label={`${tile.name}: ${PART_NAMES.filter((_, part) => partsOf(tile.symbol)[part]).join(', ') || 'not marked'}`}
            style={{ gridColumn: cell.column + 1, gridRow: cell.row + 1 }}
            onPointerDown={(event) => press(event, tile.symbol, cell)}
            onPointerMove={(event) => drag(event, tile.symbol)}
            onKeyDown={(event) => type(event, tile.symbol, cell)}
          >
            <Swatch tile={tile} />
            <span className="tiles-cell" style={cellIn(tile)}>
              {partsOf(tile.symbol).map(
                (isShown, part) => isShown && <i key={PART_NAMES[part]} style={placeOfPart(part, isDiamond)} />,
              )}
            </span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
